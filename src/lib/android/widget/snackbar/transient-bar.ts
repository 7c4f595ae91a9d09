import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import '../../animation';
import type { Context } from '../../content/context';
import { FRAME_MILLIS } from '../../system/frame-clock';
import { postToMain } from '../../system/main-thread';
import { Gravity } from '../../view/gravity';
import { MATCH_PARENT, WRAP_CONTENT, type MarginLayoutParams } from '../../view/layout-params';
import { ListenerList } from '../../view/listener-list';
import { createView, type View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import { barQueue, DismissEvent, type QueuedBar } from './bar-queue';
import { lookOf, SnackbarLayout } from './snackbar-views';

const BASE = 'com.google.android.material.snackbar.BaseTransientBottomBar';
const LONG_MILLIS = 2750;
/** A bar is laid out before it starts to move. */
const LAYOUT_MILLIS = 2 * FRAME_MILLIS;

@javaClass(`public abstract static class ${BASE}$BaseCallback<B>`, { constructors: 'default' })
export class BarCallback extends JavaObject {
  @constant static readonly DISMISS_EVENT_SWIPE = DismissEvent.swipe;
  @constant static readonly DISMISS_EVENT_ACTION = DismissEvent.action;
  @constant static readonly DISMISS_EVENT_TIMEOUT = DismissEvent.timeout;
  @constant static readonly DISMISS_EVENT_MANUAL = DismissEvent.manual;
  @constant static readonly DISMISS_EVENT_CONSECUTIVE = DismissEvent.consecutive;

  @java('public void onShown(B bar)')
  onShown(_bar: TransientBar): void {}

  @java('public void onDismissed(B bar, int event)')
  onDismissed(_bar: TransientBar, _event: number): void {}
}

/** The part of a Snackbar that comes and goes. */
@javaClass(`public abstract class ${BASE}<B extends BaseTransientBottomBar<B>>`)
export class TransientBar extends JavaObject implements QueuedBar {
  @constant static readonly LENGTH_INDEFINITE = -2;
  @constant static readonly LENGTH_SHORT = -1;
  @constant static readonly LENGTH_LONG = 0;

  protected view!: SnackbarLayout;
  private host!: ViewGroup;
  private duration = 0;
  private anchor: View | null = null;
  private readonly callbacks = new ListenerList<BarCallback>();

  protected prepare(host: ViewGroup): void {
    this.host = host;
    this.view = createView(SnackbarLayout, host.getContext());
    const { margin } = lookOf(host.getContext());
    const params = host.generateDefaultLayoutParams() as MarginLayoutParams;
    params.initWithSize(MATCH_PARENT, WRAP_CONTENT);
    params.setMargins(margin, margin, margin, margin);
    this.view.setLayoutParams(Object.assign(params, { gravity: Gravity.BOTTOM }));
  }

  get millisOnScreen(): number {
    const duration = this.getDuration();
    return duration === TransientBar.LENGTH_INDEFINITE ? Infinity : duration || LONG_MILLIS;
  }

  /** Since Android 10 the accessibility settings have a say, which makes a short bar as long as a long one. */
  @java('public int getDuration()')
  getDuration(): number {
    return this.duration === TransientBar.LENGTH_INDEFINITE ? this.duration : Math.max(this.duration, 0);
  }

  @java('public B setDuration(int duration)')
  setDuration(duration: number): this {
    this.duration = duration;
    return this;
  }

  @java('public Context getContext()')
  getContext(): Context {
    return this.view.getContext();
  }

  @java('public View getView()')
  getView(): View {
    return this.view;
  }

  @java('public B setAnchorView(View anchorView)')
  setAnchorView(anchor: View | null): this {
    this.anchor = anchor;
    return this;
  }

  @java('public B setAnchorView(int anchorViewId)')
  setAnchorId(id: number): this {
    const anchor = this.host.findViewById(id);
    if (!anchor) throw new IllegalArgumentException(`Unable to find anchor view with id: ${id}`);
    return this.setAnchorView(anchor);
  }

  @java('public B addCallback(BaseTransientBottomBar.BaseCallback<B> callback)')
  addCallback(callback: BarCallback | null): this {
    if (callback) this.callbacks.add(callback);
    return this;
  }

  @java('public B removeCallback(BaseTransientBottomBar.BaseCallback<B> callback)')
  removeCallback(callback: BarCallback | null): this {
    this.callbacks.remove(callback);
    return this;
  }

  @java('public void show()')
  show(): void {
    barQueue().show(this);
  }

  @java('public void dismiss()')
  dismiss(): void {
    barQueue().dismiss(this, DismissEvent.manual);
  }

  @java('public boolean isShown()')
  isShown(): boolean {
    return barQueue().isCurrent(this);
  }

  @java('public boolean isShownOrQueued()')
  isShownOrQueued(): boolean {
    return barQueue().holds(this);
  }

  enter(): void {
    const { view, host, anchor } = this;
    view.pushesButtonsUp = anchor === null;
    view.onDetached = () => this.dismiss();
    if (!view.parent) host.addView(view);
    view.setAlpha(0);
    if (anchor) view.postWork(() => this.restOn(anchor));
    this.fade(1, lookOf(view.getContext()).showMillis + LAYOUT_MILLIS, () => {
      barQueue().onEntered(this);
      this.callbacks.forEach((callback) => callback.onShown(this));
    });
  }

  private restOn(anchor: View): void {
    const { view, host } = this;
    const heightBelow = host.locationInWindow().y + host.getHeight() - anchor.locationInWindow().y;
    (view.getLayoutParams() as MarginLayoutParams).bottomMargin = lookOf(view.getContext()).margin + heightBelow;
    view.requestLayout();
  }

  leave(event: number): void {
    const finish = (): void => {
      barQueue().onLeft(this);
      this.callbacks.forEach((callback) => callback.onDismissed(this, event));
      this.view.parent?.removeView(this.view);
    };
    if (this.view.isLaidOut() && this.view.tree) this.fade(0, lookOf(this.getContext()).hideMillis, finish);
    else finish();
  }

  private fade(alpha: number, millis: number, then: () => void): void {
    this.view.animate().setDuration(BigInt(millis)).alpha(alpha);
    postToMain(then, { delay: millis + FRAME_MILLIS });
  }
}
