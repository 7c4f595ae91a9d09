import { notSimulated } from '../../../../java/runtime/core/halt';
import { builtInName } from '../../../../resources/built-in';
import type { Context } from '../../../content/context';
import { builtInId } from '../../../r';

/** The ids of the layouts from which an alert is built. */
export interface AlertLayouts {
  readonly alert: number;
  readonly row: number;
  readonly singleChoiceRow: number;
  readonly multiChoiceRow: number;
}

export const PLATFORM_LAYOUTS: AlertLayouts = {
  alert: builtInId('android:layout/alert_dialog_material'),
  row: builtInId('android:layout/select_dialog_item_material'),
  singleChoiceRow: builtInId('android:layout/select_dialog_singlechoice_material'),
  multiChoiceRow: builtInId('android:layout/select_dialog_multichoice_material'),
};

/** AppCompat lets the theme choose them, which is how the Material library gives alerts its own look. */
export function compatLayouts(context: Context): AlertLayouts {
  const style = context.getTheme().attributes.style('app:alertDialogStyle');
  const ownLayout = style?.resourceId('layout');
  if (ownLayout && builtInName(ownLayout) === undefined) {
    notSimulated('An alertDialogStyle with a layout of its own');
  }
  return {
    alert: ownLayout || builtInId('android:layout/alert_dialog_material_compat'),
    row: style?.resourceId('app:listItemLayout') || PLATFORM_LAYOUTS.row,
    singleChoiceRow: style?.resourceId('app:singleChoiceItemLayout') || PLATFORM_LAYOUTS.singleChoiceRow,
    multiChoiceRow: style?.resourceId('app:multiChoiceItemLayout') || PLATFORM_LAYOUTS.multiChoiceRow,
  };
}
