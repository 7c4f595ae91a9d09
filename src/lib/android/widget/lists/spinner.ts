import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { IllegalArgumentException, RuntimeException } from '../../../java/runtime/lang/exceptions';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { FixedSizeList } from '../../../java/runtime/util/fixed-size-list';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { addSemantics, type ViewDraft } from '../../frame/view-draft';
import type { Drawable } from '../../graphics/drawable/drawable';
import { builtInId } from '../../r';
import { TruncateAt } from '../../text/text-utils';
import { alignedOffset, Gravity, horizontalAlignment } from '../../view/gravity';
import { createParams, LayoutParams, MATCH_PARENT, WRAP_CONTENT } from '../../view/layout-params';
import { isAtMost, resolveSize, sizeOf } from '../../view/measure-spec';
import type { View } from '../../view/view';
import type { SpinnerAdapter } from '../adapters/adapter';
import { ArrayAdapter } from '../adapters/array-adapter';
import { TextView } from '../text-view';
import { AbsSpinner } from './abs-spinner';
import { showChoiceDialog, showDropDown, widestRow, type ChoiceWindow } from './drop-down';
import { askForRow } from './list-tracing';

const MODE_DIALOG = 0;
const MODE_DROPDOWN = 1;

@javaClass('public class android.widget.Spinner extends AbsSpinner', { constructors: 'inherited' })
export class Spinner extends AbsSpinner {
  @constant static readonly MODE_DIALOG = MODE_DIALOG;
  @constant static readonly MODE_DROPDOWN = MODE_DROPDOWN;

  private gravity: number = Gravity.CENTER;
  private prompt: CharSequenceValue | null = null;
  private isDialog = false;
  private popupBackground: Drawable | null = null;
  private dropDown = { width: WRAP_CONTENT, x: 0, y: 0 };
  private choiceWindow: ChoiceWindow | undefined;
  /** Views of the closed spinner, by position. They are kept only from measuring until the next layout. */
  private readonly faces = new Map<number, View>();
  private shownPosition = 0;
  private specs = { width: 0, height: 0 };

  protected override defaultStyle(): string {
    return 'spinnerStyle';
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.gravity = attributes.integer('gravity', this.gravity);
    this.prompt = attributes.text('prompt');
    this.isDialog = attributes.integer('spinnerMode', MODE_DROPDOWN) === MODE_DIALOG;
    this.popupBackground = attributes.drawable('popupBackground');
    this.dropDown = {
      width: attributes.layoutDimension('dropDownWidth', WRAP_CONTENT),
      x: attributes.dimension('dropDownHorizontalOffset', 0),
      y: attributes.dimension('dropDownVerticalOffset', 0),
    };
    this.setClickable(true);
    this.setFocusable(true);
    const entries = attributes.textArray('entries');
    if (!entries) return;
    const adapter = new ArrayAdapter();
    adapter.initWithList(this.context, builtInId('android:layout/simple_spinner_item'), new FixedSizeList(entries));
    adapter.setDropDownViewResource(builtInId('android:layout/simple_spinner_dropdown_item'));
    this.setAdapter(adapter);
  }

  override setAdapter(adapter: SpinnerAdapter | null): void {
    super.setAdapter(adapter);
    if (adapter && adapter.getViewTypeCount() !== 1) {
      throw new IllegalArgumentException('Spinner adapter view type count must be 1');
    }
  }

  override setOnItemClickListener(): void {
    throw new RuntimeException('setOnItemClickListener cannot be used with a spinner.');
  }

  @java('public CharSequence getPrompt()')
  getPrompt(): CharSequenceValue | null {
    return this.prompt;
  }

  @java('public void setPrompt(CharSequence prompt)')
  setPrompt(prompt: CharSequenceValue | null): void {
    this.prompt = prompt;
  }

  @java('public void setPromptId(int promptId)')
  setPromptId(id: number): void {
    this.setPrompt(this.context.getText(id));
  }

  @java('public void setGravity(int gravity)')
  setGravity(gravity: number): void {
    this.gravity = gravity;
    this.requestLayout();
  }

  @java('public Drawable getPopupBackground()')
  getPopupBackground(): Drawable | null {
    return this.popupBackground;
  }

  @java('public void setPopupBackgroundDrawable(Drawable background)')
  setPopupBackgroundDrawable(background: Drawable | null): void {
    this.popupBackground = background;
  }

  @java('public void setPopupBackgroundResource(int resId)')
  setPopupBackgroundResource(id: number): void {
    this.popupBackground = this.loadDrawable(id);
  }

  @java('public int getDropDownWidth()')
  getDropDownWidth(): number {
    return this.dropDown.width;
  }

  @java('public void setDropDownWidth(int pixels)')
  setDropDownWidth(width: number): void {
    this.dropDown.width = width;
  }

  @java('public int getDropDownHorizontalOffset()')
  getDropDownHorizontalOffset(): number {
    return this.dropDown.x;
  }

  @java('public void setDropDownHorizontalOffset(int pixels)')
  setDropDownHorizontalOffset(offset: number): void {
    this.dropDown.x = offset;
  }

  @java('public int getDropDownVerticalOffset()')
  getDropDownVerticalOffset(): number {
    return this.dropDown.y;
  }

  @java('public void setDropDownVerticalOffset(int pixels)')
  setDropDownVerticalOffset(offset: number): void {
    this.dropDown.y = offset;
  }

  override performClick(): boolean {
    const show = this.isDialog ? showChoiceDialog : showDropDown;
    if (this.adapter && !this.choiceWindow?.isShowing()) this.choiceWindow = show(this, this.adapter);
    return true;
  }

  protected override onDetachedFromWindow(): void {
    this.choiceWindow?.dismiss();
    super.onDetachedFromWindow();
  }

  override generateDefaultLayoutParams(): LayoutParams {
    return createParams(LayoutParams, MATCH_PARENT, WRAP_CONTENT);
  }

  /** A spinner that wraps its content is as wide as the widest item near the selected one. */
  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    this.specs = { width: widthSpec, height: heightSpec };
    this.reconcileBeforeMeasuring();
    const face = this.measuredFace();
    if (face && isAtMost(widthSpec)) relayOutIfSqueezed(face);
    const width = Math.max((face?.getMeasuredWidth() ?? 0) + this.horizontalPadding, this.getSuggestedMinimumWidth());
    const height = Math.max((face?.getMeasuredHeight() ?? 0) + this.verticalPadding, this.getSuggestedMinimumHeight());
    const { adapter } = this;
    const widest =
      adapter && isAtMost(widthSpec)
        ? widestRow(adapter.getCount(), this.selection.position, (position, old) =>
            askForRow(this, adapter, { position, convertView: old, isForMeasuring: true }),
          )
        : 0;
    const roomy = Math.min(widest + this.horizontalPadding, sizeOf(widthSpec));
    this.setMeasuredDimension(Math.max(resolveSize(width, widthSpec), roomy), resolveSize(height, heightSpec));
  }

  protected override onLayout(): void {
    this.layOutSelection();
  }

  override getBaseline(): number {
    const face = this.getChildAt(0) ?? this.measuredFace();
    return face && face.getBaseline() >= 0 ? face.getTop() + face.getBaseline() : -1;
  }

  protected dropViews(): void {
    this.faces.clear();
    this.removeAllViewsInLayout();
  }

  protected showSelection(): void {
    const oldFace = this.getChildAt(0);
    if (oldFace) this.faces.set(this.shownPosition, oldFace);
    if (this.isDirty) this.faces.clear();
    const face = this.measuredFace();
    this.shownPosition = this.selection.position;
    this.dropViews();
    if (!face) return;
    this.addViewInLayout(face, 0, face.getLayoutParams(), true);
    face.setEnabled(this.isEnabled());
    const spareWidth = this.getWidth() - this.horizontalPadding - face.getMeasuredWidth();
    const spareHeight = this.getMeasuredHeight() - this.verticalPadding - face.getMeasuredHeight();
    face.layOutAt(
      this.padding.left + alignedOffset(horizontalAlignment(this.gravity), spareWidth),
      this.padding.top + alignedOffset('center', spareHeight),
    );
  }

  override setEnabled(enabled: boolean): void {
    super.setEnabled(enabled);
    this.getChildAt(0)?.setEnabled(enabled);
  }

  /** Unlike a list, a spinner never offers a convertView for its own face. */
  private measuredFace(): View | undefined {
    const { position } = this.selection;
    if (!this.adapter || position < 0 || this.itemCount === 0) return undefined;
    const view =
      this.faces.get(position) ?? requireNonNull(askForRow(this, this.adapter, { position, convertView: null }));
    this.faces.set(position, view);
    if (!view.getLayoutParams()) view.assignLayoutParams(this.generateDefaultLayoutParams());
    this.measureChild(view, this.specs.width, this.specs.height);
    return view;
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    addSemantics(draft, { role: 'button' });
  }
}

/** On Android a marquee label that is measured to a tight fit before it is attached asks for one more layout. */
function relayOutIfSqueezed(face: View): void {
  if (face.tree || !(face instanceof TextView) || face.getEllipsize() !== TruncateAt.MARQUEE) return;
  face.postWork(() => face.requestLayout());
}

@javaClass('public class androidx.appcompat.widget.AppCompatSpinner extends Spinner', { constructors: 'inherited' })
export class AppCompatSpinner extends Spinner {}
