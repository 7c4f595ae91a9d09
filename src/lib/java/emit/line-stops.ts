// The tracing mode: before each full expression, the code reports its line and the variables in sight.
import type { Place } from '../../diagnostics/diagnostic';
import type { LocalSymbol } from '../check/symbols';
import { call, list, literal, type Code } from './javascript';
import type { Scope } from './scope';

export function emitLineStop(start: Place, inSight: readonly LocalSymbol[], scope: Scope): Code {
  // In a loop, a variable that is being declared still holds its value from the turn before.
  const locals = inSight.filter(({ place, role }) => role === 'parameter' || place.start < start.start);
  const names = locals.map(({ name, type }) =>
    list([literal(name), type.kind === 'primitive' ? literal(type.name) : 'null']),
  );
  const values = locals.map((local) => scope.names.of(local));
  return call('lineWatcher.onLine?.', scope.site(start), 'this', list(names), list(values));
}
