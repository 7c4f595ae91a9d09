import { java } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { trace } from '../../system/trace';
import { DeclaredClickListener } from '../declared-click-listener';
import type { ActionMode, ActionModeCallback } from '../action-mode';
import type {
  ContextMenuInfo,
  OnClickListener,
  OnCreateContextMenuListener,
  OnLongClickListener,
  OnTouchListener,
} from '../listeners';
import { MotionEvent } from '../motion-event';
import { PressTracker } from '../press-tracker';
import { nameOfView } from '../view-tracing';
import { ViewFocus } from './view-focus';

/** The layer of View that is touched and clicked. */
export class ViewTouch extends ViewFocus {
  /** It was taken off screen under the finger, so what is left of the gesture must not click it. */
  hasLostGesture = false;
  contextMenuListener: OnCreateContextMenuListener | null = null;
  private clickable = false;
  private longClickable = false;
  private clickListener: OnClickListener | null = null;
  private longClickListener: OnLongClickListener | null = null;
  private touchListener: OnTouchListener | null = null;
  private pressTracker: PressTracker | undefined;
  private temporarilyDetached = false;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.clickable = attributes.boolean('clickable', false);
    this.longClickable = attributes.boolean('longClickable', false);
    const methodName = attributes.string('onClick');
    if (methodName !== null) this.setOnClickListener(new DeclaredClickListener(methodName));
  }

  @java('public boolean isClickable()')
  isClickable(): boolean {
    return this.clickable;
  }

  @java('public void setClickable(boolean clickable)')
  setClickable(clickable: boolean): void {
    if (clickable === this.clickable) return;
    this.clickable = clickable;
    this.redescribe();
  }

  @java('public boolean isLongClickable()')
  isLongClickable(): boolean {
    return this.longClickable;
  }

  @java('public void setLongClickable(boolean longClickable)')
  setLongClickable(longClickable: boolean): void {
    this.longClickable = longClickable;
  }

  /** Even a null listener makes the view clickable. */
  @java('public void setOnClickListener(View.OnClickListener listener)')
  setOnClickListener(listener: OnClickListener | null): void {
    if (!this.isClickable()) this.setClickable(true);
    this.clickListener = listener;
  }

  @java('public boolean hasOnClickListeners()')
  hasOnClickListeners(): boolean {
    return this.clickListener !== null;
  }

  @java('public void setOnLongClickListener(View.OnLongClickListener listener)')
  setOnLongClickListener(listener: OnLongClickListener | null): void {
    if (!this.isLongClickable()) this.setLongClickable(true);
    this.longClickListener = listener;
  }

  @java('public void setOnTouchListener(View.OnTouchListener listener)')
  setOnTouchListener(listener: OnTouchListener | null): void {
    this.touchListener = listener;
  }

  @java('public boolean performClick()')
  performClick(): boolean {
    return this.callOnClick();
  }

  @java('public boolean callOnClick()')
  callOnClick(): boolean {
    const listener = this.clickListener;
    if (listener) trace({ kind: 'click', view: nameOfView(this.asView), isLong: false });
    listener?.onClick(this.asView);
    return listener !== null;
  }

  @java('public boolean performLongClick()')
  performLongClick(): boolean {
    if (this.longClickListener) trace({ kind: 'click', view: nameOfView(this.asView), isLong: true });
    return this.longClickListener?.onLongClick(this.asView) || this.showContextMenu();
  }

  @java('public boolean showContextMenu()')
  showContextMenu(): boolean {
    return this.parent?.showContextMenuForChild(this.asView) ?? false;
  }

  @java('public ActionMode startActionMode(ActionMode.Callback callback)')
  startActionMode(callback: ActionModeCallback | null): ActionMode | null {
    return this.parent?.startActionMode(callback) ?? null;
  }

  @java('public void setOnCreateContextMenuListener(View.OnCreateContextMenuListener listener)')
  setOnCreateContextMenuListener(listener: OnCreateContextMenuListener | null): void {
    if (!this.isLongClickable()) this.setLongClickable(true);
    this.contextMenuListener = listener;
  }

  @java('protected ContextMenu.ContextMenuInfo getContextMenuInfo()')
  getContextMenuInfo(): ContextMenuInfo | null {
    return null;
  }

  @java('public void cancelLongPress()')
  cancelLongPress(): void {
    this.pressTracker?.cancelLongPress();
  }

  @java('public boolean dispatchTouchEvent(MotionEvent event)')
  dispatchTouchEvent(event: MotionEvent | null): boolean {
    const touch = requireNonNull(event);
    return (this.isEnabled() && this.touchListener?.onTouch(this.asView, touch)) || this.onTouchEvent(touch);
  }

  /** A clickable view takes the whole gesture, even while it is disabled. */
  @java('public boolean onTouchEvent(MotionEvent event)')
  onTouchEvent(event: MotionEvent | null): boolean {
    const touch = requireNonNull(event);
    if (!this.clickable && !this.longClickable) return false;
    if (this.isEnabled()) (this.pressTracker ??= new PressTracker(this.asView)).follow(touch);
    else if (touch.getAction() === MotionEvent.ACTION_UP && this.isPressed()) this.setPressed(false);
    return true;
  }

  override setEnabled(enabled: boolean): void {
    super.setEnabled(enabled);
    if (!enabled) this.pressTracker?.cancel();
  }

  override detachFromTree(): void {
    this.pressTracker?.cancel();
    this.hasLostGesture = false;
    this.temporarilyDetached = false;
    super.detachFromTree();
  }

  /** A list calls this for a row that it scraps, which stays attached to the window. */
  @java('public void dispatchStartTemporaryDetach()')
  dispatchStartTemporaryDetach(): void {
    this.temporarilyDetached = true;
    this.onStartTemporaryDetach();
  }

  @java('public void dispatchFinishTemporaryDetach()')
  dispatchFinishTemporaryDetach(): void {
    this.temporarilyDetached = false;
    this.onFinishTemporaryDetach();
  }

  @java('public void onStartTemporaryDetach()')
  onStartTemporaryDetach(): void {
    this.hasLostGesture = true;
  }

  @java('public void onFinishTemporaryDetach()')
  onFinishTemporaryDetach(): void {}

  @java('public final boolean isTemporarilyDetached()')
  isTemporarilyDetached(): boolean {
    return this.temporarilyDetached;
  }
}
