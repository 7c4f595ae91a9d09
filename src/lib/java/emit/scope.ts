// The JavaScript function that is being written.
import type { Place } from '../../diagnostics/diagnostic';
import type { ClassSymbol, LocalSymbol, MethodSymbol } from '../check/symbols';
import type { JumpTarget } from '../check/typed-tree';
import type { BlockingAnalysis } from './analysis/blocking';
import { isDeclaredInCode, type Capturable } from './analysis/captures';
import { isInitializedWithin } from './analysis/initialization';
import { Bookkeeping } from './bookkeeping';
import type { Routine } from './declarations/routine';
import { sequence, type Code, type Lines } from './javascript';
import { emitLineStop } from './line-stops';
import type { Names } from './names';
import type { Output } from './output';

const SHARED_BETWEEN_THREADS = /^(java\.util\.concurrent\..*|java\.lang\.Thread|android\.os\.AsyncTask)$/;

/** An expression, and the steps of bookkeeping that must come before it. */
export interface FullExpression {
  readonly opening: Code | undefined;
  readonly value: Code;
}

export class Scope {
  readonly names: Names;
  readonly calls = new Set<MethodSymbol>();
  entersMonitor = false;
  /** How many of the reads written so far are of state that is meant for another thread to change. */
  sharedReads = 0;
  /** Whether it does anything that a probe must not. */
  mayChangeState = false;
  /** What a lambda's body uses of the code around it. */
  readonly captured = new Set<Capturable>();
  private readonly locals = new Set<Capturable>();
  private readonly localsInSight: LocalSymbol[] = [];
  private readonly temporaries = new Set<string>();
  private temporariesInUse = 0;
  private readonly usedLabels = new Set<JumpTarget>();
  private books: Bookkeeping | undefined;

  constructor(
    readonly output: Output,
    readonly routine: Routine,
    /** Present while writing the generator that worker threads run. */
    readonly blocking: BlockingAnalysis | undefined,
  ) {
    this.names = output.names;
  }

  /** No closure outlives a call, since lambdas copy what they use. So all variables belong to the whole function. */
  get variables(): string[] {
    return [...[...this.locals].map((local) => this.names.of(local)), ...this.temporaries];
  }

  /** The variables that can keep an object alive. */
  get references(): string[] {
    return [...this.locals].filter(({ type }) => type.kind !== 'primitive').map((local) => this.names.of(local));
  }

  /** A variable that the source does not name is hidden from line stops. */
  declare(variable: LocalSymbol, { isHidden = false } = {}): string {
    this.locals.add(variable);
    if (!isHidden) this.localsInSight.push(variable);
    return this.names.of(variable);
  }

  /** A variable or the `this` of a class, wherever it has been declared. */
  read(wanted: Capturable): Code {
    if (this.locals.has(wanted)) return this.names.of(wanted);
    if (!this.routine.isLambda) return this.readThrough('this', this.routine.owner, wanted);
    this.captured.add(wanted);
    return `this.${this.names.of(wanted)}`;
  }

  private readThrough(instance: Code, symbol: ClassSymbol, wanted: Capturable): Code {
    if (symbol === wanted) return instance;
    if (isDeclaredInCode(symbol)) return `${instance}.${this.names.fieldFor(wanted, symbol)}`;
    const outer = symbol.enclosingClass!;
    return this.readThrough(`${instance}.${this.names.fieldFor(outer, symbol)}`, outer, wanted);
  }

  /** A variable that is free until the end of the current statement. */
  temporary(): string {
    const name = `t${this.temporariesInUse++}`;
    this.temporaries.add(name);
    return name;
  }

  statement(write: () => Lines): Lines {
    const inUse = this.temporariesInUse;
    const written = write();
    this.temporariesInUse = inUse;
    return written;
  }

  /** For a statement whose variables go out of sight when it ends. */
  block(write: () => Lines): Lines {
    const inSight = this.localsInSight.length;
    const written = this.statement(write);
    this.localsInSight.length = inSight;
    return written;
  }

  /** After statements inside an expression: the rest of that expression must not share their temporaries. */
  retireTemporaries(): void {
    this.temporariesInUse = this.temporaries.size;
  }

  jumpTo(target: JumpTarget): string {
    this.usedLabels.add(target);
    return this.names.for(target, target.label ?? 'label');
  }

  /** Puts the target's label before its statement, if a jump inside has named it. */
  labeled(target: JumpTarget, statement: Lines): Lines {
    return this.usedLabels.has(target) ? `${this.jumpTo(target)}: ${statement}` : statement;
  }

  site(place: Place): number {
    const { owner, nameInTraces = '' } = this.routine;
    const file = this.output.survey.classes.get(owner)!.file;
    const line = file.lineAt(place.point ?? place.start);
    return this.output.site({ className: owner.binaryName, methodName: nameInTraces, path: file.path, line });
  }

  /** Writes an expression that is not part of another. Until it says otherwise, it is on the line of `start`. */
  fullExpression(start: Place, write: () => Code): FullExpression {
    const outer = this.books;
    const books = this.hasFrame ? new Bookkeeping((place) => this.site(place), start) : undefined;
    const stop = books && this.output.options.tracesLines ? emitLineStop(start, this.localsInSight, this) : undefined;
    this.books = books;
    const value = write();
    this.books = outer;
    outer?.loseTrack();
    return { opening: stop ? sequence(stop, books?.opening) : books?.opening, value };
  }

  get hasFrame(): boolean {
    return this.routine.nameInTraces !== undefined;
  }

  charge(cost: number): void {
    this.books?.charge(cost);
  }

  mayThrow(): void {
    this.books?.mayThrow();
  }

  /** What a check runs when it fails. */
  failure(throwing: Code): Code {
    return sequence(this.books?.beforeFailure(), throwing);
  }

  /** The step, if one is needed, that records the line of an operation. */
  reach(place: Place): Code | undefined {
    return this.books?.reach(place);
  }

  /** Records the line of an operation once its last operand has been evaluated. */
  reachAfter(operand: Code, place: Place): Code {
    const step = this.reach(place);
    if (!step) return operand;
    const held = this.temporary();
    return sequence(`${held} = ${operand}`, step, held);
  }

  /** The step, if one is needed, that initialises a class which this code is about to use. */
  initialize(symbol: ClassSymbol): Code | undefined {
    if (isInitializedWithin(symbol, this.routine.owner)) return undefined;
    this.mayThrow();
    return this.output.initialize(symbol);
  }

  /** Notes a call, and tells whether the thread may be suspended inside it. */
  noteCall(method: MethodSymbol): boolean {
    this.calls.add(method);
    if (SHARED_BETWEEN_THREADS.test(method.owner.binaryName)) this.sharedReads++;
    return this.blocking?.callCanBlock(method) ?? false;
  }
}
