// `text.append(a).append(b).append(c)` as one call. A string made of fewer pieces is quicker to build and to read.
import type { Call, Expression } from '../../check/typed-tree';
import { isString } from '../../check/types';
import type { Scope } from '../scope';
import { isPlain } from './operands';

const BUILDERS = ['java.lang.StringBuilder', 'java.lang.StringBuffer'];
const MOST_JOINED = 3;
const SAFE_OPERATORS = ['+', '-', '*'];

/** The calls that end with this one and can be made at once, first to last. It is alone if there are no others. */
export function joinableAppends(last: Call, scope: Scope): Call[] {
  const calls = [last];
  while (calls.length < MOST_JOINED && followsUnseen(calls[0], scope)) calls.unshift(calls[0].receiver as Call);
  return calls;
}

/** Whether nothing can tell that the append before this one has not been made yet. */
function followsUnseen(node: Call, scope: Scope): boolean {
  const { receiver } = node;
  if (receiver?.kind !== 'call' || !appendsText(receiver) || !appendsText(node)) return false;
  return scope.site(receiver.place) === scope.site(node.place) && isHarmless(node.arguments[0]);
}

function appendsText({ method, arguments: values }: Call): boolean {
  if (method.name !== 'append' || !BUILDERS.includes(method.owner.binaryName) || values.length !== 1) return false;
  return values[0].type.kind === 'primitive' || isString(values[0].type);
}

/** It changes nothing and cannot throw. */
function isHarmless(node: Expression): boolean {
  if (node.kind !== 'binary') return isPlain(node);
  return SAFE_OPERATORS.includes(node.operator) && isHarmless(node.left) && isHarmless(node.right);
}
