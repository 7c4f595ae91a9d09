import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { IllegalArgumentException } from '../../java/runtime/lang/exceptions';
import { stopRun } from '../../java/runtime/threads/limits';
import type { StyledAttributes } from '../content/res/styled-attributes';
import type { ViewDraft } from '../frame/view-draft';
import type { ViewFrame } from '../frame/view-frame';
import { GroupMeasuring } from './group/group-measuring';
import type { SavedStates } from './layers/view-saving';
import { NO_INSETS } from './layers/view-spacing';
import type { View } from './view';
import type { ViewTree } from './view-tree';

/** How far out of sight a child is still described, so that the keyboard can reach it. */
const NEAR = 320;
/** Each becomes an element of the page, which must stay able to answer. */
const MOST_CHILDREN_IN_SIGHT = 5000;

const BEFORE_DESCENDANTS = 0x20000;
const AFTER_DESCENDANTS = 0x40000;
const BLOCK_DESCENDANTS = 0x60000;
/** In the order of the XML attribute's values. */
const DESCENDANT_FOCUSABILITIES = [BEFORE_DESCENDANTS, AFTER_DESCENDANTS, BLOCK_DESCENDANTS];

/** Its layers are in `group/`. This top one passes on to the children what happens to the group. */
@javaClass('public abstract class android.view.ViewGroup extends View implements ViewParent', {
  constructors: 'inherited',
})
export abstract class ViewGroup extends GroupMeasuring {
  @constant static readonly FOCUS_BEFORE_DESCENDANTS = BEFORE_DESCENDANTS;
  @constant static readonly FOCUS_AFTER_DESCENDANTS = AFTER_DESCENDANTS;
  @constant static readonly FOCUS_BLOCK_DESCENDANTS = BLOCK_DESCENDANTS;

  private descendantFocusability = BEFORE_DESCENDANTS;
  private clipsChildren = true;
  private clipsToPadding = true;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.descendantFocusability = DESCENDANT_FOCUSABILITIES[attributes.integer('descendantFocusability', 0)];
    this.clipsChildren = attributes.boolean('clipChildren', true);
    this.clipsToPadding = attributes.boolean('clipToPadding', true);
  }

  @java('protected abstract void onLayout(boolean changed, int left, int top, int right, int bottom)')
  protected override onLayout(_changed: boolean, _left: number, _top: number, _right: number, _bottom: number): void {}

  override attachToTree(tree: ViewTree): void {
    super.attachToTree(tree);
    for (const child of [...this.childViews]) if (child.tree !== tree) child.attachToTree(tree);
  }

  override detachFromTree(): void {
    for (const child of [...this.childViews]) if (child.tree) child.detachFromTree();
    super.detachFromTree();
  }

  override dispatchStartTemporaryDetach(): void {
    super.dispatchStartTemporaryDetach();
    for (const child of this.childViews) child.dispatchStartTemporaryDetach();
  }

  override dispatchFinishTemporaryDetach(): void {
    super.dispatchFinishTemporaryDetach();
    for (const child of this.childViews) child.dispatchFinishTemporaryDetach();
  }

  /** A child that is clickable itself is not pressed along with its parent. */
  protected override dispatchSetPressed(pressed: boolean): void {
    for (const child of this.childViews) {
      if (!pressed || !(child.isClickable() || child.isLongClickable())) child.setPressed(pressed);
    }
  }

  protected override dispatchSetSelected(selected: boolean): void {
    for (const child of this.childViews) child.setSelected(selected);
  }

  protected override dispatchSetActivated(activated: boolean): void {
    for (const child of this.childViews) child.setActivated(activated);
  }

  protected override drawableStateChanged(): void {
    for (const child of this.childViews) if (child.isDuplicateParentStateEnabled()) child.refreshDrawableState();
  }

  override dispatchSaveInstanceState(container: SavedStates | null): void {
    this.saveOwnState(container);
    for (const child of this.childViews) child.dispatchSaveInstanceState(container);
  }

  override dispatchRestoreInstanceState(container: SavedStates | null): void {
    this.restoreOwnState(container);
    for (const child of [...this.childViews]) child.dispatchRestoreInstanceState(container);
  }

  @java('protected void dispatchFreezeSelfOnly(SparseArray<Parcelable> container)')
  protected dispatchFreezeSelfOnly(container: SavedStates | null): void {
    this.saveOwnState(container);
  }

  @java('protected void dispatchThawSelfOnly(SparseArray<Parcelable> container)')
  protected dispatchThawSelfOnly(container: SavedStates | null): void {
    this.restoreOwnState(container);
  }

  @java('public int getDescendantFocusability()')
  getDescendantFocusability(): number {
    return this.descendantFocusability;
  }

  @java('public void setDescendantFocusability(int focusability)')
  setDescendantFocusability(focusability: number): void {
    if (!DESCENDANT_FOCUSABILITIES.includes(focusability)) {
      throw new IllegalArgumentException(
        'must be one of FOCUS_BEFORE_DESCENDANTS, FOCUS_AFTER_DESCENDANTS, FOCUS_BLOCK_DESCENDANTS',
      );
    }
    this.descendantFocusability = focusability;
  }

  blocksFocusWithin(): boolean {
    return this.descendantFocusability === BLOCK_DESCENDANTS || (this.parent?.blocksFocusWithin() ?? false);
  }

  override holdsFocusable(countsAuto: boolean): boolean {
    if (!this.isVisible) return false;
    if (this.countsAsFocusable(countsAuto)) return true;
    if (this.descendantFocusability === BLOCK_DESCENDANTS) return false;
    return this.childViews.some((child) => child.holdsFocusable(countsAuto));
  }

  override requestFocus(): boolean {
    if (this.descendantFocusability === AFTER_DESCENDANTS) return this.focusDescendant() || super.requestFocus();
    return super.requestFocus() || this.focusDescendant();
  }

  private focusDescendant(): boolean {
    return this.childViews.some((child) => child.isVisible && child.requestFocus());
  }

  /** Tells each ancestor of a view that is taking the focus. One that scrolls brings it into sight. */
  @java('public void requestChildFocus(View child, View focused)')
  requestChildFocus(_child: View | null, focused: View | null): void {
    this.parent?.requestChildFocus(this, focused);
  }

  /** A view somewhere inside has taken or lost the focus. */
  onFocusWithinChanged(): void {
    this.parent?.onFocusWithinChanged();
  }

  @java('public View getFocusedChild()')
  getFocusedChild(): View | null {
    return this.childViews.find((child) => child.hasFocus()) ?? null;
  }

  @java('public boolean getClipChildren()')
  getClipChildren(): boolean {
    return this.clipsChildren;
  }

  @java('public void setClipChildren(boolean clipChildren)')
  setClipChildren(clips: boolean): void {
    this.clipsChildren = clips;
    for (const child of this.childViews) child.redescribe();
  }

  @java('public boolean getClipToPadding()')
  getClipToPadding(): boolean {
    return this.clipsToPadding;
  }

  @java('public void setClipToPadding(boolean clipToPadding)')
  setClipToPadding(clips: boolean): void {
    this.clipsToPadding = clips;
    this.redescribe();
  }

  protected override describeContent(draft: ViewDraft): void {
    draft.children = this.describeChildren();
    if (draft.children.length > MOST_CHILDREN_IN_SIGHT) stopRun('too-many-views-in-sight', MOST_CHILDREN_IN_SIGHT);
    const hasPadding = this.horizontalPadding !== 0 || this.verticalPadding !== 0;
    if (this.clipsToPadding && hasPadding) draft.clip = this.padding;
    else if (this.parent?.clipsChildren ?? true) draft.clip = NO_INSETS;
  }

  /** Leaves out those far from sight, so that a thousand rows in a ScrollView make a small frame. */
  private describeChildren(): ViewFrame[] {
    const band = this.describedBand ?? { top: 0, bottom: this.getHeight() };
    return this.childViews.flatMap((child) => {
      const shift = this.getScrollY() - child.getY();
      const inSight = { top: band.top + shift, bottom: band.bottom + shift };
      const isNear = inSight.bottom > -NEAR && inSight.top < child.getHeight() + NEAR;
      return child.isVisible && isNear ? [child.describe(inSight)] : [];
    });
  }
}
