import { java } from '../../../../java/runtime/core/declare';
import { isInstance } from '../../../../java/runtime/core/types';
import type { CharSequenceValue } from '../../../../java/runtime/lang/char-sequence';
import type { StyledAttributes } from '../../../content/res/styled-attributes';
import type { ListAdapter } from '../../adapters/adapter';
import { Filterable } from '../../adapters/filter';
import { ListScrolling } from './list-scrolling';

/** The layer of AbsListView that passes a filter text on to its adapter. */
export abstract class ListFiltering extends ListScrolling {
  private filtersText = false;
  private filterText: string | null = null;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.filtersText = attributes.boolean('textFilterEnabled', false);
  }

  @java('public boolean isTextFilterEnabled()')
  isTextFilterEnabled(): boolean {
    return this.filtersText;
  }

  @java('public void setTextFilterEnabled(boolean textFilterEnabled)')
  setTextFilterEnabled(enabled: boolean): void {
    this.filtersText = enabled;
  }

  @java('public boolean hasTextFilter()')
  hasTextFilter(): boolean {
    return Boolean(this.filterText);
  }

  @java('public CharSequence getTextFilter()')
  getTextFilter(): CharSequenceValue | null {
    return this.filtersText ? this.filterText : null;
  }

  @java('public void setFilterText(String filterText)')
  setFilterText(text: string | null): void {
    if (this.filtersText && text) this.filterBy(text);
  }

  @java('public void clearTextFilter()')
  clearTextFilter(): void {
    if (this.hasTextFilter()) this.filterBy('');
  }

  private filterBy(text: string): void {
    this.filterText = text;
    if (isInstance(this.adapter, Filterable)) (this.adapter as ListAdapter & Filterable).getFilter()?.filter(text);
  }
}
