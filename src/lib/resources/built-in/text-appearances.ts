import { named, type Family } from './families';
import type { Items } from './source';

const PRIMARY = '?android:textColorPrimary';
const SECONDARY = '?android:textColorSecondary';
const MEDIUM: Items = { fontFamily: 'sans-serif-medium' };
const LIGHT: Items = { fontFamily: 'sans-serif-light' };
const BUTTON: Items = { ...MEDIUM, textAllCaps: 'true' };

function look(size: number, textColor: string, extras: Items = {}): Items {
  return { textSize: `${size}sp`, textColor, ...extras };
}

/** `tracking` is the room that is added after each letter, in sp. */
function tracked(size: number, tracking: number, textColor: string, extras: Items = {}): Items {
  return look(size, textColor, { letterSpacing: String(tracking / size), ...extras });
}

const MATERIAL: Family = {
  '': look(14, PRIMARY),
  Small: look(14, '?android:textColorTertiary'),
  Medium: look(18, SECONDARY),
  Large: look(22, PRIMARY),
  Inverse: look(14, '?android:textColorPrimaryInverse'),
  'Small.Inverse': look(14, '?android:textColorSecondaryInverse'),
  'Medium.Inverse': look(18, '?android:textColorSecondaryInverse'),
  'Large.Inverse': look(22, '?android:textColorPrimaryInverse'),
  Caption: look(12, SECONDARY),
  Body1: look(14, PRIMARY),
  Body2: look(14, PRIMARY, MEDIUM),
  Subhead: look(16, PRIMARY),
  Menu: look(16, PRIMARY),
  Title: look(20, PRIMARY, MEDIUM),
  Headline: look(24, PRIMARY),
  Display1: look(34, SECONDARY),
  Display2: look(45, SECONDARY),
  Display3: look(56, SECONDARY),
  Display4: look(112, SECONDARY, LIGHT),
  Button: look(14, PRIMARY, BUTTON),
  DialogWindowTitle: look(20, PRIMARY, MEDIUM),
  'Widget.Button': look(14, PRIMARY, BUTTON),
  'Widget.Button.Colored': look(14, '@android:color/text_on_accent_material', BUTTON),
  'Widget.Button.Borderless.Colored': look(14, '@android:color/accent_text_material', BUTTON),
  'Widget.ActionBar.Title': look(20, PRIMARY, MEDIUM),
  'Widget.ActionBar.Subtitle': look(16, SECONDARY),
  'Widget.DropDownItem': look(16, '?android:textColorPrimaryDisableOnly'),
  'Widget.TextView.SpinnerItem': look(16, PRIMARY),
  'Widget.PopupMenu.Large': look(16, PRIMARY),
};

const CLASSIC: Family = {
  '': look(16, PRIMARY),
  Small: look(14, SECONDARY),
  Medium: look(18, PRIMARY),
  Large: look(22, PRIMARY),
};

export const MATERIAL_2_TYPE_SCALE: Family = {
  Headline1: tracked(96, -1.5, SECONDARY, LIGHT),
  Headline2: tracked(60, -0.5, SECONDARY, LIGHT),
  Headline3: look(48, SECONDARY),
  Headline4: tracked(34, 0.25, SECONDARY),
  Headline5: look(24, PRIMARY),
  Headline6: tracked(20, 0.25, PRIMARY, MEDIUM),
  Subtitle1: tracked(16, 0.15, PRIMARY),
  Subtitle2: tracked(14, 0.1, PRIMARY, MEDIUM),
  Body1: tracked(16, 0.5, PRIMARY),
  Body2: tracked(14, 0.25, PRIMARY),
  Caption: tracked(12, 0.4, SECONDARY),
  Overline: tracked(10, 5 / 3, PRIMARY, { textAllCaps: 'true' }),
  Button: tracked(14, 1.25, PRIMARY, BUTTON),
};

export const MATERIAL_3_TYPE_SCALE: Family = {
  DisplayLarge: tracked(57, -0.25, SECONDARY),
  DisplayMedium: look(45, SECONDARY),
  DisplaySmall: look(36, SECONDARY),
  HeadlineLarge: look(32, SECONDARY),
  HeadlineMedium: look(28, PRIMARY),
  HeadlineSmall: look(24, PRIMARY),
  TitleLarge: look(22, PRIMARY),
  TitleMedium: tracked(16, 0.15, PRIMARY, MEDIUM),
  TitleSmall: tracked(14, 0.1, PRIMARY, MEDIUM),
  BodyLarge: tracked(16, 0.5, PRIMARY),
  BodyMedium: tracked(14, 0.25, PRIMARY),
  BodySmall: tracked(12, 0.4, SECONDARY),
  LabelLarge: tracked(14, 0.1, PRIMARY, MEDIUM),
  LabelMedium: tracked(12, 0.5, SECONDARY, MEDIUM),
  LabelSmall: tracked(11, 0.5, SECONDARY, MEDIUM),
};

export const TEXT_APPEARANCES: Family = {
  ...named(['TextAppearance', 'TextAppearance.Holo'], CLASSIC),
  ...named(['TextAppearance.Material'], MATERIAL),
  ...named(['TextAppearance.DeviceDefault'], {
    '': MATERIAL[''],
    Small: MATERIAL.Small,
    Medium: MATERIAL.Medium,
    Large: MATERIAL.Large,
  }),
};

export const LIBRARY_TEXT_APPEARANCES: Family = {
  ...named(['TextAppearance.AppCompat', 'Base.TextAppearance.AppCompat'], MATERIAL),
  ...named(['TextAppearance.MaterialComponents'], MATERIAL_2_TYPE_SCALE),
  ...named(['TextAppearance.Material3'], MATERIAL_3_TYPE_SCALE),
};
