import { java, javaClass } from '../../java/runtime/core/declare';
import { spendFuel } from '../../java/runtime/core/machine';
import { requireNonNull } from '../../java/runtime/core/nulls';
import { JavaObject } from '../../java/runtime/lang/object';
import { iterate } from '../../java/runtime/util/iterator';
import type { List } from '../../java/runtime/util/list';
import { Animator, AnimatorListenerAdapter } from './animator';
import type { TimeInterpolator } from './interpolators';
import { requireDuration, ValueAnimator } from './value-animator';

const UNSET = -1n;

/** Starts each of its animators once those that it waits for have ended. */
@javaClass('public final class android.animation.AnimatorSet extends Animator', { constructors: 'default' })
export class AnimatorSet extends Animator {
  private readonly awaited = new Map<Animator, Set<Animator>>();
  private readonly unstarted = new Set<Animator>();
  private readonly playing = new Set<Animator>();
  /** Its end is the set's start. */
  private readonly delay = new ValueAnimator().setDuration(0n);
  private duration = UNSET;
  private interpolator: TimeInterpolator | undefined;
  private isOn = false;

  /** Animators that start together share one set of those that they wait for. */
  awaitedBy(animator: Animator | null, companion?: Animator): Set<Animator> {
    const member = requireNonNull(animator);
    const awaited = companion ? this.awaitedBy(companion) : (this.awaited.get(member) ?? new Set());
    for (const earlier of this.awaited.get(member) ?? []) awaited.add(earlier);
    this.awaited.set(member, awaited);
    return awaited;
  }

  @java('public void playTogether(Animator... animators)')
  playTogether(animators: Animator[] | null): void {
    for (const animator of animators ?? []) this.awaitedBy(animator, animators![0]);
  }

  @java('public void playSequentially(Animator... animators)')
  playSequentially(animators: Animator[] | null): void {
    for (const [index, animator] of (animators ?? []).entries()) {
      const awaited = this.awaitedBy(animator);
      if (index > 0) awaited.add(animators![index - 1]);
    }
  }

  @java('public void playTogether(Collection<Animator> animators)')
  playAllTogether(animators: List<Animator> | null): void {
    this.playTogether(animators && [...iterate(animators)]);
  }

  @java('public void playSequentially(List<Animator> animators)')
  playAllSequentially(animators: List<Animator> | null): void {
    this.playSequentially(animators && [...iterate(animators)]);
  }

  @java('public AnimatorSet.Builder play(Animator animator)')
  play(animator: Animator): SetBuilder {
    this.awaitedBy(animator);
    return new SetBuilder(this, animator);
  }

  @java('public void setInterpolator(TimeInterpolator interpolator)')
  setInterpolator(interpolator: TimeInterpolator | null): void {
    this.interpolator = interpolator ?? undefined;
  }

  getDuration(): bigint {
    return this.duration;
  }

  @java('public AnimatorSet setDuration(long duration)')
  setDuration(duration: bigint): this {
    this.duration = requireDuration(duration);
    return this;
  }

  setStartDelay(delay: bigint): void {
    this.delay.setDuration(delay > 0n ? delay : 0n);
  }

  isRunning(): boolean {
    return this.isOn;
  }

  start(): void {
    this.isOn = true;
    for (const animator of this.awaited.keys()) {
      if (this.duration !== UNSET) animator.setDuration(this.duration);
      if (this.interpolator && animator instanceof ValueAnimator) animator.setInterpolator(this.interpolator);
      this.unstarted.add(animator);
    }
    this.listeners.forEach((listener) => listener.onAnimationStart(this));
    if (this.delay.getDuration() > 0n) this.run(this.delay);
    else this.advance();
  }

  cancel(): void {
    if (!this.isOn) return;
    this.unstarted.clear();
    this.listeners.forEach((listener) => listener.onAnimationCancel(this));
    for (const animator of [...this.playing]) animator.cancel();
  }

  /** Ending one starts the next, which the loop then meets. */
  end(): void {
    for (const animator of this.playing) animator.end();
  }

  private advance(): void {
    spendFuel(this.unstarted.size);
    const isOver = (animator: Animator): boolean => !this.unstarted.has(animator) && !this.playing.has(animator);
    for (const animator of this.unstarted) {
      if ([...this.awaitedBy(animator)].every(isOver)) this.run(animator);
    }
    if (!this.isOn || this.playing.size > 0) return;
    this.isOn = false;
    this.listeners.forEach((listener) => listener.onAnimationEnd(this));
  }

  private run(animator: Animator): void {
    const watcher = new AnimatorListenerAdapter();
    watcher.onAnimationEnd = () => {
      animator.removeListener(watcher);
      this.playing.delete(animator);
      this.advance();
    };
    this.unstarted.delete(animator);
    this.playing.add(animator);
    animator.addListener(watcher);
    animator.start();
  }
}

@javaClass('public class android.animation.AnimatorSet$Builder')
export class SetBuilder extends JavaObject {
  constructor(
    private readonly set: AnimatorSet,
    private readonly subject: Animator,
  ) {
    super();
  }

  @java('public AnimatorSet.Builder with(Animator animator)')
  with(animator: Animator): this {
    this.set.awaitedBy(animator, this.subject);
    return this;
  }

  @java('public AnimatorSet.Builder before(Animator animator)')
  before(animator: Animator): this {
    this.set.awaitedBy(animator).add(this.subject);
    return this;
  }

  @java('public AnimatorSet.Builder after(Animator animator)')
  after(animator: Animator): this {
    this.set.awaitedBy(animator);
    this.set.awaitedBy(this.subject).add(animator);
    return this;
  }
}
