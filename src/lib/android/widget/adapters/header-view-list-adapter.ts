import { java, javaClass } from '../../../java/runtime/core/declare';
import { isInstance } from '../../../java/runtime/core/types';
import type { Reference } from '../../../java/runtime/core/values';
import { IndexOutOfBoundsException } from '../../../java/runtime/lang/exceptions';
import { FIXED_TYPE } from '../../../list/contract';
import type { DataSetObserver } from '../../database/data-set-observer';
import type { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import { WrapperListAdapter, type ListAdapter } from './adapter';
import { Filterable, type Filter } from './filter';

/** A header or a footer. */
export interface FixedRow {
  readonly view: View;
  readonly data: Reference;
  readonly isSelectable: boolean;
}

/** What a list with headers or footers uses in place of the app's adapter, whose positions it shifts. */
@javaClass('public class android.widget.HeaderViewListAdapter implements WrapperListAdapter, Filterable')
export class HeaderViewListAdapter extends WrapperListAdapter {
  /** The list keeps adding to these same arrays. */
  constructor(
    private readonly headers: readonly FixedRow[] = [],
    private readonly footers: readonly FixedRow[] = [],
    private readonly wrapped: ListAdapter | null = null,
  ) {
    super();
  }

  @java('public int getHeadersCount()')
  getHeadersCount(): number {
    return this.headers.length;
  }

  @java('public int getFootersCount()')
  getFootersCount(): number {
    return this.footers.length;
  }

  getWrappedAdapter(): ListAdapter | null {
    return this.wrapped;
  }

  getFilter(): Filter | null {
    return isInstance(this.wrapped, Filterable) ? (this.wrapped as ListAdapter & Filterable).getFilter() : null;
  }

  getCount(): number {
    return this.headers.length + this.footers.length + (this.wrapped?.getCount() ?? 0);
  }

  isEmpty(): boolean {
    return this.wrapped?.isEmpty() ?? true;
  }

  areAllItemsEnabled(): boolean {
    const areFixedSelectable = [...this.headers, ...this.footers].every((row) => row.isSelectable);
    return !this.wrapped || (areFixedSelectable && this.wrapped.areAllItemsEnabled());
  }

  isEnabled(position: number): boolean {
    const owner = this.ownerOf(position);
    return owner ? owner.isEnabled(position - this.headers.length) : this.fixedAt(position).isSelectable;
  }

  getItem(position: number): Reference {
    const owner = this.ownerOf(position);
    return owner ? owner.getItem(position - this.headers.length) : this.fixedAt(position).data;
  }

  getItemId(position: number): bigint {
    return this.ownerOf(position)?.getItemId(position - this.headers.length) ?? -1n;
  }

  getView(position: number, convertView: View | null, parent: ViewGroup | null): View | null {
    const owner = this.ownerOf(position);
    return owner ? owner.getView(position - this.headers.length, convertView, parent) : this.fixedAt(position).view;
  }

  getItemViewType(position: number): number {
    return this.ownerOf(position)?.getItemViewType(position - this.headers.length) ?? FIXED_TYPE;
  }

  getViewTypeCount(): number {
    return this.wrapped?.getViewTypeCount() ?? 1;
  }

  hasStableIds(): boolean {
    return this.wrapped?.hasStableIds() ?? false;
  }

  registerDataSetObserver(observer: DataSetObserver | null): void {
    this.wrapped?.registerDataSetObserver(observer);
  }

  unregisterDataSetObserver(observer: DataSetObserver | null): void {
    this.wrapped?.unregisterDataSetObserver(observer);
  }

  /** The app's adapter, if the position is one of its own. */
  private ownerOf(position: number): ListAdapter | undefined {
    const own = position - this.headers.length;
    return this.wrapped && own >= 0 && own < this.wrapped.getCount() ? this.wrapped : undefined;
  }

  private fixedAt(position: number): FixedRow {
    const isHeader = position < this.headers.length;
    const rows = isHeader ? this.headers : this.footers;
    const index = isHeader ? position : position - this.headers.length - (this.wrapped?.getCount() ?? 0);
    if (!rows[index]) throw new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${rows.length}`);
    return rows[index];
  }
}
