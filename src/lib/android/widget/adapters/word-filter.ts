import { requireNonNull } from '../../../java/runtime/core/nulls';
import type { Reference } from '../../../java/runtime/core/values';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { stringOf } from '../../../java/runtime/lang/object';
import { ArrayList } from '../../../java/runtime/util/array-list';
import { iterate } from '../../../java/runtime/util/iterator';
import type { List } from '../../../java/runtime/util/list';
import type { BaseAdapter } from './base-adapter';
import { Filter, FilterResults } from './filter';

interface Filtered<Item extends Reference> {
  readonly adapter: BaseAdapter;
  items(): List<Item> | null;
  show(items: List<Item> | null): void;
  /** How many times the item is listed for that prefix, which is in lower case. */
  countMatches(item: Item, prefix: string): number;
}

/** The stock adapters' filter. Its first search takes a copy, which cuts the adapter off from the app's list. */
export class WordFilter<Item extends Reference> extends Filter {
  unfiltered: ArrayList<Item> | undefined;

  constructor(private readonly filtered: Filtered<Item>) {
    super();
  }

  performFiltering(query: CharSequenceValue | null): FilterResults {
    this.unfiltered ??= new ArrayList([...iterate(requireNonNull(this.filtered.items()))]);
    const prefix = query === null ? '' : stringOf(query).toLowerCase();
    const matches = [...iterate(this.unfiltered)].flatMap((item) =>
      Array.from({ length: prefix ? this.filtered.countMatches(item, prefix) : 1 }, () => item),
    );
    return FilterResults.of(new ArrayList(matches), matches.length);
  }

  publishResults(_query: CharSequenceValue | null, results: FilterResults): void {
    const { adapter } = this.filtered;
    this.filtered.show(results.values as List<Item> | null);
    if (results.count > 0) adapter.notifyDataSetChanged();
    else adapter.notifyDataSetInvalidated();
  }
}

export function hasWordStartingWith(text: string, prefix: string): boolean {
  return text.split(' ').some((word) => word.toLowerCase().startsWith(prefix));
}
