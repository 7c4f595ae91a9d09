import { constant, javaClass } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import { ActionModeCallback, type ActionMode } from '../../view/action-mode';
import type { View } from '../../view/view';
import type { AbsListView } from './abs-list-view';
import type { AdapterView } from './adapter-view';

@javaClass('public interface android.widget.AdapterView$OnItemClickListener', {
  abstract: { onItemClick: 'void onItemClick(AdapterView<?> parent, View view, int position, long id)' },
})
export abstract class OnItemClickListener extends JavaObject {
  abstract onItemClick(parent: AdapterView, view: View | null, position: number, id: bigint): void;
}

@javaClass('public interface android.widget.AdapterView$OnItemLongClickListener', {
  abstract: { onItemLongClick: 'boolean onItemLongClick(AdapterView<?> parent, View view, int position, long id)' },
})
export abstract class OnItemLongClickListener extends JavaObject {
  abstract onItemLongClick(parent: AdapterView, view: View, position: number, id: bigint): boolean;
}

@javaClass('public interface android.widget.AdapterView$OnItemSelectedListener', {
  abstract: {
    onItemSelected: 'void onItemSelected(AdapterView<?> parent, View view, int position, long id)',
    onNothingSelected: 'void onNothingSelected(AdapterView<?> parent)',
  },
})
export abstract class OnItemSelectedListener extends JavaObject {
  abstract onItemSelected(parent: AdapterView, view: View | null, position: number, id: bigint): void;
  abstract onNothingSelected(parent: AdapterView): void;
}

@javaClass('public interface android.widget.AbsListView$OnScrollListener', {
  abstract: {
    onScrollStateChanged: 'void onScrollStateChanged(AbsListView view, int scrollState)',
    onScroll: 'void onScroll(AbsListView view, int firstVisibleItem, int visibleItemCount, int totalItemCount)',
  },
})
export abstract class OnScrollListener extends JavaObject {
  @constant static readonly SCROLL_STATE_IDLE: number = 0;
  @constant static readonly SCROLL_STATE_TOUCH_SCROLL: number = 1;
  @constant static readonly SCROLL_STATE_FLING: number = 2;

  abstract onScrollStateChanged(view: AbsListView, state: number): void;
  abstract onScroll(view: AbsListView, first: number, visibleCount: number, totalCount: number): void;
}

@javaClass('public interface android.widget.AbsListView$RecyclerListener', {
  abstract: { onMovedToScrapHeap: 'void onMovedToScrapHeap(View view)' },
})
export abstract class RecyclerListener extends JavaObject {
  abstract onMovedToScrapHeap(view: View): void;
}

@javaClass('public interface android.widget.AbsListView$MultiChoiceModeListener extends ActionMode.Callback', {
  abstract: {
    onItemCheckedStateChanged:
      'void onItemCheckedStateChanged(ActionMode mode, int position, long id, boolean checked)',
  },
})
export abstract class MultiChoiceModeListener extends ActionModeCallback {
  abstract onItemCheckedStateChanged(mode: ActionMode, position: number, id: bigint, isChecked: boolean): void;
}
