import { java, javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';

@javaClass('public interface android.animation.TimeInterpolator', {
  abstract: { getInterpolation: 'float getInterpolation(float input)' },
})
export abstract class TimeInterpolator extends JavaObject {
  abstract getInterpolation(time: number): number;
}

@javaClass('public interface android.view.animation.Interpolator extends TimeInterpolator')
export abstract class Interpolator extends TimeInterpolator {}

@javaClass('public class android.view.animation.LinearInterpolator implements Interpolator', {
  constructors: 'default',
})
export class LinearInterpolator extends JavaObject {
  @java('public float getInterpolation(float input)')
  getInterpolation(time: number): number {
    return time;
  }
}

@javaClass('public class android.view.animation.AccelerateDecelerateInterpolator implements Interpolator', {
  constructors: 'default',
})
export class AccelerateDecelerateInterpolator extends JavaObject {
  @java('public float getInterpolation(float input)')
  getInterpolation(time: number): number {
    return Math.fround((1 - Math.cos(time * Math.PI)) / 2);
  }
}

@javaClass('public class android.view.animation.AccelerateInterpolator implements Interpolator')
export class AccelerateInterpolator extends JavaObject {
  private factor = 1;

  @java('public AccelerateInterpolator()')
  @java('public AccelerateInterpolator(float factor)')
  init(factor = 1): void {
    this.factor = factor;
  }

  @java('public float getInterpolation(float input)')
  getInterpolation(time: number): number {
    return Math.fround(time ** (2 * this.factor));
  }
}

@javaClass('public class android.view.animation.DecelerateInterpolator implements Interpolator')
export class DecelerateInterpolator extends JavaObject {
  private factor = 1;

  @java('public DecelerateInterpolator()')
  @java('public DecelerateInterpolator(float factor)')
  init(factor = 1): void {
    this.factor = factor;
  }

  @java('public float getInterpolation(float input)')
  getInterpolation(time: number): number {
    return Math.fround(1 - (1 - time) ** (2 * this.factor));
  }
}

@javaClass('public class android.view.animation.OvershootInterpolator implements Interpolator')
export class OvershootInterpolator extends JavaObject {
  private tension = 2;

  @java('public OvershootInterpolator()')
  @java('public OvershootInterpolator(float tension)')
  init(tension = 2): void {
    this.tension = tension;
  }

  @java('public float getInterpolation(float input)')
  getInterpolation(time: number): number {
    const remaining = 1 - time;
    return Math.fround(1 + this.tension * remaining ** 2 - (this.tension + 1) * remaining ** 3);
  }
}
