import { java } from '../core/declare';
import { ReflectiveOperationException } from './exceptions';
import type { Throwable } from './throwable';
import { throwableClass } from './throwable-class';

@throwableClass('public class java.lang.reflect.InvocationTargetException extends ReflectiveOperationException', {})
export class InvocationTargetException extends ReflectiveOperationException {
  @java('public Throwable getTargetException()')
  getTargetException(): Throwable | null {
    return this.getCause();
  }
}
