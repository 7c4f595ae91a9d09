import { constant, javaClass } from '../../../java/runtime/core/declare';
import type { Reference } from '../../../java/runtime/core/values';
import { JavaObject } from '../../../java/runtime/lang/object';
import { IGNORED_TYPE } from '../../../list/contract';
import type { DataSetObserver } from '../../database/data-set-observer';
import type { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';

// javac names the first abstract method that a class lacks, so these stand in Android's order.
@javaClass('public interface android.widget.Adapter', {
  abstract: {
    registerDataSetObserver: 'void registerDataSetObserver(DataSetObserver observer)',
    unregisterDataSetObserver: 'void unregisterDataSetObserver(DataSetObserver observer)',
    getCount: 'int getCount()',
    getItem: 'Object getItem(int position)',
    getItemId: 'long getItemId(int position)',
    hasStableIds: 'boolean hasStableIds()',
    getView: 'View getView(int position, View convertView, ViewGroup parent)',
    getItemViewType: 'int getItemViewType(int position)',
    getViewTypeCount: 'int getViewTypeCount()',
    isEmpty: 'boolean isEmpty()',
  },
})
export abstract class Adapter extends JavaObject {
  @constant static readonly IGNORE_ITEM_VIEW_TYPE = IGNORED_TYPE;
  @constant static readonly NO_SELECTION = -(2 ** 31);

  abstract registerDataSetObserver(observer: DataSetObserver | null): void;
  abstract unregisterDataSetObserver(observer: DataSetObserver | null): void;
  abstract getCount(): number;
  abstract getItem(position: number): Reference;
  abstract getItemId(position: number): bigint;
  abstract hasStableIds(): boolean;
  abstract getView(position: number, convertView: View | null, parent: ViewGroup | null): View | null;
  abstract getItemViewType(position: number): number;
  abstract getViewTypeCount(): number;
  abstract isEmpty(): boolean;
}

@javaClass('public interface android.widget.ListAdapter extends Adapter', {
  abstract: { areAllItemsEnabled: 'boolean areAllItemsEnabled()', isEnabled: 'boolean isEnabled(int position)' },
})
export abstract class ListAdapter extends Adapter {
  abstract areAllItemsEnabled(): boolean;
  abstract isEnabled(position: number): boolean;
}

@javaClass('public interface android.widget.SpinnerAdapter extends Adapter', {
  abstract: { getDropDownView: 'View getDropDownView(int position, View convertView, ViewGroup parent)' },
})
export abstract class SpinnerAdapter extends Adapter {
  abstract getDropDownView(position: number, convertView: View | null, parent: ViewGroup | null): View | null;
}

@javaClass('public interface android.widget.WrapperListAdapter extends ListAdapter', {
  abstract: { getWrappedAdapter: 'ListAdapter getWrappedAdapter()' },
})
export abstract class WrapperListAdapter extends ListAdapter {
  abstract getWrappedAdapter(): ListAdapter | null;
}
