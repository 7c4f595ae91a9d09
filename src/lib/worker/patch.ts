// The difference between two pieces of plain data. Applying it keeps all that has not changed, by identity.

type Fields = Readonly<Record<string, unknown>>;

/** The index of an earlier item that is unchanged, that index and a patch for it, or a new item. */
type ItemPatch = number | [index: number, patch: unknown] | [item: unknown];

const UNCHANGED = Symbol('unchanged');
/** How far an item with no key is looked for. A list's dividers move along by a few at a time. */
const MOST_SHIFT = 4;

export function patchBetween<Value extends object>(earlier: Value, later: Value): object {
  const patch = difference(earlier, later);
  return patch === UNCHANGED ? {} : (patch as object);
}

export function patched<Value>(earlier: Value, patch: unknown): Value {
  if (Array.isArray(earlier) && Array.isArray(patch)) return patch.map((item) => patchedItem(earlier, item)) as Value;
  if (!hasFields(earlier) || !hasFields(patch)) return patch as Value;
  const later: Record<string, unknown> = { ...earlier };
  for (const name in patch) later[name] = patched(earlier[name], patch[name]);
  return later as Value;
}

function patchedItem(earlier: readonly unknown[], patch: ItemPatch): unknown {
  if (typeof patch === 'number') return earlier[patch];
  return patch.length === 1 ? patch[0] : patched(earlier[patch[0]], patch[1]);
}

function difference(earlier: unknown, later: unknown): unknown {
  if (Object.is(earlier, later)) return UNCHANGED;
  if (Array.isArray(earlier) && Array.isArray(later)) return differenceOfItems(earlier, later);
  return hasFields(earlier) && hasFields(later) ? differenceOfFields(earlier, later) : later;
}

function differenceOfFields(earlier: Fields, later: Fields): unknown {
  const patch: Record<string, unknown> = {};
  for (const name in later) {
    const change = difference(earlier[name], later[name]);
    if (change !== UNCHANGED) patch[name] = change;
  }
  for (const name in earlier) {
    if (earlier[name] !== undefined && !(name in later)) patch[name] = undefined;
  }
  return Object.keys(patch).length > 0 ? patch : UNCHANGED;
}

function differenceOfItems(earlier: readonly unknown[], later: readonly unknown[]): unknown {
  const indexOfKey = new Map(earlier.map((item, index) => [keyOf(item), index]));
  const patch = later.map((item, place): ItemPatch => {
    const key = keyOf(item);
    const index = key === undefined ? indexOfUnkeyed(earlier, item, place) : indexOfKey.get(key);
    if (index === undefined) return [item];
    const change = difference(earlier[index], item);
    return change === UNCHANGED ? index : [index, change];
  });
  const isSame = earlier.length === later.length && patch.every((item, place) => item === place);
  return isSame ? UNCHANGED : patch;
}

/** An equal item nearby, or else whatever was in its place. */
function indexOfUnkeyed(earlier: readonly unknown[], item: unknown, place: number): number | undefined {
  const isEqualAt = (index: number): boolean => index in earlier && difference(earlier[index], item) === UNCHANGED;
  // A window is too large to compare many times over.
  if (earlier.length > MOST_SHIFT) {
    for (let shift = 0; shift <= MOST_SHIFT; shift++) {
      if (isEqualAt(place + shift)) return place + shift;
      if (shift > 0 && isEqualAt(place - shift)) return place - shift;
    }
  }
  return place < earlier.length ? place : undefined;
}

function keyOf(item: unknown): unknown {
  return hasFields(item) ? (item.key ?? item.id) : undefined;
}

function hasFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
