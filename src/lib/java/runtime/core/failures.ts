// What compiled code calls when one of its checks fails. The words are a phone's.
import { ConcurrentModificationException } from '../util/exceptions';
import { checkArrayIndex } from './arrays';
import { requireNonNull } from './nulls';
import { newThrowable } from './throwing';
import type { JavaArray } from './values';

export function throwNull(message: string | null): never {
  throw newThrowable('NullPointerException', message);
}

/** Takes the place of null until a method is called on it or a field is set, when the operands have been evaluated. */
export function nullStandIn(message: string): object {
  const fail = (): never => throwNull(message);
  return new Proxy({}, { get: () => fail, set: fail });
}

export function throwBadArrayRead(array: JavaArray | null, index: number): void {
  checkArrayIndex(requireNonNull(array, 'Attempt to read from null array'), index);
}

export function throwBadArrayWrite(array: JavaArray | null, index: number): void {
  checkArrayIndex(requireNonNull(array, 'Attempt to write to null array'), index);
}

export function throwDivisionByZero(): never {
  throw newThrowable('ArithmeticException', 'divide by zero');
}

export function throwNoMatchingCase(): never {
  throw newThrowable('IncompatibleClassChangeError');
}

export function throwUnlinkedNative(method: string): never {
  throw newThrowable('UnsatisfiedLinkError', `No implementation found for ${method}`);
}

export function throwConcurrentModification(): never {
  throw new ConcurrentModificationException();
}
