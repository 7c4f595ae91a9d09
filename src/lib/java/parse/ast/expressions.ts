import type { ClassBody, Variable } from './declarations';
import type { ErrorNode, Name, Node } from './node';
import type { Block, SwitchCase } from './statements';
import type { TypeNode } from './types';

export type Expression =
  | Literal
  | Identifier
  | This
  | Super
  | ClassLiteral
  | Parenthesized
  | MemberAccess
  | ArrayAccess
  | Call
  | ConstructorCall
  | New
  | NewArray
  | ArrayInitializer
  | Unary
  | Increment
  | Binary
  | Assignment
  | Conditional
  | Cast
  | InstanceOf
  | Lambda
  | MethodReference
  | SwitchExpression
  | ErrorNode;

/** A `char` is its code unit. A minus directly before a decimal integer is part of the literal, as in javac. */
export type LiteralValue =
  | { readonly type: 'int' | 'char' | 'float' | 'double'; readonly value: number }
  | { readonly type: 'long'; readonly value: bigint }
  | { readonly type: 'boolean'; readonly value: boolean }
  | { readonly type: 'string'; readonly value: string }
  | { readonly type: 'null'; readonly value: null };

export type Literal = Node & { readonly kind: 'literal' } & LiteralValue;

/** A simple name, which may turn out to be a variable, a class or a package. */
export interface Identifier extends Node {
  readonly kind: 'identifier';
  readonly name: Name;
}

/** `this`, or `Outer.this`. */
export interface This extends Node {
  readonly kind: 'this';
  readonly qualifier: TypeNode | null;
}

/** `super` or `Outer.super`, as the target of a member access, a call or a method reference. */
export interface Super extends Node {
  readonly kind: 'super';
  readonly qualifier: TypeNode | null;
}

/** `String.class`. `point` is the dot. */
export interface ClassLiteral extends Node {
  readonly kind: 'class-literal';
  readonly type: TypeNode;
}

export interface Parenthesized extends Node {
  readonly kind: 'parenthesized';
  readonly expression: Expression;
}

/** `target.name`: a field, a nested class or part of a package's name. `point` is the dot. */
export interface MemberAccess extends Node {
  readonly kind: 'member-access';
  readonly target: Expression;
  readonly name: Name;
}

/** `point` is the opening bracket. */
export interface ArrayAccess extends Node {
  readonly kind: 'array-access';
  readonly array: Expression;
  readonly index: Expression;
}

/** `point` is the opening parenthesis, where javac reports a wrong result type or an unreported exception. */
export interface Call extends Node {
  readonly kind: 'call';
  readonly target: Expression | null;
  /** Its `point` is the dot before it, if any, where javac reports a method that is not found. */
  readonly name: Name;
  readonly typeArguments: readonly TypeNode[];
  readonly arguments: readonly Expression[];
}

/** `this(…)`, `super(…)` or `outer.super(…)`, wherever it stands. `point` is the opening parenthesis. */
export interface ConstructorCall extends Node {
  readonly kind: 'constructor-call';
  readonly callee: 'this' | 'super';
  readonly outer: Expression | null;
  readonly typeArguments: readonly TypeNode[];
  readonly arguments: readonly Expression[];
}

/** `new Type(…)` or `outer.new Type(…)`, with a body for an anonymous class. `point` is `new`. */
export interface New extends Node {
  readonly kind: 'new';
  readonly outer: Expression | null;
  /** The constructor's own, as in `new <T>Type()`. */
  readonly typeArguments: readonly TypeNode[];
  readonly type: TypeNode;
  readonly arguments: readonly Expression[];
  readonly body: ClassBody | null;
}

/** `new int[2][]` has the type `int[][]` and one length. `new int[] {1}` has an initializer and no lengths. */
export interface NewArray extends Node {
  readonly kind: 'new-array';
  readonly type: TypeNode;
  readonly lengths: readonly Expression[];
  readonly initializer: ArrayInitializer | null;
}

/** `{1, 2}`: only in a variable's initializer, a `NewArray` or another of its kind. */
export interface ArrayInitializer extends Node {
  readonly kind: 'array-initializer';
  readonly elements: readonly Expression[];
}

export type UnaryOperator = '+' | '-' | '~' | '!';

export interface Unary extends Node {
  readonly kind: 'unary';
  readonly operator: UnaryOperator;
  readonly operand: Expression;
}

/** `point` is the operator. */
export interface Increment extends Node {
  readonly kind: 'increment';
  readonly operator: '++' | '--';
  readonly isPrefix: boolean;
  readonly operand: Expression;
}

export type CompoundOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>' | '>>>';
export type BinaryOperator = CompoundOperator | '&&' | '||' | '==' | '!=' | '<' | '>' | '<=' | '>=';

/** `point` is the operator. */
export interface Binary extends Node {
  readonly kind: 'binary';
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

/** `point` is the operator. */
export interface Assignment extends Node {
  readonly kind: 'assignment';
  /** `+` for `+=`, and null for a plain `=`. */
  readonly operator: CompoundOperator | null;
  readonly target: Expression;
  readonly value: Expression;
}

/** `point` is the question mark. */
export interface Conditional extends Node {
  readonly kind: 'conditional';
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

export interface Cast extends Node {
  readonly kind: 'cast';
  readonly type: TypeNode;
  /** The rest of an intersection, as in `(Runnable & Serializable)`. */
  readonly additionalBounds: readonly TypeNode[];
  readonly operand: Expression;
}

/** `point` is the keyword. */
export interface InstanceOf extends Node {
  readonly kind: 'instanceof';
  readonly operand: Expression;
  readonly type: TypeNode;
  /** The pattern's variable, as in `item instanceof String text`. */
  readonly binding: Variable | null;
}

/** `point` is the arrow. */
export interface Lambda extends Node {
  readonly kind: 'lambda';
  /** Either all have a type or none has. */
  readonly parameters: readonly Variable[];
  readonly body: Expression | Block;
}

/** A plain or dotted name before the `::` is given as an expression, since it may be a variable or a class. */
export interface MethodReference extends Node {
  readonly kind: 'method-reference';
  readonly target: Expression | TypeNode;
  readonly typeArguments: readonly TypeNode[];
  /** Its text is `new` for a constructor. */
  readonly name: Name;
}

export interface SwitchExpression extends Node {
  readonly kind: 'switch-expression';
  readonly selector: Parenthesized;
  readonly cases: readonly SwitchCase[];
}
