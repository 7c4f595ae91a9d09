import { java } from '../../../java/runtime/core/declare';
import { lambda } from '../../../java/runtime/core/lambda';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { JavaObject, stringOf } from '../../../java/runtime/lang/object';
import type { Collapsible } from '../../app/menu/action-view';
import { clickListener } from '../../app/menu/menu-popup';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { Parcelable } from '../../os/parcelable';
import { OnFocusChangeListener, type OnClickListener } from '../../view/listeners';
import { exactly, isExact, isUnspecified, resolveSize, sizeOf } from '../../view/measure-spec';
import { SavedValue } from '../../view/saved-state';
import { LinearLayout } from '../layouts/linear-layout';
import { showIf, watchText } from '../parts/assembly';
import { OnEditorActionListener } from '../text/text-input-layer';
import { SearchParts } from './search-parts';

const PREFERRED = { width: 320, height: 48 };

export abstract class QueryListener extends JavaObject {
  abstract onQueryTextSubmit(query: string): boolean;
  abstract onQueryTextChange(text: string): boolean;
}

export abstract class CloseListener extends JavaObject {
  abstract onClose(): boolean;
}

class SavedSearch extends SavedValue<boolean> {}

/** All that the platform's SearchView and AppCompat's have in common. */
export abstract class SearchBox extends LinearLayout implements Collapsible {
  protected abstract readonly isCompat: boolean;
  protected queryListener: QueryListener | null = null;
  protected closeListener: CloseListener | null = null;
  private parts!: SearchParts;
  private iconifiedByDefault = true;
  private iconified = true;
  private isExpandedInBar = false;
  private hasSubmitButton = false;
  private maxWidth = 0;
  private hint: CharSequenceValue | null = null;
  private reportedQuery: string | undefined;
  private openListener: OnClickListener | null = null;
  private fieldFocusListener: OnFocusChangeListener | null = null;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    const prefix = this.isCompat ? 'app:' : '';
    this.parts = new SearchParts(this, this.isCompat);
    this.listenToParts();
    this.maxWidth = attributes.dimension('maxWidth', 0);
    this.setQueryHint(attributes.text(`${prefix}queryHint`));
    if (attributes.has('inputType')) this.setInputType(attributes.integer('inputType', 0));
    this.iconifiedByDefault = attributes.boolean(`${prefix}iconifiedByDefault`, true);
    this.showAs(this.iconifiedByDefault);
  }

  private listenToParts(): void {
    const { openButton, closeButton, submitButton, field } = this.parts;
    openButton.setOnClickListener(clickListener(() => this.setIconified(false)));
    closeButton.setOnClickListener(clickListener(() => this.setIconified(true)));
    submitButton.setOnClickListener(clickListener(() => this.submit()));
    watchText(field, (text) => this.reportChange(stringOf(text)));
    field.setOnEditorActionListener(lambda(OnEditorActionListener, 'onEditorAction', () => this.submit()));
    field.setOnFocusChangeListener(
      lambda(OnFocusChangeListener, 'onFocusChange', (_field, hasFocus) => {
        this.showAs(this.iconified);
        this.fieldFocusListener?.onFocusChange(this, hasFocus);
      }),
    );
  }

  private showAs(iconified: boolean): void {
    const { openButton, editFrame, lens, closeButton, submitArea, field } = this.parts;
    const hasText = field.length() > 0;
    this.iconified = iconified;
    showIf(openButton, iconified);
    showIf(editFrame, !iconified);
    showIf(lens, !this.iconifiedByDefault);
    showIf(closeButton, hasText || (this.iconifiedByDefault && !this.isExpandedInBar));
    showIf(submitArea, this.hasSubmitButton && hasText && field.isFocused());
  }

  private reportChange(query: string): void {
    this.showAs(this.iconified);
    const isNew = query !== this.reportedQuery;
    this.reportedQuery = query;
    if (isNew) this.queryListener?.onQueryTextChange(query);
  }

  private submit(): true {
    const query = stringOf(this.getQuery());
    if (query.trim() !== '') this.queryListener?.onQueryTextSubmit(query);
    return true;
  }

  @java('public CharSequence getQuery()')
  getQuery(): CharSequenceValue {
    return this.parts.field.getText();
  }

  @java('public void setQuery(CharSequence query, boolean submit)')
  setQuery(query: CharSequenceValue | null, submits: boolean): void {
    this.parts.field.setText(query);
    if (submits) this.submit();
  }

  @java('public CharSequence getQueryHint()')
  getQueryHint(): CharSequenceValue | null {
    return this.hint;
  }

  @java('public void setQueryHint(CharSequence hint)')
  setQueryHint(hint: CharSequenceValue | null): void {
    this.hint = hint;
    this.parts.field.setHint(hint);
  }

  @java('public boolean isIconified()')
  isIconified(): boolean {
    return this.iconified;
  }

  /** Like the cross, `true` only clears a field that has text. */
  @java('public void setIconified(boolean iconify)')
  setIconified(iconifies: boolean): void {
    const { field } = this.parts;
    if (!iconifies) {
      this.showAs(false);
      field.requestFocus();
      this.openListener?.onClick(this);
    } else if (field.length() > 0) {
      field.setText('');
      field.requestFocus();
    } else if (this.iconifiedByDefault && !this.closeListener?.onClose()) {
      this.clearFocus();
      this.showAs(true);
    }
  }

  @java('public void setIconifiedByDefault(boolean iconified)')
  setIconifiedByDefault(iconified: boolean): void {
    if (iconified === this.iconifiedByDefault) return;
    this.iconifiedByDefault = iconified;
    this.showAs(iconified);
  }

  @java('public void setSubmitButtonEnabled(boolean enabled)')
  setSubmitButtonEnabled(enabled: boolean): void {
    this.hasSubmitButton = enabled;
    this.showAs(this.iconified);
  }

  @java('public void setMaxWidth(int maxWidth)')
  setMaxWidth(width: number): void {
    this.maxWidth = width;
    this.requestLayout();
  }

  @java('public void setInputType(int inputType)')
  setInputType(type: number): void {
    this.parts.field.setInputType(type);
  }

  @java('public void setImeOptions(int imeOptions)')
  setImeOptions(options: number): void {
    this.parts.field.setImeOptions(options);
  }

  @java('public void setOnSearchClickListener(View.OnClickListener listener)')
  setOnSearchClickListener(listener: OnClickListener | null): void {
    this.openListener = listener;
  }

  @java('public void setOnQueryTextFocusChangeListener(View.OnFocusChangeListener listener)')
  setOnQueryTextFocusChangeListener(listener: OnFocusChangeListener | null): void {
    this.fieldFocusListener = listener;
  }

  @java('public void onActionViewExpanded()')
  onActionViewExpanded(): void {
    if (this.isExpandedInBar) return;
    this.isExpandedInBar = true;
    if (this.hint === null) this.parts.field.setHint('Search…');
    this.parts.field.setText('');
    this.setIconified(false);
  }

  @java('public void onActionViewCollapsed()')
  onActionViewCollapsed(): void {
    this.setQuery('', false);
    this.clearFocus();
    this.isExpandedInBar = false;
    this.showAs(true);
  }

  override onSaveInstanceState(): Parcelable {
    return new SavedSearch(super.onSaveInstanceState(), this.iconified);
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    if (state instanceof SavedSearch) this.showAs(state.value);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const height = exactly(resolveSize(PREFERRED.height, heightSpec));
    if (this.iconified) return super.onMeasure(widthSpec, height);
    const wanted = this.maxWidth || (isExact(widthSpec) ? sizeOf(widthSpec) : PREFERRED.width);
    super.onMeasure(exactly(isUnspecified(widthSpec) ? wanted : Math.min(wanted, sizeOf(widthSpec))), height);
  }
}
