// The list of all declared classes: the one source for the type checker, completion and the reference.
import type { Suspendable } from './suspension';
import type { JavaClass } from './values';

export type TypeKind = 'class' | 'interface' | 'enum' | 'record' | 'annotation';

export interface MemberOptions {
  /** Takes the receiver and then the arguments. For methods whose receiver may be a string or an array. */
  readonly dispatch?: (...values: never[]) => unknown;
  /** Marks a method that can block its thread: the same work, as a generator with the same `this` and arguments. */
  readonly suspendable?: (this: never, ...values: never[]) => Suspendable<unknown>;
  /** Where a statement throws the method's result away, the result's `noteDropped()` is called. */
  readonly notesDroppedResult?: boolean;
}

export interface MemberDeclaration extends MemberOptions {
  readonly signature: string;
  /** Its name in JavaScript. Overloads differ in it, and an override keeps it. */
  readonly key: string;
  /** Whether it is static in JavaScript. A Java instance method that is takes its receiver first. */
  readonly onClass: boolean;
  readonly isAbstract: boolean;
}

export interface ClassDeclaration {
  readonly header: string;
  readonly kind: TypeKind;
  /** Such as `android.view.View$OnClickListener`. */
  readonly binaryName: string;
  readonly packageName: string;
  readonly simpleName: string;
  readonly implementation: JavaClass;
  readonly members: readonly MemberDeclaration[];
  readonly constructors: 'default' | 'inherited' | undefined;
}

const HEADER = /(class|@?interface|enum) ([a-z][\w.]*)\.([\w$]+)/;

const byBinaryName = new Map<string, ClassDeclaration>();
const bySimpleName = new Map<string, ClassDeclaration[]>();

/** By binary name. A class is here once its module has been imported. */
export const libraryClasses: ReadonlyMap<string, ClassDeclaration> = byBinaryName;

let changeCount = 0;

/** Grows whenever a class or a member is added, so that what was read of the library can be known to be stale. */
export function libraryVersion(): number {
  return changeCount;
}

export function addLibraryMembers(implementation: JavaClass, members: readonly MemberDeclaration[]): void {
  const declaration = [...byBinaryName.values()].find((each) => each.implementation === implementation);
  if (!declaration) throw new Error(`${implementation.name} is not a declared class.`);
  const isKept = ({ signature }: MemberDeclaration): boolean => !members.some((each) => each.signature === signature);
  Object.assign(declaration, { members: [...declaration.members.filter(isKept), ...members] });
  changeCount++;
}

export function addLibraryClass(
  header: string,
  implementation: JavaClass,
  members: readonly MemberDeclaration[],
  constructors: ClassDeclaration['constructors'],
): void {
  const match = HEADER.exec(header);
  if (!match) throw new Error(`A class header needs a keyword and a full name: ${header}`);
  const [, keyword, packageName, nestedName] = match;
  const kind = keyword === '@interface' ? 'annotation' : (keyword as TypeKind);
  const binaryName = `${packageName}.${nestedName}`;
  const simpleName = nestedName.slice(nestedName.lastIndexOf('$') + 1);
  const declaration = { header, kind, binaryName, packageName, simpleName, implementation, members, constructors };
  byBinaryName.set(binaryName, declaration);
  changeCount++;
  // The development server runs a module again when it is edited, and the new class replaces the old.
  const namesakes = (bySimpleName.get(simpleName) ?? []).filter((other) => other.binaryName !== binaryName);
  bySimpleName.set(simpleName, [...namesakes, declaration]);
}

/**
 * Resolves a type's name as written in a signature of `from`. Signatures have no imports, so a name needs only
 * as much qualifying (`ViewGroup.LayoutParams`, `android.app.AlertDialog`) as sets it apart. Nearer classes win.
 */
export function findLibraryClass(name: string, from: ClassDeclaration): ClassDeclaration | undefined {
  const dotted = `.${name.replaceAll('$', '.')}`;
  const candidates = (bySimpleName.get(dotted.slice(dotted.lastIndexOf('.') + 1)) ?? []).filter((candidate) =>
    `.${candidate.binaryName.replaceAll('$', '.')}`.endsWith(dotted),
  );
  if (candidates.length < 2) return candidates[0];

  const outermost = from.binaryName.split('$')[0];
  const preferences = [
    (candidate: ClassDeclaration) => candidate === from,
    (candidate: ClassDeclaration) => `${candidate.binaryName}$`.startsWith(`${outermost}$`),
    (candidate: ClassDeclaration) => candidate.binaryName === `${from.packageName}${dotted.replace(/(?!^)\./g, '$')}`,
    (candidate: ClassDeclaration) => candidate.binaryName === `java.lang${dotted}`,
    (candidate: ClassDeclaration) => candidate.header.startsWith('public'),
  ];
  for (const isPreferred of preferences) {
    const preferred = candidates.filter(isPreferred);
    if (preferred.length === 1) return preferred[0];
  }
  throw new Error(`${name} is ambiguous in the declaration of ${from.binaryName}: qualify it.`);
}
