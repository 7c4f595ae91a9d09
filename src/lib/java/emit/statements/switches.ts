import type { Expression, Switch, SwitchCase, SwitchExpression } from '../../check/typed-tree';
import { isString } from '../../check/types';
import { emitExpression } from '../expressions/expression';
import { staticField } from '../expressions/fields';
import { orThrowAsReceiver } from '../expressions/operands';
import { braces, lines, literal, sequence, type Code, type Lines } from '../javascript';
import type { Scope } from '../scope';
import { erasedName } from '../type-names';
import { emitStatements, evaluateInPlace } from './statement';

const NO_CASE_MATCHED = 'throwNoMatchingCase()';

export function emitSwitch({ selector, cases, target, place }: Switch, scope: Scope): Lines {
  const value = evaluateInPlace(place, scope, () => emitSelector(selector, scope));
  return scope.labeled(target, `switch (${value}) ${emitCases(cases, scope)}`);
}

export function emitSwitchExpression({ selector, cases }: SwitchExpression, scope: Scope): Code {
  const held = scope.temporary();
  const selection = `${held} = ${emitSelector(selector, scope)}`;
  if (cases.every(resultOf)) return sequence(selection, emitAsConditionals(held, cases, scope));

  // No jump can leave a switch expression, so a function that is called on the spot can hold its statements.
  const body = braces(`switch (${held}) ${emitCases(cases, scope)}`, `${NO_CASE_MATCHED};`);
  scope.retireTemporaries();
  return sequence(selection, scope.blocking ? `(yield* (function* () ${body}).call(this))` : `(() => ${body})()`);
}

/** The case's value, if it does nothing but yield one. */
function resultOf({ statements: [first] }: SwitchCase): Expression | undefined {
  return first?.kind === 'yield' ? first.value : undefined;
}

function emitAsConditionals(selector: Code, cases: readonly SwitchCase[], scope: Scope): Code {
  const emitResult = (each: SwitchCase): Code => {
    const result = resultOf(each)!;
    return sequence(scope.reach(result.place), emitExpression(result, scope));
  };
  const branches = cases
    .filter(({ isDefault, labels }) => !isDefault && labels.length > 0)
    .map((each) => {
      const tests = emitLabels(each, scope).map((label) => `${selector} === ${label}`);
      return `${tests.join(' || ')} ? ${emitResult(each)} : `;
    });
  const fallback = cases.find(({ isDefault }) => isDefault);
  return `(${branches.join('')}${fallback ? emitResult(fallback) : NO_CASE_MATCHED})`;
}

function emitSelector(selector: Expression, scope: Scope): Code {
  const value = emitExpression(selector, scope);
  if (selector.type.kind === 'primitive') return value;
  const method = isString(selector.type) ? 'hashCode' : 'ordinal';
  return orThrowAsReceiver(value, `int ${erasedName(selector.type)}.${method}()`, scope);
}

function emitCases(cases: readonly SwitchCase[], scope: Scope): Lines {
  return braces(...cases.map((each) => emitCase(each, scope)));
}

function emitCase(node: SwitchCase, scope: Scope): Lines {
  const labels = emitLabels(node, scope).map((label) => `case ${label}:`);
  if (node.isDefault) labels.push('default:');
  // If none of its labels is simulated, it can be reached only by falling through.
  if (labels.length === 0) labels.push('case undefined:');
  return `${lines(...labels)} ${braces(emitStatements(node.statements, scope), node.isArrow && 'break;')}`;
}

/** An enum's class has been initialised, or there would be no selector. */
function emitLabels({ labels }: SwitchCase, scope: Scope): Code[] {
  return labels.map((label) => (label.kind === 'constant' ? literal(label.value) : staticField(label.field, scope)));
}
