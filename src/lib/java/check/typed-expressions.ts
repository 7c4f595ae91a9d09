// Expressions after checking. Names are resolved, constants are folded and every conversion is a node,
// so an operand or an argument always has the type that its user needs. Parentheses are gone.
import type { Place } from '../../diagnostics/diagnostic';
import type { ClassSymbol, ConstantValue, FieldSymbol, LocalSymbol, MethodSymbol } from './symbols';
import type { Block, ClassNode, SwitchCase } from './typed-tree';
import type { ArrayType, ClassType, PrimitiveType, Type } from './types';

export type Expression =
  | Constant
  | NullLiteral
  | ClassLiteral
  | This
  | LocalAccess
  | FieldAccess
  | ArrayElement
  | ArrayLength
  | ArrayClone
  | NewArray
  | ArrayLiteral
  | Call
  | New
  | Unary
  | Binary
  | Concatenation
  | Assignment
  | CompoundAssignment
  | Increment
  | Conditional
  | InstanceOf
  | Conversion
  | Lambda
  | MethodReference
  | SwitchExpression
  | NotSimulated
  | Erroneous;

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly type: Type;
  /** Its point is where javac reports it. */
  readonly place: Place;
}

export interface Constant extends Node<'constant'> {
  readonly value: ConstantValue;
}

export type NullLiteral = Node<'null'>;

export interface ClassLiteral extends Node<'class-literal'> {
  readonly operand: Type;
}

/** `this`, `super` or `Outer.this`, written or implied. */
export interface This extends Node<'this'> {
  /** Whose instance it is: the class that holds the code, or one that lexically encloses that. */
  readonly of: ClassSymbol;
}

/** The variable may belong to a method around the current lambda or local class. */
export interface LocalAccess extends Node<'local'> {
  readonly variable: LocalSymbol;
}

export interface FieldAccess extends Node<'field'> {
  readonly field: FieldSymbol;
  /** A static field has one only if an expression was written, which is evaluated and dropped. */
  readonly receiver: Expression | undefined;
  /** Written as `name` or `this.name`, the forms that definite assignment follows. */
  readonly isSimple: boolean;
}

export interface ArrayElement extends Node<'array-element'> {
  readonly array: Expression;
  readonly index: Expression;
}

export interface ArrayLength extends Node<'array-length'> {
  readonly array: Expression;
}

export interface ArrayClone extends Node<'array-clone'> {
  readonly array: Expression;
}

export interface NewArray extends Node<'new-array'> {
  readonly type: ArrayType;
  /** At least one, and maybe fewer than the type has. */
  readonly dimensions: readonly Expression[];
}

/** An initialiser, or packed varargs. */
export interface ArrayLiteral extends Node<'array-literal'> {
  readonly type: ArrayType;
  readonly elements: readonly Expression[];
}

/** What calls of methods and of constructors share. */
export interface Invocation {
  readonly method: MethodSymbol;
  /** One for each parameter. */
  readonly arguments: readonly Expression[];
  /** The method's, with type arguments filled in. */
  readonly thrownTypes: readonly Type[];
}

/** The point of its place is the opening parenthesis. */
export interface Call extends Node<'call'>, Invocation {
  /** A static method has one only if an expression was written, which is evaluated and dropped. */
  readonly receiver: Expression | undefined;
  /** For `super.name()` and `Face.super.name()`: the direct supertype whose method runs. The receiver is a `this`. */
  readonly superclass?: ClassSymbol;
}

export interface New extends Node<'new'>, Invocation {
  readonly type: ClassType;
  /** Present if the class `hasOuterInstance`. */
  readonly outerInstance: Expression | undefined;
  /** An anonymous class. `method` is its one constructor, which hands the arguments on to the superclass's. */
  readonly body?: ClassNode;
}

export interface Unary extends Node<'unary'> {
  readonly operator: '+' | '-' | '~' | '!';
  readonly operand: Expression;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>' | '>>>';
export type BinaryOperator = ArithmeticOperator | '<' | '>' | '<=' | '>=' | '==' | '!=' | '&&' | '||';

/** Both operands have one promoted type, or are references. Only a shift's are promoted apart, to int or long. */
export interface Binary extends Node<'binary'> {
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

/** A chain of string `+`. Each part keeps its own type, which decides how it prints. */
export interface Concatenation extends Node<'concatenation'> {
  readonly parts: readonly Expression[];
}

/** The last two stand for a variable that could not be resolved. */
export type Variable = LocalAccess | FieldAccess | ArrayElement | NotSimulated | Erroneous;

export interface Assignment extends Node<'assignment'> {
  readonly target: Variable;
  readonly value: Expression;
}

/** Reads the target, unboxes and widens it to `operationType`, operates, then narrows and boxes it back. */
export interface CompoundAssignment extends Node<'compound-assignment'> {
  readonly operator: ArithmeticOperator;
  readonly target: Variable;
  /** Already of `operationType`, but for a shift's distance and for what is appended to a string. */
  readonly value: Expression;
  /** A primitive type, or String. */
  readonly operationType: Type;
}

export interface Increment extends Node<'increment'> {
  readonly operator: '++' | '--';
  readonly isPrefix: boolean;
  readonly target: Variable;
  /** The target's type, unboxed. */
  readonly operationType: PrimitiveType;
}

export interface Conditional extends Node<'conditional'> {
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

export interface InstanceOf extends Node<'instanceof'> {
  readonly operand: Expression;
  readonly testedType: Type;
  /** Its scope can reach past the enclosing statement. */
  readonly binding?: LocalSymbol;
}

/**
 * One step from the operand's type to this node's.
 * - `primitive`: widens or narrows a number.
 * - `box`, `unbox`: between a primitive and exactly its wrapper.
 * - `checked`: a cast that can fail, written or left by erasure. It tests for the erasure of the type.
 * - `unchecked`: a written cast that cannot fail, and does nothing at run time.
 */
export interface Conversion extends Node<'conversion'> {
  readonly conversion: 'primitive' | 'box' | 'unbox' | 'checked' | 'unchecked';
  readonly operand: Expression;
  /** For a cast left by erasure: all that is known of the operand without it. */
  readonly erasedType?: Type;
}

interface FunctionalExpression {
  /** The functional interface. */
  readonly type: ClassType;
  /** The abstract method that it implements. */
  readonly method: MethodSymbol;
  readonly parameters: readonly LocalSymbol[];
  /** An expression body has become a `return` or an expression statement. */
  readonly body: Block;
  readonly returnType: Type;
  /** What the body may throw. */
  readonly thrownTypes: readonly Type[];
}

export type Lambda = Node<'lambda'> & FunctionalExpression;

/** Spelled out as the lambda that it stands for. */
export type MethodReference = Node<'method-reference'> &
  FunctionalExpression & {
    /** For `value::name`: evaluated once, checked for null, and read by the body through `variable`. */
    readonly bound?: { readonly variable: LocalSymbol; readonly value: Expression };
  };

/** Each result is a `yield`. If no case matches, which only an enum without `default` allows, it throws. */
export interface SwitchExpression extends Node<'switch-expression'> {
  /** An int (or narrower), a String or an enum. */
  readonly selector: Expression;
  readonly cases: readonly SwitchCase[];
  /** The closing brace. */
  readonly endPlace: Place;
}

/** Valid code that ListLab lacks. It evaluates its operands and then stops the app. It may throw anything. */
export interface NotSimulated extends Node<'not-simulated'> {
  /** Such as `android.webkit.WebView` or `TextView.setAutoLinkMask(int)`. */
  readonly what: string;
  readonly operands: readonly Expression[];
}

/** An error has been reported here, so the tree is neither analysed for flow nor run. */
export type Erroneous = Node<'erroneous'>;
