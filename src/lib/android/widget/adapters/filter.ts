import { java, javaClass } from '../../../java/runtime/core/declare';
import { stackDepth } from '../../../java/runtime/core/machine';
import { callSuspendable, type Suspendable } from '../../../java/runtime/core/suspension';
import { toThrowable } from '../../../java/runtime/core/throwing';
import type { Reference } from '../../../java/runtime/core/values';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { Exception } from '../../../java/runtime/lang/exceptions';
import { JavaObject, stringOf } from '../../../java/runtime/lang/object';
import { startWorker, suspendableRunnable } from '../../../java/runtime/threads/thread';
import { Handler, requireLooper } from '../../os/handler';
import { systemLog } from '../../system/trace';

@javaClass('protected static class android.widget.Filter$FilterResults', { constructors: 'default' })
export class FilterResults extends JavaObject {
  @java('public Object values') values: Reference = null;
  @java('public int count') count = 0;

  static of(values: Reference, count: number): FilterResults {
    return Object.assign(new FilterResults(), { values, count });
  }
}

@javaClass('public interface android.widget.Filter$FilterListener', {
  abstract: { onFilterComplete: 'void onFilterComplete(int count)' },
})
export abstract class FilterListener extends JavaObject {
  abstract onFilterComplete(count: number): void;
}

@javaClass('public interface android.widget.Filterable', { abstract: { getFilter: 'Filter getFilter()' } })
export abstract class Filterable extends JavaObject {
  abstract getFilter(): Filter | null;
}

interface Request {
  readonly query: string | null;
  readonly listener: FilterListener | null;
}

/** Searches on a worker thread, and publishes on the thread that made it. */
@javaClass('public abstract class android.widget.Filter', {
  abstract: {
    performFiltering: 'protected abstract Filter.FilterResults performFiltering(CharSequence constraint)',
    publishResults: 'protected abstract void publishResults(CharSequence constraint, Filter.FilterResults results)',
  },
})
export abstract class Filter extends JavaObject {
  private readonly home = Handler.on(requireLooper());
  /** A new request replaces one that has not started. */
  private waiting: Request | undefined;
  private isWorking = false;

  abstract performFiltering(query: CharSequenceValue | null): FilterResults | null;
  abstract publishResults(query: CharSequenceValue | null, results: FilterResults | null): void;

  @java('public Filter()')
  init(): void {}

  @java('public final void filter(CharSequence constraint)')
  @java('public final void filter(CharSequence constraint, Filter.FilterListener listener)')
  filter(query: CharSequenceValue | null, listener: FilterListener | null = null): void {
    // An Editable goes on changing, so the worker gets a copy.
    this.waiting = { query: query === null ? null : stringOf(query), listener };
    if (this.isWorking) return;
    this.isWorking = true;
    startWorker('Filter', () => this.work());
  }

  @java('public CharSequence convertResultToString(Object resultValue)')
  convertResultToString(value: Reference): CharSequenceValue | null {
    return value === null ? '' : stringOf(value);
  }

  private *work(): Suspendable {
    for (let request = this.waiting; request; request = this.waiting) {
      this.waiting = undefined;
      const results = yield* this.search(request.query);
      this.home.post(suspendableRunnable(() => this.publish(request, results)));
    }
    this.isWorking = false;
  }

  /** An exception is only logged, and empty results are published in its place. */
  private *search(query: string | null): Suspendable<FilterResults | null> {
    const depth = stackDepth();
    try {
      return yield* callSuspendable(this, this.performFiltering, query);
    } catch (caught) {
      const throwable = toThrowable(caught, depth);
      if (!(throwable instanceof Exception)) throw throwable;
      systemLog('W', 'Filter', `An exception occured during performFiltering()!\n${throwable.toString()}`);
      return new FilterResults();
    }
  }

  private *publish({ query, listener }: Request, results: FilterResults | null): Suspendable {
    yield* callSuspendable(this, this.publishResults, query, results);
    listener?.onFilterComplete(results?.count ?? -1);
  }
}
