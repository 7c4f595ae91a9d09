import { java, javaClass } from '../../../java/runtime/core/declare';
import { block, callSuspendable, type Suspendable } from '../../../java/runtime/core/suspension';
import { cast } from '../../../java/runtime/core/types';
import type { Reference } from '../../../java/runtime/core/values';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { JavaObject } from '../../../java/runtime/lang/object';
import { Cursor } from '../../database/cursor';
import { Filter, FilterResults } from '../adapters/filter';
import type { CursorRows } from './cursor-adapter';

@javaClass('public interface android.widget.FilterQueryProvider', {
  abstract: { runQuery: 'Cursor runQuery(CharSequence constraint)' },
})
export abstract class FilterQueryProvider extends JavaObject {
  abstract runQuery(query: CharSequenceValue | null): Cursor | null;
}

/** Filters by asking its adapter for a new cursor. */
@javaClass('class android.widget.CursorFilter extends Filter')
export class CursorFilter extends Filter {
  constructor(private readonly adapter?: CursorRows) {
    super();
  }

  @java('protected Filter.FilterResults performFiltering(CharSequence constraint)', {
    suspendable: CursorFilter.prototype.runQuery,
  })
  performFiltering(query: CharSequenceValue | null): FilterResults {
    return block(this.runQuery(query));
  }

  *runQuery(query: CharSequenceValue | null): Suspendable<FilterResults> {
    const cursor = yield* callSuspendable(this.adapter, this.adapter!.runQueryOnBackgroundThread, query);
    return FilterResults.of(cursor, cursor?.getCount() ?? 0);
  }

  publishResults(_query: CharSequenceValue | null, results: FilterResults): void {
    if (results.values && results.values !== this.adapter!.getCursor())
      this.adapter!.changeCursor(results.values as Cursor);
  }

  override convertResultToString(value: Reference): CharSequenceValue | null {
    return this.adapter!.convertToString(cast(value, Cursor));
  }
}
