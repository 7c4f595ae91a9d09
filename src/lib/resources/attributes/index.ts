// The attributes that ListLab simulates. A widget that reads a new one adds it to one of these tables.
import type { Format } from '../model/format';
import type { AttributeName } from '../model/names';
import { FILE_ATTRIBUTES } from './files';
import { HARMLESS_ATTRIBUTES } from './harmless';
import { LAYOUT_ATTRIBUTES } from './layouts';
import { ON_DEMAND_ATTRIBUTES } from './on-demand';
import { THEME_ATTRIBUTES } from './themes';
import { VIEW_ATTRIBUTES } from './views';

/** By the view or the file that uses them most. An attribute is listed once. */
export type AttributeGroups = Readonly<Record<string, Readonly<Record<AttributeName, Format>>>>;

export const SIMULATED_ATTRIBUTES: AttributeGroups = {
  ...VIEW_ATTRIBUTES,
  ...LAYOUT_ATTRIBUTES,
  ...ON_DEMAND_ATTRIBUTES,
  ...FILE_ATTRIBUTES,
  ...THEME_ATTRIBUTES,
};

/** Of the attributes that ListLab lacks, these decide what an app does or where its views go. The rest are cosmetic. */
const BEHAVIOURAL = [
  /^app:layout_(constraint|constrained|goneMargin)/,
  /^app:(constraint_referenced_ids|barrierDirection)$/,
];

const formats = new Map(Object.values({ ...SIMULATED_ATTRIBUTES, ...HARMLESS_ATTRIBUTES }).flatMap(Object.entries));

export function knownFormat(name: AttributeName): Format | undefined {
  return formats.get(name);
}

export function knownAttributeNames(): AttributeName[] {
  return [...formats.keys()];
}

export function changesBehaviour(name: AttributeName): boolean {
  return BEHAVIOURAL.some((pattern) => pattern.test(name));
}
