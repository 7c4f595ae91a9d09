// The widget styles of AppCompat and the Material library. They set `android:` attributes, which all widgets read.
import { CONTAINER_STYLES } from './container-styles';
import { named, type Family } from './families';
import type { Items } from './source';
import { BUTTON, WIDGETS } from './widget-styles';

const TOUCH_TARGET: Items = { minWidth: '48dp', minHeight: '48dp' };

/** AppCompat's action bar is styled through attributes of its own. */
function actionBar(background: string, titleTextStyle: string): Items {
  const { height, elevation, subtitleTextStyle } = WIDGETS.ActionBar;
  return { height, elevation, subtitleTextStyle, background, titleTextStyle };
}

interface ButtonDesign {
  readonly textAppearance: string;
  readonly face: string;
  readonly outline: string;
  readonly padding: string;
  readonly textButtonPadding: string;
  readonly extras?: Items;
}

function buttons({ textAppearance, face, outline, padding, textButtonPadding, extras }: ButtonDesign): Family {
  const base = {
    ...BUTTON,
    ...extras,
    textAppearance,
    maxWidth: '320dp',
    drawablePadding: '8dp',
    paddingTop: '10dp',
    paddingBottom: '10dp',
  };
  const wide = { ...base, paddingLeft: padding, paddingRight: padding };
  const solid = {
    ...wide,
    background: face,
    backgroundTint: '@color/filled_button_material',
    textColor: '@color/filled_button_text_material',
  };
  const flat = {
    ...base,
    background: '?android:selectableItemBackground',
    textColor: '@color/text_button_material',
    paddingLeft: textButtonPadding,
    paddingRight: textButtonPadding,
  };
  return {
    Button: solid,
    'Button.UnelevatedButton': solid,
    'Button.OutlinedButton': { ...wide, background: outline, textColor: '@color/text_button_material' },
    'Button.TextButton': flat,
    'Button.TextButton.Dialog': { ...flat, minWidth: '64dp', singleLine: 'true', layout_marginStart: '8dp' },
    'Button.TextButton.Dialog.Flush': { ...flat, minWidth: '64dp', singleLine: 'true' },
  };
}

function marks(extras: Items): Family {
  return {
    'CompoundButton.CheckBox': { ...WIDGETS['CompoundButton.CheckBox'], ...TOUCH_TARGET, ...extras },
    'CompoundButton.Switch': { ...WIDGETS['CompoundButton.Switch'], ...TOUCH_TARGET, ...extras },
    'CompoundButton.RadioButton': { ...WIDGETS['CompoundButton.RadioButton'], ...TOUCH_TARGET, ...extras },
  };
}

const COMPAT_BAR = actionBar('?colorPrimary', '@style/TextAppearance.AppCompat.Widget.ActionBar.Title');

const MATERIAL_2: Family = {
  ...buttons({
    textAppearance: '?textAppearanceButton',
    face: '@android:drawable/rounded_button_material',
    outline: '@android:drawable/outlined_button_material',
    padding: '16dp',
    textButtonPadding: '8dp',
  }),
  ...marks({}),
  'ActionBar.Solid': actionBar('?colorPrimary', '?textAppearanceHeadline6'),
  'ActionBar.Primary': actionBar('?colorPrimary', '?textAppearanceHeadline6'),
  'Toolbar.Primary': { background: '?colorPrimary', minHeight: '56dp', 'app:titleTextColor': '?colorOnPrimary' },
  'ActionBar.Surface': actionBar('?colorSurface', '?textAppearanceHeadline6'),
};

const MATERIAL_3: Family = {
  ...buttons({
    textAppearance: '?textAppearanceLabelLarge',
    face: '@android:drawable/pill_button_material',
    outline: '@android:drawable/outlined_pill_button_material',
    padding: '24dp',
    textButtonPadding: '12dp',
    extras: { 'app:iconSize': '18dp' },
  }),
  ...marks({ textAppearance: '?textAppearanceBodyMedium' }),
  'Button.Icon': { parent: 'style/Widget.Material3.Button', paddingLeft: '16dp' },
  'Button.TonalButton': {
    parent: 'style/Widget.Material3.Button',
    backgroundTint: '?colorSecondaryContainer',
    textColor: '?colorOnSecondaryContainer',
  },
  'ActionBar.Solid': actionBar('?colorSurfaceContainer', '?textAppearanceTitleLarge'),
};

export const LIBRARY_WIDGET_STYLES: Family = {
  ...CONTAINER_STYLES,
  ...named(['Widget.AppCompat'], WIDGETS),
  ...named(['Widget.AppCompat', 'Widget.AppCompat.Light'], {
    ActionBar: COMPAT_BAR,
    'ActionBar.Solid': COMPAT_BAR,
    'ActionBar.Solid.Inverse': COMPAT_BAR,
  }),
  ...named(['Widget.MaterialComponents'], MATERIAL_2),
  ...named(['Widget.Material3'], MATERIAL_3),
};
