// Null checks, in the words of a phone.
import { newThrowable } from './throwing';

export function requireNonNull<Value>(value: Value | null, message: string | null = null): Value {
  if (value === null) throw newThrowable('NullPointerException', message);
  return value;
}

/** Checks a value on which a phone would call `method`, given as `int java.lang.String.length()`. */
export function requireReceiver<Value>(
  value: Value | null,
  method: string,
  kind: 'virtual' | 'interface' | 'direct' = 'virtual',
): Value {
  return value ?? requireNonNull<Value>(null, nullReceiverMessage(method, kind));
}

export function requireArray<Value>(array: Value | null): Value {
  return requireNonNull(array, 'Attempt to get length of null array');
}

export function nullReceiverMessage(method: string, kind: 'virtual' | 'interface' | 'direct'): string {
  return `Attempt to invoke ${kind} method '${method}' on a null object reference`;
}
