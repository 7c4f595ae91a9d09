import { java } from '../../../java/runtime/core/declare';
import { instantiate } from '../../../java/runtime/lang/late-binding';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { ViewDraft } from '../../frame/view-draft';
import type { ViewPropertyAnimator } from '../view-property-animator';
import { ViewBackdrop } from './view-backdrop';

const PLAIN_LOOK = {
  alpha: 1,
  translationX: 0,
  translationY: 0,
  translationZ: 0,
  scaleX: 1,
  scaleY: 1,
  rotation: 0,
  elevation: 0,
};

export type LookProperty = keyof typeof PLAIN_LOOK;

export interface Point {
  readonly x: number;
  readonly y: number;
}

const MOVING_PROPERTIES = ['translationX', 'translationY', 'scaleX', 'scaleY', 'rotation'] as const;
const RADIANS_PER_DEGREE = Math.PI / 180;

/** The layer of View that is faded, moved, scaled, turned or raised without a new layout. */
export class ViewTransform extends ViewBackdrop {
  look: Readonly<typeof PLAIN_LOOK> = PLAIN_LOOK;
  private animator: ViewPropertyAnimator | undefined;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    for (const name of ['alpha', 'scaleX', 'scaleY', 'rotation'] as const) {
      this.changeLook(name, attributes.float(name, PLAIN_LOOK[name]));
    }
    for (const name of ['translationX', 'translationY', 'translationZ', 'elevation'] as const) {
      this.changeLook(name, attributes.exactDimension(name, 0));
    }
  }

  changeLook(property: LookProperty, value: number): void {
    if (this.look[property] === value) return;
    this.look = { ...this.look, [property]: Math.fround(value) };
    this.redescribe();
  }

  @java('public float getAlpha()')
  getAlpha(): number {
    return this.look.alpha;
  }

  @java('public void setAlpha(float alpha)')
  setAlpha(alpha: number): void {
    this.changeLook('alpha', alpha);
  }

  @java('public float getTranslationX()')
  getTranslationX(): number {
    return this.look.translationX;
  }

  @java('public void setTranslationX(float translationX)')
  setTranslationX(translationX: number): void {
    this.changeLook('translationX', translationX);
  }

  @java('public float getTranslationY()')
  getTranslationY(): number {
    return this.look.translationY;
  }

  @java('public void setTranslationY(float translationY)')
  setTranslationY(translationY: number): void {
    this.changeLook('translationY', translationY);
  }

  @java('public float getTranslationZ()')
  getTranslationZ(): number {
    return this.look.translationZ;
  }

  @java('public void setTranslationZ(float translationZ)')
  setTranslationZ(translationZ: number): void {
    this.changeLook('translationZ', translationZ);
  }

  @java('public float getScaleX()')
  getScaleX(): number {
    return this.look.scaleX;
  }

  @java('public void setScaleX(float scaleX)')
  setScaleX(scaleX: number): void {
    this.changeLook('scaleX', scaleX);
  }

  @java('public float getScaleY()')
  getScaleY(): number {
    return this.look.scaleY;
  }

  @java('public void setScaleY(float scaleY)')
  setScaleY(scaleY: number): void {
    this.changeLook('scaleY', scaleY);
  }

  @java('public float getRotation()')
  getRotation(): number {
    return this.look.rotation;
  }

  @java('public void setRotation(float rotation)')
  setRotation(rotation: number): void {
    this.changeLook('rotation', rotation);
  }

  @java('public float getElevation()')
  getElevation(): number {
    return this.look.elevation;
  }

  @java('public void setElevation(float elevation)')
  setElevation(elevation: number): void {
    this.changeLook('elevation', elevation);
  }

  @java('public float getX()')
  getX(): number {
    return Math.fround(this.getLeft() + this.look.translationX);
  }

  @java('public void setX(float x)')
  setX(x: number): void {
    this.setTranslationX(x - this.getLeft());
  }

  @java('public float getY()')
  getY(): number {
    return Math.fround(this.getTop() + this.look.translationY);
  }

  @java('public void setY(float y)')
  setY(y: number): void {
    this.setTranslationY(y - this.getTop());
  }

  @java('public float getZ()')
  getZ(): number {
    return this.look.elevation + this.look.translationZ;
  }

  @java('public ViewPropertyAnimator animate()')
  animate(): ViewPropertyAnimator {
    return (this.animator ??= instantiate<ViewPropertyAnimator>('android.view.ViewPropertyAnimator', this.asView));
  }

  /** Where a point of the parent's content lies within this view. */
  fromParentPoint(parentX: number, parentY: number): Point {
    if (this.look === PLAIN_LOOK) return { x: parentX - this.getLeft(), y: parentY - this.getTop() };
    const centreX = this.getWidth() / 2;
    const centreY = this.getHeight() / 2;
    const x = parentX - this.getX() - centreX;
    const y = parentY - this.getY() - centreY;
    const angle = this.look.rotation * RADIANS_PER_DEGREE;
    return {
      x: centreX + (x * Math.cos(angle) + y * Math.sin(angle)) / this.look.scaleX,
      y: centreY + (y * Math.cos(angle) - x * Math.sin(angle)) / this.look.scaleY,
    };
  }

  containsPoint({ x, y }: Point, slop = 0): boolean {
    return x >= -slop && y >= -slop && x < this.getWidth() + slop && y < this.getHeight() + slop;
  }

  /** Where its top left corner is in its window, scaling and rotation aside. */
  locationInWindow(): Point {
    const { parent } = this;
    if (!parent) return { x: this.getX(), y: this.getY() };
    const origin = parent.locationInWindow();
    return { x: origin.x + this.getX() - parent.getScrollX(), y: origin.y + this.getY() - parent.getScrollY() };
  }

  @java('public void getLocationInWindow(int[] location)')
  getLocationInWindow(location: Int32Array | null): void {
    if (!location || location.length < 2)
      throw new IllegalArgumentException('outLocation must be an array of two integers');
    const { x, y } = this.tree ? this.locationInWindow() : { x: 0, y: 0 };
    location.set([Math.round(x), Math.round(y)]);
  }

  @java('public void getLocationOnScreen(int[] location)')
  getLocationOnScreen(location: Int32Array | null): void {
    this.getLocationInWindow(location);
    const result = requireNonNull(location);
    result[0] += this.tree?.window.left ?? 0;
    result[1] += this.tree?.window.top ?? 0;
  }

  protected describeLook(draft: ViewDraft): void {
    if (this.look === PLAIN_LOOK) return;
    const { alpha, translationX, translationY, scaleX, scaleY, rotation } = this.look;
    if (alpha < 1) draft.alpha = Math.max(alpha, 0);
    if (this.getZ() > 0) draft.elevation = this.getZ();
    if (MOVING_PROPERTIES.some((name) => this.look[name] !== PLAIN_LOOK[name])) {
      draft.transform = { translationX, translationY, scaleX, scaleY, rotation };
    }
  }
}
