import { java, javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';
import type { ColorStateList } from '../content/res/color-state-list';
import type { StyledAttributes } from '../content/res/styled-attributes';
import type { Insets } from '../frame/picture';
import { addDrawing, addSemantics, type ViewDraft } from '../frame/view-draft';
import type { Semantics } from '../frame/view-frame';
import type { Drawable } from '../graphics/drawable/drawable';
import { State } from '../graphics/state';
import type { Parcelable } from '../os/parcelable';
import { alignedOffset, verticalAlignment } from '../view/gravity';
import { SavedValue } from '../view/saved-state';
import { traceChange } from '../view/view-tracing';
import { Button } from './button';

@javaClass('public interface android.widget.CompoundButton$OnCheckedChangeListener', {
  abstract: { onCheckedChanged: 'void onCheckedChanged(CompoundButton buttonView, boolean isChecked)' },
})
export abstract class OnCheckedChangeListener extends JavaObject {
  abstract onCheckedChanged(button: CompoundButton, isChecked: boolean): void;
}

class SavedCheck extends SavedValue<boolean> {}

@javaClass('public abstract class android.widget.CompoundButton extends Button implements Checkable', {
  constructors: 'inherited',
})
export abstract class CompoundButton extends Button {
  /** Set by the RadioGroup that holds it. */
  onCheckedInGroup: (() => void) | undefined;
  protected readonly role: Semantics['role'] = 'checkbox';
  private buttonDrawable: Drawable | null = null;
  private buttonTint: ColorStateList | null = null;
  private checkedChangeListener: OnCheckedChangeListener | null = null;
  private isAnnouncing = false;

  protected override defaultStyle(): string | null {
    return null;
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.setButtonDrawable(attributes.drawable('app:buttonCompat') ?? attributes.drawable('button'));
    this.buttonTint = attributes.colors('app:buttonTint') ?? attributes.colors('buttonTint');
    this.setChecked(attributes.boolean('checked', false));
  }

  @java('public boolean isChecked()')
  isChecked(): boolean {
    return this.hasState(State.checked);
  }

  /** The listener hears of a change from code too, which is what catches out recycled rows. */
  @java('public void setChecked(boolean checked)')
  setChecked(checked: boolean): void {
    traceChange(this, 'checked', [(this.drawableState & State.checked) !== 0, checked]);
    if (!this.changeState(State.checked, checked) || this.isAnnouncing) return;
    this.isAnnouncing = true;
    this.checkedChangeListener?.onCheckedChanged(this, checked);
    this.onCheckedInGroup?.();
    this.isAnnouncing = false;
  }

  @java('public void toggle()')
  toggle(): void {
    this.setChecked(!this.isChecked());
  }

  override performClick(): boolean {
    this.toggle();
    return super.performClick();
  }

  @java('public void setOnCheckedChangeListener(CompoundButton.OnCheckedChangeListener listener)')
  setOnCheckedChangeListener(listener: OnCheckedChangeListener | null): void {
    this.checkedChangeListener = listener;
  }

  @java('public Drawable getButtonDrawable()')
  getButtonDrawable(): Drawable | null {
    return this.buttonDrawable;
  }

  @java('public void setButtonDrawable(Drawable drawable)')
  setButtonDrawable(drawable: Drawable | null): void {
    this.buttonDrawable = this.watch(drawable);
    if (drawable) this.setMinHeight(drawable.getIntrinsicHeight());
    this.redescribe();
  }

  @java('public void setButtonDrawable(int resId)')
  setButtonResource(id: number): void {
    this.setButtonDrawable(this.loadDrawable(id));
  }

  @java('public void setButtonTintList(ColorStateList tint)')
  setButtonTintList(tint: ColorStateList | null): void {
    this.buttonTint = tint;
    this.redescribe();
  }

  protected override textInsets(): Insets {
    const insets = super.textInsets();
    return { ...insets, left: insets.left + (this.buttonDrawable?.getIntrinsicWidth() ?? 0) };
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

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    addSemantics(draft, { role: this.role, checked: this.isChecked() });
    if (!this.buttonDrawable) return;
    const width = this.buttonDrawable.getMinimumWidth();
    const height = this.buttonDrawable.getMinimumHeight();
    const top = alignedOffset(verticalAlignment(this.getGravity()), draft.height - height);
    addDrawing(draft, { left: 0, top, width, height }, this.pictureOf(this.buttonDrawable, this.buttonTint));
  }
}
