// What is known of a class at run time, be it the library's or the app's.
import type { JavaObject } from '../lang/object';
import type { TypeKind } from './library';
import type { JavaClass } from './values';

export interface TypeDescription {
  readonly binaryName: string;
  /** Empty for an anonymous class. */
  readonly simpleName: string;
  readonly kind: TypeKind;
  readonly isApp: boolean;
  readonly superclass: JavaClass | undefined;
  readonly interfaces: readonly JavaClass[];
  /** Of an app's enum: initialises it, and gives its constants in order. */
  readonly enumConstants?: () => readonly JavaObject[];
}

export interface TypeInfo extends TypeDescription {
  readonly type: JavaClass;
  /** The class itself and all that it extends or implements. */
  readonly supertypes: ReadonlySet<JavaClass>;
}

const TYPE_INFO = Symbol('Java type');
const defaultMethodOwners = new WeakMap<object, JavaClass>();

export function typeInfo(type: JavaClass): TypeInfo {
  return type.prototype[TYPE_INFO];
}

/** An undeclared TypeScript subclass counts as the declared class that it extends. */
export function typeInfoOf(object: object): TypeInfo {
  return (object as { [TYPE_INFO]: TypeInfo })[TYPE_INFO];
}

/** Makes a JavaScript class a Java type. Its supertypes must have been defined. */
export function defineType(type: JavaClass, description: TypeDescription): void {
  const parents = description.superclass ? [description.superclass, ...description.interfaces] : description.interfaces;
  const supertypes = new Set([type, ...parents.flatMap((parent) => [...typeInfo(parent).supertypes])]);
  Object.defineProperty(type.prototype, TYPE_INFO, { value: { ...description, type, supertypes } });
  if (description.kind === 'interface') {
    for (const [, method] of ownMethods(type)) defaultMethodOwners.set(method, type);
  }
  const inherited = description.superclass && typeInfo(description.superclass).supertypes;
  for (const supertype of supertypes) {
    if (supertype !== type && !inherited?.has(supertype)) inheritDefaultMethods(type, supertype);
  }
}

/** A class's own method beats a default, and a subinterface's default beats its parent's. */
function inheritDefaultMethods(type: JavaClass, source: JavaClass): void {
  for (const [key, method] of ownMethods(source)) {
    if (defaultMethodOwners.get(method) !== source) continue;
    const existing: object | undefined = type.prototype[key];
    const rival = existing && defaultMethodOwners.get(existing);
    if (!existing || (rival && rival !== source && typeInfo(source).supertypes.has(rival))) {
      Object.defineProperty(type.prototype, key, { value: method, writable: true, configurable: true });
    }
  }
}

function ownMethods(type: JavaClass): [string, object][] {
  return Object.entries(Object.getOwnPropertyDescriptors(type.prototype))
    .filter(([key, { value }]) => key !== 'constructor' && typeof value === 'function')
    .map(([key, { value }]) => [key, value]);
}
