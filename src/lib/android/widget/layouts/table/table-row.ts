import { java, javaClass } from '../../../../java/runtime/core/declare';
import { cast } from '../../../../java/runtime/core/types';
import type { Context } from '../../../content/context';
import type { StyledAttributes } from '../../../content/res/styled-attributes';
import type { AttributeSet } from '../../../util/attribute-set';
import { alignedOffset, horizontalAlignment } from '../../../view/gravity';
import { childMeasureSpec } from '../../../view/group/group-measuring';
import { createParams, MATCH_PARENT, WRAP_CONTENT, type ParamsType } from '../../../view/layout-params';
import { atMost, exactly, sizeOf, unspecified } from '../../../view/measure-spec';
import type { View } from '../../../view/view';
import { LinearLayout, LinearLayoutParams } from '../linear-layout';

@javaClass('public static class android.widget.TableRow$LayoutParams extends LinearLayout.LayoutParams', {
  constructors: 'inherited',
})
export class TableRowParams extends LinearLayoutParams {
  /** Below zero, the next free one. */
  @java('public int column') column = -1;
  @java('public int span') span = 1;

  @java('public LayoutParams()')
  @java('public LayoutParams(int column)')
  initInColumn(column = -1): void {
    this.initWithSize(MATCH_PARENT, WRAP_CONTENT);
    this.column = column;
  }

  protected override readAttributes(attributes: StyledAttributes, context: Context): void {
    super.readAttributes(attributes, context);
    this.column = attributes.integer('layout_column', -1);
    this.span = Math.max(1, attributes.integer('layout_span', 1));
  }

  protected override readSize(attributes: StyledAttributes): void {
    this.width = attributes.layoutDimension('layout_width', MATCH_PARENT);
    this.height = attributes.layoutDimension('layout_height', WRAP_CONTENT);
  }
}

/** The widths of a table's columns. One that no cell asks anything of may be missing. */
export type ColumnWidths = ReadonlyMap<number, number>;

interface Cell {
  readonly column: number;
  /** The column after its last. */
  readonly end: number;
  /** Where the empty columns before it begin. */
  readonly firstSkipped: number;
  /** What a child with a horizontal gravity leaves of the cell. */
  spare: number;
}

/** A horizontal LinearLayout whose children, in a table, are as wide as their columns. */
@javaClass('public class android.widget.TableRow extends LinearLayout', { constructors: 'inherited' })
export class TableRow extends LinearLayout {
  columnWidths: ColumnWidths | undefined;
  private cells = new Map<View, Cell>();

  override get isVertical(): boolean {
    return false;
  }

  @java('public int getVirtualChildCount()')
  getVirtualChildCount(): number {
    return [...this.findCells().values()].at(-1)?.end ?? 0;
  }

  @java('public View getVirtualChildAt(int column)')
  getVirtualChildAt(column: number): View | null {
    return [...this.findCells()].find(([, cell]) => cell.column <= column && column < cell.end)?.[0] ?? null;
  }

  private findCells(): Map<View, Cell> {
    const cells = new Map<View, Cell>();
    let next = 0;
    for (const child of this.children) {
      const params = paramsOf(child);
      const column = Math.max(next, params.column);
      cells.set(child, { column, end: column + params.span, firstSkipped: next, spare: 0 });
      next = column + params.span;
    }
    return cells;
  }

  /** What this row needs of each column. A cell that spans several asks for nothing. */
  measureColumns(widthSpec: number, heightSpec: number): ColumnWidths {
    const widths = new Map<number, number>();
    for (const [child, { column }] of this.findCells()) {
      const { width, span, horizontalMargins } = paramsOf(child);
      if (child.isGone || span !== 1) continue;
      const spec = width === MATCH_PARENT ? unspecified(sizeOf(heightSpec)) : childMeasureSpec(widthSpec, 0, width);
      child.measure(spec, spec);
      widths.set(column, child.getMeasuredWidth() + horizontalMargins);
    }
    return widths;
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    if (this.columnWidths) this.cells = this.findCells();
    super.onMeasure(widthSpec, heightSpec);
  }

  override measureUnweighted(child: View, widthSpec: number, heightSpec: number): void {
    const cell = this.cells.get(child);
    if (!cell) return child.measure(widthSpec, heightSpec);
    const { gravity, horizontalMargins } = paramsOf(child);
    const cellWidth = this.widthOfColumns(cell.column, cell.end);
    const room = Math.max(0, cellWidth - horizontalMargins);
    const fillsCell = gravity < 0 || horizontalAlignment(gravity) === 'none';
    child.measure(fillsCell ? exactly(room) : atMost(room), heightSpec);
    if (!fillsCell) cell.spare = cellWidth - child.getMeasuredWidth();
  }

  override gapBefore(child: View): number {
    const cell = this.cells.get(child);
    return cell ? this.widthOfColumns(cell.firstSkipped, cell.column) + offsetInCell(child, cell) : 0;
  }

  override gapAfter(child: View): number {
    const cell = this.cells.get(child);
    return cell ? cell.spare - offsetInCell(child, cell) : 0;
  }

  private widthOfColumns(first: number, end: number): number {
    let total = 0;
    for (const [column, width] of this.columnWidths ?? []) if (first <= column && column < end) total += width;
    return total;
  }

  @java('public TableRow.LayoutParams generateLayoutParams(AttributeSet attrs)')
  override generateLayoutParams(attrs: AttributeSet | null): TableRowParams {
    return super.generateLayoutParams(attrs) as TableRowParams;
  }

  override generateDefaultLayoutParams(): TableRowParams {
    return createParams(TableRowParams, MATCH_PARENT, WRAP_CONTENT);
  }

  protected override get paramsType(): ParamsType {
    return TableRowParams;
  }
}

function paramsOf(child: View): TableRowParams {
  return cast(child.getLayoutParams(), TableRowParams);
}

function offsetInCell(child: View, cell: Cell): number {
  return alignedOffset(horizontalAlignment(paramsOf(child).gravity), cell.spare);
}
