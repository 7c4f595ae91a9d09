// Android gives one style many names, such as Widget.Material.Button and Widget.DeviceDefault.Light.Button.
import type { Items } from './source';

/** Styles by the ends of their names. The empty name is the family's own. */
export type Family = Readonly<Record<string, Items>>;

/** Puts each prefix in front of each of the family's names. */
export function named(prefixes: readonly string[], family: Family): Family {
  const members = Object.entries(family);
  return Object.fromEntries(
    prefixes.flatMap((prefix) => members.map(([ending, items]) => [ending ? `${prefix}.${ending}` : prefix, items])),
  );
}

export function mapFamily(family: Family, change: (items: Items) => Items): Family {
  return Object.fromEntries(Object.entries(family).map(([name, items]) => [name, change(items)]));
}
