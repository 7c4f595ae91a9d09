import type { ClassDeclaration, Variable } from './declarations';
import type { Expression, Parenthesized } from './expressions';
import type { ErrorNode, Name, Node } from './node';
import type { TypeNode } from './types';

export type Statement =
  | Block
  | LocalVariables
  | ClassDeclaration
  | ExpressionStatement
  | Empty
  | If
  | While
  | DoWhile
  | For
  | ForEach
  | Labeled
  | Switch
  | Break
  | Continue
  | Yield
  | Return
  | Throw
  | Try
  | Synchronized
  | Assert
  | ErrorNode;

/** The closing brace is at `end - 1`. */
export interface Block extends Node {
  readonly kind: 'block';
  readonly statements: readonly Statement[];
}

/** `int a = 1, b[];`. `point` is the first name. */
export interface LocalVariables extends Node {
  readonly kind: 'local-variables';
  readonly variables: readonly Variable[];
}

/** `point` is that of the expression. */
export interface ExpressionStatement extends Node {
  readonly kind: 'expression-statement';
  readonly expression: Expression;
}

export interface Empty extends Node {
  readonly kind: 'empty';
}

export interface If extends Node {
  readonly kind: 'if';
  readonly condition: Parenthesized;
  readonly whenTrue: Statement;
  readonly whenFalse: Statement | null;
}

export interface While extends Node {
  readonly kind: 'while';
  readonly condition: Parenthesized;
  readonly body: Statement;
}

export interface DoWhile extends Node {
  readonly kind: 'do-while';
  readonly body: Statement;
  readonly condition: Parenthesized;
}

export interface For extends Node {
  readonly kind: 'for';
  readonly initializers: readonly (LocalVariables | ExpressionStatement)[];
  readonly condition: Expression | null;
  readonly updates: readonly ExpressionStatement[];
  readonly body: Statement;
}

export interface ForEach extends Node {
  readonly kind: 'for-each';
  readonly variable: Variable;
  readonly iterable: Expression;
  readonly body: Statement;
}

export interface Labeled extends Node {
  readonly kind: 'labeled';
  readonly label: Name;
  readonly body: Statement;
}

export interface Switch extends Node {
  readonly kind: 'switch';
  readonly selector: Parenthesized;
  readonly cases: readonly SwitchCase[];
}

/**
 * After an arrow, `body` is one statement: a block, a `throw`, or the expression as an `expression-statement`
 * (in a switch statement) or as a `yield` (in a switch expression).
 */
export interface SwitchCase extends Node {
  /** Empty for `default`. */
  readonly labels: readonly Expression[];
  readonly isArrow: boolean;
  readonly body: readonly Statement[];
}

export interface Break extends Node {
  readonly kind: 'break';
  readonly label: Name | null;
}

export interface Continue extends Node {
  readonly kind: 'continue';
  readonly label: Name | null;
}

export interface Yield extends Node {
  readonly kind: 'yield';
  readonly value: Expression;
}

export interface Return extends Node {
  readonly kind: 'return';
  readonly value: Expression | null;
}

export interface Throw extends Node {
  readonly kind: 'throw';
  readonly value: Expression;
}

export interface Try extends Node {
  readonly kind: 'try';
  /** Each declares a variable or names one. */
  readonly resources: readonly (Variable | Expression)[];
  readonly body: Block;
  readonly catches: readonly Catch[];
  readonly finalizer: Block | null;
}

export interface Catch extends Node {
  /** Its `type` is the first of `types`. */
  readonly parameter: Variable;
  readonly types: readonly TypeNode[];
  readonly body: Block;
}

export interface Synchronized extends Node {
  readonly kind: 'synchronized';
  readonly lock: Parenthesized;
  readonly body: Block;
}

export interface Assert extends Node {
  readonly kind: 'assert';
  readonly condition: Expression;
  readonly detail: Expression | null;
}
