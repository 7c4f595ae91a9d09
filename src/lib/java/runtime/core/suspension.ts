// How a thread waits. A method that can reach a blocking call exists twice: as a plain function, and as a
// generator on that function's `suspendable` property, which worker threads run. Other code pays nothing.
import { currentMachine } from './machine';

/** What a blocked thread waits for. It goes on at `until`, or as soon as `isOver` holds. */
export interface Wait {
  /** In milliseconds of uptime. */
  readonly until?: number;
  readonly isOver?: () => boolean;
}

export type Suspendable<Result = void> = Generator<Wait, Result, void>;

type Method<Values extends unknown[], Result> = ((...values: Values) => Result) & {
  suspendable?: (...values: Values) => Suspendable<Result>;
};

/** Calls a method from a generator, so that the thread is suspended if the method blocks. */
export function* callSuspendable<Values extends unknown[], Result>(
  receiver: unknown,
  method: Method<Values, Result>,
  ...values: Values
): Suspendable<Result> {
  return method.suspendable ? yield* method.suspendable.apply(receiver, values) : method.apply(receiver, values);
}

/** Does blocking work where the stack cannot be put aside, as on the main thread: the host lets the time pass. */
export function block<Result>(work: Suspendable<Result>): Result {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    currentMachine().host.block(step.value);
  }
}
