// The reference's content, read from the same declarations as the type checker uses.
import '../../lib/android';
import { loadAllClasses } from '../../lib/java/runtime/core/class-groups';
import { OWN_TYPE } from '../../lib/java/runtime/core/declare';
import { libraryClasses, type ClassDeclaration } from '../../lib/java/runtime/core/library';
import { linkLibrary } from '../../lib/java/runtime/core/link';
import { typeInfo } from '../../lib/java/runtime/core/type-info';
import type { JavaClass } from '../../lib/java/runtime/core/values';

export interface Member {
  readonly name: string;
  readonly kind: 'field' | 'constructor' | 'method';
  readonly signature: string;
}

export interface ClassEntry {
  readonly packageName: string;
  /** With the classes around it: `AdapterView.OnItemClickListener`. */
  readonly name: string;
  /** The full name of the outermost class. A nested class shares its page. */
  readonly page: string;
  readonly header: string;
  /** The binary names of all that it extends or implements, nearest first. */
  readonly ancestors: readonly string[];
  readonly members: readonly Member[];
}

await loadAllClasses();
linkLibrary();

/** By binary name, in alphabetical order. */
export const classEntries: ReadonlyMap<string, ClassEntry> = new Map(
  [...libraryClasses.values()]
    .filter(({ header, binaryName }) => /^(public|protected) /.test(header) && libraryClasses.has(pageOf(binaryName)))
    .filter(({ packageName }) => !packageName.startsWith('com.android.internal'))
    .sort((left, right) => (left.binaryName < right.binaryName ? -1 : 1))
    .map((declaration) => [declaration.binaryName, entryOf(declaration)]),
);

/** Relative to the site's root. */
export function addressOf({ page, name }: ClassEntry): string {
  return `reference/${page}/${name.includes('.') ? `#${name}` : ''}`;
}

function pageOf(binaryName: string): string {
  return binaryName.split('$')[0];
}

function entryOf(declaration: ClassDeclaration): ClassEntry {
  const { binaryName, packageName, simpleName, header, implementation } = declaration;
  const [, ...ancestors] = typeInfo(implementation).supertypes;
  const ownMembers = declaration.members.map(({ signature }) => memberOf(signature.replace(OWN_TYPE, simpleName)));
  return {
    packageName,
    name: binaryName.slice(packageName.length + 1).replaceAll('$', '.'),
    page: pageOf(binaryName),
    header: header.replace(binaryName, simpleName),
    ancestors: ancestors.map((type) => typeInfo(type).binaryName),
    members: [...impliedConstructors(declaration), ...ownMembers].sort(
      (left, right) => left.name.localeCompare(right.name, 'en') || left.signature.length - right.signature.length,
    ),
  };
}

function memberOf(signature: string): Member {
  const [beforeParameters, parameters] = signature.split('(');
  const words = beforeParameters.split(' ').filter((word) => !/^(public|protected)$/.test(word));
  const name = words[words.length - 1];
  if (parameters === undefined) return { name, kind: 'field', signature };
  return { name, kind: words.length === 1 ? 'constructor' : 'method', signature };
}

function impliedConstructors({ constructors, simpleName, implementation }: ClassDeclaration): Member[] {
  if (constructors === 'default') return [memberOf(`public ${simpleName}()`)];
  const superclass = constructors === 'inherited' && declarationOf(typeInfo(implementation).superclass);
  if (!superclass) return [];
  return entryOf(superclass)
    .members.filter(({ kind }) => kind === 'constructor')
    .map(({ signature }) => memberOf(signature.replace(`${superclass.simpleName}(`, `${simpleName}(`)));
}

function declarationOf(type: JavaClass | undefined): ClassDeclaration | undefined {
  return type && libraryClasses.get(typeInfo(type).binaryName);
}
