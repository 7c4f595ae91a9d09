// The styles of the Material library's cards, chips and text boxes.
import { named, type Family } from './families';
import type { Items } from './source';
import { WIDGETS } from './widget-styles';

/** How each kind of box is drawn, and the padding above and below its field's text. */
const BOXES = {
  FilledBox: ['filled', '24dp', '10dp'],
  'FilledBox.Dense': ['filled', '24dp', '8dp'],
  OutlinedBox: ['outline', '17dp', '17dp'],
  'OutlinedBox.Dense': ['outline', '13dp', '13dp'],
};

/** A TextInputLayout styles its field through the theme in which the field is inflated. */
function textBoxes(library: string, textAppearance: string): Family {
  const styles = Object.entries(BOXES).flatMap(([box, [mode, paddingTop, paddingBottom]]) => {
    const field = `Widget.${library}.TextInputEditText.${box}`;
    const overlay = `ThemeOverlay.${library}.TextInputEditText.${box}`;
    const layout = { 'app:boxBackgroundMode': mode, 'app:materialThemeOverlay': `@style/${overlay}` };
    const padding = { paddingTop, paddingBottom, paddingLeft: '16dp', paddingRight: '16dp' };
    return [
      [field, { ...WIDGETS.EditText, ...padding, background: '@null', textAppearance }],
      [overlay, { editTextStyle: `@style/${field}`, autoCompleteTextViewStyle: `@style/${field}` }],
      [`Widget.${library}.TextInputLayout.${box}`, layout],
      [
        `Widget.${library}.TextInputLayout.${box}.ExposedDropdownMenu`,
        { ...layout, 'app:endIconMode': 'dropdown_menu' },
      ],
    ];
  });
  return Object.fromEntries(styles);
}

function card(color: string, radius: string, elevation: string): Items {
  return { 'app:cardBackgroundColor': color, 'app:cardCornerRadius': radius, 'app:cardElevation': elevation };
}

function chips(library: string, textAppearance: string): Family {
  const plain = {
    textAppearance,
    clickable: 'true',
    singleLine: 'true',
    gravity: 'center_vertical',
    minHeight: '48dp',
  };
  const checkable = { ...plain, checkable: 'true' };
  const closable = { ...checkable, 'app:closeIconVisible': 'true' };
  const own: Family =
    library === 'Material3'
      ? { Assist: plain, Suggestion: checkable, Input: closable }
      : { Action: plain, Choice: checkable, Entry: closable };
  return named([`Widget.${library}.Chip`], { ...own, Filter: checkable });
}

export const CONTAINER_STYLES: Family = {
  ...chips('MaterialComponents', '?textAppearanceBody2'),
  ...chips('Material3', '?textAppearanceLabelLarge'),
  ...textBoxes('MaterialComponents', '?textAppearanceSubtitle1'),
  ...textBoxes('Material3', '?textAppearanceBodyLarge'),
  'Widget.MaterialComponents.CardView': card('?colorSurface', '4dp', '1dp'),
  'Widget.Material3.CardView.Elevated': card('?colorSurfaceContainerLow', '12dp', '1dp'),
  'Widget.Material3.CardView.Filled': card('?colorSurfaceContainerHighest', '12dp', '0dp'),
  'Widget.Material3.CardView.Outlined': {
    ...card('?colorSurface', '12dp', '0dp'),
    'app:strokeColor': '?colorOutlineVariant',
    'app:strokeWidth': '1dp',
  },
};
