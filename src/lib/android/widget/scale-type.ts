import { constant, javaClass } from '../../java/runtime/core/declare';
import { Enum } from '../../java/runtime/lang/enum';
import type { Box } from '../frame/picture';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** How much to scale an image, given the scales at which it would just fit the room's width and height. */
type Scaling = (toWidth: number, toHeight: number) => number;

const unscaled: Scaling = () => 1;
const shrunkToFit: Scaling = (toWidth, toHeight) => Math.min(toWidth, toHeight, 1);

@javaClass('public enum android.widget.ImageView$ScaleType')
export class ScaleType extends Enum {
  @constant static readonly MATRIX = new ScaleType('MATRIX', 0, unscaled, 0);
  @constant static readonly FIT_XY = new ScaleType('FIT_XY', 1);
  @constant static readonly FIT_START = new ScaleType('FIT_START', 2, Math.min, 0);
  @constant static readonly FIT_CENTER = new ScaleType('FIT_CENTER', 3, Math.min, 0.5);
  @constant static readonly FIT_END = new ScaleType('FIT_END', 4, Math.min, 1);
  @constant static readonly CENTER = new ScaleType('CENTER', 5, unscaled, 0.5);
  @constant static readonly CENTER_CROP = new ScaleType('CENTER_CROP', 6, Math.max, 0.5);
  @constant static readonly CENTER_INSIDE = new ScaleType('CENTER_INSIDE', 7, shrunkToFit, 0.5);

  constructor(
    name?: string,
    ordinal?: number,
    /** Without one, the image is stretched to the room. */
    private readonly scaling?: Scaling,
    /** How much of the spare room lies before the image. */
    private readonly bias = 0,
  ) {
    super(name, ordinal);
  }

  place(image: Size, room: Box): Box {
    if (!this.scaling || image.width <= 0 || image.height <= 0) return room;
    const scale = this.scaling(room.width / image.width, room.height / image.height);
    const width = image.width * scale;
    const height = image.height * scale;
    return {
      left: room.left + (room.width - width) * this.bias,
      top: room.top + (room.height - height) * this.bias,
      width,
      height,
    };
  }
}

/** In the order of the XML attribute's values. */
export const SCALE_TYPES: readonly ScaleType[] = Object.values(ScaleType).filter((value) => value instanceof ScaleType);
