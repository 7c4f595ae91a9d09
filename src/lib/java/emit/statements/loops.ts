// Every turn of every loop spends fuel, which is how an endless one is stopped.
import type { Place } from '../../../diagnostics/diagnostic';
import { libraryClass } from '../../check/library-symbols';
import type { MethodSymbol } from '../../check/symbols';
import type { DoWhile, For, ForEach, While } from '../../check/typed-tree';
import { erasure } from '../../check/types';
import { COSTS } from '../bookkeeping';
import { NULL_ARRAY_LENGTH } from '../expressions/arrays';
import { invoke, nullMessage } from '../expressions/calls';
import { emitExpression } from '../expressions/expression';
import { emitNonNull } from '../expressions/operands';
import { braces, lines, sequence, statements, type Code, type Lines } from '../javascript';
import type { Scope } from '../scope';
import { emitCondition, emitForEffect, emitStatement, emitStatements, evaluate, evaluateInPlace } from './statement';

export function emitWhile(node: While, scope: Scope): Lines {
  const { condition, body } = emitRepetition(node, scope, () => emitCondition(node.condition, scope, node.place));
  return scope.labeled(node.target, `while (${condition}) ${body}`);
}

export function emitDoWhile(node: DoWhile, scope: Scope): Lines {
  const { condition, body } = emitRepetition(node, scope, () => emitCondition(node.condition, scope));
  return scope.labeled(node.target, `do ${body} while (${condition});`);
}

export function emitFor(node: For, scope: Scope): Lines {
  const initializers = emitStatements(node.initializers, scope);
  const { condition, body } = emitRepetition(node, scope, () =>
    node.condition ? emitCondition(node.condition, scope) : '',
  );
  const updates = node.updates.map(({ place, expression }) =>
    evaluateInPlace(place, scope, () => emitForEffect(expression, scope)),
  );
  const loop = `for (; ${condition}; ${updates.join(', ')}) ${body}`;
  return lines(initializers, scope.labeled(node.target, loop));
}

export function emitForEach(node: ForEach, scope: Scope): Lines {
  return erasure(node.iterable.type).kind === 'array' ? emitArrayLoop(node, scope) : emitIteratorLoop(node, scope);
}

/** Threads take turns only where they wait, so a loop whose end depends on another thread gives way now and then. */
function emitRepetition(
  node: While | DoWhile | For,
  scope: Scope,
  writeCondition: () => Code,
): { condition: Code; body: Lines } {
  const readsBefore = scope.sharedReads;
  const condition = writeCondition();
  const watchesInCondition = scope.sharedReads > readsBefore;
  const turn = emitStatement(node.body, scope);
  const endsFromWithin = !node.condition || node.condition.kind === 'constant';
  const maySpin = watchesInCondition || (endsFromWithin && scope.sharedReads > readsBefore);
  return { condition, body: braces(spendFuel(node.place, scope), maySpin && giveWay(scope), turn) };
}

function giveWay(scope: Scope): Lines {
  const method = libraryMethod('java.lang.Thread', 'yield');
  return statements(`if (hasSpunLong()) ${invoke(method, scope.output.classOf(method.owner), [], scope)}`);
}

function emitArrayLoop(node: ForEach, scope: Scope): Lines {
  const [array, index] = [scope.temporary(), scope.temporary()];
  const start = evaluate(node.place, scope, () => `${array} = ${emitNonNull(node.iterable, NULL_ARRAY_LENGTH, scope)}`);
  const fetch = fetchElement(node, scope, () => `${array}[${index}]`);
  const loop = `for (${index} = 0; ${index} < ${array}.length; ${index}++) ${emitBody(node, scope, fetch)}`;
  return lines(start, scope.labeled(node.target, loop));
}

/** A plain ArrayList is gone through by index, with no iterator. That is several times as fast. */
function emitIteratorLoop(node: ForEach, scope: Scope): Lines {
  const { iterable, place } = node;
  const [source, iterator, index, modCount] = Array.from({ length: 4 }, () => scope.temporary());
  const getIterator = libraryMethod('java.lang.Iterable', 'iterator');
  const start = evaluate(place, scope, () => {
    const value = emitNonNull(iterable, nullMessage(getIterator, iterable.type), scope);
    scope.charge(COSTS.allocation);
    scope.mayThrow();
    const isPlain = `(${source} = ${value}).constructor === ${scope.output.libraryClass('java.util.ArrayList')}`;
    const byIndex = sequence(`${index} = 0`, `${modCount} = ${source}.modCount`, 'null');
    return `${iterator} = ${isPlain} ? ${byIndex} : ${invoke(getIterator, source, [], scope)}`;
  });
  const ask = (name: string): Code => invoke(libraryMethod('java.util.Iterator', name), iterator, [], scope);
  const condition = evaluateInPlace(place, scope, () => {
    const asked = sequence(`reached[frame] = ${scope.site(place)}`, ask('hasNext'));
    return `(${iterator} === null ? ${index} !== ${source}.items.length : ${asked})`;
  });
  const fetch = fetchElement(node, scope, () => {
    scope.mayThrow();
    const item = `${source}.modCount === ${modCount} ? ${source}.items[${index}++] : throwConcurrentModification()`;
    return `(${iterator} === null ? (${item}) : ${ask('next')})`;
  });
  const body = emitBody(node, scope, fetch, COSTS.loopTurn + 2 * COSTS.libraryCall);
  return lines(start, scope.labeled(node.target, `while (${condition}) ${body}`));
}

function libraryMethod(binaryName: string, name: string): MethodSymbol {
  return libraryClass(binaryName)!.methods.find((method) => method.name === name)!;
}

function fetchElement({ element, variable, value, iterable }: ForEach, scope: Scope, next: () => Code): Lines {
  return evaluate(iterable.place, scope, () => {
    const fetch = `${scope.declare(element, { isHidden: true })} = ${next()}`;
    return `${fetch}, ${scope.declare(variable)} = ${emitExpression(value, scope)}`;
  });
}

function emitBody(node: ForEach, scope: Scope, fetch: Lines, cost = COSTS.loopTurn): Lines {
  return braces(spendFuel(node.place, scope, cost), fetch, emitStatement(node.body, scope));
}

function spendFuel(place: Place, scope: Scope, cost = COSTS.loopTurn): Lines {
  return statements(`if ((fuel.left -= ${cost}) < 0) refuel(frame, ${scope.site(place)})`);
}
