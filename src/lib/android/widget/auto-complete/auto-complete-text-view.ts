import { java, javaClass } from '../../../java/runtime/core/declare';
import { noEffect } from '../../../java/runtime/core/halt';
import { lambda } from '../../../java/runtime/core/lambda';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import type { Reference } from '../../../java/runtime/core/values';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { observerOf } from '../../database/data-set-observer';
import { addSemantics, type ViewDraft } from '../../frame/view-draft';
import type { Rect } from '../../graphics/rect';
import { windowStack } from '../../system/window-stack';
import { InputType } from '../../text/input-type';
import { KeyEvent } from '../../view/key-event';
import type { MotionEvent } from '../../view/motion-event';
import { WRAP_CONTENT } from '../../view/layout-params';
import type { ListAdapter } from '../adapters/adapter';
import type { Filter, Filterable } from '../adapters/filter';
import { EditText } from '../edit-text';
import { OnItemClickListener } from '../lists/listeners';
import { watchText } from '../parts/assembly';
import { PlatformListPopup } from '../popups/list-popup-window';
import { PopupDismissListener } from '../popups/popup-window';

const DEFAULT_THRESHOLD = 2;
const AUTO_COMPLETE_FLAG = 0x10000;

@javaClass('public interface android.widget.AutoCompleteTextView$OnDismissListener', {
  abstract: { onPopupDismiss: 'void onDismiss()' },
})
export abstract class SuggestionsDismissListener extends PopupDismissListener {}

/** A field that filters an adapter as its text changes, and lists what is left in a popup. */
@javaClass('public class android.widget.AutoCompleteTextView extends EditText implements Filter.FilterListener', {
  constructors: 'inherited',
})
export class AutoCompleteTextView extends EditText {
  /** As the field of a drop-down menu, a tap opens and closes its list. */
  actsAsMenu = false;
  protected filter: Filter | null = null;
  private readonly suggestions = new PlatformListPopup();
  private adapter: ListAdapter | null = null;
  private threshold = DEFAULT_THRESHOLD;
  private itemListener: OnItemClickListener | null = null;
  private dismissListener: SuggestionsDismissListener | null = null;
  private isCompleting = false;
  private readonly observer = observerOf({
    onChanged: () => this.postWork(() => this.showMatches(this.adapter?.getCount() ?? 0, { mayOpen: false })),
    onInvalidated: () => this.dismissDropDown(),
  });

  protected override defaultStyle(): string {
    return 'autoCompleteTextViewStyle';
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    const { suggestions } = this;
    suggestions.init(this.context);
    suggestions.popup.title = 'Suggestions';
    suggestions.popup.partner = this;
    suggestions.setAnchorView(this);
    suggestions.setOnItemClickListener(
      lambda(OnItemClickListener, 'onItemClick', (...click) => this.complete(...click)),
    );
    suggestions.setOnDismissListener(lambda(PopupDismissListener, 'onPopupDismiss', () => this.reportDismissal()));
    this.setThreshold(attributes.integer('completionThreshold', DEFAULT_THRESHOLD));
    this.setDropDownWidth(attributes.layoutDimension('dropDownWidth', WRAP_CONTENT));
    this.setDropDownHeight(attributes.layoutDimension('dropDownHeight', WRAP_CONTENT));
    this.setDropDownVerticalOffset(attributes.dimension('dropDownVerticalOffset', 0));
    const isText = (this.getInputType() & InputType.TYPE_MASK_CLASS) === InputType.TYPE_CLASS_TEXT;
    if (isText) this.setRawInputType(this.getInputType() | AUTO_COMPLETE_FLAG);
    watchText(this, (text) => this.suggestFor(text));
  }

  @java('public ListAdapter getAdapter()')
  getAdapter(): ListAdapter | null {
    return this.adapter;
  }

  @java('public <T extends ListAdapter & Filterable> void setAdapter(T adapter)')
  setAdapter(adapter: (ListAdapter & Filterable) | null): void {
    this.adapter?.unregisterDataSetObserver(this.observer);
    this.adapter = adapter;
    this.filter = adapter?.getFilter() ?? null;
    adapter?.registerDataSetObserver(this.observer);
    this.suggestions.setAdapter(adapter);
    this.redescribe();
  }

  @java('protected Filter getFilter()')
  getFilter(): Filter | null {
    return this.filter;
  }

  @java('public int getThreshold()')
  getThreshold(): number {
    return this.threshold;
  }

  @java('public void setThreshold(int threshold)')
  setThreshold(threshold: number): void {
    this.threshold = Math.max(threshold, 1);
  }

  @java('public void setDropDownWidth(int width)')
  setDropDownWidth(width: number): void {
    this.suggestions.setWidth(width);
  }

  @java('public void setDropDownHeight(int height)')
  setDropDownHeight(height: number): void {
    this.suggestions.setHeight(height);
  }

  @java('public void setDropDownVerticalOffset(int offset)')
  setDropDownVerticalOffset(offset: number): void {
    this.suggestions.setVerticalOffset(offset);
  }

  @java('public void setDropDownBackgroundResource(int id)')
  setDropDownBackgroundResource(id: number): void {
    this.suggestions.setBackgroundDrawable(this.loadDrawable(id));
  }

  @java('public void setOnItemClickListener(AdapterView.OnItemClickListener listener)')
  setOnItemClickListener(listener: OnItemClickListener | null): void {
    this.itemListener = listener;
  }

  /** A phone calls it only for the arrow keys of a keyboard, and never for a tap. Here it is never called. */
  @java('public void setOnItemSelectedListener(AdapterView.OnItemSelectedListener listener)')
  setOnItemSelectedListener(): void {
    noEffect('AutoCompleteTextView.setOnItemSelectedListener');
  }

  @java('public void setOnDismissListener(AutoCompleteTextView.OnDismissListener listener)')
  setOnDismissListener(listener: SuggestionsDismissListener | null): void {
    this.dismissListener = listener;
  }

  @java('public void setText(CharSequence text, boolean filter)')
  setTextFiltering(text: CharSequenceValue | null, filters: boolean): void {
    if (filters) this.setText(text);
    else this.withoutSuggesting(() => this.setText(text));
  }

  @java('public boolean enoughToFilter()')
  enoughToFilter(): boolean {
    return this.actsAsMenu || this.length() >= this.threshold;
  }

  @java('public boolean isPerformingCompletion()')
  isPerformingCompletion(): boolean {
    return this.isCompleting;
  }

  @java('public boolean isPopupShowing()')
  isPopupShowing(): boolean {
    return this.suggestions.isShowing();
  }

  @java('public void showDropDown()')
  showDropDown(): void {
    this.suggestions.show();
    this.redescribe();
  }

  @java('public void dismissDropDown()')
  dismissDropDown(): void {
    this.suggestions.dismiss();
  }

  @java('protected void performFiltering(CharSequence text, int keyCode)')
  performFiltering(text: CharSequenceValue, _keyCode: number): void {
    this.startFilter(text);
  }

  @java('public void onFilterComplete(int count)')
  onFilterComplete(count: number): void {
    this.showMatches(count, { mayOpen: true });
  }

  @java('protected CharSequence convertSelectionToString(Object selectedItem)')
  convertSelectionToString(item: Reference): CharSequenceValue | null {
    return requireNonNull(this.filter).convertResultToString(item);
  }

  @java('protected void replaceText(CharSequence text)')
  replaceText(text: CharSequenceValue | null): void {
    this.setText(text);
    this.setSelection(this.length());
  }

  protected startFilter(query: CharSequenceValue | null): void {
    this.filter?.filter(query, this);
  }

  private suggestFor(text: CharSequenceValue): void {
    if (this.isCompleting || !this.filter) return;
    if (this.enoughToFilter()) return this.performFiltering(text, 0);
    this.dismissDropDown();
    this.filter.filter(null);
  }

  private showMatches(count: number, { mayOpen }: { mayOpen: boolean }): void {
    if (count <= 0 || !this.enoughToFilter()) return this.dismissDropDown();
    const isInUse = this.hasFocus() && windowStack().hasFocus(this.getRootView());
    if (this.isPopupShowing() || (mayOpen && isInUse)) this.showDropDown();
  }

  private complete(...click: Parameters<OnItemClickListener['onItemClick']>): void {
    const item = this.adapter?.getItem(click[2]) ?? null;
    if (item === null) return;
    this.withoutSuggesting(() => this.replaceText(this.convertSelectionToString(item)));
    this.itemListener?.onItemClick(...click);
    this.dismissDropDown();
  }

  private reportDismissal(): void {
    this.redescribe();
    this.dismissListener?.onPopupDismiss();
  }

  private withoutSuggesting(change: () => void): void {
    this.isCompleting = true;
    change();
    this.isCompleting = false;
  }

  toggleDropDown(): void {
    if (this.isPopupShowing()) return this.dismissDropDown();
    this.requestFocus();
    this.showDropDown();
  }

  /** The tap that gives a field the focus is no click, but it opens a menu all the same. */
  override onTouchEvent(event: MotionEvent | null): boolean {
    const wasFocused = this.isFocused();
    const isHandled = super.onTouchEvent(event);
    if (this.actsAsMenu && !wasFocused && this.isFocused()) this.showDropDown();
    return isHandled;
  }

  override performClick(): boolean {
    if (this.actsAsMenu) this.toggleDropDown();
    return super.performClick();
  }

  override dispatchKeyEvent(event: KeyEvent | null): boolean {
    if (event?.getKeyCode() !== KeyEvent.KEYCODE_BACK || !this.isPopupShowing()) return super.dispatchKeyEvent(event);
    if (event.getAction() === KeyEvent.ACTION_UP) this.dismissDropDown();
    return true;
  }

  protected override onFocusChanged(hasFocus: boolean, direction: number, previous: Rect | null): void {
    super.onFocusChanged(hasFocus, direction, previous);
    if (!hasFocus) this.dismissDropDown();
  }

  protected override onDetachedFromWindow(): void {
    this.dismissDropDown();
    super.onDetachedFromWindow();
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    if (this.adapter) addSemantics(draft, { expanded: this.isPopupShowing() });
  }
}
