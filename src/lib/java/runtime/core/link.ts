// Gives the library's classes their run-time types, from the headers that declare them.
import { findLibraryClass, libraryClasses, type ClassDeclaration } from './library';
import { defineType } from './type-info';
import type { JavaClass } from './values';

const linked = new Set<ClassDeclaration>();

/** Cheap to call again: it links only what has been declared since. */
export function linkLibrary(): void {
  libraryClasses.forEach(link);
}

function link(declaration: ClassDeclaration): void {
  if (linked.has(declaration)) return;
  linked.add(declaration);
  const { binaryName, simpleName, kind, implementation } = declaration;
  const isInterface = kind === 'interface' || kind === 'annotation';
  const root = kind === 'enum' ? 'java.lang.Enum' : 'java.lang.Object';
  const [superclassName = root] = isInterface ? [] : namesAfter('extends', declaration);
  const [superclass] = binaryName === root ? [] : linkedClasses([superclassName], declaration);
  const interfaces = linkedClasses(namesAfter(isInterface ? 'extends' : 'implements', declaration), declaration);
  defineType(implementation, { binaryName, simpleName, kind, isApp: false, superclass, interfaces });
}

function linkedClasses(names: string[], from: ClassDeclaration): JavaClass[] {
  return names.map((name) => {
    const supertype = findLibraryClass(name, from);
    if (!supertype) throw new Error(`${from.binaryName} names the supertype ${name}, which is not declared.`);
    link(supertype);
    return supertype.implementation;
  });
}

function namesAfter(keyword: 'extends' | 'implements', { header }: ClassDeclaration): string[] {
  let erased = header;
  while (/<[^<>]*>/.test(erased)) erased = erased.replace(/<[^<>]*>/g, '');
  const list = new RegExp(` ${keyword} ([\\w.$]+(?:, [\\w.$]+)*)`).exec(erased);
  return list ? list[1].split(', ') : [];
}
