// What names stand for. The library's symbols are shared by all compiles, so nothing about an app is kept on them.
import type { Place } from '../../diagnostics/diagnostic';
import type { SourceFile } from '../../diagnostics/source-file';
import type { ClassDeclaration, MemberDeclaration, TypeKind } from '../runtime/core/library';
import { countStep } from './effort';
import type { ClassType, Type, TypeVariable } from './types';

/** A compile-time constant, as it looks at run time: a `char` is a number and a `long` is a bigint. */
export type ConstantValue = number | bigint | boolean | string;

export type Access = 'public' | 'protected' | 'package' | 'private';

/** Modifiers, whether written or implied. */
interface Member {
  readonly name: string;
  readonly access: Access;
  readonly isStatic: boolean;
  readonly isFinal: boolean;
}

export interface ClassSymbol extends Member {
  readonly kind: TypeKind;
  /** The simple name. Empty for an anonymous class. */
  readonly name: string;
  /** As javac would give it: `com.example.Main$Row`, `com.example.Main$1`, `com.example.Main$1Local`. */
  readonly binaryName: string;
  readonly packageName: string;
  readonly nesting: 'top-level' | 'member' | 'local' | 'anonymous';
  readonly enclosingClass: ClassSymbol | undefined;
  /** Whether each instance belongs to an instance of `enclosingClass`. */
  readonly hasOuterInstance: boolean;
  readonly isAbstract: boolean;
  readonly typeParameters: readonly TypeVariable[];
  /** The type of `this`: the class with its own type parameters as arguments. */
  readonly type: ClassType;
  /** Absent for Object and for interfaces. Object stands in for a superclass that is unknown. */
  readonly superclass: ClassType | undefined;
  /** Those that are known. */
  readonly interfaces: readonly ClassType[];
  /** Whether it names a supertype that is erroneous or not simulated, and so may have members that we cannot see. */
  readonly hasUnknownSupertype: boolean;
  /** The real class that it extends, if ListLab lacks that. Its constructors then stop the app. */
  readonly unsimulatedSuperclass?: string;
  /** Present for a sealed class. */
  readonly permittedSubclasses?: readonly ClassSymbol[];
  /** Its own members, implied ones included, in the order of declaration. */
  readonly fields: readonly FieldSymbol[];
  readonly methods: readonly MethodSymbol[];
  readonly constructors: readonly MethodSymbol[];
  readonly memberClasses: ReadonlyMap<string, ClassSymbol>;
  /** A record's fields, in the order of its header. */
  readonly recordComponents?: readonly FieldSymbol[];
  /** Present for the library's classes. */
  readonly library?: ClassDeclaration;
  /** Present for the app's classes. */
  readonly file?: SourceFile;
}

/** Members that Java declares by itself. They have no node in the typed tree. */
export type ImpliedMethod =
  'enum-values' | 'enum-value-of' | 'record-accessor' | 'record-equals' | 'record-hash-code' | 'record-to-string';

export interface MethodSymbol extends Member {
  readonly kind: 'method' | 'constructor';
  /** A constructor has its class's simple name. */
  readonly name: string;
  readonly owner: ClassSymbol;
  readonly isAbstract: boolean;
  readonly isDefault: boolean;
  readonly isSynchronized: boolean;
  readonly isVarargs: boolean;
  readonly typeParameters: readonly TypeVariable[];
  readonly parameterTypes: readonly Type[];
  readonly parameterNames: readonly string[];
  /** Void for a constructor. */
  readonly returnType: Type;
  readonly thrownTypes: readonly Type[];
  /** Present for the library's members, but for implied ones and for a `default` constructor, which does nothing. */
  readonly library?: MemberDeclaration;
  readonly implied?: ImpliedMethod;
}

export interface FieldSymbol extends Member {
  readonly kind: 'field';
  readonly owner: ClassSymbol;
  readonly type: Type;
  readonly isEnumConstant: boolean;
  readonly isVolatile?: boolean;
  /** Present for a constant variable. Reads of one are folded. */
  readonly constant: ConstantValue | undefined;
  readonly library?: MemberDeclaration;
}

export interface LocalSymbol {
  readonly kind: 'local';
  readonly role: 'variable' | 'parameter' | 'catch-parameter' | 'multi-catch-parameter' | 'resource' | 'binding';
  readonly name: string;
  readonly type: Type;
  /** Declared so, or implied, as for a resource. */
  readonly isFinal: boolean;
  readonly hasInitializer?: boolean;
  readonly constant?: ConstantValue;
  /** Where it is declared; the point is its name. */
  readonly place: Place;
}

export type VariableSymbol = FieldSymbol | LocalSymbol;

export function isInterface(symbol: ClassSymbol): boolean {
  return symbol.kind === 'interface' || symbol.kind === 'annotation';
}

export function outermostClass(symbol: ClassSymbol): ClassSymbol {
  return symbol.enclosingClass ? outermostClass(symbol.enclosingClass) : symbol;
}

export function directSupertypes(symbol: ClassSymbol): readonly ClassType[] {
  return symbol.superclass ? [symbol.superclass, ...symbol.interfaces] : symbol.interfaces;
}

/** Whether `symbol` is, extends or implements `ancestor`. */
export function isSubclass(symbol: ClassSymbol, ancestor: ClassSymbol): boolean {
  countStep();
  if (symbol === ancestor || ancestor.binaryName === 'java.lang.Object') return true;
  if (symbol.superclass && isSubclass(symbol.superclass.symbol, ancestor)) return true;
  return isInterface(ancestor) && symbol.interfaces.some((parent) => isSubclass(parent.symbol, ancestor));
}
