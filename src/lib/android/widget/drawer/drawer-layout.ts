import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { notSimulated } from '../../../java/runtime/core/halt';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import { addOverlay, type ViewDraft } from '../../frame/view-draft';
import { faded } from '../../graphics/argb';
import type { Parcelable } from '../../os/parcelable';
import { childMeasureSpec } from '../../view/group/group-measuring';
import { Gravity, horizontalAlignment } from '../../view/gravity';
import { ListenerList } from '../../view/listener-list';
import { exactly, sizeOf } from '../../view/measure-spec';
import { MotionEvent } from '../../view/motion-event';
import { SavedValue } from '../../view/saved-state';
import { View } from '../../view/view';
import { FrameLayout, type FrameLayoutParams } from '../layouts/frame-layout';
import { Glide, SidewaysDrag } from '../parts/sideways';
import type { DrawerListener } from './drawer-listener';
import './drawer-listener';

/** So much of the content stays in sight. */
const LEAST_MARGIN = 64;
const EDGE_WIDTH = 20;
const ELEVATION = 10;

class SavedOpening extends SavedValue<boolean> {}

/** Its child with a `layout_gravity` of start or end is the drawer, which slides in over the others. */
@javaClass('public class androidx.drawerlayout.widget.DrawerLayout extends ViewGroup', { constructors: 'inherited' })
export class DrawerLayout extends FrameLayout {
  @constant static readonly STATE_IDLE = 0;
  @constant static readonly STATE_DRAGGING = 1;
  @constant static readonly STATE_SETTLING = 2;
  @constant static readonly LOCK_MODE_UNLOCKED = 0;
  @constant static readonly LOCK_MODE_LOCKED_CLOSED = 1;

  /** From 0 when closed to 1 when open. */
  private offset = 0;
  private isOpened = false;
  private isLocked = false;
  private state: number = DrawerLayout.STATE_IDLE;
  private scrimColor = 0x99000000 | 0;
  private onlyListener: DrawerListener | null = null;
  private readonly listeners = new ListenerList<DrawerListener>();
  private readonly glide = new Glide(this, (offset) => this.slideTo(offset));
  private readonly drag = new SidewaysDrag(this, {
    accepts: (x) => this.drawer !== undefined && !this.isLocked && (this.offset > 0 || this.fromEdge(x) < EDGE_WIDTH),
    follow: (distance) => {
      this.glide.stop();
      this.changeTo(DrawerLayout.STATE_DRAGGING);
      this.slideTo(Math.max(0, Math.min(this.offset + (distance * this.inward) / this.drawer!.getWidth(), 1)));
    },
    release: (direction) => this.settle(direction === 0 ? this.offset > 0.5 : direction === this.inward),
  });

  private get drawer(): View | undefined {
    return this.childViews.find((child) => sideOf(child) !== undefined);
  }

  /** The direction in which the drawer opens. */
  private get inward(): number {
    return sideOf(this.drawer!) === 'start' ? 1 : -1;
  }

  @java('public void addDrawerListener(DrawerLayout.DrawerListener listener)')
  addDrawerListener(listener: DrawerListener | null): void {
    if (listener) this.listeners.add(listener);
  }

  @java('public void removeDrawerListener(DrawerLayout.DrawerListener listener)')
  removeDrawerListener(listener: DrawerListener | null): void {
    this.listeners.remove(listener);
  }

  @java('public void setDrawerListener(DrawerLayout.DrawerListener listener)')
  setDrawerListener(listener: DrawerListener | null): void {
    this.removeDrawerListener(this.onlyListener);
    this.addDrawerListener(listener);
    this.onlyListener = listener;
  }

  @java('public void open()')
  @java('public void openDrawer(int gravity)')
  @java('public void openDrawer(View drawerView)')
  @java('public void openDrawer(int gravity, boolean animate)')
  @java('public void openDrawer(View drawerView, boolean animate)')
  openDrawer(which: View | number | null = Gravity.START, animates = true): void {
    this.requireDrawer(which);
    this.settle(true, animates);
  }

  @java('public void close()')
  @java('public void closeDrawer(int gravity)')
  @java('public void closeDrawer(View drawerView)')
  @java('public void closeDrawer(int gravity, boolean animate)')
  @java('public void closeDrawer(View drawerView, boolean animate)')
  closeDrawer(which: View | number | null = Gravity.START, animates = true): void {
    this.requireDrawer(which);
    this.settle(false, animates);
  }

  @java('public void closeDrawers()')
  closeDrawers(): void {
    if (this.drawer) this.settle(false);
  }

  @java('public boolean isOpen()')
  @java('public boolean isDrawerOpen(int gravity)')
  @java('public boolean isDrawerOpen(View drawerView)')
  isDrawerOpen(which: View | number | null = Gravity.START): boolean {
    return this.isDrawer(which) && this.isOpened;
  }

  @java('public boolean isDrawerVisible(int gravity)')
  @java('public boolean isDrawerVisible(View drawerView)')
  isDrawerVisible(which: View | number | null): boolean {
    return this.isDrawer(which) && this.offset > 0;
  }

  @java('public void setDrawerLockMode(int lockMode)')
  setDrawerLockMode(mode: number): void {
    this.isLocked = mode === DrawerLayout.LOCK_MODE_LOCKED_CLOSED;
    if (this.isLocked) this.closeDrawers();
  }

  @java('public void setScrimColor(int color)')
  setScrimColor(color: number): void {
    this.scrimColor = color;
    this.redescribe();
  }

  /** The drawer's elevation casts its shadow, as on every phone since Android 5. */
  @java('public void setDrawerShadow(int drawableId, int gravity)')
  setDrawerShadow(): void {}

  /** What the button in the action bar does. */
  toggle(): void {
    if (this.offset > 0) this.closeDrawer();
    else if (!this.isLocked) this.openDrawer();
  }

  private isDrawer(which: View | number | null): boolean {
    if (typeof which !== 'number') return which === this.drawer;
    return this.drawer !== undefined && sideOf(this.drawer) === horizontalAlignment(which);
  }

  private requireDrawer(which: View | number | null): void {
    if (this.isDrawer(which)) return;
    if (typeof which !== 'number') throw new IllegalArgumentException(`View ${which} is not a sliding drawer`);
    const side = horizontalAlignment(which) === 'end' ? 'RIGHT' : 'LEFT';
    throw new IllegalArgumentException(`No drawer view found with gravity ${side}`);
  }

  private settle(opens: boolean, animates = true): void {
    const target = Number(opens);
    this.glide.stop();
    if (this.getWidth() === 0) {
      this.offset = target;
      this.isOpened = opens;
    } else if (animates && this.offset !== target) {
      this.changeTo(DrawerLayout.STATE_SETTLING);
      this.glide.start(this.offset, target, () => this.rest());
    } else {
      this.slideTo(target);
      this.rest();
    }
  }

  private rest(): void {
    const drawer = this.drawer!;
    if (this.isOpened !== (this.offset === 1)) {
      this.isOpened = !this.isOpened;
      this.redescribe();
      this.listeners.forEach((each) => (this.isOpened ? each.onDrawerOpened(drawer) : each.onDrawerClosed(drawer)));
    }
    this.changeTo(DrawerLayout.STATE_IDLE);
  }

  private changeTo(state: number): void {
    if (state === this.state) return;
    this.state = state;
    this.listeners.forEach((each) => each.onDrawerStateChanged(state));
  }

  private slideTo(offset: number): void {
    const { drawer } = this;
    if (!drawer || offset === this.offset) return;
    this.offset = offset;
    drawer.offsetLeftAndRight(this.drawerLeft(drawer) - drawer.getLeft());
    drawer.setVisibility(offset > 0 ? View.VISIBLE : View.INVISIBLE);
    this.redescribe();
    this.listeners.forEach((each) => each.onDrawerSlide(drawer, Math.fround(offset)));
  }

  private drawerLeft(drawer: View): number {
    const shown = Math.round(this.offset * drawer.getMeasuredWidth());
    return this.inward > 0 ? shown - drawer.getMeasuredWidth() : this.getWidth() - shown;
  }

  private fromEdge(x: number): number {
    return this.inward > 0 ? x : this.getWidth() - x;
  }

  private isOnScrim(touch: MotionEvent): boolean {
    return this.offset > 0 && this.fromEdge(touch.getX()) > this.offset * this.drawer!.getWidth();
  }

  override onInterceptTouchEvent(event: MotionEvent | null): boolean {
    const touch = requireNonNull(event);
    return this.drag.watch(touch) || (touch.getAction() === MotionEvent.ACTION_DOWN && this.isOnScrim(touch));
  }

  override onTouchEvent(event: MotionEvent | null): boolean {
    const touch = requireNonNull(event);
    const isTap = !this.drag.watch(touch) && touch.getAction() === MotionEvent.ACTION_UP;
    if (isTap && this.isOnScrim(touch)) this.closeDrawers();
    return true;
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const [width, height] = [sizeOf(widthSpec), sizeOf(heightSpec)];
    this.setMeasuredDimension(width, height);
    for (const child of this.childrenInLayout()) {
      const params = paramsOf(child);
      const roomDown = exactly(Math.max(0, height - params.verticalMargins));
      if (child === this.drawer) {
        const across = childMeasureSpec(exactly(width), LEAST_MARGIN + params.horizontalMargins, params.width);
        child.measure(across, childMeasureSpec(roomDown, 0, params.height));
      } else if (sideOf(child)) notSimulated('A second drawer in a DrawerLayout');
      else child.measure(exactly(Math.max(0, width - params.horizontalMargins)), roomDown);
    }
  }

  protected override onLayout(): void {
    for (const child of this.childrenInLayout()) {
      const { leftMargin, topMargin } = paramsOf(child);
      child.layOutAt(child === this.drawer ? this.drawerLeft(child) : leftMargin, topMargin);
    }
    this.drawer?.setElevation(ELEVATION);
    this.drawer?.setVisibility(this.offset > 0 ? View.VISIBLE : View.INVISIBLE);
  }

  override onSaveInstanceState(): Parcelable {
    return new SavedOpening(super.onSaveInstanceState(), this.isOpened);
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    if (state instanceof SavedOpening && state.value && this.drawer) this.settle(true);
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    const { drawer } = this;
    if (!drawer || this.offset === 0) return;
    const [left, right] = this.inward > 0 ? [drawer.getRight(), draft.width] : [0, drawer.getLeft()];
    const scrim = { kind: 'shape', shape: 'rectangle', fill: faded(this.scrimColor, this.offset) } as const;
    addOverlay(draft, { left, top: 0, width: right - left, height: draft.height }, scrim);
    draft.children = draft.children?.map((child) =>
      child.key === drawer.key ? child : { ...child, semantics: { ...child.semantics, isCovered: true } },
    );
  }
}

function paramsOf(child: View): FrameLayoutParams {
  return child.getLayoutParams() as FrameLayoutParams;
}

function sideOf(child: View): 'start' | 'end' | undefined {
  const { gravity } = paramsOf(child);
  const side = gravity > 0 ? horizontalAlignment(gravity) : 'none';
  return side === 'start' || side === 'end' ? side : undefined;
}
