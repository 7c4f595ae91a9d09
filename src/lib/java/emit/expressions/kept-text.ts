// Joining strings is free until the result is read, and most results are soon garbage. So one is paid for when it is kept.
import type { Assignment, Call } from '../../check/typed-tree';
import { isString } from '../../check/types';
import { call, type Code } from '../javascript';
import type { Scope } from '../scope';

/** An argument that a library's class takes as its own type parameter goes into a collection. */
export function payIfCollected({ method, arguments: nodes }: Call, values: readonly Code[], scope: Scope): Code[] {
  return values.map((value, index) => {
    const isCollected = method.library && method.parameterTypes[index]?.kind === 'variable';
    const mayBeJoined = isString(nodes[index].type) && nodes[index].kind !== 'constant';
    return isCollected && mayBeJoined ? paid(value, scope) : value;
  });
}

/** `text = text + more` keeps only what replaces its old value. */
export function payIfStored({ target, value }: Assignment, assignment: Code, scope: Scope): Code {
  const isGrowing = value.kind === 'concatenation' && value.parts.some(({ kind }) => kind === target.kind);
  return isString(value.type) && value.kind !== 'constant' && !isGrowing ? paid(assignment, scope) : assignment;
}

function paid(text: Code, scope: Scope): Code {
  scope.mayThrow();
  return call('keptText', text);
}
