import type { Concatenation } from '../../check/typed-tree';
import { CHAR, DOUBLE, FLOAT, isString, type Type } from '../../check/types';
import { COSTS } from '../bookkeeping';
import { call, type Code } from '../javascript';
import type { Scope } from '../scope';
import { emitExpression } from './expression';

export function emitConcatenation({ parts }: Concatenation, scope: Scope): Code {
  const texts = parts.map((part) => printable(emitExpression(part, scope), part.type, scope));
  return concatenate(texts, scope);
}

export function concatenate(texts: readonly Code[], scope: Scope): Code {
  scope.charge(COSTS.allocation);
  scope.mayThrow();
  return call('joinedText', `"" + ${texts.join(' + ')}`);
}

/** Something that JavaScript's `+` prints as Java prints the value. */
export function printable(value: Code, type: Type, scope: Scope): Code {
  if (type === CHAR) return call('String.fromCharCode', value);
  if (type === DOUBLE) return call('doubleToString', value);
  if (type === FLOAT) return call('floatToString', value);
  if (type.kind === 'primitive' || isString(type)) return value;
  scope.mayThrow();
  return call('stringOf', value);
}
