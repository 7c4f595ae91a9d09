// Symbols for the library's classes, built from their declared signatures on first use and kept for all compiles.
import { parseClassHeader } from '../parse';
import type * as ast from '../parse/ast';
import { libraryClasses, libraryVersion, type ClassDeclaration, type TypeKind } from '../runtime/core/library';
import { accessOf } from './declarations/modifiers';
import { libraryMembers, type Members } from './declarations/library-members';
import { LibraryTypes } from './declarations/library-types';
import { isInterface, type Access, type ClassSymbol, type FieldSymbol, type MethodSymbol } from './symbols';
import { classType, type ClassType, type Type, type TypeVariable } from './types';

const symbols = new Map<string, ClassSymbol>();
let index = { size: 0, packages: new Set<string>(), nested: new Map<string, string[]>() };
let versionRead = 0;

/** A group that has been fetched since the last check may have added to classes that were read before it. */
export function forgetStaleSymbols(): void {
  if (versionRead !== libraryVersion()) symbols.clear();
  versionRead = libraryVersion();
}

export function libraryClass(binaryName: string): ClassSymbol | undefined {
  const declaration = libraryClasses.get(binaryName);
  if (declaration && !symbols.has(binaryName)) symbols.set(binaryName, new LibraryClass(declaration));
  return symbols.get(binaryName);
}

/** A class that the language itself needs, such as `java.lang.Iterable`. */
export function libraryType(binaryName: string, ...typeArguments: Type[]): Type {
  const symbol = libraryClass(binaryName);
  if (!symbol) return { kind: 'unknown', unsimulated: binaryName };
  return symbol.typeParameters.length > 0 ? classType(symbol, typeArguments) : symbol.type;
}

export function objectType(): ClassType {
  return libraryClass('java.lang.Object')!.type;
}

export function stringType(): Type {
  return libraryType('java.lang.String');
}

export function isLibraryPackage(name: string): boolean {
  return currentIndex().packages.has(name);
}

/** Classes can be added at any time, by importing their module. */
function currentIndex(): typeof index {
  if (index.size === libraryClasses.size) return index;
  index = { size: libraryClasses.size, packages: new Set(), nested: new Map() };
  for (const { binaryName, packageName } of libraryClasses.values()) {
    index.packages.add(packageName);
    const outerName = enclosingName(binaryName);
    index.nested.set(outerName, [...(index.nested.get(outerName) ?? []), binaryName]);
  }
  return index;
}

function enclosingName(binaryName: string): string {
  return binaryName.slice(0, Math.max(0, binaryName.lastIndexOf('$')));
}

class LibraryClass implements ClassSymbol {
  readonly kind: TypeKind;
  readonly name: string;
  readonly binaryName: string;
  readonly packageName: string;
  readonly nesting: 'top-level' | 'member';
  readonly enclosingClass: ClassSymbol | undefined;
  readonly access: Access;
  readonly isStatic: boolean;
  readonly isFinal: boolean;
  readonly isAbstract: boolean;
  readonly hasOuterInstance = false;
  readonly hasUnknownSupertype = false;
  readonly typeParameters: readonly TypeVariable[];
  readonly type: ClassType;

  private readonly header: ast.ClassDeclaration;
  private readonly types: LibraryTypes;
  private supertypes: { superclass?: ClassType; interfaces: ClassType[] } | undefined;
  private ownMembers: Members | undefined;
  private nestedClasses: Map<string, ClassSymbol> | undefined;

  constructor(readonly library: ClassDeclaration) {
    this.header = parseClassHeader(library.header);
    const { keywords } = this.header.modifiers;
    this.kind = library.kind;
    this.name = library.simpleName;
    this.binaryName = library.binaryName;
    this.packageName = library.packageName;
    this.enclosingClass = libraryClass(enclosingName(library.binaryName));
    this.nesting = this.enclosingClass ? 'member' : 'top-level';
    this.access = accessOf(keywords, this.enclosingClass && isInterface(this.enclosingClass) ? 'public' : 'package');
    this.isStatic = this.nesting === 'member';
    this.isFinal = keywords.includes('final') || this.kind === 'enum';
    this.isAbstract = keywords.includes('abstract') || isInterface(this);
    this.types = new LibraryTypes(library).declaring(this.header.typeParameters);
    this.typeParameters = this.types.declared;
    this.type = classType(this, this.typeParameters);
  }

  get superclass(): ClassType | undefined {
    return (this.supertypes ??= this.readSupertypes()).superclass;
  }

  get interfaces(): readonly ClassType[] {
    return (this.supertypes ??= this.readSupertypes()).interfaces;
  }

  get fields(): readonly FieldSymbol[] {
    return this.members.fields;
  }

  get methods(): readonly MethodSymbol[] {
    return this.members.methods;
  }

  get constructors(): readonly MethodSymbol[] {
    return this.members.constructors;
  }

  get memberClasses(): ReadonlyMap<string, ClassSymbol> {
    if (!this.nestedClasses) {
      const nested = (currentIndex().nested.get(this.binaryName) ?? []).map((name) => libraryClass(name)!);
      this.nestedClasses = new Map(nested.map((symbol) => [symbol.name, symbol]));
    }
    return this.nestedClasses;
  }

  private get members(): Members {
    return (this.ownMembers ??= libraryMembers(this, this.library, this.types));
  }

  private readSupertypes(): { superclass?: ClassType; interfaces: ClassType[] } {
    const interfaces = this.header.interfaces.map((node) => this.types.resolve(node));
    const written = this.header.superclass && this.types.resolve(this.header.superclass);
    const superclass = written ?? (this.kind === 'enum' ? libraryType('java.lang.Enum', this.type) : objectType());
    const hasSuperclass = superclass.kind === 'class' && superclass.symbol !== this && !isInterface(this);
    return {
      superclass: hasSuperclass ? superclass : undefined,
      interfaces: interfaces.filter((type) => type.kind === 'class'),
    };
  }
}
