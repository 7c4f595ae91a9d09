import type { Box } from '../../../frame/picture';
import { addOverlay, type ViewDraft } from '../../../frame/view-draft';
import { MotionEvent } from '../../../view/motion-event';
import type { AbsListView } from '../abs-list-view';
import { OnScrollListener } from '../listeners';
import { scrollExtentOf } from '../scroll-bar';
import { Bubble } from './bubble';
import { Track } from './track';

const THUMB = { width: 8, height: 48 };
const TRACK_COLOR = 0x22808080;
/** How far from the list's edge a finger still takes the thumb. */
const REACH = 48;
const LINGER_MILLIS = 1500;
/** A list with fewer screens of items than this keeps its plain scroll bar. */
const FEWEST_SCREENS = 4;

/** A thumb that jumps through a long list. It only calls setSelection, so the rows in between are never built. */
export class FastScroller {
  isEnabled = false;
  isAlwaysVisible = false;
  private isLingering = false;
  private isDragging = false;
  /** From 0 to 1. */
  private place = 0;
  private label: string | undefined;
  private bubble: Bubble | undefined;
  private lastPosition = 0;

  constructor(private readonly list: AbsListView) {}

  /** Whether it stands in for the scroll bar. */
  get isInUse(): boolean {
    const rowCount = this.list.getChildCount();
    const isLong = rowCount > 0 && this.list.getCount() >= FEWEST_SCREENS * rowCount;
    return this.isEnabled && (isLong || this.isAlwaysVisible);
  }

  private get isShowing(): boolean {
    return this.isInUse && (this.isAlwaysVisible || this.isLingering || this.isDragging);
  }

  private get travel(): number {
    return Math.max(1, this.list.getHeight() - this.list.verticalPadding - THUMB.height);
  }

  /** The list has scrolled or been laid out. */
  follow(): void {
    const { list } = this;
    if (!this.isInUse || this.isDragging) return;
    const position = list.getFirstVisiblePosition();
    const bySection = list.canScrollList(1) ? this.readTrack().placeOf(position) : undefined;
    this.place = bySection ?? scrollExtentOf(list)?.progress ?? 0;
    if (position !== this.lastPosition) this.linger();
    this.lastPosition = position;
  }

  wants(event: MotionEvent): boolean {
    if (event.getAction() !== MotionEvent.ACTION_DOWN) return this.isDragging;
    return this.isShowing && event.getX() >= this.list.getWidth() - REACH;
  }

  handle(event: MotionEvent): void {
    const action = event.getAction();
    if (action === MotionEvent.ACTION_UP || action === MotionEvent.ACTION_CANCEL) return this.release();
    if (action === MotionEvent.ACTION_DOWN) this.grab();
    this.place = Math.max(0, Math.min((event.getY() - this.list.padding.top - THUMB.height / 2) / this.travel, 1));
    const { position, label } = this.readTrack().destinationAt(this.place);
    this.label = label;
    this.list.setSelection(position);
  }

  describe(draft: ViewDraft): void {
    if (!this.isShowing) return;
    const { list } = this;
    const color = list
      .getContext()
      .getTheme()
      .attributes.color(this.isDragging ? 'colorAccent' : 'colorControlNormal', 0);
    const track: Box = {
      left: list.getWidth() - list.padding.right - THUMB.width,
      top: list.padding.top,
      width: THUMB.width,
      height: list.getHeight() - list.verticalPadding,
    };
    const thumb: Box = { ...track, top: track.top + Math.round(this.place * this.travel), height: THUMB.height };
    addOverlay(draft, track, { kind: 'color', color: TRACK_COLOR });
    addOverlay(draft, thumb, { kind: 'color', color });
    if (!this.isDragging || !this.label) return;
    this.bubble ??= new Bubble(list, color);
    draft.children = [...(draft.children ?? []), this.bubble.describe(this.label, thumb)];
  }

  private readTrack(): Track {
    return new Track(this.list.getAdapter(), this.list.getCount());
  }

  private grab(): void {
    this.isDragging = true;
    this.list.motion.interrupt();
    this.list.parent?.requestDisallowInterceptTouchEvent(true);
    this.list.reportScrollState(OnScrollListener.SCROLL_STATE_TOUCH_SCROLL);
  }

  private release(): void {
    this.isDragging = false;
    this.linger();
    this.list.reportScrollState(OnScrollListener.SCROLL_STATE_IDLE);
  }

  private linger(): void {
    this.isLingering = true;
    this.list.removeCallbacks(this.hide);
    this.list.postWork(this.hide, LINGER_MILLIS);
    this.list.redescribe();
  }

  private readonly hide = (): void => {
    this.isLingering = false;
    this.list.redescribe();
  };
}
