// Which statements can be reached, and which can complete normally (JLS 14.22).
import type {
  Block,
  ClassNode,
  DoWhile,
  For,
  ForEach,
  JumpTarget,
  MemberNode,
  Statement,
  Switch,
  SwitchExpression,
  Try,
  While,
} from '../check/typed-tree';
import type { Report } from './report';
import { childrenOf, codeOf, hasDefault, isConstant, partsOfClass, type Code } from './tree';

interface Jump {
  readonly kind: 'break' | 'continue';
  readonly target: JumpTarget;
}

/** Gives the `finally` blocks that cannot complete normally, which swallow the jumps and exceptions before them. */
export function checkReachability(node: ClassNode, report: Report): ReadonlySet<Block> {
  const reachability = new Reachability(report);
  reachability.visitClass(node);
  return reachability.abruptFinalizers;
}

class Reachability {
  readonly abruptFinalizers = new Set<Block>();
  /** Those that have not yet met their target. */
  private jumps: Jump[] = [];

  constructor(private readonly report: Report) {}

  visitClass(node: ClassNode): void {
    const { statics, instanceParts, methods } = partsOfClass(node);
    for (const member of [...statics, ...instanceParts, ...methods]) this.visitMember(member);
  }

  private visitMember(member: MemberNode): void {
    if (member.kind === 'initializer') {
      if (!this.completes(member.body)) this.report(member.body.place, 'initializer-cannot-complete');
    } else if (member.kind === 'method' && member.body) {
      const needsValue = member.symbol.returnType.kind !== 'void';
      if (this.completes(member.body) && needsValue) this.report(member.body.endPlace, 'missing-return');
    } else {
      this.search(codeOf(member));
    }
  }

  /** Finds the statements that hide inside an expression. */
  private search(node: Code | undefined): void {
    if (node?.kind === 'class') this.visitClass(node);
    else if (node?.kind === 'lambda') this.completes(node.body);
    else if (node?.kind === 'switch-expression') this.visitSwitchExpression(node);
    else if (node) childrenOf(node).forEach((child) => this.search(child));
  }

  private completes(statement: Statement): boolean {
    switch (statement.kind) {
      case 'block':
        return this.allComplete(statement.statements);
      case 'if': {
        this.search(statement.condition);
        const trueCompletes = this.completes(statement.whenTrue);
        return !statement.whenFalse || this.completes(statement.whenFalse) || trueCompletes;
      }
      case 'while':
      case 'for':
      case 'for-each':
        return this.loopCompletes(statement);
      case 'do-while':
        return this.doWhileCompletes(statement);
      case 'labeled': {
        const bodyCompletes = this.completes(statement.body);
        return this.land('break', statement.target) || bodyCompletes;
      }
      case 'switch':
        return this.switchCompletes(statement);
      case 'try':
        return this.tryCompletes(statement);
      case 'synchronized':
        this.search(statement.lock);
        return this.completes(statement.body);
      case 'break':
      case 'continue':
        this.jumps.push(statement);
        return false;
      default:
        this.search(statement);
        return statement.kind !== 'return' && statement.kind !== 'throw' && statement.kind !== 'yield';
    }
  }

  /** Only the first statement that cannot be reached is reported, and it brings no further errors. */
  private allComplete(statements: readonly Statement[]): boolean {
    const firstAbrupt = statements.findIndex((statement) => !this.completes(statement));
    const unreachable = firstAbrupt < 0 ? undefined : statements[firstAbrupt + 1];
    if (unreachable) this.report(unreachable.place, 'unreachable-statement');
    return firstAbrupt < 0;
  }

  private loopCompletes(loop: While | For | ForEach): boolean {
    const condition = loop.kind === 'for-each' ? loop.iterable : loop.condition;
    if (loop.kind === 'for') this.allComplete(loop.initializers);
    this.search(condition);
    if (isConstant(condition, false)) this.report(loop.body.place, 'unreachable-statement');
    this.completes(loop.body);
    this.land('continue', loop.target);
    if (loop.kind === 'for') this.allComplete(loop.updates);
    const isEndless = !condition || isConstant(condition, true);
    return this.land('break', loop.target) || !isEndless;
  }

  private doWhileCompletes({ body, condition, target }: DoWhile): boolean {
    const bodyCompletes = this.completes(body);
    const reachesCondition = this.land('continue', target) || bodyCompletes;
    this.search(condition);
    return this.land('break', target) || (reachesCondition && !isConstant(condition, true));
  }

  private switchCompletes({ selector, cases, target }: Switch): boolean {
    this.search(selector);
    const reachesEnd = cases.map(({ statements, isArrow }, index) => {
      return this.allComplete(statements) && (isArrow || index === cases.length - 1);
    });
    return this.land('break', target) || reachesEnd.includes(true) || !hasDefault(cases);
  }

  private visitSwitchExpression(node: SwitchExpression): void {
    this.search(node.selector);
    for (const switchCase of node.cases) {
      if (!this.allComplete(switchCase.statements)) continue;
      const [body] = switchCase.statements;
      if (switchCase.isArrow && body.kind === 'block') this.report(body.endPlace, 'switch-rule-completes');
      else if (switchCase === node.cases.at(-1)) this.report(node.endPlace, 'switch-expression-completes');
    }
    if (!isExhaustive(node)) this.report(node.place, 'switch-not-exhaustive');
  }

  private tryCompletes({ resources, body, catches, finalizer }: Try): boolean {
    const earlierJumps = this.jumps.length;
    resources.forEach(({ initializer }) => this.search(initializer));
    const completions = [body, ...catches.map((clause) => clause.body)].map((block) => this.completes(block));
    const jumpsWithin = this.jumps.length - earlierJumps;
    if (!finalizer || this.completes(finalizer)) return completions.includes(true);
    this.abruptFinalizers.add(finalizer);
    this.jumps.splice(earlierJumps, jumpsWithin);
    return false;
  }

  /** Takes the jumps that end here, and says whether there were any. */
  private land(kind: Jump['kind'], target: JumpTarget): boolean {
    const count = this.jumps.length;
    this.jumps = this.jumps.filter((jump) => jump.kind !== kind || jump.target !== target);
    return this.jumps.length < count;
  }
}

function isExhaustive({ selector: { type }, cases }: SwitchExpression): boolean {
  if (hasDefault(cases) || type.kind === 'unknown') return true;
  if (type.kind !== 'class' || type.symbol.kind !== 'enum') return false;
  const covered = cases.flatMap(({ labels }) => labels).map((label) => label.kind === 'field' && label.field);
  return type.symbol.fields.every((field) => !field.isEnumConstant || covered.includes(field));
}
