import type { ErrorNode, Name, Node } from './node';

export type PrimitiveName = 'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double';

/** A type as it is written. Annotations on a use of a type are read and dropped. */
export type TypeNode = PrimitiveTypeNode | NamedTypeNode | ArrayTypeNode | WildcardTypeNode | ErrorNode;

export interface PrimitiveTypeNode extends Node {
  readonly kind: 'primitive-type';
  readonly name: PrimitiveName | 'void';
}

/**
 * A class or a type variable: `String`, `java.util.List<T>`. A `qualifier` may turn out to be a package.
 * `point` is the `<` if there is one, or else the last dot.
 */
export interface NamedTypeNode extends Node {
  readonly kind: 'named-type';
  readonly qualifier: NamedTypeNode | null;
  readonly name: Name;
  /** Null without angle brackets, and empty for the diamond. */
  readonly typeArguments: readonly TypeNode[] | null;
}

export interface ArrayTypeNode extends Node {
  readonly kind: 'array-type';
  readonly element: TypeNode;
}

/** Occurs only as a type argument. */
export interface WildcardTypeNode extends Node {
  readonly kind: 'wildcard-type';
  readonly relation: 'extends' | 'super' | null;
  readonly bound: TypeNode | null;
}

export interface TypeParameter extends Node {
  readonly name: Name;
  readonly bounds: readonly TypeNode[];
}
