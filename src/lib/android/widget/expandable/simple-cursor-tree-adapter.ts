import { java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { IllegalStateException } from '../../../java/runtime/lang/exceptions';
import type { Context } from '../../content/context';
import type { Cursor } from '../../database/cursor';
import type { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import { showImageNamed } from '../adapters/binding';
import { BINDER_METHODS, ColumnBinder } from '../cursor-adapters/simple-cursor-adapter';
import { ImageView } from '../image-view';
import { TextView } from '../text-view';
import { CursorTreeAdapter } from './cursor-tree-adapter';
import { inflateRow, type RowDesign } from './row-design';

const SOURCE = 'Context context, Cursor cursor';
const GROUP_VIEWS = 'String[] groupFrom, int[] groupTo, int childLayout, String[] childFrom, int[] childTo';
const UNBOUND = { from: [], to: new Int32Array() };

@javaClass('public abstract class android.widget.ResourceCursorTreeAdapter extends CursorTreeAdapter')
export abstract class ResourceCursorTreeAdapter extends CursorTreeAdapter {
  protected groupDesign!: RowDesign;
  protected childDesign!: RowDesign;

  @java(`public ResourceCursorTreeAdapter(${SOURCE}, int groupLayout, int childLayout)`)
  initWithLayouts(context: Context, cursor: Cursor | null, groupLayout: number, childLayout: number): void {
    this.init(cursor, context);
    this.groupDesign = { ...UNBOUND, layout: groupLayout };
    this.childDesign = { ...UNBOUND, layout: childLayout };
  }

  @java('public View newGroupView(Context context, Cursor cursor, boolean isExpanded, ViewGroup parent)')
  newGroupView(context: Context, _cursor: Cursor, isExpanded: boolean, parent: ViewGroup | null): View {
    return inflateRow(context, this.groupDesign, isExpanded, parent);
  }

  @java('public View newChildView(Context context, Cursor cursor, boolean isLastChild, ViewGroup parent)')
  newChildView(context: Context, _cursor: Cursor, isLast: boolean, parent: ViewGroup | null): View {
    return inflateRow(context, this.childDesign, isLast, parent);
  }
}

@javaClass('public interface android.widget.SimpleCursorTreeAdapter$ViewBinder', { abstract: BINDER_METHODS })
export abstract class TreeViewBinder extends ColumnBinder {}

type Mappings = [
  groupFrom: string[],
  groupTo: Int32Array,
  childLayout: number,
  childFrom: string[],
  childTo: Int32Array,
];

@javaClass('public abstract class android.widget.SimpleCursorTreeAdapter extends ResourceCursorTreeAdapter')
export abstract class SimpleCursorTreeAdapter extends ResourceCursorTreeAdapter {
  private binder: TreeViewBinder | null = null;

  @java(`public SimpleCursorTreeAdapter(${SOURCE}, int groupLayout, ${GROUP_VIEWS})`)
  initWithColumns(context: Context, cursor: Cursor | null, groupLayout: number, ...mappings: Mappings): void {
    const [groupFrom, groupTo, childLayout, childFrom, childTo] = mappings;
    this.init(cursor, context);
    this.groupDesign = { layout: groupLayout, from: groupFrom, to: groupTo };
    this.childDesign = { layout: childLayout, from: childFrom, to: childTo };
  }

  @java(`public SimpleCursorTreeAdapter(${SOURCE}, int collapsedGroupLayout, int expandedGroupLayout, ${GROUP_VIEWS})`)
  initWithTwoGroupLayouts(
    context: Context,
    cursor: Cursor | null,
    layout: number,
    expanded: number,
    ...rest: Mappings
  ): void {
    this.initWithColumns(context, cursor, layout, ...rest);
    this.groupDesign = { ...this.groupDesign, specialLayout: expanded };
  }

  @java('public void setViewBinder(SimpleCursorTreeAdapter.ViewBinder viewBinder)')
  setViewBinder(binder: TreeViewBinder | null): void {
    this.binder = binder;
  }

  @java('protected void bindGroupView(View view, Context context, Cursor cursor, boolean isExpanded)')
  bindGroupView(row: View | null, _context: Context, cursor: Cursor): void {
    this.bind(requireNonNull(row), cursor, this.groupDesign);
  }

  @java('protected void bindChildView(View view, Context context, Cursor cursor, boolean isLastChild)')
  bindChildView(row: View | null, _context: Context, cursor: Cursor): void {
    this.bind(requireNonNull(row), cursor, this.childDesign);
  }

  private bind(row: View, cursor: Cursor, { from, to }: RowDesign): void {
    const columns = requireNonNull(from).map((name) => cursor.getColumnIndexOrThrow(name));
    requireNonNull(to).forEach((id, index) => {
      const view = row.findViewById(id);
      if (!view || this.binder?.setViewValue(view, cursor, columns[index])) return;
      const text = cursor.getString(columns[index]) ?? '';
      if (view instanceof TextView) view.setText(text);
      else if (view instanceof ImageView) showImageNamed(view, text);
      else throw new IllegalStateException('SimpleCursorTreeAdapter can bind values only to TextView and ImageView!');
    });
  }
}
