import { java, javaClass } from '../../../../java/runtime/core/declare';
import type { StyledAttributes } from '../../../content/res/styled-attributes';
import type { AttributeSet } from '../../../util/attribute-set';
import { createParams, MATCH_PARENT, WRAP_CONTENT, type ParamsType } from '../../../view/layout-params';
import { sizeOf } from '../../../view/measure-spec';
import { View } from '../../../view/view';
import { LinearLayout, LinearLayoutParams } from '../linear-layout';
import { linearParamsOf } from '../linear-layout-params';
import { ColumnChoice } from './column-choice';
import { TableRow, type ColumnWidths } from './table-row';

/** A table's children are as wide as the table, whatever they ask for. */
@javaClass('public static class android.widget.TableLayout$LayoutParams extends LinearLayout.LayoutParams', {
  constructors: 'inherited',
})
export class TableLayoutParams extends LinearLayoutParams {
  @java('public LayoutParams()')
  init(): void {
    this.initWithSize(MATCH_PARENT, WRAP_CONTENT);
  }

  override initWithSize(_width: number, height: number): void {
    super.initWithSize(MATCH_PARENT, height);
  }

  protected override readSize(attributes: StyledAttributes): void {
    this.initWithSize(MATCH_PARENT, attributes.layoutDimension('layout_height', WRAP_CONTENT));
  }
}

/** A vertical LinearLayout that first tells its rows how wide the columns are. */
@javaClass('public class android.widget.TableLayout extends LinearLayout', { constructors: 'inherited' })
export class TableLayout extends LinearLayout {
  private stretchable = new ColumnChoice();
  private shrinkable = new ColumnChoice();
  private collapsed = new ColumnChoice();

  override get isVertical(): boolean {
    return true;
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.setOrientation(LinearLayout.VERTICAL);
    this.stretchable = new ColumnChoice(attributes.string('stretchColumns'));
    this.shrinkable = new ColumnChoice(attributes.string('shrinkColumns'));
    this.collapsed = new ColumnChoice(attributes.string('collapseColumns'));
  }

  @java('public boolean isStretchAllColumns()')
  isStretchAllColumns(): boolean {
    return this.stretchable.isAll;
  }

  @java('public void setStretchAllColumns(boolean stretchAllColumns)')
  setStretchAllColumns(stretchAll: boolean): void {
    this.stretchable.isAll = stretchAll;
  }

  @java('public boolean isShrinkAllColumns()')
  isShrinkAllColumns(): boolean {
    return this.shrinkable.isAll;
  }

  @java('public void setShrinkAllColumns(boolean shrinkAllColumns)')
  setShrinkAllColumns(shrinkAll: boolean): void {
    this.shrinkable.isAll = shrinkAll;
  }

  @java('public boolean isColumnStretchable(int columnIndex)')
  isColumnStretchable(column: number): boolean {
    return this.stretchable.has(column);
  }

  @java('public void setColumnStretchable(int columnIndex, boolean isStretchable)')
  setColumnStretchable(column: number, isStretchable: boolean): void {
    this.stretchable.set(column, isStretchable);
    this.requestLayout();
  }

  @java('public boolean isColumnShrinkable(int columnIndex)')
  isColumnShrinkable(column: number): boolean {
    return this.shrinkable.has(column);
  }

  @java('public void setColumnShrinkable(int columnIndex, boolean isShrinkable)')
  setColumnShrinkable(column: number, isShrinkable: boolean): void {
    this.shrinkable.set(column, isShrinkable);
    this.requestLayout();
  }

  @java('public boolean isColumnCollapsed(int columnIndex)')
  isColumnCollapsed(column: number): boolean {
    return this.collapsed.listed.has(column);
  }

  @java('public void setColumnCollapsed(int columnIndex, boolean isCollapsed)')
  setColumnCollapsed(column: number, isCollapsed: boolean): void {
    this.collapsed.set(column, isCollapsed);
    for (const row of this.rows()) row.getVirtualChildAt(column)?.setVisibility(isCollapsed ? View.GONE : View.VISIBLE);
    this.requestLayout();
  }

  override onViewAdded(child: View): void {
    if (!(child instanceof TableRow)) return;
    for (const column of this.collapsed.listed) child.getVirtualChildAt(column)?.setVisibility(View.GONE);
  }

  private rows(): TableRow[] {
    return this.children.filter((child) => child instanceof TableRow);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const rows = this.rows().filter((row) => !row.isGone);
    const columnWidths = this.measureColumns(rows, widthSpec, heightSpec);
    for (const row of rows) {
      linearParamsOf(row).height = WRAP_CONTENT;
      row.columnWidths = columnWidths;
      // A change in any row can move the cells of all.
      row.forceLayout();
    }
    super.onMeasure(widthSpec, heightSpec);
  }

  private measureColumns(rows: TableRow[], widthSpec: number, heightSpec: number): ColumnWidths {
    const widths = new Map<number, number>();
    let columnCount = 0;
    for (const row of rows) {
      columnCount = Math.max(columnCount, row.getVirtualChildCount());
      for (const [column, width] of row.measureColumns(widthSpec, heightSpec)) {
        widths.set(column, Math.max(width, widths.get(column) ?? 0));
      }
    }
    const total = [...widths.values()].reduce((sum, width) => sum + width, 0);
    const spare = sizeOf(widthSpec) - this.horizontalPadding - total;
    (spare > 0 ? this.stretchable : this.shrinkable).shareOut(spare, widths, columnCount);
    return widths;
  }

  @java('public TableLayout.LayoutParams generateLayoutParams(AttributeSet attrs)')
  override generateLayoutParams(attrs: AttributeSet | null): TableLayoutParams {
    return super.generateLayoutParams(attrs) as TableLayoutParams;
  }

  override generateDefaultLayoutParams(): TableLayoutParams {
    return createParams(TableLayoutParams, MATCH_PARENT, WRAP_CONTENT);
  }

  protected override get paramsType(): ParamsType {
    return TableLayoutParams;
  }
}
