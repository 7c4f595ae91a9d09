// The styles that MaterialAlertDialogBuilder lays over a Material theme.
import { named, type Family } from './families';
import type { Items } from './source';

interface AlertDesign {
  /** The ending of its layouts' and drawables' names. */
  readonly version: '2' | '3';
  readonly title: Items;
  readonly message: Items;
  readonly row: string;
}

const DESIGNS: Readonly<Record<string, AlertDesign>> = {
  MaterialComponents: {
    version: '2',
    title: { textAppearance: '?textAppearanceSubtitle1' },
    message: { textAppearance: '?textAppearanceBody2', textColor: '?android:textColorSecondary' },
    row: '@android:layout/select_dialog_item_material',
  },
  Material3: {
    version: '3',
    title: { textAppearance: '?textAppearanceHeadlineSmall' },
    message: {
      textAppearance: '?textAppearanceBodyMedium',
      lineHeight: '20sp',
      textColor: '?android:textColorSecondary',
    },
    row: '@android:layout/select_dialog_item_material_3',
  },
};

/** `window` is what makes any theme an alert's. */
export function materialAlertStyles(window: Items): Family {
  return Object.assign({}, ...Object.entries(DESIGNS).map(([library, design]) => stylesOf(library, design, window)));
}

function stylesOf(library: string, { version, title, message, row }: AlertDesign, window: Items): Family {
  const name = `MaterialAlertDialog.${library}`;
  const alert = {
    layout: `@android:layout/alert_dialog_material_${version}`,
    background: `@android:drawable/alert_card_material_${version}`,
    'app:listItemLayout': row,
    'app:singleChoiceItemLayout': '@android:layout/select_dialog_singlechoice_material_2',
    'app:multiChoiceItemLayout': '@android:layout/select_dialog_multichoice_material_2',
  };
  const overlay = {
    ...window,
    backgroundDimAmount: '0.32',
    textColorAlertDialogListItem: '?android:textColorSecondary',
    'app:alertDialogStyle': `@style/${name}`,
    'app:materialAlertDialogTitleTextStyle': `@style/${name}.Title.Text`,
    'app:materialAlertDialogBodyTextStyle': `@style/${name}.Body.Text`,
  };
  return {
    ...named([name], { '': alert, 'Title.Text': title, 'Body.Text': message }),
    [`ThemeOverlay.${library}.MaterialAlertDialog`]: overlay,
  };
}
