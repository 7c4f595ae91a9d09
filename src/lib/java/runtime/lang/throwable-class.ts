import { java, javaClass } from '../core/declare';
import type { JavaClass } from '../core/values';
import type { Throwable } from './throwable';

type Constructors = Partial<Record<Extract<keyof Throwable, `init${string}`>, string>>;

const MESSAGE_ONLY: Constructors = { init: '', initWithMessage: 'String message' };

export const WITH_CAUSE: Constructors = {
  ...MESSAGE_ONLY,
  initWithMessageAndCause: 'String message, Throwable cause',
  initWithCause: 'Throwable cause',
};

/** Declares an exception with some of Throwable's constructors: unless told, the two that take no cause. */
export function throwableClass(header: string, constructors = MESSAGE_ONLY): (type: JavaClass<Throwable>) => void {
  return (type) => {
    const simpleName = /(\w+) extends/.exec(header)![1];
    for (const [key, parameters] of Object.entries(constructors)) {
      java(`public ${simpleName}(${parameters})`)(type.prototype, key);
    }
    javaClass(header)(type);
  };
}
