import type { ColorStateList } from '../../content/res/color-state-list';
import type { Argb, Insets, Picture } from '../../frame/picture';
import { faded } from '../../graphics/argb';
import { Drawable, type Look } from '../../graphics/drawable/drawable';
import { NO_INSETS } from '../../view/layers/view-spacing';

export interface SurfaceShape {
  readonly color: ColorStateList | null;
  readonly radius: number;
  /** The room that is left around it for a shadow. */
  readonly insets: Insets;
  readonly stroke?: { readonly color: Argb; readonly width: number };
  readonly ripple?: Argb;
}

/** The rounded background of a card, a bar or a floating button. */
export class Surface extends Drawable {
  shape: SurfaceShape = { color: null, radius: 0, insets: NO_INSETS };

  reshape(changes: Partial<SurfaceShape>): this {
    this.shape = { ...this.shape, ...changes };
    this.invalidateSelf();
    return this;
  }

  override rippleColor(): Argb | undefined {
    return this.shape.ripple;
  }

  protected draw({ state, tint, opacity }: Look): Picture {
    const { color, radius, insets, stroke } = this.shape;
    const picture: Picture = {
      kind: 'shape',
      shape: 'rectangle',
      fill: faded(tint ?? color?.colorFor(state) ?? 0, opacity),
      stroke: stroke?.width ? { ...stroke, dashed: false } : undefined,
      corners: [radius, radius, radius, radius],
    };
    return { kind: 'layers', layers: [{ picture, insets }] };
  }
}

export function evenInsets(horizontal: number, vertical = horizontal): Insets {
  return { left: horizontal, top: vertical, right: horizontal, bottom: vertical };
}
