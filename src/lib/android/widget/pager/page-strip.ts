import { requireNonNull } from '../../../java/runtime/core/nulls';
import { addSemantics, type ViewDraft } from '../../frame/view-draft';
import type { Scrollable, ScrollKey } from '../../system/input-targets';
import { ListenerList } from '../../view/listener-list';
import { exactly } from '../../view/measure-spec';
import type { MotionEvent } from '../../view/motion-event';
import type { View } from '../../view/view';
import { ViewGroup } from '../../view/view-group';
import { Glide, SidewaysDrag } from '../parts/sideways';
import type { PageListener } from './page-listeners';

export const ScrollState = { idle: 0, dragging: 1, settling: 2 } as const;

/** The layer of both pagers that lays pages side by side, and turns them. */
export abstract class PageStrip extends ViewGroup implements Scrollable {
  readonly listeners = new ListenerList<PageListener>();
  current = 0;
  takesInput = true;
  /** In pages: 1.5 is halfway from the second to the third. */
  protected place = 0;
  private state: number = ScrollState.idle;
  private readonly glide = new Glide(this, (place) => this.moveTo(place));
  private readonly drag = new SidewaysDrag(this, {
    accepts: () => this.takesInput,
    follow: (distance) => {
      this.glide.stop();
      this.changeTo(ScrollState.dragging);
      const place = this.place - distance / this.getWidth();
      this.moveTo(this.within(Math.max(this.current - 1, Math.min(place, this.current + 1))));
    },
    release: (direction) => this.turnTo(this.current - direction, true),
  });

  abstract get pageCount(): number;
  /** Adds and removes children, to suit `current` and `place`. */
  protected abstract populate(): void;
  protected abstract positionOf(child: View): number | undefined;

  turnTo(wanted: number, isSmooth: boolean): void {
    const page = this.within(wanted);
    const isNew = page !== this.current;
    this.current = page;
    this.glide.stop();
    if (isNew) this.onNewPage();
    if (isSmooth && this.getWidth() > 0 && this.place !== page) {
      this.changeTo(ScrollState.settling);
      const from = Math.max(page - 1, Math.min(this.place, page + 1));
      this.glide.start(from, page, () => this.changeTo(ScrollState.idle));
    } else {
      if (this.place !== page) this.moveTo(page);
      this.changeTo(ScrollState.idle);
    }
  }

  protected onNewPage(): void {
    this.listeners.forEach((each) => each.onPageSelected(this.current));
  }

  protected moveTo(place: number): void {
    this.place = place;
    this.scrollTo(Math.round(place * this.getWidth()), 0);
    const share = place % 1;
    const pixels = Math.round(share * this.getWidth());
    this.listeners.forEach((each) => each.onPageScrolled(Math.floor(place), Math.fround(share), pixels));
  }

  private within(page: number): number {
    return Math.max(0, Math.min(page, this.pageCount - 1));
  }

  private changeTo(state: number): void {
    if (state === this.state) return;
    this.state = state;
    this.listeners.forEach((each) => each.onPageScrollStateChanged(state));
  }

  override onInterceptTouchEvent(event: MotionEvent | null): boolean {
    return this.drag.watch(requireNonNull(event));
  }

  override onTouchEvent(event: MotionEvent | null): boolean {
    this.drag.watch(requireNonNull(event));
    return true;
  }

  scrollByWheel(): boolean {
    return false;
  }

  scrollByKey(key: ScrollKey): void {
    const { current } = this;
    const pages = { up: current - 1, 'page-up': current - 1, down: current + 1, 'page-down': current + 1 };
    this.turnTo({ ...pages, home: 0, end: this.pageCount - 1 }[key], true);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    super.onMeasure(widthSpec, heightSpec);
    this.populate();
    const width = exactly(Math.max(0, this.getMeasuredWidth() - this.horizontalPadding));
    const height = exactly(Math.max(0, this.getMeasuredHeight() - this.verticalPadding));
    for (const child of this.childrenInLayout()) child.measure(width, height);
  }

  protected override onLayout(): void {
    for (const child of this.childrenInLayout()) {
      const position = this.positionOf(child);
      if (position !== undefined) child.layOutAt(this.padding.left + position * this.getWidth(), this.padding.top);
    }
    this.scrollTo(Math.round(this.place * this.getWidth()), 0);
  }

  /** Pages that are out of sight are left out, so that the keyboard does not wander into them. */
  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    const left = this.getScrollX();
    draft.children = draft.children?.filter((page) => page.left < left + draft.width && page.left + page.width > left);
    addSemantics(draft, { role: 'group', label: `Page ${this.current + 1} of ${this.pageCount}` });
    if (this.takesInput) addSemantics(draft, { scrollable: true });
  }
}
