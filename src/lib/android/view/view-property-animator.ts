import { java, javaClass } from '../../java/runtime/core/declare';
import { noEffect } from '../../java/runtime/core/halt';
import { lambda } from '../../java/runtime/core/lambda';
import { IllegalArgumentException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import type { Runnable } from '../../java/runtime/lang/runnable';
import { AnimatorListenerAdapter, type AnimatorListener } from '../animation/animator';
import { AccelerateDecelerateInterpolator, type TimeInterpolator } from '../animation/interpolators';
import {
  AnimatorUpdateListener,
  DEFAULT_DURATION_MILLIS,
  requireDuration,
  ValueAnimator,
} from '../animation/value-animator';
import type { LookProperty } from './layers/view-transform';
import type { View } from './view';

/** The changes that were asked for in one frame, which run together. */
interface Batch {
  readonly changes: Map<LookProperty, { readonly from: number; readonly to: number }>;
  startAction?: Runnable | null;
  endAction?: Runnable | null;
}

/** What `view.animate()` gives. Its settings last, and the view has transient state while it runs. */
@javaClass('public class android.view.ViewPropertyAnimator')
export class ViewPropertyAnimator extends JavaObject {
  private duration = DEFAULT_DURATION_MILLIS;
  private startDelay = 0n;
  private interpolator: TimeInterpolator | null = new AccelerateDecelerateInterpolator();
  private listener: AnimatorListener | null = null;
  private updateListener: AnimatorUpdateListener | null = null;
  private pending: Batch = { changes: new Map() };
  private readonly running = new Map<ValueAnimator, Batch>();

  constructor(private readonly view: View) {
    super();
  }

  @java('public ViewPropertyAnimator alpha(float value)')
  alpha(value: number): this {
    return this.moveTo('alpha', value);
  }

  @java('public ViewPropertyAnimator alphaBy(float change)')
  alphaBy(change: number): this {
    return this.moveBy('alpha', change);
  }

  @java('public ViewPropertyAnimator translationX(float value)')
  translationX(value: number): this {
    return this.moveTo('translationX', value);
  }

  @java('public ViewPropertyAnimator translationXBy(float change)')
  translationXBy(change: number): this {
    return this.moveBy('translationX', change);
  }

  @java('public ViewPropertyAnimator translationY(float value)')
  translationY(value: number): this {
    return this.moveTo('translationY', value);
  }

  @java('public ViewPropertyAnimator translationYBy(float change)')
  translationYBy(change: number): this {
    return this.moveBy('translationY', change);
  }

  @java('public ViewPropertyAnimator translationZ(float value)')
  translationZ(value: number): this {
    return this.moveTo('translationZ', value);
  }

  @java('public ViewPropertyAnimator scaleX(float value)')
  scaleX(value: number): this {
    return this.moveTo('scaleX', value);
  }

  @java('public ViewPropertyAnimator scaleXBy(float change)')
  scaleXBy(change: number): this {
    return this.moveBy('scaleX', change);
  }

  @java('public ViewPropertyAnimator scaleY(float value)')
  scaleY(value: number): this {
    return this.moveTo('scaleY', value);
  }

  @java('public ViewPropertyAnimator scaleYBy(float change)')
  scaleYBy(change: number): this {
    return this.moveBy('scaleY', change);
  }

  @java('public ViewPropertyAnimator rotation(float value)')
  rotation(value: number): this {
    return this.moveTo('rotation', value);
  }

  @java('public ViewPropertyAnimator rotationBy(float change)')
  rotationBy(change: number): this {
    return this.moveBy('rotation', change);
  }

  @java('public ViewPropertyAnimator x(float value)')
  x(value: number): this {
    return this.moveTo('translationX', value - this.view.getLeft());
  }

  @java('public ViewPropertyAnimator y(float value)')
  y(value: number): this {
    return this.moveTo('translationY', value - this.view.getTop());
  }

  @java('public long getDuration()')
  getDuration(): bigint {
    return this.duration;
  }

  @java('public ViewPropertyAnimator setDuration(long duration)')
  setDuration(duration: bigint): this {
    this.duration = requireDuration(duration);
    return this;
  }

  @java('public ViewPropertyAnimator setStartDelay(long startDelay)')
  setStartDelay(delay: bigint): this {
    if (delay < 0n) throw new IllegalArgumentException(`Animators cannot have negative start delay: ${delay}`);
    this.startDelay = delay;
    return this;
  }

  @java('public ViewPropertyAnimator setInterpolator(TimeInterpolator interpolator)')
  setInterpolator(interpolator: TimeInterpolator | null): this {
    this.interpolator = interpolator;
    return this;
  }

  @java('public ViewPropertyAnimator setListener(Animator.AnimatorListener listener)')
  setListener(listener: AnimatorListener | null): this {
    this.listener = listener;
    return this;
  }

  @java('public ViewPropertyAnimator setUpdateListener(ValueAnimator.AnimatorUpdateListener listener)')
  setUpdateListener(listener: AnimatorUpdateListener | null): this {
    this.updateListener = listener;
    return this;
  }

  @java('public ViewPropertyAnimator withStartAction(Runnable action)')
  withStartAction(action: Runnable | null): this {
    this.pending.startAction = action;
    return this;
  }

  @java('public ViewPropertyAnimator withEndAction(Runnable action)')
  withEndAction(action: Runnable | null): this {
    this.pending.endAction = action;
    return this;
  }

  @java('public ViewPropertyAnimator rotationX(float value)')
  @java('public ViewPropertyAnimator rotationXBy(float change)')
  @java('public ViewPropertyAnimator rotationY(float value)')
  @java('public ViewPropertyAnimator rotationYBy(float change)')
  flip(): this {
    noEffect('Turning a view about its X or Y axis');
    return this.rotationBy(0);
  }

  /** A hardware layer makes an animation cheaper, and looks no different. */
  @java('public ViewPropertyAnimator withLayer()')
  withLayer(): this {
    return this;
  }

  @java('public void start()')
  start(): void {
    const batch = this.takePending();
    const animator = new ValueAnimator().setDuration(this.duration);
    animator.setStartDelay(this.startDelay);
    animator.setInterpolator(this.interpolator);
    animator.addUpdateListener(lambda(AnimatorUpdateListener, 'onAnimationUpdate', () => this.update(animator, batch)));
    animator.addListener(this.listenerFor(animator, batch));
    this.running.set(animator, batch);
    this.view.setHasTransientState(true);
    animator.start();
  }

  @java('public void cancel()')
  cancel(): void {
    for (const animator of [...this.running.keys()]) animator.cancel();
    this.takePending();
  }

  private takePending(): Batch {
    const batch = this.pending;
    this.pending = { changes: new Map() };
    this.view.removeCallbacks(this);
    return batch;
  }

  private moveBy(property: LookProperty, change: number): this {
    return this.moveTo(property, this.view.look[property] + change);
  }

  /** Takes the property from any batch that is moving it, and cancels one that is left with nothing. */
  private moveTo(property: LookProperty, to: number): this {
    const from = this.view.look[property];
    for (const [animator, { changes }] of [...this.running]) {
      if (changes.delete(property) && changes.size === 0) animator.cancel();
    }
    this.pending.changes.set(property, { from, to });
    this.view.removeCallbacks(this);
    this.view.postFrameWork(() => this.start(), 0, this);
    return this;
  }

  private update(animator: ValueAnimator, batch: Batch): void {
    const fraction = animator.getAnimatedFraction();
    for (const [property, { from, to }] of batch.changes) this.view.changeLook(property, from + fraction * (to - from));
    this.updateListener?.onAnimationUpdate(animator);
  }

  private listenerFor(animator: ValueAnimator, batch: Batch): AnimatorListener {
    return Object.assign(new AnimatorListenerAdapter(), {
      onAnimationStart: () => {
        batch.startAction?.run();
        this.listener?.onAnimationStart(animator);
      },
      onAnimationCancel: () => {
        this.listener?.onAnimationCancel(animator);
        batch.endAction = null;
      },
      onAnimationEnd: () => {
        this.view.setHasTransientState(false);
        this.running.delete(animator);
        this.listener?.onAnimationEnd(animator);
        batch.endAction?.run();
      },
    });
  }
}
