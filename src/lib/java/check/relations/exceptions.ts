// Which exceptions must be caught or declared.
import { libraryType } from '../library-symbols';
import type { Type } from '../types';
import { isSubtype } from './subtyping';

export function throwableType(): Type {
  return libraryType('java.lang.Throwable');
}

/** Whether an exception is unchecked, or is one of those that are caught or declared. */
export function isHandledBy(thrown: Type, handled: readonly Type[]): boolean {
  const unchecked = [libraryType('java.lang.RuntimeException'), libraryType('java.lang.Error')];
  return [...unchecked, ...handled].some((type) => isSubtype(thrown, type));
}
