// `try` and `synchronized`. A Halt passes through all of these without running any of the app's code.
import type { Place } from '../../../diagnostics/diagnostic';
import type { Block, Catch, Resource, Synchronized, Try } from '../../check/typed-tree';
import { erasure } from '../../check/types';
import { COSTS } from '../bookkeeping';
import { suspend } from '../expressions/calls';
import { typeTest } from '../expressions/conversions';
import { emitExpression } from '../expressions/expression';
import { emitNonNull } from '../expressions/operands';
import { braces, call, lines, statements, type Code, type Lines } from '../javascript';
import type { Scope } from '../scope';
import { emitStatement, evaluate } from './statement';

/** It also drops the frames of the calls that the exception ended. */
const CAUGHT_AS_THROWABLE = 'toThrowable(caught, frame + 1)';
const NULL_LOCK = 'Null reference used for synchronization (monitor-enter)';

export function emitTry(node: Try, scope: Scope): Lines {
  const { resources, catches, finalizer } = node;
  const emitBody = (): Lines => emitResources(resources, node.body, scope);
  const emitAttempt = (): Lines => (catches.length > 0 ? withCatches(emitBody(), catches, scope) : emitBody());
  if (!finalizer) return emitAttempt();
  return withCleanup(scope, emitAttempt, () => emitStatement(finalizer, scope));
}

function withCatches(body: Lines, catches: readonly Catch[], scope: Scope): Lines {
  const thrown = scope.temporary();
  const handlers = catches.map(({ parameter, alternatives, body: handler }) => {
    const tests = alternatives.map(({ type }) => typeTest(thrown, erasure(type), scope));
    const binding = `${scope.declare(parameter)} = ${thrown};`;
    return `if (${tests.join(' || ')}) ${braces(binding, emitStatement(handler, scope))} else `;
  });
  const choice = `${handlers.join('')}throw ${thrown};`;
  return `try ${braces(body)} catch (caught) ${braces(`${thrown} = ${CAUGHT_AS_THROWABLE};`, choice)}`;
}

/** `emitCleanup` is given the variable that holds the exception on its way out, or null. */
function withCleanup(scope: Scope, emitBody: () => Lines, emitCleanup: (thrown: Code) => Lines): Lines {
  const [thrown, isHalting, depth] = [scope.temporary(), scope.temporary(), scope.temporary()];
  const body = braces(emitBody());
  const rethrow = braces(`${isHalting} = caught instanceof Halt;`, `throw ${thrown} = ${CAUGHT_AS_THROWABLE};`);
  // A `return` has already left the frame, which the cleanup needs once more.
  const cleanup = braces(
    statements(`${depth} = stack.depth`, 'stack.depth = frame + 1'),
    emitCleanup(thrown),
    statements(`stack.depth = ${depth}`),
  );
  return lines(
    statements(`${thrown} = null`, `${isHalting} = false`),
    `try ${body} catch (caught) ${rethrow} finally ${braces(`if (!${isHalting}) ${cleanup}`)}`,
  );
}

function emitResources([first, ...rest]: readonly Resource[], body: Block, scope: Scope): Lines {
  if (!first) return emitStatement(body, scope);
  const name = scope.declare(first.variable);
  return lines(
    evaluate(first.place, scope, () => `${name} = ${emitExpression(first.initializer, scope)}`),
    withCleanup(
      scope,
      () => emitResources(rest, body, scope),
      (thrown) => emitClose(first, body.endPlace, thrown, scope),
    ),
  );
}

function emitClose({ variable, close }: Resource, place: Place, thrown: Code, scope: Scope): Lines {
  if (!close) return '';
  const closing = braces(evaluate(place, scope, () => emitExpression({ ...close, place }, scope)));
  const suppression = braces(
    `if (${thrown} === null) throw caught;`,
    `${thrown}.addSuppressed(${CAUGHT_AS_THROWABLE});`,
  );
  return `if (${scope.read(variable)} !== null) try ${closing} catch (caught) ${suppression}`;
}

export function emitSynchronized({ lock, body, place }: Synchronized, scope: Scope): Lines {
  const emitLock = (): Code => emitNonNull(lock, NULL_LOCK, scope);
  return withMonitor(place, scope, emitLock, () => emitStatement(body, scope));
}

export function withMonitor(place: Place, scope: Scope, emitLock: () => Code, emitBody: () => Lines): Lines {
  const lock = scope.temporary();
  scope.entersMonitor = true;
  const entry = evaluate(place, scope, () => {
    const held = `${lock} = ${emitLock()}`;
    scope.charge(COSTS.allocation);
    scope.mayThrow();
    return scope.blocking ? suspend('null', 'enterMonitor', [held]) : call('enterMonitor', held);
  });
  const exit = statements(call('exitMonitor', lock));
  const guarded = withCleanup(scope, emitBody, () => exit);
  return lines(entry, guarded);
}
