// The resources that Android and its libraries bring. None is compiled until it is asked for.
import { knownAttributeNames } from '../attributes';
import {
  ANDROID_PACKAGE_ID,
  APP_PACKAGE_ID,
  isAndroidName,
  resourceId,
  resourceOfAttribute,
  resourceTypeOf,
  type ResourceName,
} from '../model/names';
import type { Screen } from '../model/qualifiers';
import { ID_VALUE, type Value } from '../model/value';
import { LANDSCAPE_SOURCES, SOURCES_BY_TYPE } from './catalogue';
import { ID_NAMES, PUBLISHED_IDS } from './ids';
import { compileSource, type Source } from './source';

/** Made-up ids start here within their type, clear of those that Android has published and of the app's own. */
const FIRST_INDEX = 0x8000;

const sources = new Map<ResourceName, Source>();
const compiled = new Map<ResourceName, Value>();
const ids = new Map<ResourceName, number>();
const names = new Map<number, ResourceName>();

for (const [prefix, entries] of Object.entries(SOURCES_BY_TYPE)) {
  for (const [entry, source] of Object.entries(entries)) sources.set(`${prefix}/${entry}`, source);
}
for (const name of [...ID_NAMES, ...knownAttributeNames().map(resourceOfAttribute), ...sources.keys()]) {
  const packageId = isAndroidName(name) ? ANDROID_PACKAGE_ID : APP_PACKAGE_ID;
  const id = PUBLISHED_IDS.get(name) ?? resourceId(packageId, resourceTypeOf(name), FIRST_INDEX + ids.size);
  ids.set(name, id);
  names.set(id, name);
}

export const builtInIds: ReadonlyMap<ResourceName, number> = ids;

export function findBuiltInId(name: ResourceName): number | undefined {
  return ids.get(name);
}

export function builtInName(id: number): ResourceName | undefined {
  return names.get(id);
}

export function builtInValue(name: ResourceName, screen: Screen): Value | undefined {
  if (screen.landscape && Object.hasOwn(LANDSCAPE_SOURCES, name)) return compileSource(name, LANDSCAPE_SOURCES[name]);
  const source = sources.get(name);
  if (source === undefined) return ids.has(name) ? ID_VALUE : undefined;
  if (!compiled.has(name)) compiled.set(name, compileSource(name, source));
  return compiled.get(name);
}
