// Local variables, with a written type or with `var`.
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import type * as ast from '../../parse/ast';
import { checkInitializer } from '../expressions/arrays';
import { checkExpression, withoutParentheses } from '../expressions/expressions';
import { declareLocal, type DraftLocal } from '../names/locals';
import type { Scope } from '../names/scope';
import { resolveValueType } from '../names/written-types';
import { withoutCaptures } from '../relations/capture';
import type { Expression, LocalDeclaration } from '../typed-tree';
import { isString, UNKNOWN } from '../types';

const NEEDS_TARGET: Partial<Record<ast.Expression['kind'], string>> = {
  lambda: reasons.varOfLambda,
  'method-reference': reasons.varOfMethodReference,
  'array-initializer': reasons.varOfArrayInitializer,
};

export function checkLocalVariable(node: ast.Variable, role: 'variable' | 'resource', scope: Scope): LocalDeclaration {
  const variable = declareLocal(node, node.type ? resolveValueType(node.type, scope) : UNKNOWN, role, scope);
  const initializer = node.type
    ? node.initializer && checkInitializer(node.initializer, variable.type, scope.withLocals([variable]))
    : inferType(variable, node, scope);
  const hasConstantType = variable.type.kind === 'primitive' || isString(variable.type);
  if (variable.isFinal && hasConstantType && initializer?.kind === 'constant') variable.constant = initializer.value;
  return { kind: 'local-declaration', place: variable.place, variable, initializer: initializer ?? undefined };
}

function inferType(variable: DraftLocal, { initializer, name }: ast.Variable, scope: Scope): Expression {
  const refuse = (reason: string): Expression =>
    scope.fail(variable.place, 'cannot-infer-variable', variable.name, reason);
  if (!initializer) return refuse(reasons.varWithoutInitializer);
  const missingTarget = NEEDS_TARGET[withoutParentheses(initializer).kind];
  if (missingTarget) return refuse(missingTarget);
  const value = checkExpression(initializer, scope.with({ kind: 'local', variable, isBeingInferred: true }));
  if (value.type.kind === 'null' || value.type.kind === 'void') return refuse(reasons.varOf(value.type.kind));
  variable.type = withoutCaptures(value.type);
  scope.mention(name, { referent: { kind: 'variable', variable, type: variable.type } });
  return value;
}
