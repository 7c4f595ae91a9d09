import { java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { cast, castToString } from '../../../java/runtime/core/types';
import type { Reference } from '../../../java/runtime/core/values';
import type { List } from '../../../java/runtime/util/list';
import type { JavaMap } from '../../../java/runtime/util/map';
import type { Context } from '../../content/context';
import type { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import { TextView } from '../text-view';
import { BaseExpandableListAdapter } from './expandable-adapter';
import { inflateRow, type RowDesign } from './row-design';

type Item = JavaMap<string, Reference>;

const GROUPS = 'Context context, List<? extends Map<String, ?>> groupData';
const CHILDREN = 'String[] groupFrom, int[] groupTo, List<? extends List<? extends Map<String, ?>>> childData';
const CHILD_VIEWS = 'String[] childFrom, int[] childTo';

@javaClass('public class android.widget.SimpleExpandableListAdapter extends BaseExpandableListAdapter')
export class SimpleExpandableListAdapter extends BaseExpandableListAdapter {
  private context!: Context;
  private groups: List<Item> | null = null;
  private children: List<List<Item> | null> | null = null;
  private groupDesign!: RowDesign;
  private childDesign!: RowDesign;

  @java(`public SimpleExpandableListAdapter(${GROUPS}, int groupLayout, ${CHILDREN}, int childLayout, ${CHILD_VIEWS})`)
  init(
    context: Context | null,
    groups: List<Item> | null,
    groupLayout: number,
    groupFrom: string[],
    groupTo: Int32Array,
    children: List<List<Item> | null> | null,
    childLayout: number,
    childFrom: string[],
    childTo: Int32Array,
  ): void {
    Object.assign(this, { context: requireNonNull(context), groups, children });
    this.groupDesign = { layout: groupLayout, from: groupFrom, to: groupTo };
    this.childDesign = { layout: childLayout, from: childFrom, to: childTo };
  }

  @java(
    `public SimpleExpandableListAdapter(${GROUPS}, int expandedGroupLayout, int collapsedGroupLayout, ${CHILDREN}, ` +
      `int childLayout, ${CHILD_VIEWS})`,
  )
  initWithTwoGroupLayouts(
    context: Context | null,
    groups: List<Item> | null,
    expandedLayout: number,
    ...rest: Tail
  ): void {
    this.init(context, groups, ...rest);
    this.groupDesign = { ...this.groupDesign, specialLayout: expandedLayout };
  }

  @java('public int getGroupCount()')
  getGroupCount(): number {
    return requireNonNull(this.groups).size();
  }

  @java('public int getChildrenCount(int groupPosition)')
  getChildrenCount(group: number): number {
    return this.childrenOf(group).size();
  }

  @java('public Object getGroup(int groupPosition)')
  getGroup(group: number): Item {
    return requireNonNull(this.groups).get(group);
  }

  @java('public Object getChild(int groupPosition, int childPosition)')
  getChild(group: number, child: number): Item {
    return this.childrenOf(group).get(child);
  }

  @java('public long getGroupId(int groupPosition)')
  getGroupId(group: number): bigint {
    return BigInt(group);
  }

  @java('public long getChildId(int groupPosition, int childPosition)')
  getChildId(_group: number, child: number): bigint {
    return BigInt(child);
  }

  @java('public boolean hasStableIds()')
  hasStableIds(): boolean {
    return true;
  }

  @java('public boolean isChildSelectable(int groupPosition, int childPosition)')
  isChildSelectable(): boolean {
    return true;
  }

  @java('public View newGroupView(boolean isExpanded, ViewGroup parent)')
  newGroupView(isExpanded: boolean, parent: ViewGroup | null): View | null {
    return inflateRow(this.context, this.groupDesign, isExpanded, parent);
  }

  @java('public View newChildView(boolean isLastChild, ViewGroup parent)')
  newChildView(isLast: boolean, parent: ViewGroup | null): View | null {
    return inflateRow(this.context, this.childDesign, isLast, parent);
  }

  @java('public View getGroupView(int groupPosition, boolean isExpanded, View convertView, ViewGroup parent)')
  getGroupView(group: number, isExpanded: boolean, convertView: View | null, parent: ViewGroup | null): View {
    const item = requireNonNull(this.groups).get(group);
    return bind(convertView ?? this.newGroupView(isExpanded, parent), item, this.groupDesign);
  }

  @java(
    'public View getChildView(int groupPosition, int childPosition, boolean isLastChild, View convertView, ViewGroup parent)',
  )
  getChildView(
    group: number,
    child: number,
    isLast: boolean,
    convertView: View | null,
    parent: ViewGroup | null,
  ): View {
    const item = this.childrenOf(group).get(child);
    return bind(convertView ?? this.newChildView(isLast, parent), item, this.childDesign);
  }

  private childrenOf(group: number): List<Item> {
    return requireNonNull(requireNonNull(this.children).get(group));
  }
}

type Tail = Parameters<SimpleExpandableListAdapter['init']> extends [unknown, unknown, ...infer Rest] ? Rest : never;

/** Unlike SimpleAdapter it binds only strings, and only to TextViews. */
function bind(given: View | null, item: Item | null, { from, to }: RowDesign): View {
  const row = requireNonNull(given);
  requireNonNull(to).forEach((id, index) => {
    const label = cast(row.findViewById(id), TextView);
    label?.setText(castToString(requireNonNull(item).get(from[index])));
  });
  return row;
}
