// Finds the lists on the screen, and reads their rows.
import { probe } from '../../java/runtime/core/probe';
import { shortened } from '../../android/system/value-text';
import { childrenOf, textsIn } from '../../android/system/view-search';
import { windowStack } from '../../android/system/window-stack';
import type { View } from '../../android/view/view';
import { typeNameOf } from '../../android/view/view-tracing';
import { unwrap, type OwnAdapter } from '../../android/widget/adapters/adapter-reading';
import { AbsListView } from '../../android/widget/lists/abs-list-view';

/** A list that is as tall as its content has all its rows on screen. */
const MOST_ROWS_READ = 200;

export interface LiveList extends OwnAdapter {
  readonly view: AbsListView;
  readonly adapterName: string;
}

/** Those that have an adapter, in the windows that are showing, the top window first. */
export function showingLists(): LiveList[] {
  const views = windowStack()
    .showing.toReversed()
    .flatMap(({ view }) => listsIn(view));
  return views.flatMap((view) => {
    const given = probe(() => view.getAdapter());
    const own = given && unwrap(given);
    return own?.adapter ? [{ ...own, view, adapterName: typeNameOf(own.adapter) }] : [];
  });
}

export function listsIn(view: View): AbsListView[] {
  const inner = childrenOf(view).flatMap(listsIn);
  return view instanceof AbsListView ? [view, ...inner] : inner;
}

export function rowsOnScreen({ view }: LiveList): View[] {
  return childrenOf(view).slice(0, MOST_ROWS_READ);
}

export function textOfRow(row: View): string {
  return shortened(probe(() => textsIn(row).join(' · ')) ?? '');
}
