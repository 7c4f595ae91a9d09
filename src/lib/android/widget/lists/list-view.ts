import { java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull, requireReceiver } from '../../../java/runtime/core/nulls';
import { typeInfoOf } from '../../../java/runtime/core/type-info';
import type { Reference } from '../../../java/runtime/core/values';
import { IllegalStateException } from '../../../java/runtime/lang/exceptions';
import { FixedSizeList } from '../../../java/runtime/util/fixed-size-list';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { Box } from '../../frame/picture';
import { addDrawing, type ViewDraft } from '../../frame/view-draft';
import type { Drawable } from '../../graphics/drawable/drawable';
import { builtInId } from '../../r';
import { childMeasureSpec } from '../../view/group/group-measuring';
import { exactly, isAtMost, isUnspecified, sizeOf, unspecified } from '../../view/measure-spec';
import type { View } from '../../view/view';
import type { ListAdapter } from '../adapters/adapter';
import { ArrayAdapter } from '../adapters/array-adapter';
import { HeaderViewListAdapter, type FixedRow } from '../adapters/header-view-list-adapter';
import { AbsListView } from './abs-list-view';
import { SCROLL_BAR_THICKNESS } from '../scroll-bar';

type Size = Pick<Box, 'width' | 'height'>;

@javaClass('public class android.widget.ListView extends AbsListView', { constructors: 'inherited' })
export class ListView extends AbsListView {
  private readonly headers: FixedRow[] = [];
  private readonly footers: FixedRow[] = [];
  private divider: Drawable | null = null;
  private dividerHeight = 0;
  private dividesHeaders = true;
  private dividesFooters = true;
  private itemsCanFocus = false;
  private widthSpec = unspecified();

  protected override defaultStyle(): string {
    return 'listViewStyle';
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.setDivider(attributes.drawable('divider'));
    this.dividerHeight = attributes.dimension('dividerHeight', 0) || this.dividerHeight;
    this.dividesHeaders = attributes.boolean('headerDividersEnabled', true);
    this.dividesFooters = attributes.boolean('footerDividersEnabled', true);
    const entries = attributes.textArray('entries');
    if (!entries) return;
    const adapter = new ArrayAdapter();
    adapter.initWithList(this.context, builtInId('android:layout/simple_list_item_1'), new FixedSizeList(entries));
    this.setAdapter(adapter);
  }

  protected get gap(): number {
    return this.dividerHeight;
  }

  get columns(): number {
    return 1;
  }

  override setAdapter(adapter: ListAdapter | null): void {
    const hasFixedRows = this.headers.length + this.footers.length > 0;
    super.setAdapter(hasFixedRows ? new HeaderViewListAdapter(this.headers, this.footers, adapter) : adapter);
  }

  @java('public void smoothScrollByOffset(int offset)')
  smoothScrollByOffset(rowCount: number): void {
    this.motion.seekBeyond(rowCount);
  }

  @java('public void setSelection(int position)')
  setSelection(position: number): void {
    this.setSelectionFromTop(position, 0);
  }

  @java('public void setSelectionAfterHeaderView()')
  setSelectionAfterHeaderView(): void {
    // With headers Android only moves the keyboard's selection, which a list in touch mode does not have.
    if (this.headers.length === 0) this.setSelection(0);
  }

  @java('public boolean getItemsCanFocus()')
  getItemsCanFocus(): boolean {
    return this.itemsCanFocus;
  }

  @java('public void setItemsCanFocus(boolean itemsCanFocus)')
  setItemsCanFocus(canFocus: boolean): void {
    this.itemsCanFocus = canFocus;
    if (!canFocus) this.setDescendantFocusability(AbsListView.FOCUS_BLOCK_DESCENDANTS);
  }

  @java('public long[] getCheckItemIds()')
  getCheckItemIds(): BigInt64Array {
    const positions = this.choices.checkedPositions.sort((left, right) => left - right);
    return this.hasStableIds
      ? this.getCheckedItemIds()
      : BigInt64Array.from(positions, (position) => this.getItemIdAtPosition(position));
  }

  @java('public void addHeaderView(View view)')
  @java('public void addHeaderView(View view, Object data, boolean isSelectable)')
  addHeaderView(view: View | null, data: Reference = null, isSelectable = true): void {
    this.addFixedRow(this.headers, view, data, isSelectable);
  }

  @java('public void addFooterView(View view)')
  @java('public void addFooterView(View view, Object data, boolean isSelectable)')
  addFooterView(view: View | null, data: Reference = null, isSelectable = true): void {
    this.addFixedRow(this.footers, view, data, isSelectable);
  }

  @java('public boolean removeHeaderView(View view)')
  removeHeaderView(view: View | null): boolean {
    return this.removeFixedRow(this.headers, view);
  }

  @java('public boolean removeFooterView(View view)')
  removeFooterView(view: View | null): boolean {
    return this.removeFixedRow(this.footers, view);
  }

  @java('public int getHeaderViewsCount()')
  getHeaderViewsCount(): number {
    return this.headers.length;
  }

  @java('public int getFooterViewsCount()')
  getFooterViewsCount(): number {
    return this.footers.length;
  }

  private addFixedRow(rows: FixedRow[], view: View | null, data: Reference, isSelectable: boolean): void {
    rows.push({
      view: requireReceiver(view, 'android.view.ViewParent android.view.View.getParent()'),
      data,
      isSelectable,
    });
    if (!this.adapter) return;
    if (!(this.adapter instanceof HeaderViewListAdapter)) {
      this.adapter = new HeaderViewListAdapter(this.headers, this.footers, this.adapter);
    }
    this.onDataChanged();
  }

  private removeFixedRow(rows: FixedRow[], view: View | null): boolean {
    const index = rows.findIndex((row) => row.view === view);
    if (index < 0) return false;
    rows.splice(index, 1);
    if (this.adapter) this.onDataChanged();
    return this.adapter !== null;
  }

  /** Headers and footers can be found by id even while they are off the screen. */
  override findView(matches: (view: View) => boolean): View | null {
    let found = super.findView(matches);
    for (const { view } of [...this.headers, ...this.footers]) found ??= view.findView(matches);
    return found;
  }

  @java('public Drawable getDivider()')
  getDivider(): Drawable | null {
    return this.divider;
  }

  /** Also takes the drawable's height. A plain colour has none, and gives -1. */
  @java('public void setDivider(Drawable divider)')
  setDivider(divider: Drawable | null): void {
    this.divider = divider;
    this.setDividerHeight(divider?.getIntrinsicHeight() ?? 0);
  }

  @java('public int getDividerHeight()')
  getDividerHeight(): number {
    return this.dividerHeight;
  }

  @java('public void setDividerHeight(int height)')
  setDividerHeight(height: number): void {
    this.dividerHeight = height;
    this.requestLayout();
  }

  @java('public void setHeaderDividersEnabled(boolean enabled)')
  setHeaderDividersEnabled(enabled: boolean): void {
    this.dividesHeaders = enabled;
    this.redescribe();
  }

  @java('public void setFooterDividersEnabled(boolean enabled)')
  setFooterDividersEnabled(enabled: boolean): void {
    this.dividesFooters = enabled;
    this.redescribe();
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    this.refreshCount();
    const needsSample = this.engine.itemCount > 0 && (isUnspecified(widthSpec) || isUnspecified(heightSpec));
    const sample = needsSample ? this.measureSample(0, widthSpec, { claims: true }) : { width: 0, height: 0 };
    const width = isUnspecified(widthSpec)
      ? this.horizontalPadding + sample.width + SCROLL_BAR_THICKNESS
      : sizeOf(widthSpec);
    let height = sizeOf(heightSpec);
    // With no limit, as inside a ScrollView, a list is one row tall.
    if (isUnspecified(heightSpec)) height = this.verticalPadding + sample.height;
    if (isAtMost(heightSpec)) height = this.heightOfRows(widthSpec, height);
    this.setMeasuredDimension(width, height);
    this.widthSpec = widthSpec;
  }

  /** To wrap its content, a list has to ask for rows from the first until they reach the limit. */
  private heightOfRows(widthSpec: number, limit: number): number {
    let height = this.verticalPadding;
    for (let position = 0; position < this.engine.itemCount; position++) {
      height += this.measureSample(position, widthSpec).height + (position > 0 ? this.dividerHeight : 0);
      if (height >= limit) return limit;
    }
    return height;
  }

  private measureSample(position: number, widthSpec: number, options?: { claims: boolean }): Size {
    const measure = (row: View): Size => {
      this.measureRow(row, widthSpec);
      row.forceLayout();
      return { width: row.getMeasuredWidth(), height: row.getMeasuredHeight() };
    };
    return this.engine.withSample(position, measure, options);
  }

  /** Only a positive height is exact: match_parent means "as tall as the content", like wrap_content. */
  protected measureRow(row: View, widthSpec = this.widthSpec): void {
    const { width, height } = requireNonNull(row.getLayoutParams());
    const heightSpec = height > 0 ? exactly(height) : unspecified(this.getMeasuredHeight());
    row.measure(childMeasureSpec(widthSpec, this.horizontalPadding, width), heightSpec);
  }

  protected leftOfRow(): number {
    return this.padding.left;
  }

  protected override beforeLayout(): void {
    super.beforeLayout();
    const { adapter, engine } = this;
    if (!adapter || engine.itemCount === 0 || engine.itemCount === adapter.getCount()) return;
    const list = `ListView(${this.getId()}, class ${typeInfoOf(this).binaryName})`;
    throw new IllegalStateException(
      'The content of the adapter has changed but ListView did not receive a notification. ' +
        'Make sure the content of your adapter is not modified from a background thread, but only from the UI thread. ' +
        'Make sure your adapter calls notifyDataSetChanged() when its content changes. ' +
        `[in ${list} with Adapter(class ${typeInfoOf(adapter).binaryName})]`,
    );
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    if (this.dividerHeight <= 0) return;
    const width = this.getWidth() - this.horizontalPadding;
    for (const [index, row] of this.childViews.entries()) {
      const picture = this.dividerBelow(this.firstPosition + index)?.toPicture(this.drawableState);
      addDrawing(draft, { left: this.padding.left, top: row.getBottom(), width, height: this.dividerHeight }, picture);
    }
  }

  protected dividerBelow(position: number): Drawable | null {
    const isBeforeFooter = position + 1 >= this.engine.itemCount - this.footers.length;
    const hasOne = (this.dividesHeaders || position >= this.headers.length) && (this.dividesFooters || !isBeforeFooter);
    return hasOne ? this.divider : null;
  }
}
