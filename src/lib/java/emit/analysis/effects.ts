// Which operations are known to change nothing. A method made only of those may be run by a probe.
import { isInterface, type ClassSymbol, type MethodSymbol } from '../../check/symbols';
import type { Variable } from '../../check/typed-tree';
import type { Routine } from '../declarations/routine';

/** Their objects cannot change, and their methods change no others, but for those in `FILL_AN_ARRAY`. */
const VALUE_CLASSES = /^java\.lang\.(String|Integer|Long|Short|Byte|Float|Double|Number|Boolean|Character|Enum|Math)$/;
const FILL_AN_ARRAY = ['getChars', 'toChars'];
const COLLECTIONS = /^java\.util\.(\w*(List|Map|Set|Collection)|Vector|Map\$Entry)$|^android\.util\.Sparse\w*Array$/;
const COLLECTION_READS = ['size', 'isEmpty', 'get', 'containsKey', 'getKey', 'getValue', 'keyAt', 'valueAt'];

const OTHER_READS = new Map([
  ['java.lang.Object', ['toString', 'equals']],
  ['java.lang.CharSequence', ['toString', 'length', 'charAt']],
  ['java.util.Locale', ['getDefault']],
  ['org.json.JSONArray', ['length', 'get', 'opt', 'getString', 'optString', 'getJSONObject', 'optJSONObject']],
  ['android.widget.ArrayAdapter', ['getCount', 'getItem']],
  ['android.widget.SimpleAdapter', ['getCount', 'getItem']],
]);

/** The app's own methods answer for themselves, when they are entered. */
export function callMayChange({ library, owner, name, isAbstract }: MethodSymbol): boolean {
  // A method reference or an inherited library method can stand behind an interface, and neither is entered.
  if (!library) return isAbstract && isInterface(owner);
  if (VALUE_CLASSES.test(owner.binaryName)) return name === 'random' || FILL_AN_ARRAY.includes(name);
  const reads = COLLECTIONS.test(owner.binaryName) ? COLLECTION_READS : OTHER_READS.get(owner.binaryName);
  return !reads?.includes(name);
}

/** A library class may count its objects, as View does. */
export function creationMayChange(created: ClassSymbol): boolean {
  if (!created.library) return created.superclass !== undefined && creationMayChange(created.superclass.symbol);
  return !/^java\.lang\.(Object|Record|\w*Exception)$/.test(created.binaryName);
}

/** A constructor may fill in its own object. */
export function writeMayChange(target: Variable, { method, owner }: Routine): boolean {
  if (target.kind === 'local') return false;
  const isOwnField = target.kind === 'field' && target.receiver?.kind === 'this' && target.receiver.of === owner;
  return !(isOwnField && !target.field.isStatic && method?.kind === 'constructor');
}
