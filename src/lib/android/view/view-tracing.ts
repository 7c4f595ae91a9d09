// What views add to the trace.
import { typeInfo, typeInfoOf } from '../../java/runtime/core/type-info';
import { ColorDrawable } from '../graphics/drawable/color-drawable';
import type { Drawable } from '../graphics/drawable/drawable';
import { rows } from '../system/rows';
import { currentTrace, trace, type ViewName, type ViewProperty } from '../system/trace';
import type { View } from './view';

const LONGEST_VALUE = 200;
const HEX_DIGITS = 8;

/** An anonymous class goes by the name of the one that it extends. */
export function typeNameOf(object: object): string {
  const { simpleName, superclass } = typeInfoOf(object);
  return simpleName || typeInfo(superclass!).simpleName;
}

export function nameOfView(view: View): ViewName {
  return { key: view.key, type: typeNameOf(view), id: view.idName(), xml: view.xmlPlace };
}

/** Only changes that can matter to a list are traced: those in a row, and those that a `getView` makes. */
export function traceChange<Value>(
  view: View,
  property: ViewProperty,
  [previous, value]: readonly [Value, Value],
  spell: (value: Value) => string = String,
): void {
  if (!view.isInitialized) return;
  const holder = rows().holding(view);
  const history = holder && rows().historyOf(holder);
  if (!history && !currentTrace().runningBind) return;
  if (history && previous !== value) history.isRetouched = true;
  trace({
    kind: 'view-change',
    view: nameOfView(view),
    property,
    value: spell(value).slice(0, LONGEST_VALUE),
    previous: spell(previous).slice(0, LONGEST_VALUE),
    row: history && { key: holder.key, list: history.lastBind.list, position: history.lastBind.position },
  });
}

export function spellColor(color: number): string {
  return `#${(color >>> 0).toString(16).toUpperCase().padStart(HEX_DIGITS, '0')}`;
}

export function spellDrawable(drawable: Drawable | null): string {
  if (drawable instanceof ColorDrawable) return spellColor(drawable.getColor());
  return drawable ? (drawable.resourceName ?? typeNameOf(drawable)) : 'none';
}

/** Notes a `findViewById` that the app's own code made, and passes its answer on. */
export function traceLookup(id: number, found: View | null, within?: number): View | null {
  trace({ kind: 'find-view', id: found?.idName() ?? String(id), within, found: found?.key ?? null });
  return found;
}
