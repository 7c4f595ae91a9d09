// Java's static types, as plain immutable values.
import type { PrimitiveName } from '../runtime/core/values';
import type { ClassSymbol } from './symbols';

export type Type =
  | PrimitiveType
  | VoidType
  | NullType
  | ClassType
  | ArrayType
  | TypeVariable
  | WildcardType
  | IntersectionType
  | InferenceVariable
  | UnknownType;

/** There is one object for each, so `type === INT` is a fair test. */
export interface PrimitiveType {
  readonly kind: 'primitive';
  readonly name: PrimitiveName;
}

export interface VoidType {
  readonly kind: 'void';
}

export interface NullType {
  readonly kind: 'null';
}

export interface ClassType {
  readonly kind: 'class';
  readonly symbol: ClassSymbol;
  /** Empty for a raw type, and for a class that is not generic. */
  readonly typeArguments: readonly Type[];
  /** Present only for an inner class of a parameterised type, such as `Tree<String>.Node`. */
  readonly outer?: ClassType;
}

export interface ArrayType {
  readonly kind: 'array';
  readonly element: Type;
}

/** A declared type parameter, or the capture of a wildcard. Equal only to itself. */
export interface TypeVariable {
  readonly kind: 'variable';
  readonly name: string;
  /** Set after creation, since a bound may mention its own variable. */
  upperBound: Type;
  lowerBound?: Type;
  readonly captured?: WildcardType;
}

/** Only ever a type argument. */
export interface WildcardType {
  readonly kind: 'wildcard';
  readonly upperBound?: Type;
  readonly lowerBound?: Type;
}

export interface IntersectionType {
  readonly kind: 'intersection';
  /** A class, if there is one, comes first. */
  readonly parts: readonly Type[];
}

export type BoundKind = 'equal' | 'lower' | 'upper';

/** A type argument that is being inferred. None is left in a typed tree. */
export interface InferenceVariable {
  readonly kind: 'inference';
  readonly parameter: TypeVariable;
  readonly bounds: Record<BoundKind, Type[]>;
  /** Shared by the variables of one inference: the bounds whose consequences have yet to be drawn. */
  readonly agenda: Bound[];
  instance?: Type;
}

export interface Bound {
  readonly variable: InferenceVariable;
  readonly kind: BoundKind;
  readonly type: Type;
}

/** The type of what could not be resolved. It fits everywhere, so that one fault gives one message. */
export interface UnknownType {
  readonly kind: 'unknown';
  /** The real class or member that ListLab lacks. Absent where the cause is an error. */
  readonly unsimulated?: string;
}

function primitive(name: PrimitiveName): PrimitiveType {
  return { kind: 'primitive', name };
}

export const BOOLEAN = primitive('boolean');
export const BYTE = primitive('byte');
export const SHORT = primitive('short');
export const CHAR = primitive('char');
export const INT = primitive('int');
export const LONG = primitive('long');
export const FLOAT = primitive('float');
export const DOUBLE = primitive('double');
export const VOID: VoidType = { kind: 'void' };
export const NULL: NullType = { kind: 'null' };
export const UNKNOWN: UnknownType = { kind: 'unknown' };

export const PRIMITIVES: Readonly<Record<PrimitiveName, PrimitiveType>> = {
  boolean: BOOLEAN,
  byte: BYTE,
  short: SHORT,
  char: CHAR,
  int: INT,
  long: LONG,
  float: FLOAT,
  double: DOUBLE,
};

export function classType(symbol: ClassSymbol, typeArguments: readonly Type[] = [], outer?: ClassType): ClassType {
  return { kind: 'class', symbol, typeArguments, outer };
}

export function arrayType(element: Type): ArrayType {
  return { kind: 'array', element };
}

export function isClassNamed(type: Type, binaryName: string): boolean {
  return type.kind === 'class' && type.symbol.binaryName === binaryName;
}

export function isString(type: Type): boolean {
  return isClassNamed(type, 'java.lang.String');
}

export function isObject(type: Type): boolean {
  return isClassNamed(type, 'java.lang.Object');
}

export function isReference(type: Type): boolean {
  return type.kind !== 'primitive' && type.kind !== 'void';
}

export function isNumeric(type: Type): boolean {
  return type.kind === 'primitive' && type !== BOOLEAN;
}

export function isIntegral(type: Type): boolean {
  return isNumeric(type) && type !== FLOAT && type !== DOUBLE;
}

/** What is left of a type at run time: a primitive, a raw class or an array of those. */
export function erasure(type: Type): Type {
  switch (type.kind) {
    case 'class':
      return type.typeArguments.length > 0 || type.outer ? classType(type.symbol) : type;
    case 'array':
      return arrayType(erasure(type.element));
    case 'variable':
      return erasure(type.upperBound);
    case 'wildcard':
      return erasure(type.upperBound ?? UNKNOWN);
    case 'intersection':
      return erasure(type.parts[0]);
    case 'inference':
      return erasure(type.instance ?? type.parameter);
    default:
      return type;
  }
}
