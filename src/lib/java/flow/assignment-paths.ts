import type { Place } from '../../diagnostics/diagnostic';
import type { LocalSymbol, VariableSymbol } from '../check/symbols';
import type * as Tree from '../check/typed-tree';
import {
  eitherWay,
  join,
  joinBranches,
  mayHaveAssigned,
  throughFinalizer,
  UNREACHED,
  type Branches,
  type State,
} from './assignment-state';
import { childrenOf, hasDefault, isConstant, type Code } from './tree';
import type { VariableTracker } from './variable-tracker';

type Loop = Tree.While | Tree.DoWhile | Tree.For | Tree.ForEach;
type Jump = Tree.Break | Tree.Continue | Tree.Return | Tree.Yield;

/** A jump that has not yet met its target. Only a `yield` of a boolean has two different branches. */
interface Exit extends Branches {
  readonly jump: Jump;
}

/** Carries the state of the variables along every path through statements and expressions. */
export class AssignmentPaths {
  private exits: Exit[] = [];
  /** Remembered, so that reading nested loops twice each does not take exponential time. */
  private readonly assignedByLoop = new Map<Loop, bigint>();

  constructor(
    private readonly variables: VariableTracker,
    private readonly abruptFinalizers: ReadonlySet<Tree.Block>,
    private readonly visitClass: (node: Tree.ClassNode) => void,
  ) {}

  /** Reads the body of a method or a lambda, and gives its `return` statements. */
  visitBody(body: Tree.Block): { place: Place; state: State }[] {
    const earlierExits = this.exits.length;
    this.visit(body);
    return this.exits.splice(earlierExits).map(({ jump, whenTrue }) => ({ place: jump.place, state: whenTrue }));
  }

  visit(node: Code | undefined): void {
    if (!node) return;
    switch (node.kind) {
      case 'local':
      case 'field':
        return this.visitRead(node);
      case 'assignment':
      case 'compound-assignment':
      case 'increment':
        return this.visitWrite(node);
      case 'local-declaration':
        return this.visitDeclaration(node.variable, node.initializer);
      case 'if':
        return this.visitIf(node);
      case 'while':
      case 'do-while':
      case 'for':
      case 'for-each':
        return this.visitLoop(node);
      case 'labeled':
        this.visit(node.body);
        return this.land('break', node.target);
      case 'switch':
        return this.visitSwitch(node);
      case 'try':
        return this.visitTry(node);
      case 'assert':
        return this.visitAssert(node);
      case 'break':
      case 'continue':
      case 'return':
      case 'yield':
      case 'throw':
        return this.visitJump(node);
      case 'lambda':
        return this.visitLambda(node);
      case 'class':
        return this.visitClass(node);
      default:
        if (!isBranching(node)) return this.visitChildren(node);
        this.state = join(...Object.values(this.branchesOf(node)));
    }
  }

  private get state(): State {
    return this.variables.state;
  }

  private set state(state: State) {
    this.variables.state = state;
  }

  /** Gives the state after `node`, if it is reached in `state`. */
  private after(state: State, node: Code | undefined): State {
    this.state = state;
    this.visit(node);
    return this.state;
  }

  private visitChildren(node: Code): void {
    for (const child of childrenOf(node)) this.visit(child);
  }

  private visitRead(node: Tree.LocalAccess | Tree.FieldAccess): void {
    this.visitChildren(node);
    const variable = variableOf(node);
    if (variable) this.variables.read(variable, node.place);
  }

  private visitWrite(node: Tree.Assignment | Tree.CompoundAssignment | Tree.Increment): void {
    const variable = variableOf(node.target);
    if (node.kind === 'assignment' && variable) this.visit(node.value);
    else this.visitChildren(node);
    if (variable) this.variables.write(variable, node.target.place);
  }

  private visitDeclaration(variable: LocalSymbol, initializer: Tree.Expression | undefined): void {
    this.variables.declare(variable);
    this.visit(initializer);
    if (initializer) this.variables.initialize(variable);
  }

  private visitLambda({ body }: Tree.Lambda): void {
    const { state } = this;
    this.visitBody(body);
    this.state = state;
  }

  private branchesOf(node: Tree.Expression, state = this.state): Branches {
    if (isConstant(node, true)) return { whenTrue: state, whenFalse: UNREACHED };
    if (isConstant(node, false)) return { whenTrue: UNREACHED, whenFalse: state };
    if (!isBranching(node)) return eitherWay(this.after(state, node));
    if (node.kind === 'unary') {
      const { whenTrue, whenFalse } = this.branchesOf(node.operand, state);
      return { whenTrue: whenFalse, whenFalse: whenTrue };
    }
    if (node.kind === 'binary') return this.branchesOfShortCircuit(node, state);
    if (node.kind === 'conditional') {
      const { whenTrue, whenFalse } = this.branchesOf(node.condition, state);
      return joinBranches([this.branchesOf(node.whenTrue, whenTrue), this.branchesOf(node.whenFalse, whenFalse)]);
    }
    const earlierExits = this.exits.length;
    this.visitCases(node.cases, this.after(state, node.selector));
    return joinBranches(this.exits.splice(earlierExits));
  }

  private branchesOfShortCircuit(node: Tree.Binary, state: State): Branches {
    const left = this.branchesOf(node.left, state);
    const isAnd = node.operator === '&&';
    const decidedEarly = isAnd ? { ...left, whenTrue: UNREACHED } : { ...left, whenFalse: UNREACHED };
    return joinBranches([decidedEarly, this.branchesOf(node.right, isAnd ? left.whenTrue : left.whenFalse)]);
  }

  private visitIf(node: Tree.If): void {
    const { whenTrue, whenFalse } = this.branchesOf(node.condition);
    this.state = join(this.after(whenTrue, node.whenTrue), this.after(whenFalse, node.whenFalse));
  }

  /** Assertions may be switched off, so one assigns nothing for certain. */
  private visitAssert({ condition, detail }: Tree.Assert): void {
    const before = this.state;
    const { whenTrue, whenFalse } = this.branchesOf(condition);
    this.after(whenFalse, detail);
    this.state = join(before, whenTrue);
  }

  private visitLoop(loop: Loop): void {
    if (loop.kind === 'for') loop.initializers.forEach((initializer) => this.visit(initializer));
    if (loop.kind === 'for-each') this.visit(loop.iterable);
    const entry = mayHaveAssigned(this.state, this.assignedByLoop.get(loop) ?? 0n);
    let finished = this.visitTurn(loop, entry);

    // What one turn assigns is no longer unassigned in the next.
    const assigned = entry.unassigned & ~this.state.unassigned;
    if (assigned !== 0n) {
      this.assignedByLoop.set(loop, assigned | (this.assignedByLoop.get(loop) ?? 0n));
      const { isRepeating } = this.variables;
      this.variables.isRepeating = true;
      finished = this.visitTurn(loop, mayHaveAssigned(entry, assigned));
      this.variables.isRepeating = isRepeating;
    }
    this.state = finished;
    this.land('break', loop.target);
  }

  /** Leaves the state in which the next turn starts, and gives the one in which the loop runs out. */
  private visitTurn(loop: Loop, entry: State): State {
    const test = (state: State): Branches => {
      if (loop.kind === 'for-each') return eitherWay(state);
      return loop.condition ? this.branchesOf(loop.condition, state) : { whenTrue: state, whenFalse: UNREACHED };
    };
    const before = loop.kind === 'do-while' ? eitherWay(entry) : test(entry);
    this.after(before.whenTrue, loop.body);
    this.land('continue', loop.target);
    if (loop.kind === 'for') loop.updates.forEach((update) => this.visit(update));
    if (loop.kind !== 'do-while') return before.whenFalse;
    const { whenTrue, whenFalse } = test(this.state);
    this.state = whenTrue;
    return whenFalse;
  }

  private visitSwitch({ selector, cases, target }: Tree.Switch): void {
    const selected = this.after(this.state, selector);
    this.visitCases(cases, selected);
    if (!hasDefault(cases)) this.state = join(this.state, selected);
    this.land('break', target);
  }

  private visitCases(cases: readonly Tree.SwitchCase[], selected: State): void {
    // A variable that one case declares is in scope, without a value, in the cases after it.
    this.state = selected;
    for (const statement of cases.flatMap(({ statements }) => statements)) {
      if (statement.kind === 'local-declaration') this.variables.declare(statement.variable);
    }
    const entry = this.state;
    let fallingThrough = UNREACHED;
    let leaving = UNREACHED;
    for (const { statements, isArrow } of cases) {
      this.state = join(entry, fallingThrough);
      statements.forEach((statement) => this.visit(statement));
      if (isArrow) leaving = join(leaving, this.state);
      else fallingThrough = this.state;
    }
    this.state = join(fallingThrough, leaving);
  }

  /** An exception can leave a block anywhere, so a handler knows only what was true before the `try`. */
  private visitTry({ resources, body, catches, finalizer }: Tree.Try): void {
    const entry = this.state;
    const earlierExits = this.exits.length;
    const writtenInBody = this.variables.writtenDuring(() => {
      resources.forEach(({ variable, initializer }) => this.visitDeclaration(variable, initializer));
      this.visit(body);
    });
    const writtenInCatches = this.variables.writtenDuring(() => {
      const handlerEntry = mayHaveAssigned(entry, writtenInBody);
      this.state = join(this.state, ...catches.map((clause) => this.after(handlerEntry, clause.body)));
    });
    if (!finalizer) return;

    const completed = this.state;
    const interrupted = this.exits.splice(earlierExits);
    const finalized = this.after(mayHaveAssigned(entry, writtenInBody | writtenInCatches), finalizer);
    if (this.abruptFinalizers.has(finalizer)) return;
    for (const { jump, whenTrue, whenFalse } of interrupted) {
      this.exits.push({
        jump,
        whenTrue: throughFinalizer(whenTrue, finalized),
        whenFalse: throughFinalizer(whenFalse, finalized),
      });
    }
    this.state = throughFinalizer(completed, finalized);
  }

  private visitJump(jump: Jump | Tree.Throw): void {
    if (jump.kind === 'yield') {
      this.exits.push({ jump, ...this.branchesOf(jump.value) });
    } else {
      this.visitChildren(jump);
      if (jump.kind !== 'throw') this.exits.push({ jump, ...eitherWay(this.state) });
    }
    this.state = UNREACHED;
  }

  /** Joins in the jumps that end here. */
  private land(kind: 'break' | 'continue', target: Tree.JumpTarget): void {
    const endsHere = ({ jump }: Exit): boolean => jump.kind === kind && jump.target === target;
    this.state = join(this.state, ...this.exits.filter(endsHere).map(({ whenTrue }) => whenTrue));
    this.exits = this.exits.filter((exit) => !endsHere(exit));
  }
}

type Branching =
  | (Tree.Unary & { operator: '!' })
  | (Tree.Binary & { operator: '&&' | '||' })
  | Tree.Conditional
  | Tree.SwitchExpression;

/** Whether what has been assigned may depend on the expression's value. */
function isBranching(node: Code): node is Branching {
  if (node.kind === 'unary' || node.kind === 'binary') return ['!', '&&', '||'].includes(node.operator);
  return node.kind === 'conditional' || node.kind === 'switch-expression';
}

/** Only a local, `name` or `this.name` is followed. */
function variableOf(node: Tree.Expression): VariableSymbol | undefined {
  if (node.kind === 'local') return node.variable;
  return node.kind === 'field' && node.isSimple ? node.field : undefined;
}
