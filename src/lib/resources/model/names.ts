/** `layout/main`, or `android:layout/simple_list_item_1`. A library's resources are named as the app's own are. */
export type ResourceName = string;

/**
 * Android's attributes, which are read most, go bare: `textSize`. Those of the app and its libraries are
 * `app:srcCompat`, and the few with no namespace are `:style`.
 */
export type AttributeName = string;

export const ANDROID_PREFIX = 'android:';
export const APP_PREFIX = 'app:';
export const PLAIN_PREFIX = ':';

/** A type's place in this list is part of its resources' ids. Android's own ids follow the order of the first ten. */
export const RESOURCE_TYPES = [
  'attr',
  'id',
  'style',
  'string',
  'dimen',
  'color',
  'array',
  'drawable',
  'layout',
  'anim',
  'animator',
  'interpolator',
  'mipmap',
  'integer',
  'transition',
  'raw',
  'bool',
  'font',
  'fraction',
  'menu',
  'navigation',
  'plurals',
  'xml',
] as const;

export type ResourceType = (typeof RESOURCE_TYPES)[number];

export function isResourceType(word: string): word is ResourceType {
  return (RESOURCE_TYPES as readonly string[]).includes(word);
}

export function isAndroidName(name: ResourceName): boolean {
  return name.startsWith(ANDROID_PREFIX);
}

export function resourceTypeOf(name: ResourceName): ResourceType {
  return name.slice(name.indexOf(':') + 1, name.indexOf('/')) as ResourceType;
}

export function entryNameOf(name: ResourceName): string {
  return name.slice(name.indexOf('/') + 1);
}

export function isValidEntryName(entry: string): boolean {
  return /^[\p{L}_][\p{L}\p{N}_.-]*$/u.test(entry);
}

/** As R spells it. */
export function fieldNameOf(name: ResourceName): string {
  return entryNameOf(name).replace(/[.-]/g, '_');
}

export function resourceOfAttribute(name: AttributeName): ResourceName {
  return name.startsWith(APP_PREFIX) ? `attr/${name.slice(APP_PREFIX.length)}` : `android:attr/${name}`;
}

export function attributeOfResource(name: ResourceName): AttributeName {
  return isAndroidName(name) ? entryNameOf(name) : APP_PREFIX + entryNameOf(name);
}

/** As a layout spells it. */
export function spellAttribute(name: AttributeName): string {
  if (name.startsWith(PLAIN_PREFIX)) return name.slice(PLAIN_PREFIX.length);
  return name.startsWith(APP_PREFIX) ? name : ANDROID_PREFIX + name;
}

export function resourceId(packageId: number, type: ResourceType, index: number): number {
  return (packageId << 24) | ((RESOURCE_TYPES.indexOf(type) + 1) << 16) | index;
}

export const ANDROID_PACKAGE_ID = 0x01;
export const APP_PACKAGE_ID = 0x7f;
