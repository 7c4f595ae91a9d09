import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import { AccelerateDecelerateInterpolator, type TimeInterpolator } from '../../animation/interpolators';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { View } from '../view';

/** How a view is drawn at one moment of a tween. */
export interface Pose {
  alpha: number;
  translationX: number;
  translationY: number;
  scaleX: number;
  scaleY: number;
  rotation: number;
}

@javaClass('public interface android.view.animation.Animation$AnimationListener', {
  abstract: {
    onAnimationStart: 'void onAnimationStart(Animation animation)',
    onAnimationEnd: 'void onAnimationEnd(Animation animation)',
    onAnimationRepeat: 'void onAnimationRepeat(Animation animation)',
  },
})
export abstract class TweenListener extends JavaObject {
  abstract onAnimationStart(animation: Animation): void;
  abstract onAnimationEnd(animation: Animation): void;
  abstract onAnimationRepeat(animation: Animation): void;
}

/** Android's older kind of animation. It changes how a view is drawn, but not where it is or what it answers. */
@javaClass('public abstract class android.view.animation.Animation')
export abstract class Animation extends JavaObject {
  @constant static readonly INFINITE = -1;
  @constant static readonly RESTART = 1;
  @constant static readonly REVERSE = 2;
  @constant static readonly ABSOLUTE = 0;
  @constant static readonly RELATIVE_TO_SELF = 1;
  @constant static readonly RELATIVE_TO_PARENT = 2;

  listener: TweenListener | null = null;
  isCancelled = false;
  protected duration = 0;
  protected startOffset = 0;
  private fillsAfter = false;
  private repeatCount = 0;
  private repeatMode: number = Animation.RESTART;
  private interpolator: TimeInterpolator | null = new AccelerateDecelerateInterpolator();

  /** `fraction` goes from 0 to 1. */
  protected abstract shape(pose: Pose, fraction: number, view: View): void;

  readAttributes(attributes: StyledAttributes): void {
    if (attributes.has('duration')) this.setDuration(BigInt(attributes.integer('duration', 0)));
    this.startOffset = attributes.integer('startOffset', 0);
    this.fillsAfter = attributes.boolean('fillAfter', false);
    this.repeatCount = attributes.integer('repeatCount', 0);
    this.repeatMode = attributes.integer('repeatMode', Animation.RESTART);
  }

  get totalMillis(): number {
    return this.repeatCount < 0 ? Infinity : (this.startOffset + this.duration) * (this.repeatCount + 1);
  }

  /** Which repetition is playing at that time, from 0. */
  roundAt(millis: number): number {
    const round = Math.floor(millis / Math.max(1, this.startOffset + this.duration));
    return this.repeatCount < 0 ? round : Math.min(round, this.repeatCount);
  }

  poseAt(pose: Pose, millis: number, view: View): void {
    const round = this.roundAt(millis);
    const played = millis - round * (this.startOffset + this.duration) - this.startOffset;
    const share = played >= this.duration ? 1 : Math.max(0, played / Math.max(1, this.duration));
    const directed = this.repeatMode === Animation.REVERSE && round % 2 === 1 ? 1 - share : share;
    this.shape(pose, this.interpolator?.getInterpolation(directed) ?? directed, view);
  }

  @java('public long getDuration()')
  getDuration(): bigint {
    return BigInt(this.duration);
  }

  @java('public void setDuration(long durationMillis)')
  setDuration(millis: bigint): void {
    if (millis < 0n) throw new IllegalArgumentException('Animation duration cannot be negative');
    this.duration = Number(millis);
  }

  @java('public void setStartOffset(long startOffset)')
  setStartOffset(millis: bigint): void {
    this.startOffset = Number(millis);
  }

  @java('public boolean getFillAfter()')
  getFillAfter(): boolean {
    return this.fillsAfter;
  }

  @java('public void setFillAfter(boolean fillAfter)')
  setFillAfter(fills: boolean): void {
    this.fillsAfter = fills;
  }

  @java('public void setRepeatCount(int repeatCount)')
  setRepeatCount(count: number): void {
    this.repeatCount = count;
  }

  @java('public void setRepeatMode(int repeatMode)')
  setRepeatMode(mode: number): void {
    this.repeatMode = mode;
  }

  @java('public void setInterpolator(Interpolator interpolator)')
  setInterpolator(interpolator: TimeInterpolator | null): void {
    this.interpolator = interpolator;
  }

  @java('public void setAnimationListener(Animation.AnimationListener listener)')
  setAnimationListener(listener: TweenListener | null): void {
    this.listener = listener;
  }

  @java('public void cancel()')
  cancel(): void {
    this.isCancelled = true;
  }
}
