import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { cast } from '../../../java/runtime/core/types';
import { Choices } from '../../../list/choices';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { addDrawing, addOverlay, addSemantics, type ViewDraft } from '../../frame/view-draft';
import type { ViewFrame } from '../../frame/view-frame';
import type { Drawable } from '../../graphics/drawable/drawable';
import { State } from '../../graphics/state';
import type { Parcelable } from '../../os/parcelable';
import type { ChildActivator } from '../../system/input-targets';
import { rows } from '../../system/rows';
import type { ContextMenuInfo } from '../../view/listeners';
import type { MotionEvent } from '../../view/motion-event';
import { SavedValue } from '../../view/saved-state';
import type { View } from '../../view/view';
import { AdapterContextMenuInfo } from './context-menu-info';
import { ChoiceMode } from './layers/list-choosing';
import { ListHints } from './layers/list-hints';
import { ListTouch } from './list-touch';
import { traceItemClick } from './list-tracing';
import { describeScrollBar } from './scroll-bar';

interface SavedList {
  readonly position: number;
  readonly top: number;
  readonly choices: Choices;
  readonly isInActionMode: boolean;
}

/** An adapter that ignores convertView makes a pile with no end, which the page need not keep. */
const MOST_RESTING_ROWS = 24;

@javaClass('class android.widget.AbsListView$SavedState extends View.BaseSavedState')
class SavedListState extends SavedValue<SavedList> {}

/**
 * What ListView and GridView share. Its layers are in `layers/`: rows, data, choosing, scrolling, filtering and hints.
 * This top one takes touches and clicks, and describes the list to the page.
 */
@javaClass('public abstract class android.widget.AbsListView extends AdapterView<ListAdapter>', {
  constructors: 'inherited',
})
export abstract class AbsListView extends ListHints implements ChildActivator {
  @constant static readonly CHOICE_MODE_NONE = ChoiceMode.none;
  @constant static readonly CHOICE_MODE_SINGLE = ChoiceMode.single;
  @constant static readonly CHOICE_MODE_MULTIPLE = ChoiceMode.multiple;
  @constant static readonly CHOICE_MODE_MULTIPLE_MODAL = ChoiceMode.modal;
  @constant static readonly TRANSCRIPT_MODE_DISABLED = 0;
  @constant static readonly TRANSCRIPT_MODE_NORMAL = 1;
  @constant static readonly TRANSCRIPT_MODE_ALWAYS_SCROLL = 2;

  private readonly touch = new ListTouch(this);
  private selector: Drawable | null = null;
  private drawsSelectorOnTop = false;
  private heldRow: AdapterContextMenuInfo | null = null;
  /** Whether each row could be clicked when it was placed. Drawing must not ask the adapter. */
  private readonly enabledRows = new WeakSet<View>();

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.selector = attributes.drawable('listSelector');
    this.drawsSelectorOnTop = attributes.boolean('drawSelectorOnTop', false);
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

  @java('public boolean isDrawSelectorOnTop()')
  isDrawSelectorOnTop(): boolean {
    return this.drawsSelectorOnTop;
  }

  @java('public void setDrawSelectorOnTop(boolean onTop)')
  setDrawSelectorOnTop(isOnTop: boolean): void {
    this.drawsSelectorOnTop = isOnTop;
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
    traceItemClick(this, position, { isLong: false });
    this.performItemClick(row, position, this.adapter.getItemId(position));
  }

  /** Returns whether it was handled, in which case no click follows. */
  longClickRow(position: number): boolean {
    const row = this.rowAt(position);
    if (!row || !this.adapter) return false;
    if (!this.isModal) return this.offerLongClick(row, position, row);
    this.modalChoice.start();
    if (this.modalChoice.mode) this.setItemChecked(position, true);
    return true;
  }

  /** A long press that a view inside a row has no use for counts as one on the row. */
  override showContextMenuForChild(view: View): boolean {
    const position = this.getPositionForView(view);
    const row = this.rowAt(position);
    return row !== null && this.offerLongClick(row, position, view);
  }

  override getContextMenuInfo(): ContextMenuInfo | null {
    return this.heldRow;
  }

  private offerLongClick(row: View, position: number, held: View): boolean {
    const id = this.getItemIdAtPosition(position);
    traceItemClick(this, position, { isLong: true });
    if (this.itemLongClickListener?.onItemLongClick(this, held, position, id)) return true;
    this.heldRow = new AdapterContextMenuInfo();
    this.heldRow.init(row, position, id);
    return super.showContextMenuForChild(held);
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
    const position = this.placeToSave();
    const top = this.childViews[0]?.getTop() ?? 0;
    const isInActionMode = this.modalChoice.mode !== null;
    return new SavedListState(super.onSaveInstanceState(), { position, top, choices, isInActionMode });
  }

  /** 0 starts afresh. So does a list whose first row has a negative id, as a header has. */
  private placeToSave(): number {
    const position = Math.min(this.firstPosition, this.engine.itemCount - 1);
    return position > 0 && this.getItemIdAtPosition(position) >= 0n ? position : 0;
  }

  @java('public void onRestoreInstanceState(Parcelable state)')
  override onRestoreInstanceState(state: Parcelable | null): void {
    const { position, top, choices, isInActionMode } = cast(requireNonNull(state), SavedListState).value;
    if (position > 0) this.engine.restore(position, top);
    else this.engine.isDirty = true;
    this.choices.copyFrom(choices);
    this.publishChoices();
    if (isInActionMode && this.isModal && this.modalChoice.listener) this.modalChoice.start();
    this.requestLayout();
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    const { press } = this.touch;
    const pressedRow = press?.isShowing ? this.rowAt(press.position) : null;
    if (pressedRow) this.describeSelector(draft, pressedRow);
    // An adapter may have given one view for several positions. It is drawn once, in the last place that it was put.
    const positions = new Map(this.childViews.map((row, index) => [row, this.firstPosition + index]));
    draft.children = [...positions].flatMap(([row, position]) =>
      row.isVisible ? [this.describeRow(row, position, row === pressedRow)] : [],
    );
    const resting = [...this.engine.bin.scrapPiles.flat(), ...this.engine.bin.parkedRows].slice(-MOST_RESTING_ROWS);
    draft.resting = [...new Set(resting)].filter((row) => !row.parent && !positions.has(row)).map(numbered);

    const scrollBar = describeScrollBar(this, this.isVerticalScrollBarEnabled() && !this.fastScroller.isInUse);
    if (scrollBar) draft.scrollBar = scrollBar;
    this.fastScroller.describe(draft);
    addSemantics(draft, { role: 'list', clickable: false, scrollable: scrollBar !== undefined });
  }

  private describeSelector(draft: ViewDraft, row: View): void {
    const box = { left: row.getLeft(), top: row.getTop(), width: row.getWidth(), height: row.getHeight() };
    const add = this.drawsSelectorOnTop ? addOverlay : addDrawing;
    add(draft, box, this.selector?.toPicture(this.drawableState | State.pressed));
  }

  protected get hasUseForClicks(): boolean {
    return this.itemClickListener !== null || this.isLongClickable() || this.hasChoices;
  }

  protected describeRow(row: View, position: number, isPressed: boolean): ViewFrame {
    const draft = numbered(row);
    addSemantics(draft, { row: { position, count: this.engine.itemCount } });
    if (this.hasUseForClicks && this.takesClicksOn(row)) addSemantics(draft, { clickable: true });
    const color = isPressed ? this.selector?.rippleColor(this.drawableState | State.pressed) : undefined;
    const point = this.touch.press?.point;
    if (color !== undefined && point) draft.ripple = { color, x: point.x - draft.left, y: point.y - draft.top };
    return draft;
  }
}

function numbered(row: View): ViewDraft {
  return { ...row.describe(), rowNumber: rows().historyOf(row)?.number };
}
