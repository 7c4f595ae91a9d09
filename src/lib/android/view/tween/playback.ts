import { addsTo, java } from '../../../java/runtime/core/declare';
import { requireReceiver } from '../../../java/runtime/core/nulls';
import type { ViewDraft } from '../../frame/view-draft';
import { uptime } from '../../system/clock';
import { postToMain } from '../../system/main-thread';
import { View } from '../view';
import type { Animation, Pose } from './animation';

const STILL = { translationX: 0, translationY: 0, scaleX: 1, scaleY: 1, rotation: 0 };

const playbacks = new WeakMap<View, Playback>();

/** One tween on one view. Its time starts with the view's next frame. */
class Playback {
  private startTime: number | undefined;
  private round = 0;
  private isOver = false;

  constructor(
    private readonly view: View,
    readonly animation: Animation,
  ) {
    animation.isCancelled = false;
    playbacks.set(view, this);
    this.show(0);
    view.postFrameWork(() => this.step(), 0, this);
  }

  private step(): void {
    const { view, animation } = this;
    if (this.startTime === undefined) this.tell('onAnimationStart');
    const millis = uptime() - (this.startTime ??= uptime());
    if (animation.isCancelled || !view.tree) return this.clear();
    if (animation.roundAt(millis) > this.round) this.tell('onAnimationRepeat');
    this.round = animation.roundAt(millis);
    this.show(millis);
    if (millis < animation.totalMillis) view.postFrameWork(() => this.step(), 0, this);
    else if (animation.getFillAfter()) this.end();
    else this.clear();
  }

  private show(millis: number): void {
    const pose = { ...STILL, alpha: 1 };
    this.animation.poseAt(pose, millis, this.view);
    this.view.drawingEffect = (draft) => applyPose(draft, pose);
    this.view.redescribe();
  }

  /** The app's own `clearAnimation`, whose listener hears of the end at once. */
  cutShort(): void {
    const wasPlaying = !this.isOver && this.startTime !== undefined;
    this.drop();
    if (wasPlaying) this.animation.listener?.onAnimationEnd(this.animation);
  }

  drop(): void {
    this.isOver = true;
    this.clear();
  }

  private clear(): void {
    playbacks.delete(this.view);
    this.view.drawingEffect = undefined;
    this.view.redescribe();
    this.end();
  }

  private end(): void {
    this.view.removeCallbacks(this);
    if (!this.isOver) this.tell('onAnimationEnd');
    this.isOver = true;
  }

  /** Listeners are posted to, so they may start another animation or change the layout. */
  private tell(method: 'onAnimationStart' | 'onAnimationRepeat' | 'onAnimationEnd'): void {
    const { animation } = this;
    if (animation.listener) postToMain(() => animation.listener?.[method](animation));
  }
}

function applyPose(draft: ViewDraft, pose: Pose): void {
  const own = draft.transform ?? STILL;
  draft.alpha = (draft.alpha ?? 1) * pose.alpha;
  draft.transform = {
    translationX: own.translationX + pose.translationX,
    translationY: own.translationY + pose.translationY,
    scaleX: own.scaleX * pose.scaleX,
    scaleY: own.scaleY * pose.scaleY,
    rotation: own.rotation + pose.rotation,
  };
}

@addsTo(View)
export class TweenedView extends View {
  @java('public void startAnimation(Animation animation)')
  startAnimation(animation: Animation | null): void {
    this.setAnimation(requireReceiver(animation, 'void android.view.animation.Animation.setStartTime(long)'));
  }

  /** One that is replaced never tells its listener that it ended. */
  @java('public void setAnimation(Animation animation)')
  setAnimation(animation: Animation | null): void {
    playbacks.get(this)?.drop();
    if (animation) new Playback(this, animation);
  }

  @java('public Animation getAnimation()')
  getAnimation(): Animation | null {
    return playbacks.get(this)?.animation ?? null;
  }

  @java('public void clearAnimation()')
  clearAnimation(): void {
    playbacks.get(this)?.cutShort();
  }
}
