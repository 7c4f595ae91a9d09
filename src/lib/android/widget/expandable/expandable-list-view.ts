import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull, requireReceiver } from '../../../java/runtime/core/nulls';
import { IllegalStateException, RuntimeException } from '../../../java/runtime/lang/exceptions';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { addOverlay, type ViewDraft } from '../../frame/view-draft';
import type { ViewFrame } from '../../frame/view-frame';
import type { Drawable } from '../../graphics/drawable/drawable';
import { State } from '../../graphics/state';
import type { Parcelable } from '../../os/parcelable';
import type { ContextMenuInfo } from '../../view/listeners';
import { SavedValue } from '../../view/saved-state';
import type { View } from '../../view/view';
import { AdapterContextMenuInfo } from '../lists/context-menu-info';
import { ListView } from '../lists/list-view';
import { Glyph, GLYPH_SIZE } from '../parts/glyph';
import type { ExpandableListAdapter } from './expandable-adapter';
import { FlatRows, type OpenGroup } from './flat-rows';
import { HeldPlace } from './listeners';
import type { ChildClickListener, GroupClickListener, GroupCollapseListener, GroupExpandListener } from './listeners';
import { NO_PLACE, pack, unpack, type Place } from './packed-position';

const INDICATOR_BOUNDS = { left: 3, right: 37 };

class SavedGroups extends SavedValue<readonly OpenGroup[]> {}

/** A ListView over `FlatRows`, which opens and closes groups and draws their arrows. */
@javaClass('public class android.widget.ExpandableListView extends ListView', { constructors: 'inherited' })
export class ExpandableListView extends ListView {
  @constant static readonly PACKED_POSITION_TYPE_GROUP = 0;
  @constant static readonly PACKED_POSITION_TYPE_CHILD = 1;
  @constant static readonly PACKED_POSITION_TYPE_NULL = 2;
  @constant static readonly PACKED_POSITION_VALUE_NULL = NO_PLACE;

  private source: ExpandableListAdapter | null = null;
  private flatRows: FlatRows | null = null;
  /** Undefined for the standard arrows. */
  private indicator: Drawable | null | undefined;
  private indicatorBounds = INDICATOR_BOUNDS;
  private childDivider: Drawable | null | undefined;
  private groupClickListener: GroupClickListener | null = null;
  private childClickListener: ChildClickListener | null = null;
  private expandListener: GroupExpandListener | null = null;
  private collapseListener: GroupCollapseListener | null = null;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    if (attributes.mentions('groupIndicator')) this.indicator = attributes.drawable('groupIndicator');
    if (attributes.mentions('childDivider')) this.childDivider = attributes.drawable('childDivider');
    const left = attributes.dimension('indicatorLeft', INDICATOR_BOUNDS.left);
    this.setIndicatorBounds(
      left,
      attributes.dimension('indicatorRight', left + INDICATOR_BOUNDS.right - INDICATOR_BOUNDS.left),
    );
  }

  @java('public static long getPackedPositionForGroup(int groupPosition)')
  static getPackedPositionForGroup(group: number): bigint {
    return pack({ group });
  }

  @java('public static long getPackedPositionForChild(int groupPosition, int childPosition)')
  static getPackedPositionForChild(group: number, child: number): bigint {
    return pack({ group, child });
  }

  @java('public static int getPackedPositionType(long packedPosition)')
  static getPackedPositionType(packed: bigint): number {
    const place = unpack(packed);
    if (!place) return ExpandableListView.PACKED_POSITION_TYPE_NULL;
    return place.child === undefined
      ? ExpandableListView.PACKED_POSITION_TYPE_GROUP
      : ExpandableListView.PACKED_POSITION_TYPE_CHILD;
  }

  @java('public static int getPackedPositionGroup(long packedPosition)')
  static getPackedPositionGroup(packed: bigint): number {
    return unpack(packed)?.group ?? -1;
  }

  @java('public static int getPackedPositionChild(long packedPosition)')
  static getPackedPositionChild(packed: bigint): number {
    return unpack(packed)?.child ?? -1;
  }

  override setAdapter(): void {
    throw new RuntimeException(
      'For ExpandableListView, use setAdapter(ExpandableListAdapter) instead of setAdapter(ListAdapter)',
    );
  }

  @java('public void setAdapter(ExpandableListAdapter adapter)')
  setExpandableAdapter(adapter: ExpandableListAdapter | null): void {
    this.source = adapter;
    this.flatRows = adapter && new FlatRows(adapter);
    super.setAdapter(this.flatRows);
  }

  @java('public ExpandableListAdapter getExpandableListAdapter()')
  getExpandableListAdapter(): ExpandableListAdapter | null {
    return this.source;
  }

  private get rows(): FlatRows {
    return requireNonNull(this.flatRows);
  }

  /** Gives undefined for a header or a footer. */
  private placeAt(position: number): Place | undefined {
    const row = position - this.getHeaderViewsCount();
    const isFixed = row < 0 || position >= this.getCount() - this.getFooterViewsCount();
    return isFixed ? undefined : this.flatRows?.placeOf(row);
  }

  private positionOf(place: Place): number {
    return requireNonNull(this.rows.rowOf(place) ?? null) + this.getHeaderViewsCount();
  }

  @java('public long getExpandableListPosition(int flatListPosition)')
  getExpandableListPosition(position: number): bigint {
    return pack(this.placeAt(position));
  }

  @java('public int getFlatListPosition(long packedPosition)')
  getFlatListPosition(packed: bigint): number {
    return this.positionOf(requireNonNull(unpack(packed) ?? null));
  }

  @java('public boolean isGroupExpanded(int groupPosition)')
  isGroupExpanded(group: number): boolean {
    return requireReceiver(this.flatRows, 'boolean android.widget.ExpandableListConnector.isGroupExpanded(int)').isOpen(
      group,
    );
  }

  /** The listener hears of it even if the group was open already. */
  @java('public boolean expandGroup(int groupPosition)')
  @java('public boolean expandGroup(int groupPosition, boolean animate)')
  expandGroup(group: number, scrolls = false): boolean {
    const hasChanged = this.rows.setOpen(group, true);
    this.expandListener?.onGroupExpand(group);
    const position = this.positionOf({ group });
    if (scrolls) this.smoothScrollToPosition(position + this.rows.childCountOf(group), position);
    return hasChanged;
  }

  @java('public boolean collapseGroup(int groupPosition)')
  collapseGroup(group: number): boolean {
    const hasChanged = this.rows.setOpen(group, false);
    this.collapseListener?.onGroupCollapse(group);
    return hasChanged;
  }

  @java('public void setSelectedGroup(int groupPosition)')
  setSelectedGroup(group: number): void {
    this.setSelection(this.positionOf({ group }));
  }

  @java('public boolean setSelectedChild(int groupPosition, int childPosition, boolean shouldExpandGroup)')
  setSelectedChild(group: number, child: number, mayExpand: boolean): boolean {
    if (!this.rows.isOpen(group) && !mayExpand) return false;
    if (!this.rows.isOpen(group)) this.expandGroup(group);
    if (child >= this.rows.childCountOf(group)) throw new IllegalStateException('Could not find child');
    this.setSelection(this.positionOf({ group, child }));
    return true;
  }

  @java('public void setOnGroupClickListener(ExpandableListView.OnGroupClickListener listener)')
  setOnGroupClickListener(listener: GroupClickListener | null): void {
    this.groupClickListener = listener;
  }

  @java('public void setOnChildClickListener(ExpandableListView.OnChildClickListener listener)')
  setOnChildClickListener(listener: ChildClickListener | null): void {
    this.childClickListener = listener;
  }

  @java('public void setOnGroupExpandListener(ExpandableListView.OnGroupExpandListener listener)')
  setOnGroupExpandListener(listener: GroupExpandListener | null): void {
    this.expandListener = listener;
  }

  @java('public void setOnGroupCollapseListener(ExpandableListView.OnGroupCollapseListener listener)')
  setOnGroupCollapseListener(listener: GroupCollapseListener | null): void {
    this.collapseListener = listener;
  }

  @java('public void setGroupIndicator(Drawable indicator)')
  setGroupIndicator(indicator: Drawable | null): void {
    this.indicator = indicator;
    this.redescribe();
  }

  @java('public void setIndicatorBounds(int left, int right)')
  @java('public void setIndicatorBoundsRelative(int start, int end)')
  setIndicatorBounds(left: number, right: number): void {
    this.indicatorBounds = { left, right };
    this.redescribe();
  }

  @java('public void setChildDivider(Drawable divider)')
  setChildDivider(divider: Drawable | null): void {
    this.childDivider = divider;
    this.redescribe();
  }

  /** An item click listener hears only of headers and footers. */
  override performItemClick(row: View | null, position: number, id: bigint): boolean {
    const place = this.placeAt(position);
    if (!place) return super.performItemClick(row, position, id);
    const { group, child } = place;
    const ownId = this.rows.ownIdOf(place);
    if (child !== undefined) return this.childClickListener?.onChildClick(this, row, group, child, ownId) ?? false;
    if (this.groupClickListener?.onGroupClick(this, row, group, ownId)) return true;
    if (this.rows.isOpen(group)) this.collapseGroup(group);
    else this.expandGroup(group, true);
    return true;
  }

  override getContextMenuInfo(): ContextMenuInfo | null {
    const held = super.getContextMenuInfo();
    const place = held instanceof AdapterContextMenuInfo ? this.placeAt(held.position) : undefined;
    if (!place) return held;
    const { targetView } = held as AdapterContextMenuInfo;
    return Object.assign(new HeldPlace(), { targetView, packedPosition: pack(place), id: this.rows.ownIdOf(place) });
  }

  override onSaveInstanceState(): Parcelable {
    return new SavedGroups(super.onSaveInstanceState(), this.flatRows?.openGroups ?? []);
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    if (!(state instanceof SavedGroups)) return super.onRestoreInstanceState(state);
    super.onRestoreInstanceState(state.getSuperState());
    const count = this.source?.getGroupCount() ?? 0;
    if (state.value.every(({ position }) => position < count)) this.flatRows?.reopen(state.value);
  }

  protected override get hasUseForClicks(): boolean {
    return true;
  }

  protected override dividerBelow(position: number): Drawable | null {
    const place = this.placeAt(position);
    const isInOpenGroup = place !== undefined && this.rows.childCountOf(place.group) > 0;
    return isInOpenGroup && this.childDivider !== undefined ? this.childDivider : super.dividerBelow(position);
  }

  protected override describeRow(row: View, position: number, isPressed: boolean): ViewFrame {
    const draft: ViewDraft = { ...super.describeRow(row, position, isPressed) };
    const place = this.placeAt(position);
    if (!place || place.child !== undefined) return draft;
    const expanded = this.rows.isOpen(place.group);
    draft.semantics = { ...draft.semantics, expanded };
    const indicator = this.indicator === undefined ? Glyph.of(this.context, expanded ? 'up' : 'down') : this.indicator;
    const left = (this.indicatorBounds.left + this.indicatorBounds.right - GLYPH_SIZE) >> 1;
    const box = { left, top: (draft.height - GLYPH_SIZE) >> 1, width: GLYPH_SIZE, height: GLYPH_SIZE };
    addOverlay(draft, box, indicator?.toPicture(this.drawableState | (expanded ? State.expanded : 0)));
    return draft;
  }
}
