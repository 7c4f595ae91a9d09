import { java, javaClass } from '../../../java/runtime/core/declare';
import type { Reference } from '../../../java/runtime/core/values';
import { JavaObject } from '../../../java/runtime/lang/object';
import { DataSetObservable, type DataSetObserver } from '../../database/data-set-observer';
import type { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import { packChild, packGroup } from './packed-position';

// javac names the first abstract method that a class lacks, so these stand in Android's order.
@javaClass('public interface android.widget.ExpandableListAdapter', {
  abstract: {
    registerDataSetObserver: 'void registerDataSetObserver(DataSetObserver observer)',
    unregisterDataSetObserver: 'void unregisterDataSetObserver(DataSetObserver observer)',
    getGroupCount: 'int getGroupCount()',
    getChildrenCount: 'int getChildrenCount(int groupPosition)',
    getGroup: 'Object getGroup(int groupPosition)',
    getChild: 'Object getChild(int groupPosition, int childPosition)',
    getGroupId: 'long getGroupId(int groupPosition)',
    getChildId: 'long getChildId(int groupPosition, int childPosition)',
    hasStableIds: 'boolean hasStableIds()',
    getGroupView: 'View getGroupView(int groupPosition, boolean isExpanded, View convertView, ViewGroup parent)',
    getChildView:
      'View getChildView(int groupPosition, int childPosition, boolean isLastChild, View convertView, ViewGroup parent)',
    isChildSelectable: 'boolean isChildSelectable(int groupPosition, int childPosition)',
    areAllItemsEnabled: 'boolean areAllItemsEnabled()',
    isEmpty: 'boolean isEmpty()',
    onGroupExpanded: 'void onGroupExpanded(int groupPosition)',
    onGroupCollapsed: 'void onGroupCollapsed(int groupPosition)',
    getCombinedChildId: 'long getCombinedChildId(long groupId, long childId)',
    getCombinedGroupId: 'long getCombinedGroupId(long groupId)',
  },
})
export abstract class ExpandableListAdapter extends JavaObject {
  abstract registerDataSetObserver(observer: DataSetObserver | null): void;
  abstract unregisterDataSetObserver(observer: DataSetObserver | null): void;
  abstract getGroupCount(): number;
  abstract getChildrenCount(group: number): number;
  abstract getGroup(group: number): Reference;
  abstract getChild(group: number, child: number): Reference;
  abstract getGroupId(group: number): bigint;
  abstract getChildId(group: number, child: number): bigint;
  abstract hasStableIds(): boolean;
  abstract getGroupView(
    group: number,
    isExpanded: boolean,
    convertView: View | null,
    parent: ViewGroup | null,
  ): View | null;
  abstract getChildView(
    group: number,
    child: number,
    isLast: boolean,
    convertView: View | null,
    parent: ViewGroup | null,
  ): View | null;
  abstract isChildSelectable(group: number, child: number): boolean;
  abstract areAllItemsEnabled(): boolean;
  abstract isEmpty(): boolean;
  abstract onGroupExpanded(group: number): void;
  abstract onGroupCollapsed(group: number): void;
  abstract getCombinedChildId(groupId: bigint, childId: bigint): bigint;
  abstract getCombinedGroupId(groupId: bigint): bigint;
}

@javaClass('public interface android.widget.HeterogeneousExpandableList', {
  abstract: {
    getGroupType: 'int getGroupType(int groupPosition)',
    getChildType: 'int getChildType(int groupPosition, int childPosition)',
    getGroupTypeCount: 'int getGroupTypeCount()',
    getChildTypeCount: 'int getChildTypeCount()',
  },
})
export abstract class RowTypes extends JavaObject {
  abstract getGroupType(group: number): number;
  abstract getChildType(group: number, child: number): number;
  abstract getGroupTypeCount(): number;
  abstract getChildTypeCount(): number;
}

@javaClass(
  'public abstract class android.widget.BaseExpandableListAdapter ' +
    'implements ExpandableListAdapter, HeterogeneousExpandableList',
  { constructors: 'default' },
)
export abstract class BaseExpandableListAdapter extends ExpandableListAdapter {
  private readonly observable = new DataSetObservable();

  @java('public void registerDataSetObserver(DataSetObserver observer)')
  registerDataSetObserver(observer: DataSetObserver | null): void {
    this.observable.registerObserver(observer);
  }

  @java('public void unregisterDataSetObserver(DataSetObserver observer)')
  unregisterDataSetObserver(observer: DataSetObserver | null): void {
    this.observable.unregisterObserver(observer);
  }

  @java('public void notifyDataSetChanged()')
  notifyDataSetChanged(): void {
    this.observable.notifyChanged();
  }

  @java('public void notifyDataSetInvalidated()')
  notifyDataSetInvalidated(): void {
    this.observable.notifyInvalidated();
  }

  @java('public boolean areAllItemsEnabled()')
  areAllItemsEnabled(): boolean {
    return true;
  }

  @java('public boolean isEmpty()')
  isEmpty(): boolean {
    return this.getGroupCount() === 0;
  }

  @java('public void onGroupExpanded(int groupPosition)')
  onGroupExpanded(_group: number): void {}

  @java('public void onGroupCollapsed(int groupPosition)')
  onGroupCollapsed(_group: number): void {}

  @java('public long getCombinedChildId(long groupId, long childId)')
  getCombinedChildId(groupId: bigint, childId: bigint): bigint {
    return packChild(groupId, childId);
  }

  @java('public long getCombinedGroupId(long groupId)')
  getCombinedGroupId(groupId: bigint): bigint {
    return packGroup(groupId);
  }

  @java('public int getGroupType(int groupPosition)')
  getGroupType(_group: number): number {
    return 0;
  }

  @java('public int getChildType(int groupPosition, int childPosition)')
  getChildType(_group: number, _child: number): number {
    return 0;
  }

  @java('public int getGroupTypeCount()')
  getGroupTypeCount(): number {
    return 1;
  }

  @java('public int getChildTypeCount()')
  getChildTypeCount(): number {
    return 1;
  }
}
