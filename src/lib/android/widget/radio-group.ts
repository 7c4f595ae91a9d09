import { java, javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';
import type { StyledAttributes } from '../content/res/styled-attributes';
import type { AttributeSet } from '../util/attribute-set';
import { createParams, readParams, WRAP_CONTENT, type LayoutParams } from '../view/layout-params';
import { View } from '../view/view';
import { LinearLayout, LinearLayoutParams } from './layouts/linear-layout';
import { RadioButton } from './radio-button';

@javaClass('public interface android.widget.RadioGroup$OnCheckedChangeListener', {
  abstract: { onCheckedButtonChanged: 'void onCheckedChanged(RadioGroup group, int checkedId)' },
})
export abstract class OnGroupCheckedChangeListener extends JavaObject {
  abstract onCheckedButtonChanged(group: RadioGroup, checkedId: number): void;
}

@javaClass('public static class android.widget.RadioGroup$LayoutParams extends LinearLayout.LayoutParams', {
  constructors: 'inherited',
})
export class RadioGroupParams extends LinearLayoutParams {
  protected override readSize(attributes: StyledAttributes): void {
    this.width = attributes.layoutDimension('layout_width', WRAP_CONTENT);
    this.height = attributes.layoutDimension('layout_height', WRAP_CONTENT);
  }
}

/** Keeps at most one of the radio buttons that are its own children checked. */
@javaClass('public class android.widget.RadioGroup extends LinearLayout', { constructors: 'inherited' })
export class RadioGroup extends LinearLayout {
  private checkedId = View.NO_ID;
  private checkedChangeListener: OnGroupCheckedChangeListener | null = null;
  /** While the group itself changes a button, it ignores what the button reports. */
  private isChangingButton = false;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.setOrientation(attributes.integer('orientation', LinearLayout.VERTICAL));
    this.checkedId = attributes.resourceId('checkedButton', View.NO_ID);
  }

  override onFinishInflate(): void {
    if (this.checkedId === View.NO_ID) return;
    this.changeQuietly(this.checkedId, true);
    this.announce(this.checkedId);
  }

  override addViewAtWithParams(child: View | null, index: number, params: LayoutParams | null): void {
    if (child instanceof RadioButton && child.isChecked()) this.follow(child);
    super.addViewAtWithParams(child, index, params);
  }

  override onViewAdded(child: View): void {
    if (!(child instanceof RadioButton)) return;
    if (child.getId() === View.NO_ID) child.setId(View.generateViewId());
    child.onCheckedInGroup = () => this.follow(child);
  }

  override onViewRemoved(child: View): void {
    if (child instanceof RadioButton) child.onCheckedInGroup = undefined;
  }

  /** As on Android, the listener hears of each button that changes, and then once more of the result. */
  @java('public void check(int id)')
  check(id: number): void {
    if (id !== View.NO_ID && id === this.checkedId) return;
    this.changeButton(this.checkedId, false);
    this.changeButton(id, true);
    this.announce(id);
  }

  @java('public void clearCheck()')
  clearCheck(): void {
    this.check(View.NO_ID);
  }

  @java('public int getCheckedRadioButtonId()')
  getCheckedRadioButtonId(): number {
    return this.checkedId;
  }

  @java('public void setOnCheckedChangeListener(RadioGroup.OnCheckedChangeListener listener)')
  setOnCheckedChangeListener(listener: OnGroupCheckedChangeListener | null): void {
    this.checkedChangeListener = listener;
  }

  private follow(button: RadioButton): void {
    if (this.isChangingButton) return;
    this.changeQuietly(this.checkedId, false);
    this.announce(button.getId());
  }

  private announce(id: number): void {
    this.checkedId = id;
    this.checkedChangeListener?.onCheckedButtonChanged(this, id);
  }

  private changeQuietly(id: number, checked: boolean): void {
    this.isChangingButton = true;
    this.changeButton(id, checked);
    this.isChangingButton = false;
  }

  private changeButton(id: number, checked: boolean): void {
    const button = this.findViewById(id);
    if (button instanceof RadioButton) button.setChecked(checked);
  }

  @java('public RadioGroup.LayoutParams generateLayoutParams(AttributeSet attrs)')
  override generateLayoutParams(attrs: AttributeSet | null): RadioGroupParams {
    return readParams(RadioGroupParams, this.context, attrs);
  }

  override generateDefaultLayoutParams(): RadioGroupParams {
    return createParams(RadioGroupParams, WRAP_CONTENT, WRAP_CONTENT);
  }
}
