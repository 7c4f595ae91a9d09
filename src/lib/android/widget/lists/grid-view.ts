import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { alignedOffset, Gravity, horizontalAlignment } from '../../view/gravity';
import { childMeasureSpec } from '../../view/group/group-measuring';
import { exactly, isAtMost, isUnspecified, sizeOf, unspecified } from '../../view/measure-spec';
import type { View } from '../../view/view';
import { AbsListView } from './abs-list-view';
import { AUTO_FIT, fitColumns, Stretch, type Columns, type ColumnWishes } from './grid-columns';
import { SCROLL_BAR_THICKNESS } from '../scroll-bar';

@javaClass('public class android.widget.GridView extends AbsListView', { constructors: 'inherited' })
export class GridView extends AbsListView {
  @constant static readonly AUTO_FIT = AUTO_FIT;
  @constant static readonly NO_STRETCH = Stretch.none;
  @constant static readonly STRETCH_SPACING = Stretch.spacing;
  @constant static readonly STRETCH_COLUMN_WIDTH = Stretch.columnWidth;
  @constant static readonly STRETCH_SPACING_UNIFORM = Stretch.spacingUniform;

  private readonly wishes: ColumnWishes = { count: 1, width: 0, spacing: 0, stretch: Stretch.columnWidth };
  /** Not known until the grid is measured. */
  private fitted: Columns = { count: AUTO_FIT, width: 0, spacing: 0, lead: 0 };
  private verticalSpacing = 0;
  private gravity: number = Gravity.START;

  protected override defaultStyle(): string {
    return 'gridViewStyle';
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.wishes.count = attributes.integer('numColumns', 1);
    this.wishes.width = Math.max(0, attributes.dimension('columnWidth', 0));
    this.wishes.spacing = attributes.dimension('horizontalSpacing', 0);
    this.wishes.stretch = attributes.integer('stretchMode', Stretch.columnWidth);
    this.verticalSpacing = attributes.dimension('verticalSpacing', 0);
    this.gravity = attributes.integer('gravity', this.gravity);
  }

  protected get gap(): number {
    return this.verticalSpacing;
  }

  get columns(): number {
    return Math.max(1, this.fitted.count);
  }

  @java('public void smoothScrollByOffset(int offset)')
  smoothScrollByOffset(rowCount: number): void {
    this.motion.seekBeyond(rowCount);
  }

  @java('public void setSelection(int position)')
  setSelection(position: number): void {
    this.engine.jumpTo({ kind: 'line', position });
    this.motion.stopSeeking();
    this.requestLayout();
  }

  @java('public int getNumColumns()')
  getNumColumns(): number {
    return this.fitted.count;
  }

  @java('public void setNumColumns(int numColumns)')
  setNumColumns(count: number): void {
    this.wish('count', count);
  }

  @java('public int getColumnWidth()')
  getColumnWidth(): number {
    return this.fitted.width;
  }

  @java('public void setColumnWidth(int columnWidth)')
  setColumnWidth(width: number): void {
    this.wish('width', width);
  }

  @java('public int getHorizontalSpacing()')
  getHorizontalSpacing(): number {
    return this.fitted.spacing;
  }

  @java('public void setHorizontalSpacing(int horizontalSpacing)')
  setHorizontalSpacing(spacing: number): void {
    this.wish('spacing', spacing);
  }

  @java('public int getStretchMode()')
  getStretchMode(): number {
    return this.wishes.stretch;
  }

  @java('public void setStretchMode(int stretchMode)')
  setStretchMode(stretch: number): void {
    this.wish('stretch', stretch);
  }

  @java('public int getVerticalSpacing()')
  getVerticalSpacing(): number {
    return this.verticalSpacing;
  }

  @java('public void setVerticalSpacing(int verticalSpacing)')
  setVerticalSpacing(spacing: number): void {
    if (spacing !== this.verticalSpacing) this.startOver();
    this.verticalSpacing = spacing;
  }

  @java('public int getGravity()')
  getGravity(): number {
    return this.gravity;
  }

  @java('public void setGravity(int gravity)')
  setGravity(gravity: number): void {
    if (gravity !== this.gravity) this.startOver();
    this.gravity = gravity;
  }

  private wish(name: keyof ColumnWishes, value: number): void {
    if (value !== this.wishes[name]) this.startOver();
    this.wishes[name] = value;
  }

  /** Every pass asks for the first cell, even when the grid's size is fixed. */
  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const narrowest = this.wishes.width + this.horizontalPadding + SCROLL_BAR_THICKNESS;
    const width = isUnspecified(widthSpec) ? narrowest : sizeOf(widthSpec);
    this.fitted = fitColumns(this.wishes, width - this.horizontalPadding);
    this.refreshCount();
    const cellHeight = this.engine.itemCount > 0 ? this.engine.withSample(0, this.heightOfCell) : 0;

    let height = sizeOf(heightSpec);
    if (isUnspecified(heightSpec)) height = this.verticalPadding + cellHeight;
    if (isAtMost(heightSpec)) {
      const lines = Math.ceil(this.engine.itemCount / this.columns);
      const content = this.verticalPadding + lines * cellHeight + Math.max(0, lines - 1) * this.verticalSpacing;
      height = lines > 0 ? Math.min(content, height) : content;
    }
    this.setMeasuredDimension(width, height);
  }

  private readonly heightOfCell = (cell: View): number => {
    this.measureRow(cell);
    cell.forceLayout();
    return cell.getMeasuredHeight();
  };

  protected measureRow(cell: View): void {
    const { width, height } = requireNonNull(cell.getLayoutParams());
    cell.measure(childMeasureSpec(exactly(this.fitted.width), 0, width), childMeasureSpec(unspecified(), 0, height));
  }

  protected leftOfRow(cell: View, column: number): number {
    const { width, spacing, lead } = this.fitted;
    const withinColumn = alignedOffset(horizontalAlignment(this.gravity), width - cell.getMeasuredWidth());
    return this.padding.left + lead + column * (width + spacing) + withinColumn;
  }
}
