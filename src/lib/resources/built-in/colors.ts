import { element, type ElementSource, type Sources } from './source';

const FOREGROUND = '?android:colorForeground';
const DISABLED_ALPHA = '?android:disabledAlpha';

/** A colour that fades when its view is disabled. */
function fading(color: string, alpha = '1', disabledColor = FOREGROUND, disabledAlpha = DISABLED_ALPHA): ElementSource {
  return element(
    'selector',
    {},
    element('item', { state_enabled: 'false', color: disabledColor, alpha: disabledAlpha }),
    element('item', { color, alpha }),
  );
}

function translucent(color: string, alpha: string): ElementSource {
  return element('selector', {}, element('item', { color, alpha }));
}

/** The colour of a control that lights up in one state. */
function lighting(state: string, normal: string): ElementSource {
  return element(
    'selector',
    {},
    element('item', { state_enabled: 'false', color: normal, alpha: DISABLED_ALPHA }),
    element('item', { [state]: 'true', color: '?android:colorControlActivated' }),
    element('item', { color: normal }),
  );
}

export const COLORS: Sources = {
  black: '#000000',
  white: '#ffffff',
  transparent: '#00000000',
  darker_gray: '#aaaaaa',
  background_dark: '#000000',
  background_light: '#ffffff',
  holo_blue_bright: '#00ddff',
  holo_blue_light: '#33b5e5',
  holo_blue_dark: '#0099cc',
  holo_green_light: '#99cc00',
  holo_green_dark: '#669900',
  holo_red_light: '#ff4444',
  holo_red_dark: '#cc0000',
  holo_orange_light: '#ffbb33',
  holo_orange_dark: '#ff8800',
  holo_purple: '#aa66cc',
  primary_text_dark: '#ffffff',
  primary_text_dark_nodisable: '#ffffff',
  primary_text_light: '#000000',
  primary_text_light_nodisable: '#000000',
  secondary_text_dark: '#bebebe',
  secondary_text_dark_nodisable: '#bebebe',
  secondary_text_light: '#323232',
  secondary_text_light_nodisable: '#bebebe',
  tertiary_text_dark: '#808080',
  tertiary_text_light: '#808080',
  tab_indicator_text: '#808080',
  widget_edittext_dark: '#000000',

  primary_text_material: fading(FOREGROUND, '?android:primaryContentAlpha'),
  secondary_text_material: fading(FOREGROUND, '?android:secondaryContentAlpha'),
  tertiary_text_material_light: fading('#8a000000'),
  tertiary_text_material_dark: fading('#b3ffffff'),
  full_text_material: fading(FOREGROUND),
  accent_text_material: fading('?android:colorAccent'),
  text_on_accent_material: fading('?android:textColorPrimaryInverse'),
  accent_button_material: fading('?android:colorAccent', '1', '?android:colorButtonNormal'),
  button_material: fading('?android:colorButtonNormal', '1', '?android:colorButtonNormal'),
  divider_material: translucent(FOREGROUND, '0.12'),
  checkable_material: lighting('state_checked', '?android:colorControlNormal'),
  underline_material: lighting('state_focused', '?android:colorControlNormal'),
  switch_track_material: lighting('state_checked', FOREGROUND),
  switch_thumb_material: lighting('state_checked', '#ececec'),
};

export const LIBRARY_COLORS: Sources = {
  filled_button_material: fading('?colorPrimary', '1', '?colorOnSurface', '0.12'),
  filled_button_text_material: fading('?colorOnPrimary', '1', '?colorOnSurface', '0.38'),
  text_button_material: fading('?colorPrimary', '1', '?colorOnSurface', '0.38'),
  text_on_surface_material: fading('?colorOnSurface', '1', '?colorOnSurface', '0.38'),
  variant_text_on_surface_material: fading('?colorOnSurfaceVariant', '1', '?colorOnSurface', '0.38'),
  design_default_color_primary: '#6200ee',
  design_default_color_primary_dark: '#3700b3',
  design_default_color_primary_variant: '#3700b3',
  design_default_color_secondary: '#03dac6',
  design_default_color_secondary_variant: '#018786',
  design_default_color_error: '#b00020',
  design_default_color_background: '#ffffff',
  cardview_light_background: '#ffffff',
  cardview_dark_background: '#424242',
  cardview_shadow_start_color: '#37000000',
};
