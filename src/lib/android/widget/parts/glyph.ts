// The small icons within widgets. Each is a line drawing of our own on a grid of 24.
import { circle } from '../../../resources/built-in/drawables';
import type { Context } from '../../content/context';
import type { Argb, Picture } from '../../frame/picture';
import { Drawable, type Look } from '../../graphics/drawable/drawable';
import { foregroundColor } from '../theme-colors';

export const GLYPH_SIZE = 24;
const LINE_WIDTH = 2;
const EYE = `M2 12q10-13 20 0q-10 13-20 0z${circle(12, 12, 2.5)}`;

const PATHS = {
  lens: `${circle(10, 10, 5.5)}M14 14l6 6`,
  cross: 'M6 6l12 12M18 6L6 18',
  down: 'M7 10l5 5 5-5',
  up: 'M7 15l5-5 5 5',
  forward: 'M10 7l5 5-5 5',
  bars: 'M3 7h18M3 12h18M3 17h18',
  arrow: 'M20 12H5M12 5l-7 7 7 7',
  tick: 'M5 13l4 4L19 7',
  eye: EYE,
  closedEye: `${EYE}M4 4l16 16`,
  warning: `${circle(12, 12, 9)}M12 7v6M12 15v2`,
};

export type GlyphName = keyof typeof PATHS;

export class Glyph extends Drawable {
  constructor(
    private readonly name: GlyphName,
    private readonly color: Argb,
  ) {
    super();
  }

  /** In the colour that the theme gives its controls. */
  static of(context: Context, name: GlyphName): Glyph {
    return new Glyph(name, context.getTheme().attributes.color('colorControlNormal', foregroundColor(context)));
  }

  override getIntrinsicWidth(): number {
    return GLYPH_SIZE;
  }

  override getIntrinsicHeight(): number {
    return GLYPH_SIZE;
  }

  protected draw({ tint }: Look): Picture {
    const path = { data: PATHS[this.name], stroke: { color: tint ?? this.color, width: LINE_WIDTH } };
    return { kind: 'vector', viewportWidth: GLYPH_SIZE, viewportHeight: GLYPH_SIZE, paths: [path] };
  }
}
