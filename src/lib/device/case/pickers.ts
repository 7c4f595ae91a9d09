import { visibleViews } from '../../android/system/view-search';
import type { View } from '../../android/view/view';

/** A date or a time picker, as steps and transcripts see it. */
export interface Picker {
  /** A year, a month from 1 and a day; or an hour and a minute. */
  pickedValues: readonly number[];
}

const DATE_PARTS = 3;

export function isPicker(view: View): view is View & Picker {
  return 'pickedValues' in view;
}

/** The picker that takes these values. */
export function pickerFor(window: View, values: readonly number[]): Picker | undefined {
  const pickers = visibleViews(window).filter(isPicker);
  return pickers.find(({ pickedValues }) => pickedValues.length === values.length);
}

/** `2026-03-09` or `14:05`. */
export function pickedText({ pickedValues }: Picker): string {
  const parts = pickedValues.map((value) => String(value).padStart(2, '0'));
  return parts.join(parts.length === DATE_PARTS ? '-' : ':');
}
