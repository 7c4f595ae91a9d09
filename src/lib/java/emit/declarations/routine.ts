// A routine is anything with a body: a method, a constructor, a lambda or a class's static initialisation.
import type { Place } from '../../../diagnostics/diagnostic';
import type { ClassSymbol, LocalSymbol, MethodSymbol } from '../../check/symbols';
import { erasure } from '../../check/types';
import type { BlockingAnalysis, CallGraphNode } from '../analysis/blocking';
import type { Capturable } from '../analysis/captures';
import { checkedCast } from '../expressions/conversions';
import { braces, list, statements, type Code, type Lines } from '../javascript';
import type { Output } from '../output';
import { Scope } from '../scope';
import { evaluate, LEAVE_FRAME } from '../statements/statement';
import { erasedName } from '../type-names';

export interface Routine {
  readonly owner: ClassSymbol;
  readonly place: Place;
  /** Absent for a method reference, which has no frame in a stack trace. */
  readonly nameInTraces: string | undefined;
  /** Absent for a lambda and for static initialisation. */
  readonly method?: MethodSymbol;
  readonly isLambda?: boolean;
  /** How other code can name the JavaScript function. Without that, it cannot be suspended. */
  readonly reference?: Code;
  /** The methods whose calls may run it. */
  readonly answers: readonly MethodSymbol[];
  readonly parameters: readonly LocalSymbol[];
  /** The JavaScript parameters, where there are more than Java's. */
  readonly parameterNames?: readonly string[];
  /** It may be called twice: for the plain function, and for the generator. */
  emitBody(scope: Scope): Lines;
}

export interface EmittedRoutine extends CallGraphNode {
  readonly routine: Routine;
  /** Its parameters and body, to follow a name or `function`. */
  readonly code: Lines;
  readonly captured: readonly Capturable[];
}

export function emitRoutine(routine: Routine, output: Output): EmittedRoutine {
  const scope = new Scope(output, routine, undefined);
  const code = emitFunction(scope);
  const { calls, entersMonitor } = scope;
  const emitted = { routine, code, answers: routine.answers, calls, entersMonitor, captured: [...scope.captured] };
  output.routines.push(emitted);
  return emitted;
}

/** Writes the routine a second time, as the generator that worker threads run. */
export function emitSuspendable(routine: Routine, output: Output, blocking: BlockingAnalysis): Lines {
  if (!routine.reference) return '';
  return `${routine.reference}.suspendable = function* ${emitFunction(new Scope(output, routine, blocking))};`;
}

function emitFunction(scope: Scope): Lines {
  const { routine, hasFrame } = scope;
  const declared = routine.parameters.map((parameter) => scope.declare(parameter));
  const parameters = routine.parameterNames ?? declared;
  const casts = routine.parameters.map((parameter, index) => emitParameterCast(parameter, index, scope));
  const body = routine.emitBody(scope);
  if (hasFrame && (scope.mayChangeState || scope.entersMonitor))
    scope.output.changingSites.add(scope.site(routine.place));
  const variables = scope.variables.filter((name) => !declared.includes(name));
  return `(${parameters.join(', ')}) ${braces(
    variables.length > 0 && `let ${variables.join(', ')};`,
    routine.method?.isStatic && statements(scope.output.initialize(routine.owner)),
    hasFrame && `const frame = enter(${scope.site(routine.place)});`,
    hasFrame && scope.blocking && `stack.variables[frame] = () => ${list(['this', ...scope.references])};`,
    ...casts,
    body,
    hasFrame && statements(LEAVE_FRAME),
  )}`;
}

/** A caller that knows only the erased method can pass anything. In Java, a bridge method does this check. */
function emitParameterCast(parameter: LocalSymbol, index: number, scope: Scope): Lines {
  const { answers, place } = scope.routine;
  const { kind } = erasure(parameter.type);
  const erased = erasedName(parameter.type);
  const isNarrowed = answers.some(({ parameterTypes }) => erasedName(parameterTypes[index]) !== erased);
  if (!isNarrowed || kind === 'primitive' || kind === 'unknown') return '';
  const cast = (): Code => checkedCast(scope.read(parameter), erasure(parameter.type), scope);
  return scope.statement(() => evaluate(place, scope, cast));
}
