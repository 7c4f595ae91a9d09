// The framework's themes. Each is a palette over one set of sizes and styles, with a choice of window.
import { named, type Family } from './families';
import type { Items } from './source';

const APPEARANCE = '@android:style/TextAppearance.Material';
const WIDGET = '@android:style/Widget.Material';

export const LIGHT_PALETTE: Items = {
  isLightTheme: 'true',
  colorForeground: '#000000',
  colorBackground: '#fafafa',
  colorBackgroundFloating: '#ffffff',
  colorControlHighlight: '#1f000000',
  colorButtonNormal: '#d6d7d7',
  colorError: '#ff5722',
  disabledAlpha: '0.26',
  primaryContentAlpha: '0.87',
  secondaryContentAlpha: '0.6',
  textColorPrimary: '@android:color/primary_text_material',
  textColorSecondary: '@android:color/secondary_text_material',
  textColorTertiary: '@android:color/tertiary_text_material_light',
  textColorPrimaryInverse: '#ffffff',
  textColorSecondaryInverse: '#b3ffffff',
  textColorHint: '#99000000',
};

export const DARK_PALETTE: Items = {
  ...LIGHT_PALETTE,
  isLightTheme: 'false',
  colorForeground: '#ffffff',
  colorBackground: '#303030',
  colorBackgroundFloating: '#424242',
  colorControlHighlight: '#33ffffff',
  colorButtonNormal: '#5a595b',
  colorError: '#ff7043',
  disabledAlpha: '0.3',
  primaryContentAlpha: '1',
  secondaryContentAlpha: '0.7',
  textColorTertiary: '@android:color/tertiary_text_material_dark',
  textColorPrimaryInverse: '#de000000',
  textColorSecondaryInverse: '#8a000000',
  textColorHint: '#80ffffff',
};

function rowPadding(padding: string): Items {
  return Object.fromEntries(
    ['Left', 'Right', 'Start', 'End'].map((side) => [`listPreferredItemPadding${side}`, padding]),
  );
}

const COMMON: Items = {
  colorControlNormal: '?android:textColorSecondary',
  colorControlActivated: '?android:colorAccent',
  statusBarColor: '?android:colorPrimaryDark',
  textColorPrimaryDisableOnly: '@android:color/full_text_material',
  textColorAlertDialogListItem: '@android:color/primary_text_material',
  textColorLink: '?android:colorAccent',
  editTextColor: '?android:textColorPrimary',

  textAppearance: APPEARANCE,
  textAppearanceSmall: `${APPEARANCE}.Small`,
  textAppearanceMedium: `${APPEARANCE}.Medium`,
  textAppearanceLarge: `${APPEARANCE}.Large`,
  textAppearanceSmallInverse: `${APPEARANCE}.Small.Inverse`,
  textAppearanceMediumInverse: `${APPEARANCE}.Medium.Inverse`,
  textAppearanceLargeInverse: `${APPEARANCE}.Large.Inverse`,
  textAppearanceButton: `${APPEARANCE}.Widget.Button`,
  textAppearanceListItem: `${APPEARANCE}.Subhead`,
  textAppearanceListItemSmall: `${APPEARANCE}.Subhead`,
  textAppearanceListItemSecondary: `${APPEARANCE}.Body1`,
  textAppearanceLargePopupMenu: `${APPEARANCE}.Widget.PopupMenu.Large`,

  ...rowPadding('16dp'),
  listPreferredItemHeightSmall: '48dp',
  listPreferredItemHeight: '64dp',
  listPreferredItemHeightLarge: '80dp',
  expandableListPreferredItemPaddingLeft: '40dp',
  dialogPreferredPadding: '24dp',

  listDivider: '@android:drawable/list_divider_material',
  dividerHorizontal: '?android:listDivider',
  dividerVertical: '?android:listDivider',
  listChoiceIndicatorSingle: '@android:drawable/radio_button_material',
  listChoiceIndicatorMultiple: '@android:drawable/check_box_material',
  textCheckMark: '@android:drawable/check_mark_material',
  listChoiceBackgroundIndicator: '@android:drawable/selectable_material',
  selectableItemBackground: '@android:drawable/selectable_material',
  selectableItemBackgroundBorderless: '@android:drawable/selectable_material',
  activatedBackgroundIndicator: '@android:drawable/activated_material',
  editTextBackground: '@android:drawable/edit_text_material',
  homeAsUpIndicator: '@android:drawable/up_arrow_material',

  windowBackground: '?android:colorBackground',
  windowActionBar: 'true',
  windowNoTitle: 'false',
  windowIsFloating: 'false',
  backgroundDimAmount: '0.6',
  actionBarSize: '@android:dimen/action_bar_height_material',
  actionBarStyle: `${WIDGET}.ActionBar.Solid`,
  actionBarTheme: '@android:style/ThemeOverlay.Material.ActionBar',
  dialogTheme: '@android:style/ThemeOverlay.Material.Dialog',
  alertDialogTheme: '@android:style/ThemeOverlay.Material.Dialog.Alert',
  datePickerDialogTheme: '?android:dialogTheme',
  timePickerDialogTheme: '?android:dialogTheme',
  alertDialogIcon: '@android:drawable/ic_dialog_alert',

  textViewStyle: `${WIDGET}.TextView`,
  buttonStyle: `${WIDGET}.Button`,
  buttonStyleSmall: `${WIDGET}.Button.Small`,
  buttonStyleToggle: `${WIDGET}.Button.Toggle`,
  borderlessButtonStyle: `${WIDGET}.Button.Borderless`,
  buttonBarStyle: `${WIDGET}.ButtonBar`,
  buttonBarButtonStyle: `${WIDGET}.Button.ButtonBar.AlertDialog`,
  buttonBarPositiveButtonStyle: '?android:buttonBarButtonStyle',
  buttonBarNegativeButtonStyle: '?android:buttonBarButtonStyle',
  buttonBarNeutralButtonStyle: '?android:buttonBarButtonStyle',
  imageButtonStyle: `${WIDGET}.ImageButton`,
  editTextStyle: `${WIDGET}.EditText`,
  autoCompleteTextViewStyle: `${WIDGET}.AutoCompleteTextView`,
  checkboxStyle: `${WIDGET}.CompoundButton.CheckBox`,
  radioButtonStyle: `${WIDGET}.CompoundButton.RadioButton`,
  switchStyle: `${WIDGET}.CompoundButton.Switch`,
  checkedTextViewStyle: `${WIDGET}.CheckedTextView`,
  progressBarStyle: `${WIDGET}.ProgressBar`,
  progressBarStyleSmall: `${WIDGET}.ProgressBar.Small`,
  progressBarStyleLarge: `${WIDGET}.ProgressBar.Large`,
  progressBarStyleHorizontal: `${WIDGET}.ProgressBar.Horizontal`,
  seekBarStyle: `${WIDGET}.SeekBar`,
  ratingBarStyle: `${WIDGET}.RatingBar`,
  ratingBarStyleSmall: `${WIDGET}.RatingBar.Small`,
  ratingBarStyleIndicator: `${WIDGET}.RatingBar.Indicator`,
  listViewStyle: `${WIDGET}.ListView`,
  dropDownListViewStyle: `${WIDGET}.ListView.DropDown`,
  gridViewStyle: `${WIDGET}.GridView`,
  scrollViewStyle: `${WIDGET}.ScrollView`,
  spinnerStyle: `${WIDGET}.Spinner`,
  spinnerItemStyle: `${WIDGET}.TextView.SpinnerItem`,
  spinnerDropDownItemStyle: `${WIDGET}.DropDownItem.Spinner`,
  dropDownItemStyle: `${WIDGET}.DropDownItem`,
  listSeparatorTextViewStyle: '@android:style/list_separator_material',
};

const DARK_BAR_COLORS: Items = { colorPrimary: '#212121', colorPrimaryDark: '#000000' };

export const DARK: Items = { ...COMMON, ...DARK_PALETTE, ...DARK_BAR_COLORS, colorAccent: '#80cbc4' };
export const LIGHT: Items = {
  ...COMMON,
  ...LIGHT_PALETTE,
  colorPrimary: '#f5f5f5',
  colorPrimaryDark: '#757575',
  colorAccent: '#008577',
};
export const DARK_ACTION_BAR: Items = {
  ...DARK_BAR_COLORS,
  actionBarTheme: '@android:style/ThemeOverlay.Material.Dark.ActionBar',
};
export const NO_ACTION_BAR: Items = { windowActionBar: 'false', windowNoTitle: 'true' };
export const FLOATING: Items = {
  ...rowPadding('24dp'),
  colorBackground: '?android:colorBackgroundFloating',
  listDivider: '@null',
  windowBackground: '@android:drawable/dialog_background_material',
  windowIsFloating: 'true',
  windowElevation: '16dp',
  windowCloseOnTouchOutside: 'true',
  windowActionBar: 'false',
};
export const MIN_WIDTH: Items = { windowMinWidthMinor: '95%', windowMinWidthMajor: '65%' };
const DIALOG: Items = { ...FLOATING, windowActionModeOverlay: 'true' };
const ALERT: Items = { ...DIALOG, ...MIN_WIDTH };

const ON_ACTION_BAR: Items = { colorControlNormal: '?android:textColorPrimary' };

export const OVERLAYS: Family = {
  '': {},
  Light: LIGHT_PALETTE,
  Dark: DARK_PALETTE,
  ActionBar: ON_ACTION_BAR,
  'Dark.ActionBar': { ...DARK_PALETTE, ...ON_ACTION_BAR },
  Dialog: DIALOG,
  'Dialog.Alert': ALERT,
};

const WINDOWS: Family = {
  NoActionBar: NO_ACTION_BAR,
  'NoActionBar.Fullscreen': NO_ACTION_BAR,
  Dialog: DIALOG,
  'Dialog.Alert': ALERT,
  'Dialog.MinWidth': ALERT,
  'Dialog.NoActionBar': { ...DIALOG, ...NO_ACTION_BAR },
  'Dialog.NoActionBar.MinWidth': { ...ALERT, ...NO_ACTION_BAR },
};

/** A theme, and a child of it for each kind of window. `fullName` is as a style's parent is written. */
export function withWindows(fullName: string, items: Items, windows: Family): Family {
  const children = Object.entries(windows).map(([ending, window]) => [ending, { parent: fullName, ...window }]);
  return named([fullName.slice(fullName.indexOf('/') + 1)], { '': items, ...Object.fromEntries(children) });
}

function darkAndLight(name: string, dark: Items, light: Items): Family {
  return {
    ...withWindows(`android:style/${name}`, { ...DARK, ...dark }, WINDOWS),
    ...withWindows(
      `android:style/${name}.Light`,
      { ...LIGHT, ...light },
      { ...WINDOWS, DarkActionBar: DARK_ACTION_BAR },
    ),
  };
}

function deviceColors(background: string, colorAccent: string): Items {
  const surfaces = ['colorBackground', 'colorBackgroundFloating', 'colorPrimary', 'colorPrimaryDark'];
  return { colorAccent, ...Object.fromEntries(surfaces.map((name) => [name, background])) };
}

/** Only the sizes that most affect a list. The look stays Material's, and the build warns of that. */
const HOLO: Items = {
  ...rowPadding('8dp'),
  actionBarSize: '48dp',
  windowContentOverlay: '@android:color/transparent',
  colorAccent: '#33b5e5',
  textAppearanceListItem: '?android:textAppearanceLarge',
  textAppearanceListItemSmall: '?android:textAppearanceMedium',
};
const TITLE_BAR: Items = { windowActionBar: 'false' };
const TRANSLUCENT: Items = { windowBackground: '@android:color/transparent' };
const OLDEST_WINDOWS: Family = { NoTitleBar: NO_ACTION_BAR, 'NoTitleBar.Fullscreen': NO_ACTION_BAR };

export const OLD_THEME = /^android:style\/Theme($|\.(Holo|Light|Black|NoTitleBar|Dialog|Translucent))/;

export const THEMES: Family = {
  ...darkAndLight('Theme.Material', {}, {}),
  ...darkAndLight('Theme.DeviceDefault', deviceColors('#191c1e', '#c1e8ff'), deviceColors('#f0f0f3', '#00668b')),
  ...darkAndLight('Theme.Holo', HOLO, HOLO),
  ...withWindows('android:style/Theme', { ...DARK, ...TITLE_BAR }, { ...OLDEST_WINDOWS, Dialog: DIALOG }),
  ...withWindows('android:style/Theme.Translucent', { ...DARK, ...TITLE_BAR, ...TRANSLUCENT }, OLDEST_WINDOWS),
  ...withWindows('android:style/Theme.Black', { ...DARK, ...TITLE_BAR }, OLDEST_WINDOWS),
  ...withWindows('android:style/Theme.Light', { ...LIGHT, ...TITLE_BAR }, OLDEST_WINDOWS),
  'Theme.DeviceDefault.DayNight': { parent: 'android:style/Theme.DeviceDefault.Light' },
  ...named(['ThemeOverlay.Material'], OVERLAYS),
};
