// Where a piece of code stands: an immutable chain of everything that encloses it, innermost first.
import type { MessageCode, MessageValues } from '../../../diagnostics/catalogue';
import type { Place } from '../../../diagnostics/diagnostic';
import type * as ast from '../../parse/ast';
import type { SourceClass } from '../declarations/source-class';
import { TooComplex } from '../effort';
import type { Results } from '../expressions/results';
import type { Mention } from '../mentions';
import type { Program } from '../program';
import type { ClassSymbol, FieldSymbol, LocalSymbol, MethodSymbol } from '../symbols';
import type { Erroneous, JumpTarget } from '../typed-tree';
import { UNKNOWN, type Type, type TypeVariable } from '../types';
import type { FileScope } from './file-scope';

/** A method, a constructor, an initialiser block or a field's initialiser. */
export interface MemberFrame {
  readonly kind: 'member';
  readonly isStatic: boolean;
  readonly method?: MethodSymbol;
  readonly field?: FieldSymbol;
  readonly isCompactConstructor?: boolean;
}

export type Frame =
  | { readonly kind: 'file' }
  | { readonly kind: 'class'; readonly symbol: SourceClass }
  | MemberFrame
  /** The arguments of `this(…)` or `super(…)`, where the object does not yet exist. */
  | { readonly kind: 'before-super' }
  | { readonly kind: 'type-variables'; readonly variables: readonly TypeVariable[] }
  /** `isBeingInferred` holds within the initialiser of a `var`. */
  | { readonly kind: 'local'; readonly variable: LocalSymbol; readonly isBeingInferred?: boolean }
  | { readonly kind: 'local-class'; readonly symbol: ClassSymbol }
  | { readonly kind: 'lambda'; readonly results: Results; readonly thrownTypes: Type[] }
  | { readonly kind: 'switch-expression'; readonly results: Results }
  | { readonly kind: 'loop' | 'switch'; readonly target: JumpTarget }
  | { readonly kind: 'label'; readonly target: JumpTarget; readonly statement: ast.Statement }
  | { readonly kind: 'try'; readonly caughtTypes: () => readonly Type[] };

/** Each local variable in sight is a link, and finding a name walks the chain. */
const LONGEST_CHAIN = 3000;

export class Scope {
  readonly program: Program;
  /** The innermost class. There is none in an import or in the header of a top-level class. */
  readonly enclosingClass: SourceClass | undefined;
  /** The innermost member of that class. */
  readonly member: MemberFrame | undefined;
  private readonly length: number;

  constructor(
    readonly fileScope: FileScope,
    readonly frame: Frame = { kind: 'file' },
    readonly parent?: Scope,
  ) {
    this.length = (parent?.length ?? 0) + 1;
    if (this.length > LONGEST_CHAIN) throw new TooComplex();
    this.program = fileScope.program;
    this.enclosingClass = frame.kind === 'class' ? frame.symbol : parent?.enclosingClass;
    if (frame.kind !== 'class') this.member = frame.kind === 'member' ? frame : parent?.member;
  }

  /** For code, which is always within a class. */
  get currentClass(): SourceClass {
    return this.enclosingClass!;
  }

  with(frame: Frame): Scope {
    return new Scope(this.fileScope, frame, this);
  }

  withLocals(variables: readonly LocalSymbol[]): Scope {
    return variables.reduce<Scope>((scope, variable) => scope.with({ kind: 'local', variable }), this);
  }

  /** The frames within the current member, innermost first. */
  localFrames(): Frame[] {
    const frames: Frame[] = [];
    for (const { frame } of outward(this)) {
      if (frame.kind === 'member' || frame.kind === 'class') break;
      frames.push(frame);
    }
    return frames;
  }

  report<Code extends MessageCode>(place: Place, code: Code, ...values: MessageValues<Code>): void {
    this.program.report(this.fileScope.file, place, code, ...values);
  }

  /** Reports an error, and gives the node that stands for the faulty expression. */
  fail<Code extends MessageCode>(place: Place, code: Code, ...values: MessageValues<Code>): Erroneous {
    this.report(place, code, ...values);
    return erroneous(place);
  }

  mention(name: ast.Name, details: Omit<Mention, 'name' | 'scope'>): void {
    this.program.mentions?.push({ name, scope: this, ...details });
  }
}

export function erroneous(place: Place): Erroneous {
  return { kind: 'erroneous', type: UNKNOWN, place };
}

/** Underlines only a declaration's name, on the line that javac gives for the whole. */
export function namePlace(node: ast.Node & { readonly name: ast.Name }): Place {
  return { start: node.name.start, end: node.name.end, point: node.point };
}

/** A frame, as the code that looks outward sees it. */
export interface Level {
  readonly frame: Frame;
  /** Whether a static member or class lies between, so that instances and local variables are out of reach. */
  readonly isStatic: boolean;
  /** For a class: whether its instance has yet to be constructed. */
  readonly isBeforeSuper: boolean;
}

export function* outward(start: Scope): Generator<Level> {
  let isStatic = false;
  let isBeforeSuper = false;
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    const { frame } = scope;
    yield { frame, isStatic, isBeforeSuper };
    if (frame.kind === 'member') isStatic ||= frame.isStatic;
    if (frame.kind === 'before-super') isBeforeSuper = true;
    if (frame.kind === 'class') {
      isStatic ||= frame.symbol.isStatic;
      isBeforeSuper = false;
    }
  }
}
