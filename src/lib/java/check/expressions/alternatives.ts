// Expressions whose value is one of several: `? :` and `switch`.
import type { Place } from '../../../diagnostics/diagnostic';
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import type * as ast from '../../parse/ast';
import type { Scope } from '../names/scope';
import { boxed, primitiveOf, unboxed } from '../relations/boxing';
import { capture } from '../relations/capture';
import { leastUpperBound } from '../relations/common-types';
import { isIdentical, isSubtype } from '../relations/subtyping';
import type { Expression } from '../typed-tree';
import { BYTE, CHAR, DOUBLE, FLOAT, INT, isNumeric, LONG, SHORT, type Type } from '../types';
import { checkCondition } from './assignment-context';
import { bindingsOf } from './bindings';
import { convert } from './conversions';
import { readOperand, requireValue } from './expressions';
import { abbreviatedSource } from './function-text';
import {
  constrain,
  finishAlone,
  finishAs,
  isNarrowableConstant,
  type Demand,
  type Mismatch,
  type Operand,
  type Pending,
} from './operand';

export class PendingAlternatives implements Pending {
  readonly kind = 'pending';
  readonly isFunction = false;

  constructor(
    readonly place: Place,
    private readonly operands: readonly Operand[],
    private readonly scope: Scope,
    private readonly explain: (reason: string) => string,
    private readonly build: (values: Expression[], type: Type) => Expression,
  ) {}

  constrain(target: Type, demand: Demand): Mismatch | undefined {
    for (const operand of this.operands) {
      const mismatch = constrain(operand, target, demand);
      if (mismatch) return { reason: this.explain(mismatch.reason), place: mismatch.place ?? operand.place };
    }
    return undefined;
  }

  finish(target: Type | undefined): Expression {
    if (target) {
      const values = this.operands.map((operand) => finishAs(operand, target));
      return this.build(values, target);
    }
    const values = this.operands.map((operand) => requireValue(finishAlone(operand), this.scope));
    const type = commonType(values);
    const converted = values.map((value) => convert(value, type));
    return this.build(converted, capture(type));
  }

  describe(): string {
    return abbreviatedSource(this.place, this.scope);
  }
}

/** JLS 15.25 and 15.28.1. */
function commonType(values: readonly Expression[]): Type {
  const types = values.map(({ type }) => type);
  const unknown = types.find((type) => type.kind === 'unknown');
  if (unknown || types.every((type) => isIdentical(type, types[0]))) return unknown ?? types[0];
  const primitives = types.map(unboxed);
  if (primitives.every((type) => type.kind === 'primitive' && type === primitives[0])) return primitives[0];
  if (!primitives.every(isNumeric)) return leastUpperBound(types.map(boxed));

  const holdsAll = (candidate: Type): boolean =>
    values.every(
      (value, index) =>
        isSubtype(primitives[index], candidate) || (value.type === INT && isNarrowableConstant(value, candidate)),
    );
  const narrow = [BYTE, CHAR, SHORT].filter((type) => primitives.includes(type));
  return [...narrow, INT, LONG, FLOAT, DOUBLE].find(holdsAll)!;
}

export function readConditional(node: ast.Conditional, scope: Scope): Operand {
  const condition = checkCondition(node.condition, scope);
  const operands = [
    readOperand(node.whenTrue, scope.withLocals(bindingsOf(condition, true))),
    readOperand(node.whenFalse, scope.withLocals(bindingsOf(condition, false))),
  ];
  const pending = new PendingAlternatives(
    node,
    operands,
    scope,
    reasons.inConditional,
    ([whenTrue, whenFalse], type) => {
      if (condition.kind !== 'constant' || whenTrue.kind !== 'constant' || whenFalse.kind !== 'constant') {
        return { kind: 'conditional', type, place: node, condition, whenTrue, whenFalse };
      }
      const chosen = condition.value ? whenTrue : whenFalse;
      return { ...chosen, place: node };
    },
  );
  return operands.every(isNumberOrBoolean) ? pending.finish(undefined) : pending;
}

/** Between such operands the conditional has a type of its own, whatever its target. */
function isNumberOrBoolean(operand: Operand): boolean {
  if (operand.kind === 'pending') return false;
  return operand.kind === 'null' || (operand.type.kind !== 'variable' && primitiveOf(operand.type) !== undefined);
}
