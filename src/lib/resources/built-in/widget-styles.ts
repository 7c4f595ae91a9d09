// The default styles of the framework's widgets.
import { named, type Family } from './families';
import type { Items } from './source';

const APPEARANCE = '@android:style/TextAppearance.Material';
const PRESSABLE: Items = { focusable: 'true', clickable: 'true' };

export const BUTTON: Items = {
  ...PRESSABLE,
  background: '@android:drawable/button_material',
  textAppearance: '?android:textAppearanceButton',
  gravity: 'center',
  minWidth: '88dp',
  minHeight: '48dp',
};
const TOGGLE: Items = { ...BUTTON, textOn: 'ON', textOff: 'OFF' };
const BORDERLESS: Items = { ...BUTTON, background: '@android:drawable/borderless_button_material' };
const BORDERLESS_COLORED: Items = { ...BORDERLESS, textAppearance: `${APPEARANCE}.Widget.Button.Borderless.Colored` };

const EDIT_TEXT: Items = {
  ...PRESSABLE,
  focusableInTouchMode: 'true',
  background: '?android:editTextBackground',
  textAppearance: '?android:textAppearanceMediumInverse',
  textColor: '?android:editTextColor',
  gravity: 'center_vertical',
};

const COMPOUND_BUTTON: Items = {
  ...PRESSABLE,
  background: '?android:selectableItemBackgroundBorderless',
  textAppearance: '?android:textAppearance',
  textColor: '?android:textColorPrimaryDisableOnly',
  gravity: 'start|center_vertical',
};

const LIST: Items = { scrollbars: 'vertical', listSelector: '?android:listChoiceBackgroundIndicator' };
const DROP_DOWN_ITEM: Items = {
  textAppearance: `${APPEARANCE}.Widget.DropDownItem`,
  gravity: 'center_vertical',
  paddingStart: '8dp',
  paddingEnd: '8dp',
};

const ACTION_BAR: Items = {
  background: '?android:colorPrimary',
  height: '?android:actionBarSize',
  elevation: '4dp',
  titleTextStyle: `${APPEARANCE}.Widget.ActionBar.Title`,
  subtitleTextStyle: `${APPEARANCE}.Widget.ActionBar.Subtitle`,
};

function ring(size: string): Items {
  return { indeterminateOnly: 'true', minWidth: size, maxWidth: size, minHeight: size, maxHeight: size };
}

/** A rating bar's least width is that of one star. */
function stars(minWidth: string, minHeight: string, isIndicator: boolean): Items {
  return { minWidth, minHeight, isIndicator: String(isIndicator) };
}

export const WIDGETS: Family = {
  TextView: { textAppearance: '?android:textAppearanceSmall', breakStrategy: 'high_quality' },
  'TextView.SpinnerItem': {
    textAppearance: `${APPEARANCE}.Widget.TextView.SpinnerItem`,
    paddingStart: '8dp',
    paddingEnd: '8dp',
  },
  Button: BUTTON,
  'Button.Small': { ...BUTTON, minWidth: '48dp' },
  'Button.Colored': {
    ...BUTTON,
    background: '@android:drawable/accent_button_material',
    textAppearance: `${APPEARANCE}.Widget.Button.Colored`,
  },
  'Button.Borderless': BORDERLESS,
  'Button.Borderless.Colored': BORDERLESS_COLORED,
  'Button.ButtonBar.AlertDialog': { ...BORDERLESS_COLORED, minWidth: '64dp' },
  ButtonBar: { background: '@null' },
  ImageButton: { ...PRESSABLE, background: '@android:drawable/button_material', scaleType: 'center' },
  EditText: EDIT_TEXT,
  AutoCompleteTextView: { ...EDIT_TEXT, popupBackground: '@android:drawable/popup_background_material' },
  'CompoundButton.CheckBox': { ...COMPOUND_BUTTON, button: '?android:listChoiceIndicatorMultiple' },
  'CompoundButton.RadioButton': { ...COMPOUND_BUTTON, button: '?android:listChoiceIndicatorSingle' },
  'CompoundButton.Switch': {
    ...COMPOUND_BUTTON,
    thumb: '@android:drawable/switch_thumb_material',
    track: '@android:drawable/switch_track_material',
  },
  CheckedTextView: { textAlignment: 'viewStart', breakStrategy: 'high_quality' },
  ProgressBar: ring('48dp'),
  'ProgressBar.Small': ring('16dp'),
  'ProgressBar.Large': ring('76dp'),
  'ProgressBar.Horizontal': { ...ring('48dp'), indeterminateOnly: 'false', minHeight: '16dp', maxHeight: '16dp' },
  SeekBar: { focusable: 'true', paddingLeft: '16dp', paddingRight: '16dp' },
  RatingBar: stars('48dp', '57dp', false),
  'RatingBar.Indicator': stars('36dp', '36dp', true),
  'RatingBar.Small': stars('16dp', '16dp', true),
  ListView: { ...LIST, divider: '?android:listDivider' },
  'ListView.DropDown': { ...LIST, divider: '@null' },
  GridView: LIST,
  ScrollView: { scrollbars: 'vertical' },
  Spinner: {
    clickable: 'true',
    gravity: 'start|center_vertical',
    background: '@android:drawable/spinner_material',
    popupBackground: '@android:drawable/popup_background_material',
    dropDownWidth: 'wrap_content',
    spinnerMode: 'dropdown',
  },
  DropDownItem: DROP_DOWN_ITEM,
  'DropDownItem.Spinner': DROP_DOWN_ITEM,
  ActionBar: ACTION_BAR,
  'ActionBar.Solid': ACTION_BAR,
};

export const WIDGET_STYLES: Family = {
  ...named(['Widget', 'Widget.Material', 'Widget.Material.Light', 'Widget.DeviceDefault'], {
    ...WIDGETS,
    'Button.Toggle': TOGGLE,
  }),
  list_separator_material: {
    layout_width: 'match_parent',
    layout_height: 'wrap_content',
    textSize: '14sp',
    textStyle: 'bold',
    textAllCaps: 'true',
    textColor: '?android:textColorSecondary',
    gravity: 'center_vertical',
    paddingStart: '8dp',
  },
};
