// `switch`, as a statement and as an expression.
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import type * as ast from '../../parse/ast';
import { PendingAlternatives } from '../expressions/alternatives';
import { assign } from '../expressions/assignment-context';
import { hasUnknownValue } from '../expressions/constant-fields';
import { convert } from '../expressions/conversions';
import { checkExpression, checkValue } from '../expressions/expressions';
import type { Operand } from '../expressions/operand';
import { Results } from '../expressions/results';
import { erroneous, type Scope } from '../names/scope';
import { standIn, unsimulatedField } from '../names/unsimulated';
import { unboxed } from '../relations/boxing';
import { upperBoundOf } from '../relations/supertypes';
import { show } from '../type-text';
import type { Expression, Statement, SwitchCase } from '../typed-tree';
import { isIntegral, isString, LONG, UNKNOWN, type ClassType, type Type } from '../types';
import { checkSequence, closingBrace } from './statements';

type Label = SwitchCase['labels'][number];

export function checkSwitch(node: ast.Switch, scope: Scope): Statement {
  const target = {};
  const { selector, labelType } = checkSelector(node.selector, scope);
  const cases = checkCases(node.cases, labelType, scope.with({ kind: 'switch', target }));
  return { kind: 'switch', place: node, target, selector, cases };
}

export function readSwitchExpression(node: ast.SwitchExpression, scope: Scope): Operand {
  const results = new Results();
  const { selector, labelType } = checkSelector(node.selector, scope);
  const cases = checkCases(node.cases, labelType, scope.with({ kind: 'switch-expression', results }));
  if (cases.length === 0) return scope.fail(node, 'switch-without-cases');
  if (results.operands.length === 0) return scope.fail(node, 'switch-without-results');
  return new PendingAlternatives(node, results.operands, scope, reasons.inSwitch, (values, type) => {
    results.fill(values);
    return { kind: 'switch-expression', type, place: node, selector, cases, endPlace: closingBrace(node) };
  });
}

function isEnum(type: Type): type is ClassType {
  return type.kind === 'class' && type.symbol.kind === 'enum';
}

function checkSelector(node: ast.Parenthesized, scope: Scope): { selector: Expression; labelType: Type } {
  const value = checkValue(node, scope);
  const selector = selectorOf(value, node, scope);
  // Labels must fit the type as written: a `char` fits an `int`, but not an `Integer`.
  return { selector, labelType: upperBoundOf(selector.type.kind === 'unknown' ? selector.type : value.type) };
}

function selectorOf(selector: Expression, node: ast.Parenthesized, scope: Scope): Expression {
  const type = unboxed(upperBoundOf(selector.type));
  if (type.kind === 'unknown') return standIn(type, [selector], node);
  if (isString(type) || isEnum(type) || (isIntegral(type) && type !== LONG)) return convert(selector, type);
  scope.report(node, 'preview-switch-pattern');
  return erroneous(node);
}

function checkCases(nodes: readonly ast.SwitchCase[], labelType: Type, start: Scope): SwitchCase[] {
  const seen = new Set<unknown>();
  const mixed = nodes.find(({ isArrow }) => isArrow !== nodes[0].isArrow);
  let scope = start;
  return nodes.map((node) => {
    if (node === mixed) scope.report(node, 'mixed-case-kinds');
    const isDefault = node.labels.length === 0;
    if (isDefault && seen.has(undefined)) scope.report(node, 'duplicate-default');
    if (isDefault) seen.add(undefined);
    const labels = node.labels.flatMap((written) => {
      const label = checkLabel(written, labelType, scope);
      if (!label) return [];
      const identity = label.kind === 'constant' ? label.value : label.field;
      if (seen.has(identity)) scope.report(written, 'duplicate-case');
      seen.add(identity);
      return [label];
    });
    const body = checkSequence(node.body, scope);
    scope = body.scope;
    return { place: node, labels, isDefault, isArrow: node.isArrow, statements: body.statements };
  });
}

function checkLabel(node: ast.Expression, type: Type, scope: Scope): Label | undefined {
  if (node.kind === 'literal' && node.type === 'null') {
    scope.report(node, 'preview-null-case');
    return undefined;
  }
  if (isEnum(type)) return checkEnumLabel(node, type, scope);
  if (type.kind === 'unknown' && node.kind === 'identifier') return undefined;
  const value = checkExpression(node, scope);
  if (type.kind === 'unknown' || value.type.kind === 'unknown') return undefined;
  if (value.kind === 'field' && hasUnknownValue(value.field)) return undefined;
  if (value.kind === 'constant' && isString(type) !== isString(value.type)) {
    scope.report(node, 'incompatible-types', reasons.inconvertible(show(value.type), show(type)));
    return undefined;
  }
  if (assign(value, type, scope).type === UNKNOWN) return undefined;
  const label = assign(value, unboxed(type), scope);
  if (label.kind === 'constant') return label;
  if (label.type !== UNKNOWN) scope.report(node, isString(type) ? 'constant-string-required' : 'constant-required');
  return undefined;
}

function checkEnumLabel(node: ast.Expression, type: ClassType, scope: Scope): Label | undefined {
  const name = node.kind === 'identifier' ? node.name : undefined;
  const field = type.symbol.fields.find((each) => each.isEnumConstant && each.name === name?.text);
  if (name) {
    scope.mention(name, {
      qualifier: { kind: 'type', type },
      referent: field && { kind: 'variable', variable: field, type },
    });
  }
  if (field) return { kind: 'field', type, place: node, field, receiver: undefined, isSimple: false };
  const unsimulated = name && type.symbol.library && unsimulatedField(type, name.text, scope.program)?.unsimulated;
  if (unsimulated) scope.report(node, 'not-simulated', unsimulated);
  else scope.report(node, 'enum-label');
  return undefined;
}
