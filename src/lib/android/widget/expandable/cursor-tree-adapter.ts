import { java, javaClass } from '../../../java/runtime/core/declare';
import { IllegalStateException } from '../../../java/runtime/lang/exceptions';
import type { Context } from '../../content/context';
import type { Cursor } from '../../database/cursor';
import { observerOf } from '../../database/data-set-observer';
import type { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import { BaseExpandableListAdapter } from './expandable-adapter';

const NEW_ROW = 'Context context, Cursor cursor, boolean isLastOrExpanded, ViewGroup parent';
const BOUND_ROW = 'View view, Context context, Cursor cursor, boolean isLastOrExpanded';

/** One cursor gives the groups. Each group's children are asked for when it opens, and closed when it closes. */
@javaClass('public abstract class android.widget.CursorTreeAdapter extends BaseExpandableListAdapter', {
  abstract: {
    getChildrenCursor: 'protected abstract Cursor getChildrenCursor(Cursor groupCursor)',
    newGroupView: `protected abstract View newGroupView(${NEW_ROW})`,
    bindGroupView: `protected abstract void bindGroupView(${BOUND_ROW})`,
    newChildView: `protected abstract View newChildView(${NEW_ROW})`,
    bindChildView: `protected abstract void bindChildView(${BOUND_ROW})`,
  },
})
export abstract class CursorTreeAdapter extends BaseExpandableListAdapter {
  protected context!: Context;
  private groups: Cursor | null = null;
  private readonly children = new Map<number, Cursor | null>();
  private readonly observer = observerOf({
    onChanged: () => this.notifyDataSetChanged(),
    onInvalidated: () => this.notifyDataSetInvalidated(),
  });

  abstract getChildrenCursor(group: Cursor): Cursor | null;
  abstract newGroupView(context: Context, cursor: Cursor, isExpanded: boolean, parent: ViewGroup | null): View | null;
  abstract bindGroupView(row: View | null, context: Context, cursor: Cursor, isExpanded: boolean): void;
  abstract newChildView(context: Context, cursor: Cursor, isLast: boolean, parent: ViewGroup | null): View | null;
  abstract bindChildView(row: View | null, context: Context, cursor: Cursor, isLast: boolean): void;

  @java('public CursorTreeAdapter(Cursor cursor, Context context)')
  init(cursor: Cursor | null, context: Context): void {
    this.context = context;
    this.groups = cursor;
    cursor?.registerDataSetObserver(this.observer);
  }

  @java('public Cursor getCursor()')
  getCursor(): Cursor | null {
    return this.groups;
  }

  @java('public void setGroupCursor(Cursor cursor)')
  @java('public void changeCursor(Cursor cursor)')
  setGroupCursor(cursor: Cursor | null): void {
    if (cursor === this.groups) return;
    this.groups?.unregisterDataSetObserver(this.observer);
    this.groups?.close();
    CursorTreeAdapter.prototype.init.call(this, cursor, this.context);
    if (cursor) this.notifyDataSetChanged();
    else this.notifyDataSetInvalidated();
  }

  @java('public void setChildrenCursor(int groupPosition, Cursor childrenCursor)')
  setChildrenCursor(group: number, cursor: Cursor | null): void {
    if (cursor !== this.children.get(group)) this.release(group);
    this.children.set(group, cursor);
    this.notifyChangeReleasing(false);
  }

  override notifyDataSetChanged(): void {
    this.notifyChangeReleasing(true);
  }

  @java('public void notifyDataSetChanged(boolean releaseCursors)')
  notifyChangeReleasing(releases: boolean): void {
    if (releases) for (const group of [...this.children.keys()]) this.release(group);
    super.notifyDataSetChanged();
  }

  override onGroupCollapsed(group: number): void {
    this.release(group);
  }

  private release(group: number): void {
    this.children.get(group)?.close();
    this.children.delete(group);
  }

  private childrenOf(group: number): Cursor | null {
    const groupCursor = this.children.has(group) ? null : this.getGroup(group);
    if (groupCursor) this.children.set(group, this.getChildrenCursor(groupCursor));
    return this.children.get(group) ?? null;
  }

  @java('public int getGroupCount()')
  getGroupCount(): number {
    return countOf(this.groups);
  }

  @java('public int getChildrenCount(int groupPosition)')
  getChildrenCount(group: number): number {
    return countOf(this.childrenOf(group));
  }

  @java('public Cursor getGroup(int groupPosition)')
  getGroup(group: number): Cursor | null {
    return movedTo(this.groups, group);
  }

  @java('public Cursor getChild(int groupPosition, int childPosition)')
  getChild(group: number, child: number): Cursor | null {
    return movedTo(this.childrenOf(group), child);
  }

  @java('public long getGroupId(int groupPosition)')
  getGroupId(group: number): bigint {
    return idOf(this.getGroup(group));
  }

  @java('public long getChildId(int groupPosition, int childPosition)')
  getChildId(group: number, child: number): bigint {
    return idOf(this.getChild(group, child));
  }

  @java('public boolean hasStableIds()')
  hasStableIds(): boolean {
    return true;
  }

  @java('public boolean isChildSelectable(int groupPosition, int childPosition)')
  isChildSelectable(): boolean {
    return true;
  }

  @java('public View getGroupView(int groupPosition, boolean isExpanded, View convertView, ViewGroup parent)')
  getGroupView(group: number, isExpanded: boolean, convertView: View | null, parent: ViewGroup | null): View | null {
    const cursor = requireValid(this.getGroup(group));
    const row = convertView ?? this.newGroupView(this.context, cursor, isExpanded, parent);
    this.bindGroupView(row, this.context, cursor, isExpanded);
    return row;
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
  ): View | null {
    const cursor = requireValid(this.getChild(group, child));
    const row = convertView ?? this.newChildView(this.context, cursor, isLast, parent);
    this.bindChildView(row, this.context, cursor, isLast);
    return row;
  }
}

function countOf(cursor: Cursor | null): number {
  return cursor && !cursor.isClosed() ? cursor.getCount() : 0;
}

function movedTo(cursor: Cursor | null, position: number): Cursor | null {
  return cursor && !cursor.isClosed() && cursor.moveToPosition(position) ? cursor : null;
}

function idOf(cursor: Cursor | null): bigint {
  return cursor?.getLong(cursor.getColumnIndex('_id')) ?? 0n;
}

function requireValid(cursor: Cursor | null): Cursor {
  if (!cursor) throw new IllegalStateException('this should only be called when the cursor is valid');
  return cursor;
}
