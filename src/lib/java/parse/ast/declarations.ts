import type { Expression } from './expressions';
import type { Name, Node, QualifiedName } from './node';
import type { Block } from './statements';
import type { NamedTypeNode, TypeNode, TypeParameter } from './types';

export interface CompilationUnit extends Node {
  readonly packageName: QualifiedName | null;
  readonly imports: readonly Import[];
  readonly classes: readonly ClassDeclaration[];
}

export interface Import extends Node {
  readonly isStatic: boolean;
  /** Whether `.*` follows the name. */
  readonly isOnDemand: boolean;
  readonly name: QualifiedName;
}

export type Modifier =
  | 'public'
  | 'protected'
  | 'private'
  | 'static'
  | 'abstract'
  | 'final'
  | 'native'
  | 'synchronized'
  | 'transient'
  | 'volatile'
  | 'strictfp'
  | 'default'
  | 'sealed'
  | 'non-sealed';

/** Only what is written: implied modifiers are not added, and the parser refuses only repeated ones. */
export interface Modifiers {
  readonly keywords: readonly Modifier[];
  readonly annotations: readonly Annotation[];
}

export interface Annotation extends Node {
  readonly kind: 'annotation';
  readonly type: NamedTypeNode;
  readonly elements: readonly AnnotationElement[];
}

export interface AnnotationElement extends Node {
  /** Null in the short form, where `value` is meant. */
  readonly name: Name | null;
  readonly value: AnnotationValue;
}

export type AnnotationValue = Expression | Annotation | AnnotationArray;

export interface AnnotationArray extends Node {
  readonly kind: 'annotation-array';
  readonly elements: readonly AnnotationValue[];
}

export type ClassForm = 'class' | 'interface' | 'enum' | 'record' | 'annotation';

/** `point` is the keyword, such as `class`. */
export interface ClassDeclaration extends Node {
  readonly kind: 'class';
  readonly form: ClassForm;
  readonly modifiers: Modifiers;
  readonly name: Name;
  readonly typeParameters: readonly TypeParameter[];
  readonly recordComponents: readonly Variable[];
  readonly superclass: TypeNode | null;
  /** What a class implements, or what an interface extends. */
  readonly interfaces: readonly TypeNode[];
  readonly permitted: readonly TypeNode[];
  readonly body: ClassBody;
}

/** From brace to brace. */
export interface ClassBody extends Node {
  readonly enumConstants: readonly EnumConstant[];
  readonly members: readonly Member[];
}

export type Member = Fields | Method | Initializer | ClassDeclaration;

/** `point` is the name. */
export interface EnumConstant extends Node {
  readonly kind: 'enum-constant';
  readonly annotations: readonly Annotation[];
  readonly name: Name;
  readonly arguments: readonly Expression[];
  readonly body: ClassBody | null;
}

/** `private int a = 1, b[];`. `point` is the first name. */
export interface Fields extends Node {
  readonly kind: 'fields';
  readonly variables: readonly Variable[];
}

/** A field, a local variable, a parameter, a resource, a pattern's variable or a record's component. `point` is the name. */
export interface Variable extends Node {
  readonly kind: 'variable';
  /** Variables that are declared together share one object. */
  readonly modifiers: Modifiers;
  /** The whole type: `int a[]` and `int... a` both have `int[]`. Null for `var` and for a lambda's bare parameter. */
  readonly type: TypeNode | null;
  readonly isVarargs: boolean;
  readonly name: Name;
  readonly initializer: Expression | null;
}

/** A method or a constructor. `point` is the name. */
export interface Method extends Node {
  readonly kind: 'method';
  readonly modifiers: Modifiers;
  readonly typeParameters: readonly TypeParameter[];
  /** Null for a constructor. */
  readonly returnType: TypeNode | null;
  readonly name: Name;
  readonly parameters: readonly Variable[];
  /** A record's constructor that is written without a parameter list. Its `parameters` are empty. */
  readonly isCompact: boolean;
  readonly thrown: readonly TypeNode[];
  readonly body: Block | null;
  /** Of an annotation's element. */
  readonly defaultValue: AnnotationValue | null;
}

export interface Initializer extends Node {
  readonly kind: 'initializer';
  readonly isStatic: boolean;
  readonly body: Block;
}
