import { java, javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';
import { ListenerList } from '../view/listener-list';

@javaClass('public interface android.animation.Animator$AnimatorListener', {
  abstract: {
    onAnimationStart: 'void onAnimationStart(Animator animation)',
    onAnimationEnd: 'void onAnimationEnd(Animator animation)',
    onAnimationCancel: 'void onAnimationCancel(Animator animation)',
    onAnimationRepeat: 'void onAnimationRepeat(Animator animation)',
  },
})
export abstract class AnimatorListener extends JavaObject {
  abstract onAnimationStart(animation: Animator): void;
  abstract onAnimationEnd(animation: Animator): void;
  abstract onAnimationCancel(animation: Animator): void;
  abstract onAnimationRepeat(animation: Animator): void;
}

@javaClass('public abstract class android.animation.AnimatorListenerAdapter implements Animator.AnimatorListener', {
  constructors: 'default',
})
export class AnimatorListenerAdapter extends JavaObject {
  @java('public void onAnimationStart(Animator animation)')
  onAnimationStart(_animation: Animator): void {}

  @java('public void onAnimationEnd(Animator animation)')
  onAnimationEnd(_animation: Animator): void {}

  @java('public void onAnimationCancel(Animator animation)')
  onAnimationCancel(_animation: Animator): void {}

  @java('public void onAnimationRepeat(Animator animation)')
  onAnimationRepeat(_animation: Animator): void {}
}

@javaClass('public abstract class android.animation.Animator', {
  abstract: {
    start: 'public void start()',
    cancel: 'public void cancel()',
    end: 'public void end()',
    isRunning: 'public abstract boolean isRunning()',
    getDuration: 'public abstract long getDuration()',
    setDuration: 'public abstract Animator setDuration(long duration)',
    setStartDelay: 'public abstract void setStartDelay(long startDelay)',
  },
})
export abstract class Animator extends JavaObject {
  protected listeners = new ListenerList<AnimatorListener>();

  abstract start(): void;
  abstract cancel(): void;
  abstract end(): void;
  abstract isRunning(): boolean;
  abstract getDuration(): bigint;
  abstract setDuration(duration: bigint): Animator;
  abstract setStartDelay(delay: bigint): void;

  @java('public void addListener(Animator.AnimatorListener listener)')
  addListener(listener: AnimatorListener | null): void {
    this.listeners.add(listener);
  }

  @java('public void removeListener(Animator.AnimatorListener listener)')
  removeListener(listener: AnimatorListener | null): void {
    this.listeners.remove(listener);
  }

  @java('public void removeAllListeners()')
  removeAllListeners(): void {
    this.listeners = new ListenerList();
  }
}
