import { java, javaClass } from '../../../java/runtime/core/declare';
import type { Argb, Picture } from '../../frame/picture';
import { alphaOf, faded, OPAQUE, tinted } from '../argb';
import { Drawable, type Look } from './drawable';

@javaClass('public class android.graphics.drawable.ColorDrawable extends Drawable', { constructors: 'default' })
export class ColorDrawable extends Drawable {
  private color: Argb = 0;

  static of(color: Argb): ColorDrawable {
    const drawable = new ColorDrawable();
    drawable.initWithColor(color);
    return drawable;
  }

  @java('public ColorDrawable(int color)')
  initWithColor(color: Argb): void {
    this.color = color | 0;
  }

  @java('public int getColor()')
  getColor(): Argb {
    return faded(this.color, this.getAlpha() / OPAQUE);
  }

  @java('public void setColor(int color)')
  setColor(color: Argb): void {
    this.color = color;
    this.setAlpha(OPAQUE);
  }

  override isOpaque(): boolean {
    return this.tint === null && alphaOf(this.getColor()) === OPAQUE;
  }

  protected draw({ tint, opacity }: Look): Picture | undefined {
    const color = faded(tinted(this.color, tint), opacity);
    return alphaOf(color) === 0 ? undefined : { kind: 'color', color };
  }
}
