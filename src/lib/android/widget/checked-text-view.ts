import { java, javaClass } from '../../java/runtime/core/declare';
import type { ColorStateList } from '../content/res/color-state-list';
import type { StyledAttributes } from '../content/res/styled-attributes';
import type { Insets } from '../frame/picture';
import { addDrawing, addSemantics, type ViewDraft } from '../frame/view-draft';
import type { Drawable } from '../graphics/drawable/drawable';
import { State } from '../graphics/state';
import type { Parcelable } from '../os/parcelable';
import { alignedOffset, verticalAlignment } from '../view/gravity';
import { SavedValue } from '../view/saved-state';
import { traceChange } from '../view/view-tracing';
import { AbsListView } from './lists/abs-list-view';
import { TextView } from './text-view';

class SavedCheck extends SavedValue<boolean> {}

/** A text with a mark at its end. A tap does not check it: a list in a choice mode does. */
@javaClass('public class android.widget.CheckedTextView extends TextView implements Checkable', {
  constructors: 'inherited',
})
export class CheckedTextView extends TextView {
  private checkMark: Drawable | null = null;
  private checkMarkTint: ColorStateList | null = null;

  protected override defaultStyle(): string {
    return 'checkedTextViewStyle';
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.setCheckMarkDrawable(attributes.drawable('checkMark'));
    this.checkMarkTint = attributes.colors('checkMarkTint');
    this.setChecked(attributes.boolean('checked', false));
  }

  @java('public boolean isChecked()')
  isChecked(): boolean {
    return this.hasState(State.checked);
  }

  @java('public void setChecked(boolean checked)')
  setChecked(checked: boolean): void {
    traceChange(this, 'checked', [(this.drawableState & State.checked) !== 0, checked]);
    this.changeState(State.checked, checked);
  }

  @java('public void toggle()')
  toggle(): void {
    this.setChecked(!this.isChecked());
  }

  @java('public Drawable getCheckMarkDrawable()')
  getCheckMarkDrawable(): Drawable | null {
    return this.checkMark;
  }

  @java('public void setCheckMarkDrawable(Drawable drawable)')
  setCheckMarkDrawable(drawable: Drawable | null): void {
    this.checkMark = this.watch(drawable);
    if (drawable) this.setMinHeight(drawable.getIntrinsicHeight());
    this.redescribe();
  }

  @java('public void setCheckMarkDrawable(int resId)')
  setCheckMarkResource(id: number): void {
    this.setCheckMarkDrawable(this.loadDrawable(id));
  }

  protected override textInsets(): Insets {
    const insets = super.textInsets();
    return { ...insets, right: insets.right + (this.checkMark?.getMinimumWidth() ?? 0) };
  }

  override onSaveInstanceState(): Parcelable {
    return new SavedCheck(super.onSaveInstanceState(), this.isChecked());
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    if (!(state instanceof SavedCheck)) return;
    super.onRestoreInstanceState(state.getSuperState());
    this.setChecked(state.value);
    this.requestLayout();
  }

  private role(): 'radio' | 'checkbox' {
    const list = this.getParent();
    const isOneOfSeveral = list instanceof AbsListView && list.getChoiceMode() === AbsListView.CHOICE_MODE_SINGLE;
    return isOneOfSeveral ? 'radio' : 'checkbox';
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    if (this.checkMark || this.sideDrawables.left)
      addSemantics(draft, { role: this.role(), checked: this.isChecked() });
    if (!this.checkMark) return;
    const width = this.checkMark.getMinimumWidth();
    const height = this.checkMark.getMinimumHeight();
    const left = draft.width - this.padding.right - width;
    const top = alignedOffset(verticalAlignment(this.getGravity()), draft.height - height);
    addDrawing(draft, { left, top, width, height }, this.pictureOf(this.checkMark, this.checkMarkTint));
  }
}
