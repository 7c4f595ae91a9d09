import { java, javaClass } from '../../java/runtime/core/declare';
import { notSimulated } from '../../java/runtime/core/halt';
import type { Reference } from '../../java/runtime/core/values';
import type { LookProperty } from '../view/layers/view-transform';
import { View } from '../view/view';
import { ValueAnimator } from './value-animator';

/** Animates a view's alpha, translation, scale or rotation. Unlike `view.animate()`, it gives no transient state. */
@javaClass('public final class android.animation.ObjectAnimator extends ValueAnimator')
export class ObjectAnimator extends ValueAnimator {
  private startValue: number | undefined;

  constructor(
    private readonly view?: View,
    private readonly property: LookProperty = 'alpha',
  ) {
    super();
  }

  @java('public static ObjectAnimator ofFloat(Object target, String propertyName, float... values)')
  static ofProperty(target: Reference, name: string | null, values: Float32Array | null): ObjectAnimator {
    // Android looks for a setter, so the first letter's case does not matter.
    const property = String(name).replace(/^./, (letter) => letter.toLowerCase());
    if (!(target instanceof View) || !Object.hasOwn(target.look, property)) {
      notSimulated(`ObjectAnimator for the property "${name}"`);
    }
    return new ObjectAnimator(target, property as LookProperty).through(values, false);
  }

  @java('public ObjectAnimator setDuration(long duration)')
  override setDuration(duration: bigint): this {
    return super.setDuration(duration);
  }

  protected override impliedStart(): number {
    return (this.startValue ??= this.view?.look[this.property] ?? 0);
  }

  protected override apply(): void {
    this.view?.changeLook(this.property, this.currentValue());
  }
}
