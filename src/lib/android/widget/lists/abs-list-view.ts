import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { Choices } from '../../../list/choices';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { addDrawing, addSemantics, type ViewDraft } from '../../frame/view-draft';
import type { ViewFrame } from '../../frame/view-frame';
import type { Drawable } from '../../graphics/drawable/drawable';
import { State } from '../../graphics/state';
import type { Parcelable } from '../../os/parcelable';
import type { ChildActivator } from '../../system/input-targets';
import type { MotionEvent } from '../../view/motion-event';
import { SavedValue } from '../../view/saved-state';
import type { View } from '../../view/view';
import { ChoiceMode } from './layers/list-choosing';
import { ListScrolling } from './layers/list-scrolling';
import { ListTouch } from './list-touch';
import { scrollBarOf } from './scroll-bar';

interface SavedList {
  readonly position: number;
  readonly top: number;
  readonly choices: Choices;
}

const SCROLL_BAR_COLOR = 0x66808080;
/** An adapter that ignores convertView makes a pile with no end, which the page need not keep. */
const MOST_RESTING_ROWS = 24;

/**
 * What ListView and GridView share. Its layers are in `layers/`: rows, data, choosing and scrolling. This top one
 * takes touches and clicks, and describes the list to the page.
 */
@javaClass('public abstract class android.widget.AbsListView extends AdapterView<ListAdapter>', {
  constructors: 'inherited',
})
export abstract class AbsListView extends ListScrolling implements ChildActivator {
  @constant static readonly CHOICE_MODE_NONE = ChoiceMode.none;
  @constant static readonly CHOICE_MODE_SINGLE = ChoiceMode.single;
  @constant static readonly CHOICE_MODE_MULTIPLE = ChoiceMode.multiple;
  @constant static readonly CHOICE_MODE_MULTIPLE_MODAL = ChoiceMode.modal;
  @constant static readonly TRANSCRIPT_MODE_DISABLED = 0;
  @constant static readonly TRANSCRIPT_MODE_NORMAL = 1;
  @constant static readonly TRANSCRIPT_MODE_ALWAYS_SCROLL = 2;

  private readonly touch = new ListTouch(this);
  private selector: Drawable | null = null;
  private showsScrollBar = true;
  /** Whether each row could be clicked when it was placed. Drawing must not ask the adapter. */
  private readonly enabledRows = new WeakSet<View>();

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.selector = attributes.drawable('listSelector');
    this.showsScrollBar = attributes.integer('scrollbars', 1) !== 0;
    this.setClickable(true);
    this.setFocusableInTouchMode(true);
  }

  @java('public Drawable getSelector()')
  getSelector(): Drawable | null {
    return this.selector;
  }

  @java('public void setSelector(Drawable selector)')
  setSelector(selector: Drawable | null): void {
    this.selector = selector;
  }

  @java('public void setSelector(int resId)')
  setSelectorResource(id: number): void {
    this.setSelector(this.loadDrawable(id));
  }

  override onInterceptTouchEvent(event: MotionEvent | null): boolean {
    return this.touch.intercept(requireNonNull(event));
  }

  override onTouchEvent(event: MotionEvent | null): boolean {
    if (this.isEnabled()) this.touch.handle(requireNonNull(event));
    return true;
  }

  protected override onDetachedFromWindow(): void {
    this.touch.cancel();
    super.onDetachedFromWindow();
  }

  isRowEnabled(position: number): boolean {
    return this.adapter?.isEnabled(position) ?? false;
  }

  protected override dressRow(row: View, position: number): void {
    if (this.isRowEnabled(position)) this.enabledRows.add(row);
    else this.enabledRows.delete(row);
    super.dressRow(row, position);
  }

  clickRow(position: number): void {
    const row = this.rowAt(position);
    if (!row || !this.adapter || position >= this.adapter.getCount() || !this.isRowEnabled(position)) return;
    this.performItemClick(row, position, this.adapter.getItemId(position));
  }

  /** Returns whether it was handled, in which case no click follows. */
  longClickRow(position: number): boolean {
    const row = this.rowAt(position);
    if (!row || !this.adapter) return false;
    const id = this.adapter.getItemId(position);
    return this.itemLongClickListener?.onItemLongClick(this, row, position, id) || this.showContextMenuForChild(row);
  }

  activateChild(row: View, isLong: boolean): boolean {
    if (row.isClickable() || !this.takesClicksOn(row)) return false;
    const position = this.getPositionForView(row);
    this.layoutChildren();
    if (!(isLong && this.longClickRow(position))) this.clickRow(position);
    return true;
  }

  private takesClicksOn(row: View): boolean {
    return this.isEnabled() && this.enabledRows.has(row) && !row.hasExplicitFocusable();
  }

  @java('public Parcelable onSaveInstanceState()')
  override onSaveInstanceState(): Parcelable | null {
    const choices = new Choices();
    choices.copyFrom(this.choices);
    const position = this.firstPosition;
    // A list on its first item goes back to the very top.
    const top = position > 0 ? (this.childViews[0]?.getTop() ?? 0) : 0;
    return new SavedValue<SavedList>(super.onSaveInstanceState(), { position, top, choices });
  }

  @java('public void onRestoreInstanceState(Parcelable state)')
  override onRestoreInstanceState(state: Parcelable | null): void {
    const { position, top, choices } = (requireNonNull(state) as SavedValue<SavedList>).value;
    if (position > 0) this.engine.restore(position, top);
    else this.engine.isDirty = true;
    this.choices.copyFrom(choices);
    this.publishChoices();
    this.requestLayout();
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    const { press } = this.touch;
    const pressedRow = press?.isShowing ? this.rowAt(press.position) : null;
    if (pressedRow) this.describeSelector(draft, pressedRow);
    draft.children = this.childViews.flatMap((row, index) =>
      row.isVisible ? [this.describeRow(row, this.firstPosition + index, row === pressedRow)] : [],
    );
    const resting = [...this.engine.bin.scrapPiles.flat(), ...this.engine.bin.parkedRows].slice(-MOST_RESTING_ROWS);
    draft.resting = resting.filter((row) => !row.parent).map((row) => row.describe());

    const scrollBar = scrollBarOf(this, this.columns);
    if (scrollBar) draft.scrollBar = { ...scrollBar, color: this.showsScrollBar ? SCROLL_BAR_COLOR : 0 };
    addSemantics(draft, { role: 'list', clickable: false, scrollable: scrollBar !== undefined });
  }

  private describeSelector(draft: ViewDraft, row: View): void {
    const box = { left: row.getLeft(), top: row.getTop(), width: row.getWidth(), height: row.getHeight() };
    addDrawing(draft, box, this.selector?.toPicture(this.drawableState | State.pressed));
  }

  private describeRow(row: View, position: number, isPressed: boolean): ViewFrame {
    const draft: ViewDraft = { ...row.describe() };
    const hasUseForClicks = this.itemClickListener !== null || this.isLongClickable() || this.hasChoices;
    addSemantics(draft, { row: { position, count: this.engine.itemCount } });
    if (hasUseForClicks && this.takesClicksOn(row)) addSemantics(draft, { clickable: true });
    const color = isPressed ? this.selector?.rippleColor(this.drawableState | State.pressed) : undefined;
    const point = this.touch.press?.point;
    if (color !== undefined && point) draft.ripple = { color, x: point.x - draft.left, y: point.y - draft.top };
    return draft;
  }
}
