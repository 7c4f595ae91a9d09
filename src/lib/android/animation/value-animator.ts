import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { requireNonNull } from '../../java/runtime/core/nulls';
import { IllegalArgumentException } from '../../java/runtime/lang/exceptions';
import { Float } from '../../java/runtime/lang/float';
import { Integer } from '../../java/runtime/lang/integer';
import { JavaObject } from '../../java/runtime/lang/object';
import { frameClock } from '../system/frame-clock';
import { ListenerList } from '../view/listener-list';
import { Animator } from './animator';
import { AccelerateDecelerateInterpolator, LinearInterpolator, type TimeInterpolator } from './interpolators';

export const DEFAULT_DURATION_MILLIS = 300n;

@javaClass('public interface android.animation.ValueAnimator$AnimatorUpdateListener', {
  abstract: { onAnimationUpdate: 'void onAnimationUpdate(ValueAnimator animation)' },
})
export abstract class AnimatorUpdateListener extends JavaObject {
  abstract onAnimationUpdate(animation: ValueAnimator): void;
}

/** Moves a number through evenly spaced values, a step each frame. Its time starts at the first frame after `start`. */
@javaClass('public class android.animation.ValueAnimator extends Animator', { constructors: 'default' })
export class ValueAnimator extends Animator {
  @constant static readonly INFINITE: number = -1;
  @constant static readonly RESTART: number = 1;
  @constant static readonly REVERSE: number = 2;

  protected values: readonly number[] = [0, 1];
  protected isWhole = false;
  private duration = Number(DEFAULT_DURATION_MILLIS);
  private startDelay = 0;
  private repeatCount = 0;
  private repeatMode = ValueAnimator.RESTART;
  private interpolator: TimeInterpolator = new AccelerateDecelerateInterpolator();
  private readonly updateListeners = new ListenerList<AnimatorUpdateListener>();
  private phase: 'idle' | 'waiting' | 'running' = 'idle';
  private startTime: number | undefined;
  private round = 0;
  private fraction = 0;

  @java('public static ValueAnimator ofFloat(float... values)')
  static ofFloat(values: Float32Array | null): ValueAnimator {
    return new ValueAnimator().through(values, false);
  }

  @java('public static ValueAnimator ofInt(int... values)')
  static ofInt(values: Int32Array | null): ValueAnimator {
    return new ValueAnimator().through(values, true);
  }

  protected through(values: Iterable<number> | null, isWhole: boolean): this {
    this.values = [...requireNonNull(values)];
    this.isWhole = isWhole;
    return this;
  }

  getDuration(): bigint {
    return BigInt(this.duration);
  }

  @java('public ValueAnimator setDuration(long duration)')
  setDuration(duration: bigint): this {
    this.duration = Number(requireDuration(duration));
    return this;
  }

  setStartDelay(delay: bigint): void {
    this.startDelay = Math.max(Number(delay), 0);
  }

  @java('public void setRepeatCount(int count)')
  setRepeatCount(count: number): void {
    this.repeatCount = count === ValueAnimator.INFINITE ? Infinity : Math.max(count, 0);
  }

  @java('public void setRepeatMode(int mode)')
  setRepeatMode(mode: number): void {
    this.repeatMode = mode;
  }

  @java('public void setInterpolator(TimeInterpolator interpolator)')
  setInterpolator(interpolator: TimeInterpolator | null): void {
    this.interpolator = interpolator ?? new LinearInterpolator();
  }

  @java('public void addUpdateListener(ValueAnimator.AnimatorUpdateListener listener)')
  addUpdateListener(listener: AnimatorUpdateListener | null): void {
    this.updateListeners.add(listener);
  }

  @java('public float getAnimatedFraction()')
  getAnimatedFraction(): number {
    return this.fraction;
  }

  @java('public Object getAnimatedValue()')
  getAnimatedValue(): JavaObject {
    return this.isWhole ? Integer.valueOf(this.currentValue()) : Float.valueOf(this.currentValue());
  }

  protected currentValue(): number {
    const values = this.values.length < 2 ? [this.impliedStart(), ...this.values] : this.values;
    const position = this.fraction * (values.length - 1);
    const index = Math.max(0, Math.min(Math.floor(position), values.length - 2));
    const value = values[index] + (position - index) * ((values[index + 1] ?? values[index]) - values[index]);
    return this.isWhole ? Math.trunc(value) : Math.fround(value);
  }

  /** Where it starts when it was given only the value to end at. */
  protected impliedStart(): number {
    return 0;
  }

  isRunning(): boolean {
    return this.phase === 'running';
  }

  @java('public boolean isStarted()')
  isStarted(): boolean {
    return this.phase !== 'idle';
  }

  start(): void {
    this.phase = 'waiting';
    this.startTime = undefined;
    this.round = 0;
    frameClock().remove(this);
    this.awaitFrame();
    if (this.startDelay > 0) return;
    this.begin();
    this.show(this.duration > 0 ? 0 : 1);
  }

  cancel(): void {
    if (this.phase === 'idle') return;
    if (this.phase === 'waiting') this.begin();
    this.listeners.forEach((listener) => listener.onAnimationCancel(this));
    this.finish();
  }

  end(): void {
    if (this.phase !== 'running') this.begin();
    this.show(1);
    this.finish();
  }

  protected begin(): void {
    this.phase = 'running';
    this.listeners.forEach((listener) => listener.onAnimationStart(this));
  }

  private finish(): void {
    if (this.phase === 'idle') return;
    this.phase = 'idle';
    frameClock().remove(this);
    this.listeners.forEach((listener) => listener.onAnimationEnd(this));
  }

  private awaitFrame(): void {
    frameClock().post('animation', () => this.step(), { token: this });
  }

  private step(): void {
    if (this.phase === 'idle') return;
    const now = frameClock().frameTime;
    this.startTime ??= now + this.startDelay;
    this.awaitFrame();
    if (now < this.startTime) return;
    if (this.phase === 'waiting') this.begin();

    const rounds = this.repeatCount + 1;
    const progress = this.duration > 0 ? Math.min((now - this.startTime) / this.duration, rounds) : 1;
    const isOver = progress === rounds || this.duration === 0;
    const round = isOver ? progress - 1 : Math.floor(progress);
    if (round > this.round && !isOver) this.listeners.forEach((listener) => listener.onAnimationRepeat(this));
    this.round = round;
    const isBackward = this.repeatMode === ValueAnimator.REVERSE && round % 2 === 1;
    this.show(isBackward ? 1 - (progress - round) : progress - round);
    if (isOver) this.finish();
  }

  private show(time: number): void {
    this.fraction = this.interpolator.getInterpolation(Math.fround(time));
    this.apply();
    this.updateListeners.forEach((listener) => listener.onAnimationUpdate(this));
  }

  /** Gives the new value to whatever is animated. */
  protected apply(): void {}
}

export function requireDuration(duration: bigint): bigint {
  if (duration < 0n) throw new IllegalArgumentException(`Animators cannot have negative duration: ${duration}`);
  return duration;
}
