// The themes of AppCompat and the Material library. Widgets read only `android:` attributes, so wherever a library
// has an attribute of its own, the `android:` one refers to it.
import { APP_PREFIX } from '../model/names';
import { mapFamily, named, type Family } from './families';
import { materialAlertStyles } from './material-alert-styles';
import type { Items } from './source';
import { MATERIAL_2_TYPE_SCALE, MATERIAL_3_TYPE_SCALE } from './text-appearances';
import { DARK, DARK_ACTION_BAR, FLOATING, LIGHT, MIN_WIDTH, NO_ACTION_BAR, OVERLAYS, withWindows } from './themes';
import { THEME_ATTRIBUTES } from '../attributes/themes';

const COMPAT_ATTRIBUTES = THEME_ATTRIBUTES['AppCompat themes'];

/** A theme's colours: each is given for the light theme and then for the dark one. */
type Scheme = Readonly<Record<string, readonly [light: string, dark: string]>>;

const MATERIAL_2_COLORS: Scheme = {
  colorBackground: ['#ffffff', '#121212'],
  colorPrimary: ['#6200ee', '#ba86fc'],
  colorPrimaryDark: ['#3700b3', '#000000'],
  colorError: ['#b00020', '#cf6679'],
  'app:colorPrimaryVariant': ['#3700b3', '#3700b3'],
  'app:colorOnPrimary': ['#ffffff', '#000000'],
  'app:colorSecondary': ['#03dac6', '#03dac6'],
  'app:colorSecondaryVariant': ['#018786', '#03dac6'],
  'app:colorOnSecondary': ['#000000', '#000000'],
  'app:colorSurface': ['#ffffff', '#121212'],
  'app:colorOnSurface': ['#000000', '#ffffff'],
  'app:colorOnBackground': ['#000000', '#ffffff'],
  'app:colorOnError': ['#ffffff', '#000000'],
  actionBarStyle: [
    '@style/Widget.MaterialComponents.ActionBar.Solid',
    '@style/Widget.MaterialComponents.ActionBar.Surface',
  ],
};

const MATERIAL_3_COLORS: Scheme = {
  colorBackground: ['#fef7ff', '#141218'],
  colorPrimary: ['#6750a4', '#d0bcff'],
  colorError: ['#b3261e', '#f2b8b5'],
  'app:colorOnPrimary': ['#ffffff', '#381e72'],
  'app:colorPrimaryContainer': ['#eaddff', '#4f378b'],
  'app:colorOnPrimaryContainer': ['#21005d', '#eaddff'],
  'app:colorSecondary': ['#625b71', '#ccc2dc'],
  'app:colorOnSecondary': ['#ffffff', '#332d41'],
  'app:colorSecondaryContainer': ['#e8def8', '#4a4458'],
  'app:colorOnSecondaryContainer': ['#1d192b', '#e8def8'],
  'app:colorTertiary': ['#7d5260', '#efb8c8'],
  'app:colorOnTertiary': ['#ffffff', '#492532'],
  'app:colorSurface': ['#fef7ff', '#141218'],
  'app:colorOnSurface': ['#1d1b20', '#e6e0e9'],
  'app:colorSurfaceVariant': ['#e7e0ec', '#49454f'],
  'app:colorOnSurfaceVariant': ['#49454f', '#cac4d0'],
  'app:colorSurfaceContainer': ['#f3edf7', '#211f26'],
  'app:colorSurfaceContainerHigh': ['#ece6f0', '#2b2930'],
  'app:colorSurfaceContainerHighest': ['#e6e0e9', '#36343b'],
  'app:colorSurfaceContainerLow': ['#f7f2fa', '#1d1b20'],
  'app:colorSurfaceInverse': ['#322f35', '#e6e0e9'],
  'app:colorOnSurfaceInverse': ['#f5eff7', '#322f35'],
  'app:colorPrimaryInverse': ['#d0bcff', '#6750a4'],
  'app:colorOnBackground': ['#1d1b20', '#e6e0e9'],
  'app:colorOnError': ['#ffffff', '#601410'],
  'app:colorOutline': ['#79747e', '#938f99'],
  'app:colorOutlineVariant': ['#cac4d0', '#49454f'],
};

const COMPAT: Items = {
  dialogTheme: '@style/ThemeOverlay.AppCompat.Dialog',
  alertDialogTheme: '@style/ThemeOverlay.AppCompat.Dialog.Alert',
  'app:switchStyle': '@style/Widget.AppCompat.CompoundButton.Switch',
  actionBarStyle: '@style/Widget.AppCompat.ActionBar.Solid',
};

const MATERIAL_2: Items = {
  ...typeScale('MaterialComponents', MATERIAL_2_TYPE_SCALE),
  ...widgetStyles('MaterialComponents'),
  colorAccent: '?colorSecondary',
  actionBarSize: '56dp',
  'app:materialCardViewStyle': '@style/Widget.MaterialComponents.CardView',
  'app:textInputStyle': '@style/Widget.MaterialComponents.TextInputLayout.FilledBox',
};

const MATERIAL_3: Items = {
  ...MATERIAL_2,
  ...typeScale('Material3', MATERIAL_3_TYPE_SCALE),
  ...widgetStyles('Material3'),
  colorControlActivated: '?colorPrimary',
  colorPrimaryDark: '?colorPrimary',
  'app:colorPrimaryVariant': '?colorPrimary',
  'app:colorSecondaryVariant': '?colorSecondary',
  textColorPrimary: '@color/text_on_surface_material',
  textColorPrimaryDisableOnly: '@color/text_on_surface_material',
  textColorAlertDialogListItem: '@color/text_on_surface_material',
  textColorSecondary: '@color/variant_text_on_surface_material',
  textColorTertiary: '@color/variant_text_on_surface_material',
  textAppearanceListItem: '?textAppearanceTitleMedium',
  textAppearanceListItemSmall: '?textAppearanceTitleMedium',
  textAppearanceListItemSecondary: '?textAppearanceBodyMedium',
  backgroundDimAmount: '0.32',
  actionBarSize: '64dp',
  'app:materialCardViewStyle': '?materialCardViewOutlinedStyle',
  'app:materialCardViewElevatedStyle': '@style/Widget.Material3.CardView.Elevated',
  'app:materialCardViewFilledStyle': '@style/Widget.Material3.CardView.Filled',
  'app:materialCardViewOutlinedStyle': '@style/Widget.Material3.CardView.Outlined',
  'app:textInputStyle': '@style/Widget.Material3.TextInputLayout.OutlinedBox',
  actionBarStyle: '@style/Widget.Material3.ActionBar.Solid',
};

function typeScale(library: string, scale: Family): Items {
  const names = Object.keys(scale);
  return Object.fromEntries(
    names.map((name) => [`app:textAppearance${name}`, `@style/TextAppearance.${library}.${name}`]),
  );
}

function widgetStyles(library: string): Items {
  return {
    'app:materialButtonStyle': `@style/Widget.${library}.Button`,
    'app:materialButtonOutlinedStyle': `@style/Widget.${library}.Button.OutlinedButton`,
    buttonStyle: '?materialButtonStyle',
    borderlessButtonStyle: `@style/Widget.${library}.Button.TextButton`,
    buttonBarButtonStyle: `@style/Widget.${library}.Button.TextButton.Dialog`,
    buttonBarNeutralButtonStyle: `@style/Widget.${library}.Button.TextButton.Dialog.Flush`,
    'app:materialAlertDialogTheme': `@style/ThemeOverlay.${library}.MaterialAlertDialog`,
    'app:chipStyle': `@style/Widget.${library}.Chip.${library === 'Material3' ? 'Assist' : 'Action'}`,
    checkboxStyle: `@style/Widget.${library}.CompoundButton.CheckBox`,
    'app:switchStyle': `@style/Widget.${library}.CompoundButton.Switch`,
    radioButtonStyle: `@style/Widget.${library}.CompoundButton.RadioButton`,
  };
}

/** AppCompat turns the platform's title and bar off, to put its own in their place, and leaves its dialogs alone. */
const PLATFORM_KEEPS: Partial<Items> = {
  windowNoTitle: 'true',
  windowActionBar: 'false',
  dialogTheme: LIGHT.dialogTheme,
  alertDialogTheme: LIGHT.alertDialogTheme,
};

/** Moves each value to AppCompat's attribute of the same name, if there is one, and leaves a reference to that. */
function throughCompat(items: Items): Items {
  const entries = Object.entries(items).flatMap(([name, value]) => {
    if (!Object.hasOwn(COMPAT_ATTRIBUTES, APP_PREFIX + name)) return [[name, value]];
    return [
      [APP_PREFIX + name, value],
      [name, PLATFORM_KEEPS[name] ?? `?${name}`],
    ];
  });
  return Object.fromEntries(entries);
}

const ALERT: Items = { ...FLOATING, ...MIN_WIDTH };
const DIALOGS: Family = { Dialog: FLOATING, 'Dialog.Alert': ALERT };
const WINDOWS: Family = {
  NoActionBar: NO_ACTION_BAR,
  ...DIALOGS,
  'Dialog.MinWidth': ALERT,
};

interface Design {
  readonly items: Items;
  readonly colors: Scheme;
  readonly darkNames: readonly string[];
  readonly lightWindows: Family;
}

/** The phone is always in day mode, so a DayNight theme is the light one. */
function themesOf(library: string, { items, colors, darkNames, lightWindows }: Design): Family {
  function themes(endings: readonly string[], base: Items, shade: 0 | 1, windows: Family): Family[] {
    const scheme = Object.fromEntries(Object.entries(colors).map(([name, pair]) => [name, pair[shade]]));
    const theme = throughCompat({ ...base, ...COMPAT, ...items, ...scheme });
    return endings.map((ending) =>
      withWindows(`style/Theme.${library}${ending}`, theme, mapFamily(windows, throughCompat)),
    );
  }

  const light = themes(['.Light', '.DayNight'], LIGHT, 0, { ...WINDOWS, ...lightWindows });
  const overlays = named([`ThemeOverlay.${library}`], mapFamily({ ...OVERLAYS, ...DIALOGS }, throughCompat));
  return Object.assign({}, overlays, ...themes(darkNames, DARK, 1, WINDOWS), ...light);
}

export const LIBRARY_THEMES: Family = {
  ...materialAlertStyles(throughCompat(ALERT)),
  ...themesOf('AppCompat', {
    items: {},
    colors: {},
    darkNames: [''],
    lightWindows: { DarkActionBar: DARK_ACTION_BAR },
  }),
  ...themesOf('MaterialComponents', {
    items: MATERIAL_2,
    colors: MATERIAL_2_COLORS,
    darkNames: [''],
    lightWindows: { DarkActionBar: DARK_ACTION_BAR },
  }),
  ...themesOf('Material3', { items: MATERIAL_3, colors: MATERIAL_3_COLORS, darkNames: ['.Dark'], lightWindows: {} }),
};
