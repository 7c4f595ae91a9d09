import { java, javaClass } from '../../java/runtime/core/declare';
import { requireNonNull } from '../../java/runtime/core/nulls';
import { JavaObject } from '../../java/runtime/lang/object';
import { clickListener } from '../app/menu/menu-popup';
import type { StyledAttributes } from '../content/res/styled-attributes';
import { addDrawing, addSemantics, type ViewDraft } from '../frame/view-draft';
import { exactly } from '../view/measure-spec';
import { MotionEvent } from '../view/motion-event';
import { createView, View } from '../view/view';
import { TOUCH_SLOP } from '../view/view-configuration';
import { ViewGroup } from '../view/view-group';

const DISC = { size: 40, ringInset: 9, elevation: 4, color: 0xfffafafa | 0 };
/** The disc moves at this share of the finger's speed, and a refresh takes so many px of that. */
const PULL = { rate: 0.5, needed: 64, most: 96 };
const BLACK = 0xff000000 | 0;

@javaClass('public interface androidx.swiperefreshlayout.widget.SwipeRefreshLayout$OnRefreshListener', {
  abstract: { onRefresh: 'void onRefresh()' },
})
export abstract class RefreshListener extends JavaObject {
  abstract onRefresh(): void;
}

/** At rest it is a button just above the top edge, so that a keyboard or a screen reader can refresh too. */
class Disc extends View {
  color = BLACK;
  isSpinning = false;

  protected override describeContent(draft: ViewDraft): void {
    addSemantics(draft, this.isSpinning ? { role: 'progressbar', label: 'Refreshing' } : { label: 'Refresh' });
    draft.background = { kind: 'shape', shape: 'oval', fill: DISC.color };
    const size = DISC.size - 2 * DISC.ringInset;
    const ring = { left: DISC.ringInset, top: DISC.ringInset, width: size, height: size };
    addDrawing(draft, ring, { kind: 'busy', shape: 'ring', color: this.color });
  }
}

/** Holds one view, and tells its listener when that is pulled down from its top. */
@javaClass('public class androidx.swiperefreshlayout.widget.SwipeRefreshLayout extends ViewGroup', {
  constructors: 'inherited',
})
export class SwipeRefreshLayout extends ViewGroup {
  private disc!: Disc;
  private listener: RefreshListener | null = null;
  private downY = 0;
  private pulled = 0;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.disc = createView(Disc, this.context);
    this.disc.setOnClickListener(clickListener(() => this.mayRefresh && this.refresh()));
    this.addViewWithSize(this.disc, DISC.size, DISC.size);
  }

  @java('public void setOnRefreshListener(SwipeRefreshLayout.OnRefreshListener listener)')
  setOnRefreshListener(listener: RefreshListener | null): void {
    this.listener = listener;
  }

  @java('public boolean isRefreshing()')
  isRefreshing(): boolean {
    return this.disc.isSpinning;
  }

  @java('public void setRefreshing(boolean refreshing)')
  setRefreshing(isRefreshing: boolean): void {
    if (isRefreshing !== this.isRefreshing()) this.disc.requestLayout();
    this.disc.isSpinning = isRefreshing;
    this.pullTo(isRefreshing ? PULL.needed : 0);
  }

  /** The ring keeps the first of them. */
  @java('public void setColorSchemeColors(int... colors)')
  setColorSchemeColors(colors: Int32Array | null): void {
    this.disc.color = requireNonNull(colors)[0] ?? BLACK;
    this.disc.redescribe();
  }

  @java('public void setColorSchemeResources(int... colorIds)')
  setColorSchemeResources(ids: Int32Array | null): void {
    this.setColorSchemeColors(requireNonNull(ids).map((id) => this.context.getColor(id)));
  }

  @java('public boolean canChildScrollUp()')
  canChildScrollUp(): boolean {
    return this.content?.canScrollVertically(-1) ?? false;
  }

  private get content(): View | undefined {
    return this.childViews.find((child) => child !== this.disc);
  }

  private get mayRefresh(): boolean {
    return this.isEnabled() && !this.isRefreshing();
  }

  private refresh(): void {
    this.setRefreshing(true);
    this.listener?.onRefresh();
  }

  private pullTo(distance: number): void {
    this.pulled = distance;
    this.disc.setTranslationY(distance);
    this.disc.setElevation(distance > 0 ? DISC.elevation : 0);
    this.disc.redescribe();
  }

  override onInterceptTouchEvent(event: MotionEvent | null): boolean {
    const touch = requireNonNull(event);
    if (touch.getAction() === MotionEvent.ACTION_DOWN) this.downY = touch.getY();
    return this.mayRefresh && !this.canChildScrollUp() && touch.getY() - this.downY > TOUCH_SLOP;
  }

  override onTouchEvent(event: MotionEvent | null): boolean {
    const touch = requireNonNull(event);
    if (!this.mayRefresh || this.canChildScrollUp()) return false;
    this.pullTo(Math.max(0, Math.min((touch.getY() - this.downY - TOUCH_SLOP) * PULL.rate, PULL.most)));
    if (touch.getAction() === MotionEvent.ACTION_UP && this.pulled > PULL.needed) this.refresh();
    else if (touch.endsGesture) this.pullTo(0);
    return true;
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    super.onMeasure(widthSpec, heightSpec);
    const width = Math.max(0, this.getMeasuredWidth() - this.horizontalPadding);
    this.content?.measure(exactly(width), exactly(Math.max(0, this.getMeasuredHeight() - this.verticalPadding)));
    this.disc.measure(exactly(DISC.size), exactly(DISC.size));
  }

  @java('protected void onLayout(boolean changed, int left, int top, int right, int bottom)')
  protected override onLayout(): void {
    this.content?.layOutAt(this.padding.left, this.padding.top);
    this.disc.layOutAt((this.getWidth() - DISC.size) >> 1, -DISC.size);
  }
}
