// AppCompat's and Material's versions of the widgets. Most of what sets them apart is in their styles.
import { java, javaClass } from '../../java/runtime/core/declare';
import type { JavaClass } from '../../java/runtime/core/values';
import type { Context } from '../content/context';
import type { StyledAttributes } from '../content/res/styled-attributes';
import type { Drawable } from '../graphics/drawable/drawable';
import type { View } from '../view/view';
import { Button } from './button';
import { CheckBox } from './check-box';
import { CheckedTextView } from './checked-text-view';
import { EditText } from './edit-text';
import { ImageButton } from './image-button';
import { ImageView } from './image-view';
import { LinearLayout } from './layouts/linear-layout';
import { RadioButton } from './radio-button';
import { SwitchBase } from './switch';
import { typefaceOf } from './text/text-style-layer';
import { TextView } from './text-view';
import { ToggleButton } from './toggle-button';

export function appCompatClass(name: string, superclass: string): (type: JavaClass) => void {
  return javaClass(`public class androidx.appcompat.widget.${name} extends ${superclass}`, {
    constructors: 'inherited',
  });
}

export function materialClass(name: string, superclass: string): (type: JavaClass) => void {
  return javaClass(`public class com.google.android.material.${name} extends ${superclass}`, {
    constructors: 'inherited',
  });
}

@appCompatClass('AppCompatTextView', 'TextView')
export class AppCompatTextView extends TextView {}

@appCompatClass('AppCompatButton', 'Button')
export class AppCompatButton extends Button {}

@appCompatClass('AppCompatEditText', 'EditText')
export class AppCompatEditText extends EditText {
  /** It applies its font last, so a password field keeps it and is not monospaced. */
  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.setTypeface(typefaceOf(attributes.withTextAppearance()));
  }
}

@appCompatClass('AppCompatCheckBox', 'CheckBox')
export class AppCompatCheckBox extends CheckBox {}

@appCompatClass('AppCompatRadioButton', 'RadioButton')
export class AppCompatRadioButton extends RadioButton {}

@appCompatClass('AppCompatCheckedTextView', 'CheckedTextView')
export class AppCompatCheckedTextView extends CheckedTextView {}

@appCompatClass('AppCompatToggleButton', 'ToggleButton')
export class AppCompatToggleButton extends ToggleButton {}

@appCompatClass('AppCompatImageView', 'ImageView')
export class AppCompatImageView extends ImageView {
  protected override readonly isAppCompat = true;
}

@appCompatClass('AppCompatImageButton', 'ImageButton')
export class AppCompatImageButton extends ImageButton {
  protected override readonly isAppCompat = true;
}

@appCompatClass('SwitchCompat', 'CompoundButton')
export class SwitchCompat extends SwitchBase {
  protected override readonly attributePrefix = 'app:';

  protected override defaultStyle(): string {
    return 'app:switchStyle';
  }
}

@appCompatClass('LinearLayoutCompat', 'LinearLayout')
export class LinearLayoutCompat extends LinearLayout {
  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.readDividers(attributes, 'app:');
  }
}

@materialClass('button.MaterialButton', 'AppCompatButton')
export class MaterialButton extends AppCompatButton {
  protected iconSize = 0;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.iconSize = attributes.dimension('app:iconSize', this.iconSize);
    this.setCompoundDrawablePadding(attributes.dimension('app:iconPadding', this.getCompoundDrawablePadding()));
    this.setCompoundDrawableTintList(attributes.colors('app:iconTint') ?? this.getTextColors());
    if (attributes.has('app:icon')) this.setIcon(attributes.drawable('app:icon'));
  }

  @java('public void setIcon(Drawable icon)')
  setIcon(icon: Drawable | null): void {
    icon?.setBounds(0, 0, this.iconSize || icon.getIntrinsicWidth(), this.iconSize || icon.getIntrinsicHeight());
    this.setCompoundDrawables(icon, null, null, null);
  }

  @java('public void setIconResource(int iconId)')
  setIconResource(id: number): void {
    this.setIcon(this.loadDrawable(id));
  }
}

@materialClass('textview.MaterialTextView', 'AppCompatTextView')
export class MaterialTextView extends AppCompatTextView {}

@materialClass('checkbox.MaterialCheckBox', 'AppCompatCheckBox')
export class MaterialCheckBox extends AppCompatCheckBox {}

@materialClass('radiobutton.MaterialRadioButton', 'AppCompatRadioButton')
export class MaterialRadioButton extends AppCompatRadioButton {}

const MATERIAL_SUBSTITUTES = new Map<string, new () => View>(
  Object.entries({
    Button: MaterialButton,
    TextView: MaterialTextView,
    CheckBox: MaterialCheckBox,
    RadioButton: MaterialRadioButton,
  }),
);

const SUBSTITUTES = new Map<string, new () => View>(
  Object.entries({
    TextView: AppCompatTextView,
    Button: AppCompatButton,
    EditText: AppCompatEditText,
    CheckBox: AppCompatCheckBox,
    RadioButton: AppCompatRadioButton,
    CheckedTextView: AppCompatCheckedTextView,
    ToggleButton: AppCompatToggleButton,
    ImageView: AppCompatImageView,
    ImageButton: AppCompatImageButton,
  }),
);

/** For a widget that is fetched on demand. */
export function addSubstitute(tag: string, compat: new () => View, material = compat): void {
  SUBSTITUTES.set(tag, compat);
  MATERIAL_SUBSTITUTES.set(tag, material);
}

/** The class that an AppCompatActivity inflates in place of the one that a tag names. */
export function appCompatSubstitute(tag: string, context: Context): (new () => View) | undefined {
  const isMaterial = context.getTheme().attributes.has('app:materialButtonStyle');
  return (isMaterial ? MATERIAL_SUBSTITUTES.get(tag) : undefined) ?? SUBSTITUTES.get(tag);
}
