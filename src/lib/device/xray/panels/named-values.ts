import { rows } from '../../../android/system/rows';
import { fieldsOf, valueText } from '../../../android/system/value-text';
import { View } from '../../../android/view/view';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { NamedValue } from '../snapshots';

const MOST_FIELDS = 12;

export function namedValue(name: string, value: unknown): NamedValue {
  const named = { name, value: valueText(value) };
  return value instanceof View ? { ...named, view: value.key, row: rows().historyOf(value)?.number } : named;
}

/** The fields that the app declared. What an inner class has captured is left out. */
export function namedFields(object: unknown): NamedValue[] {
  if (!(object instanceof JavaObject)) return [];
  const fields = fieldsOf(object).filter(({ isCaptured }) => !isCaptured);
  return fields.slice(0, MOST_FIELDS).map(({ name, value }) => namedValue(name, value));
}
