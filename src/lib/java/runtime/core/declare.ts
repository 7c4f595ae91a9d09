// The decorators with which a TypeScript class tells Java about itself. docs/java-library.md shows them in use.
import { addLibraryClass, addLibraryMembers, type MemberDeclaration, type MemberOptions } from './library';
import type { JavaClass } from './values';

type AbstractMember = string | ({ readonly signature: string } & MemberOptions);

interface ClassOptions<AbstractKey extends string> {
  /** The signatures of abstract methods, by their TypeScript names, since those cannot carry a decorator. */
  readonly abstract?: Record<AbstractKey, AbstractMember>;
  /** `default`: a public one that takes and does nothing. `inherited`: those of the superclass. */
  readonly constructors?: 'default' | 'inherited';
}

type MemberDecorator = (target: object, key: string) => void;

// A class's members are decorated before the class is.
const declaredMembers = new WeakMap<object, MemberDeclaration[]>();
const declaredClasses = new WeakSet<object>();

/**
 * Declares a class, interface, enum or annotation. The header names it in full, with `$` before a nested name:
 * `public interface android.view.View$OnClickListener`.
 */
export function javaClass<AbstractKey extends string = never>(
  header: string,
  options: ClassOptions<AbstractKey> = {},
): (implementation: JavaClass<Record<NoInfer<AbstractKey>, unknown>>) => void {
  return (implementation) => {
    const members = membersWithLayers(implementation);
    declaredClasses.add(implementation);
    for (const [key, member] of Object.entries<AbstractMember>(options.abstract ?? {})) {
      const details = typeof member === 'string' ? { signature: member } : member;
      members.push({ ...details, key, onClass: false, isAbstract: true });
    }
    addLibraryClass(header, implementation as JavaClass, members, options.constructors);
  };
}

/**
 * Gives a declared class the methods and constants of this subclass, for a group that is fetched on demand.
 * The subclass is never constructed, so it can have no fields.
 */
export function addsTo(target: JavaClass): (extension: JavaClass) => void {
  return (extension) => {
    const members = membersOf(extension);
    for (const { key, onClass } of members) {
      const [from, to] = onClass ? [extension, target] : [extension.prototype, target.prototype];
      Object.defineProperty(to, key, Object.getOwnPropertyDescriptor(from, key)!);
    }
    addLibraryMembers(target, members);
  };
}

/** Declares a method, constructor or field by its Java signature: `public void setText(CharSequence text)`. */
export function java(signature: string, options: MemberOptions = {}): MemberDecorator {
  return (target, key) => {
    const onClass = typeof target === 'function';
    membersOf(onClass ? target : target.constructor).push({ ...options, signature, key, onClass, isAbstract: false });
    if (options.suspendable) Reflect.get(target, key).suspendable = options.suspendable;
  };
}

/** Declares a `public static final` int, long, boolean or String, or an instance of the class itself. */
export function constant(target: object, key: string): void {
  const types: Record<string, string> = { number: 'int', bigint: 'long', boolean: 'boolean', string: 'String' };
  const type = types[typeof Reflect.get(target, key)] ?? OWN_TYPE;
  java(`public static final ${type} ${key}`)(target, key);
}

/** Stands in a signature for the declaring class, whose name is not known until its own decorator runs. */
export const OWN_TYPE = '$Self';

function membersOf(implementation: object): MemberDeclaration[] {
  const members = declaredMembers.get(implementation) ?? [];
  declaredMembers.set(implementation, members);
  return members;
}

/** A large class may be built in layers: undeclared base classes, whose members count as its own. */
function membersWithLayers(implementation: object): MemberDeclaration[] {
  const own = membersOf(implementation);
  const base: object | null = Object.getPrototypeOf(implementation);
  if (!base || declaredClasses.has(base)) return [...own];
  const layered = membersWithLayers(base).filter(({ signature }) => !own.some((each) => each.signature === signature));
  return [...layered, ...own];
}
