import { javaClass } from '../../../java/runtime/core/declare';
import { spendFuel } from '../../../java/runtime/core/machine';
import { isInstance } from '../../../java/runtime/core/types';
import type { Reference } from '../../../java/runtime/core/values';
import { observerOf } from '../../database/data-set-observer';
import type { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import { BaseAdapter } from '../adapters/base-adapter';
import { RowTypes, type ExpandableListAdapter } from './expandable-adapter';
import type { Place } from './packed-position';

export interface OpenGroup {
  readonly position: number;
  readonly id: bigint;
  /** As it was at the last notice. */
  readonly childCount: number;
}

/** Shows groups, and the children of the open ones, as the rows of an ordinary list. */
@javaClass('class android.widget.ExpandableListConnector extends BaseAdapter')
export class FlatRows extends BaseAdapter {
  /** In the order of their positions. */
  openGroups: readonly OpenGroup[] = [];
  private readonly types: RowTypes | undefined;

  constructor(private readonly tree: ExpandableListAdapter) {
    super();
    this.types = isInstance(tree, RowTypes) ? tree : undefined;
    const observer = observerOf({
      onChanged: () => this.reopen(this.followIds()),
      onInvalidated: () => this.notifyDataSetInvalidated(),
    });
    tree.registerDataSetObserver(observer);
  }

  isOpen(group: number): boolean {
    return this.openGroups.some(({ position }) => position === group);
  }

  /** Returns whether that changed anything. */
  setOpen(group: number, isOpen: boolean): boolean {
    if (isOpen === this.isOpen(group)) return false;
    const others = this.openGroups.filter(({ position }) => position !== group);
    this.reopen(isOpen ? [...others, { position: group, id: this.tree.getGroupId(group) }] : others);
    if (isOpen) this.tree.onGroupExpanded(group);
    else this.tree.onGroupCollapsed(group);
    return true;
  }

  /** Opens just these groups, and counts their children afresh. */
  reopen(groups: readonly Omit<OpenGroup, 'childCount'>[]): void {
    spendFuel(groups.length);
    this.openGroups = groups
      .toSorted((first, second) => first.position - second.position)
      .map((group) => ({ ...group, childCount: this.tree.getChildrenCount(group.position) }));
    this.notifyDataSetChanged();
  }

  /** After a change of data, an open group is the one that has its id, nearest to where it was. */
  private followIds(): OpenGroup[] {
    const count = this.tree.getGroupCount();
    const moved = this.openGroups.flatMap((group) => {
      const start = Math.min(group.position, count - 1);
      const hasId = (position: number): boolean =>
        position >= 0 && position < count && this.tree.getGroupId(position) === group.id;
      for (let distance = 0; distance < count; distance++) {
        const position = [start + distance, start - distance].find(hasId);
        if (position !== undefined) return [{ ...group, position }];
      }
      return [];
    });
    return [...new Map(moved.map((group) => [group.position, group])).values()];
  }

  placeOf(row: number): Place {
    let childrenAbove = 0;
    for (const { position, childCount } of this.openGroups) {
      const child = row - childrenAbove - position - 1;
      if (child < 0) break;
      if (child < childCount) return { group: position, child };
      childrenAbove += childCount;
    }
    return { group: row - childrenAbove };
  }

  /** Gives undefined for a child of a closed group. */
  rowOf({ group, child }: Place): number | undefined {
    if (child !== undefined && !this.isOpen(group)) return undefined;
    return group + childrenIn(this.openGroups.filter(({ position }) => position < group)) + (child ?? -1) + 1;
  }

  /** The id that the app gave, not combined with its group's. */
  ownIdOf({ group, child }: Place): bigint {
    return child === undefined ? this.tree.getGroupId(group) : this.tree.getChildId(group, child);
  }

  childCountOf(group: number): number {
    return childrenIn(this.openGroups.filter(({ position }) => position === group));
  }

  getCount(): number {
    return this.tree.getGroupCount() + childrenIn(this.openGroups);
  }

  getItem(row: number): Reference {
    const { group, child } = this.placeOf(row);
    return child === undefined ? this.tree.getGroup(group) : this.tree.getChild(group, child);
  }

  getItemId(row: number): bigint {
    const { group, child } = this.placeOf(row);
    const groupId = this.tree.getGroupId(group);
    if (child === undefined) return this.tree.getCombinedGroupId(groupId);
    return this.tree.getCombinedChildId(groupId, this.tree.getChildId(group, child));
  }

  getView(row: number, convertView: View | null, parent: ViewGroup | null): View | null {
    const { group, child } = this.placeOf(row);
    if (child === undefined) return this.tree.getGroupView(group, this.isOpen(group), convertView, parent);
    return this.tree.getChildView(group, child, child === this.childCountOf(group) - 1, convertView, parent);
  }

  /** The children's types are numbered after the groups'. */
  override getItemViewType(row: number): number {
    const { group, child } = this.placeOf(row);
    if (child === undefined) return this.types?.getGroupType(group) ?? 0;
    return this.types ? this.types.getGroupTypeCount() + this.types.getChildType(group, child) : 1;
  }

  override getViewTypeCount(): number {
    return this.types ? this.types.getGroupTypeCount() + this.types.getChildTypeCount() : 2;
  }

  override isEnabled(row: number): boolean {
    const { group, child } = this.placeOf(row);
    return child === undefined || this.tree.isChildSelectable(group, child);
  }

  override areAllItemsEnabled(): boolean {
    return this.tree.areAllItemsEnabled();
  }

  override hasStableIds(): boolean {
    return this.tree.hasStableIds();
  }

  override isEmpty(): boolean {
    return this.tree.isEmpty();
  }
}

function childrenIn(groups: readonly OpenGroup[]): number {
  return groups.reduce((sum, { childCount }) => sum + childCount, 0);
}
