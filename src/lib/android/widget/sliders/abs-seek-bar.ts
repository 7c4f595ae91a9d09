import { javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { addSemantics, type ViewDraft } from '../../frame/view-draft';
import type { Scrollable, ScrollKey } from '../../system/input-targets';
import { MotionEvent } from '../../view/motion-event';
import { TOUCH_SLOP } from '../../view/view-configuration';
import { ProgressBar } from '../progress-bar';

/** A key moves it by about this share of its range, and a page key by so many times that. */
const KEY_SHARE = 1 / 20;
const KEYS_PER_PAGE = 4;

/** A progress bar that a finger or the arrow keys can set. */
@javaClass('public abstract class android.widget.AbsSeekBar extends ProgressBar', { constructors: 'inherited' })
export abstract class AbsSeekBar extends ProgressBar implements Scrollable {
  protected isAdjustable = true;
  /** How many steps beyond the finger the progress reaches. */
  protected readonly touchLead: number = 0;
  private isTracking = false;
  private downX = 0;

  protected abstract reportProgress(isFromUser: boolean): void;
  protected abstract reportTracking(isTracking: boolean): void;

  override setProgress(progress: number): void {
    this.moveTo(progress, false);
  }

  override setMax(max: number): void {
    const before = this.getMax();
    super.setMax(max);
    if (this.getMax() !== before) this.reportProgress(false);
  }

  private moveTo(progress: number, isFromUser: boolean): void {
    const before = this.getProgress();
    super.setProgress(progress);
    if (this.getProgress() !== before) this.reportProgress(isFromUser);
  }

  /** From 0 to 1. */
  protected get share(): number {
    const range = this.getMax() - this.getMin();
    return range > 0 ? (this.getProgress() - this.getMin()) / range : 0;
  }

  /** Within something that scrolls, it waits to see that the finger goes sideways or lifts. */
  override onTouchEvent(event: MotionEvent | null): boolean {
    if (!this.isAdjustable || !this.isEnabled()) return false;
    const touch = requireNonNull(event);
    const action = touch.getAction();
    if (action === MotionEvent.ACTION_DOWN) this.downX = touch.getX();
    const isDeliberate = action === MotionEvent.ACTION_UP || Math.abs(touch.getX() - this.downX) > TOUCH_SLOP;
    if (action !== MotionEvent.ACTION_CANCEL && (isDeliberate || !this.parent?.delaysPressesWithin())) this.track(true);
    if (this.isTracking && action !== MotionEvent.ACTION_CANCEL) this.moveTo(this.progressAt(touch.getX()), true);
    if (touch.endsGesture) this.track(false);
    return true;
  }

  private track(isTracking: boolean): void {
    if (isTracking === this.isTracking) return;
    this.isTracking = isTracking;
    this.setPressed(isTracking);
    if (isTracking) this.parent?.requestDisallowInterceptTouchEvent(true);
    this.reportTracking(isTracking);
  }

  private progressAt(x: number): number {
    const share = (Math.round(x) - this.padding.left) / Math.max(1, this.getWidth() - this.horizontalPadding);
    const steps = share < 0 ? 0 : this.touchLead + share * (this.getMax() - this.getMin());
    return this.getMin() + Math.round(steps);
  }

  scrollByWheel(): boolean {
    return false;
  }

  scrollByKey(key: ScrollKey): void {
    if (!this.isAdjustable) return;
    const range = this.getMax() - this.getMin();
    const step = Math.max(1, Math.round(range * KEY_SHARE));
    const page = step * KEYS_PER_PAGE;
    const changes = { up: step, down: -step, 'page-up': page, 'page-down': -page, home: -range, end: range };
    this.track(true);
    this.moveTo(this.getProgress() + changes[key], true);
    this.track(false);
  }

  protected describeRange(draft: ViewDraft, text?: string): void {
    const range = { value: this.getProgress(), min: this.getMin(), max: this.getMax(), text };
    const label = draft.semantics?.label ?? draft.id ?? draft.type;
    if (this.isAdjustable) addSemantics(draft, { role: 'slider', label, range, scrollable: this.isEnabled() });
    else addSemantics(draft, { role: 'image', label: draft.semantics?.label ?? text });
  }
}
