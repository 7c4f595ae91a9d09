import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { IllegalArgumentException, RuntimeException } from '../../../java/runtime/lang/exceptions';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { FixedSizeList } from '../../../java/runtime/util/fixed-size-list';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { addSemantics, type ViewDraft } from '../../frame/view-draft';
import { builtInId } from '../../r';
import { alignedOffset, Gravity, horizontalAlignment } from '../../view/gravity';
import { createParams, LayoutParams, MATCH_PARENT, WRAP_CONTENT } from '../../view/layout-params';
import { isAtMost, resolveSize, sizeOf } from '../../view/measure-spec';
import type { View } from '../../view/view';
import type { SpinnerAdapter } from '../adapters/adapter';
import { ArrayAdapter } from '../adapters/array-adapter';
import { AbsSpinner } from './abs-spinner';
import { DropDown, widestRow } from './drop-down';

const MODE_DIALOG = 0;
const MODE_DROPDOWN = 1;

@javaClass('public class android.widget.Spinner extends AbsSpinner', { constructors: 'inherited' })
export class Spinner extends AbsSpinner {
  @constant static readonly MODE_DIALOG = MODE_DIALOG;
  @constant static readonly MODE_DROPDOWN = MODE_DROPDOWN;

  private gravity: number = Gravity.CENTER;
  private prompt: CharSequenceValue | null = null;
  private isDialog = false;
  private dropDown: DropDown | undefined;
  /** The closed spinner's view, which is kept for as long as its item is selected and the data is unchanged. */
  private face: { readonly view: View; readonly position: number } | undefined;
  private specs = { width: 0, height: 0 };

  protected override defaultStyle(): string {
    return 'spinnerStyle';
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.gravity = attributes.integer('gravity', this.gravity);
    this.prompt = attributes.text('prompt');
    this.isDialog = attributes.integer('spinnerMode', MODE_DROPDOWN) === MODE_DIALOG;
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

  override performClick(): boolean {
    if (this.dropDown) return true;
    this.dropDown = DropDown.show(this, {
      adapter: this.adapter,
      selected: this.selection.position,
      dialog: this.isDialog ? { title: this.prompt } : undefined,
      onChoose: (position) => this.setSelection(position),
      onClose: () => (this.dropDown = undefined),
    });
    return true;
  }

  protected override onDetachedFromWindow(): void {
    this.dropDown?.close();
    super.onDetachedFromWindow();
  }

  override generateDefaultLayoutParams(): LayoutParams {
    return createParams(LayoutParams, MATCH_PARENT, WRAP_CONTENT);
  }

  /** A spinner that wraps its content is as wide as the widest item near the selected one. */
  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    this.specs = { width: widthSpec, height: heightSpec };
    this.reconcileSelection();
    const face = this.measuredFace();
    const width = Math.max((face?.getMeasuredWidth() ?? 0) + this.horizontalPadding, this.getSuggestedMinimumWidth());
    const height = Math.max((face?.getMeasuredHeight() ?? 0) + this.verticalPadding, this.getSuggestedMinimumHeight());
    const { adapter } = this;
    const widest =
      adapter && isAtMost(widthSpec)
        ? widestRow(adapter.getCount(), this.selection.position, (position, old) =>
            adapter.getView(position, old, this),
          )
        : 0;
    const roomy = Math.min(widest + this.horizontalPadding, sizeOf(widthSpec));
    this.setMeasuredDimension(Math.max(resolveSize(width, widthSpec), roomy), resolveSize(height, heightSpec));
  }

  protected override onLayout(): void {
    this.layOutSelection();
  }

  override getBaseline(): number {
    const face = this.getChildAt(0) ?? this.face?.view;
    return face && face.getBaseline() >= 0 ? face.getTop() + face.getBaseline() : -1;
  }

  protected dropViews(): void {
    this.face = undefined;
    this.removeAllViewsInLayout();
  }

  protected showSelection(): void {
    const face = this.measuredFace();
    this.removeAllViewsInLayout();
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
    if (this.isDirty || this.face?.position !== position) {
      this.face = { position, view: requireNonNull(this.adapter.getView(position, null, this)) };
    }
    const { view } = this.face;
    if (!view.getLayoutParams()) view.assignLayoutParams(this.generateDefaultLayoutParams());
    this.measureChild(view, this.specs.width, this.specs.height);
    return view;
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    addSemantics(draft, { role: 'button' });
  }
}

@javaClass('public class androidx.appcompat.widget.AppCompatSpinner extends Spinner', { constructors: 'inherited' })
export class AppCompatSpinner extends Spinner {}
