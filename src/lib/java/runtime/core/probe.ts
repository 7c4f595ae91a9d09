// Asks the app a question, such as `getCount()`, in a way that cannot change the run. The compiler lists the methods
// that may change anything. A probe gives up on entering one, or after a little work, and then has no answer.
import { Halt } from './halt';
import { currentMachine, type Machine } from './machine';

/** In units of fuel. */
const MOST_WORK = 50_000;

/**
 * Gives undefined if `read` would change something, take long or throw. It must call only the app's own methods,
 * and library methods that are known to change nothing.
 */
export function probe<Result>(read: () => Result, mostWork = MOST_WORK): Result | undefined {
  const machine = currentMachine();
  const { stack, fuel } = machine;
  const { depth } = stack;
  const { left, guard } = fuel;
  // With no fuel left, compiled code asks for more at each call, before the method's first statement.
  fuel.left = 0;
  fuel.guard = guardFor(machine, mostWork);
  try {
    return read();
  } catch {
    return undefined;
  } finally {
    stack.depth = depth;
    fuel.left = left;
    fuel.guard = guard;
  }
}

function guardFor({ stack }: Machine, mostWork: number): (spent: number) => void {
  const outerDepth = stack.depth;
  let work = 0;
  return (spent) => {
    const wouldChange = stack.depth > outerDepth && stack.changingSites.has(stack.reached[stack.depth - 1]);
    work += spent;
    // A Halt, since no `catch` or `finally` of the app may run for it.
    if (wouldChange || work > mostWork) throw new Halt('stopped', 'A probe may only read, and only a little.');
  };
}
