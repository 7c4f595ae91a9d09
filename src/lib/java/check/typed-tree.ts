// Classes and statements after checking: what flow analysis and the emitter read.
import type { Place } from '../../diagnostics/diagnostic';
import type { SourceFile } from '../../diagnostics/source-file';
import type { ClassSymbol, FieldSymbol, LocalSymbol, MethodSymbol } from './symbols';
import type { Call, Constant, Expression, FieldAccess, Invocation } from './typed-expressions';
import type { Type } from './types';

export type * from './typed-expressions';

interface Node<Kind extends string> {
  readonly kind: Kind;
  /** Its point is where javac reports it. */
  readonly place: Place;
}

export interface ClassNode extends Node<'class'> {
  readonly symbol: ClassSymbol;
  readonly file: SourceFile;
  /** In the order of the source, with implied constructors first. */
  readonly members: readonly MemberNode[];
  /** Methods that it inherits from a superclass and that implement an interface which only this class adds. */
  readonly inheritedImplementations: readonly InheritedImplementation[];
}

export interface InheritedImplementation {
  readonly implementation: MethodSymbol;
  readonly implemented: MethodSymbol;
}

export type MemberNode = FieldNode | MethodNode | InitializerNode | ClassNode;

/** An enum constant is a static field whose initialiser is a `new`, without the name and the ordinal. */
export interface FieldNode extends Node<'field'> {
  readonly symbol: FieldSymbol;
  readonly initializer: Expression | undefined;
}

/**
 * A method or a constructor. A constructor's body always begins with a `constructor-call`, except in an enum or
 * a record that would call Enum's or Record's. A compact or implied canonical one ends by assigning the fields.
 */
export interface MethodNode extends Node<'method'> {
  readonly symbol: MethodSymbol;
  readonly parameters: readonly LocalSymbol[];
  readonly body: Block | undefined;
  /** Every method of every supertype that it overrides or implements, nearest first. */
  readonly overrides: readonly MethodSymbol[];
  /** Present for a constructor that is not written out in full. */
  readonly form?: 'default' | 'anonymous' | 'compact' | 'canonical';
}

export interface InitializerNode extends Node<'initializer'> {
  readonly isStatic: boolean;
  readonly body: Block;
}

export type Statement =
  | Block
  | LocalDeclaration
  | ClassNode
  | ExpressionStatement
  | ConstructorCall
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
  | Empty;

export interface Block extends Node<'block'> {
  readonly statements: readonly Statement[];
  /** The closing brace. */
  readonly endPlace: Place;
}

/** One variable: `int a, b;` gives two. */
export interface LocalDeclaration extends Node<'local-declaration'> {
  readonly variable: LocalSymbol;
  readonly initializer: Expression | undefined;
}

export interface ExpressionStatement extends Node<'expression'> {
  readonly expression: Expression;
}

/** `this(…)` or `super(…)`, written or implied. */
export interface ConstructorCall extends Node<'constructor-call'>, Invocation {
  readonly target: 'this' | 'super';
  /** Present if the target is a superclass that `hasOuterInstance`. */
  readonly outerInstance: Expression | undefined;
}

export interface If extends Node<'if'> {
  readonly condition: Expression;
  readonly whenTrue: Statement;
  readonly whenFalse: Statement | undefined;
}

/** Identifies a statement to the jumps that leave it or continue it. Compare by identity. */
export interface JumpTarget {
  readonly label?: string;
}

interface Loop {
  readonly target: JumpTarget;
  readonly body: Statement;
}

export interface While extends Node<'while'>, Loop {
  readonly condition: Expression;
}

export interface DoWhile extends Node<'do-while'>, Loop {
  readonly condition: Expression;
}

export interface For extends Node<'for'>, Loop {
  readonly initializers: readonly Statement[];
  readonly condition: Expression | undefined;
  readonly updates: readonly ExpressionStatement[];
}

export interface ForEach extends Node<'for-each'>, Loop {
  readonly variable: LocalSymbol;
  /** An array or an Iterable. */
  readonly iterable: Expression;
  /** Stands for each element as it is fetched. */
  readonly element: LocalSymbol;
  /** `element`, converted to the variable's type. */
  readonly value: Expression;
}

export interface Labeled extends Node<'labeled'> {
  readonly target: JumpTarget;
  readonly body: Statement;
}

export interface Switch extends Node<'switch'> {
  readonly target: JumpTarget;
  /** An int (or narrower), a String or an enum. */
  readonly selector: Expression;
  readonly cases: readonly SwitchCase[];
}

export interface SwitchCase {
  readonly place: Place;
  /** Constants, or an enum's fields. Labels that are not simulated are left out. */
  readonly labels: readonly (Constant | FieldAccess)[];
  readonly isDefault: boolean;
  /** Written with `->`, so that it never falls through. No `break` has been added. */
  readonly isArrow: boolean;
  readonly statements: readonly Statement[];
}

export interface Break extends Node<'break'> {
  /** That of a loop, a switch or a labelled statement. */
  readonly target: JumpTarget;
}

export interface Continue extends Node<'continue'> {
  /** That of the loop itself, even if a label was written. */
  readonly target: JumpTarget;
}

/** Leaves the nearest switch expression. */
export interface Yield extends Node<'yield'> {
  readonly value: Expression;
}

export interface Return extends Node<'return'> {
  readonly value: Expression | undefined;
}

export interface Throw extends Node<'throw'> {
  readonly exception: Expression;
}

export interface Try extends Node<'try'> {
  readonly resources: readonly Resource[];
  readonly body: Block;
  readonly catches: readonly Catch[];
  readonly finalizer: Block | undefined;
}

export interface Resource {
  readonly place: Place;
  /** For `try (existing)`, a new variable of the same name. */
  readonly variable: LocalSymbol;
  readonly initializer: Expression;
  readonly isDeclaration: boolean;
  /** `variable.close()`. Absent if the resource's class is not simulated. */
  readonly close: Call | undefined;
}

export interface Catch {
  readonly place: Place;
  readonly parameter: LocalSymbol;
  /** Several for a multi-catch. One that is unknown is not simulated, and catches nothing at run time. */
  readonly alternatives: readonly { readonly type: Type; readonly place: Place }[];
  readonly body: Block;
}

export interface Synchronized extends Node<'synchronized'> {
  readonly lock: Expression;
  readonly body: Block;
}

export interface Assert extends Node<'assert'> {
  readonly condition: Expression;
  readonly detail: Expression | undefined;
}

export type Empty = Node<'empty'>;
