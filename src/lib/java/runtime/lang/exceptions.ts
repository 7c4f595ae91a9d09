import { java, javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import { stringOf } from './object';
import { Throwable } from './throwable';
import { throwableClass, WITH_CAUSE } from './throwable-class';

@throwableClass('public class java.lang.Exception extends Throwable', WITH_CAUSE)
export class Exception extends Throwable {}

@throwableClass('public class java.lang.RuntimeException extends Exception', WITH_CAUSE)
export class RuntimeException extends Exception {}

@throwableClass('public class java.lang.ArithmeticException extends RuntimeException')
export class ArithmeticException extends RuntimeException {}

@throwableClass('public class java.lang.ArrayStoreException extends RuntimeException')
export class ArrayStoreException extends RuntimeException {}

@throwableClass('public class java.lang.ClassCastException extends RuntimeException')
export class ClassCastException extends RuntimeException {}

@throwableClass('public class java.lang.IllegalArgumentException extends RuntimeException', WITH_CAUSE)
export class IllegalArgumentException extends RuntimeException {}

@throwableClass('public class java.lang.IllegalMonitorStateException extends RuntimeException')
export class IllegalMonitorStateException extends RuntimeException {}

@throwableClass('public class java.lang.IllegalStateException extends RuntimeException', WITH_CAUSE)
export class IllegalStateException extends RuntimeException {}

@throwableClass('public class java.lang.IllegalThreadStateException extends IllegalArgumentException')
export class IllegalThreadStateException extends IllegalArgumentException {}

@throwableClass('public class java.lang.IndexOutOfBoundsException extends RuntimeException')
export class IndexOutOfBoundsException extends RuntimeException {
  @java('public IndexOutOfBoundsException(int index)')
  initWithIndex(index: number): void {
    this.initWithMessage(`Index out of range: ${index}`);
  }
}

@throwableClass('public class java.lang.ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException')
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  @java('public ArrayIndexOutOfBoundsException(int index)')
  override initWithIndex(index: number): void {
    this.initWithMessage(`Array index out of range: ${index}`);
  }
}

@throwableClass('public class java.lang.StringIndexOutOfBoundsException extends IndexOutOfBoundsException')
export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
  @java('public StringIndexOutOfBoundsException(int index)')
  override initWithIndex(index: number): void {
    this.initWithMessage(`String index out of range: ${index}`);
  }
}

@throwableClass('public class java.lang.NegativeArraySizeException extends RuntimeException')
export class NegativeArraySizeException extends RuntimeException {}

@throwableClass('public class java.lang.NullPointerException extends RuntimeException')
export class NullPointerException extends RuntimeException {}

@throwableClass('public class java.lang.NumberFormatException extends IllegalArgumentException')
export class NumberFormatException extends IllegalArgumentException {}

@throwableClass('public class java.lang.SecurityException extends RuntimeException', WITH_CAUSE)
export class SecurityException extends RuntimeException {}

@throwableClass('public class java.lang.UnsupportedOperationException extends RuntimeException', WITH_CAUSE)
export class UnsupportedOperationException extends RuntimeException {}

@throwableClass('public class java.lang.CloneNotSupportedException extends Exception')
export class CloneNotSupportedException extends Exception {}

@throwableClass('public class java.lang.InterruptedException extends Exception')
export class InterruptedException extends Exception {}

@throwableClass('public class java.lang.ReflectiveOperationException extends Exception', WITH_CAUSE)
export class ReflectiveOperationException extends Exception {}

@throwableClass('public class java.lang.ClassNotFoundException extends ReflectiveOperationException')
export class ClassNotFoundException extends ReflectiveOperationException {}

@throwableClass('public class java.lang.IllegalAccessException extends ReflectiveOperationException')
export class IllegalAccessException extends ReflectiveOperationException {}

@throwableClass('public class java.lang.InstantiationException extends ReflectiveOperationException')
export class InstantiationException extends ReflectiveOperationException {}

@throwableClass('public class java.lang.NoSuchFieldException extends ReflectiveOperationException')
export class NoSuchFieldException extends ReflectiveOperationException {}

@throwableClass('public class java.lang.NoSuchMethodException extends ReflectiveOperationException')
export class NoSuchMethodException extends ReflectiveOperationException {}

@throwableClass('public class java.lang.Error extends Throwable', WITH_CAUSE)
export class JavaError extends Throwable {}

@throwableClass('public class java.lang.LinkageError extends Error')
export class LinkageError extends JavaError {}

@throwableClass('public class java.lang.ExceptionInInitializerError extends LinkageError')
export class ExceptionInInitializerError extends LinkageError {}

@throwableClass('public class java.lang.IncompatibleClassChangeError extends LinkageError')
export class IncompatibleClassChangeError extends LinkageError {}

@throwableClass('public class java.lang.NoClassDefFoundError extends LinkageError')
export class NoClassDefFoundError extends LinkageError {}

@throwableClass('public class java.lang.UnsatisfiedLinkError extends LinkageError')
export class UnsatisfiedLinkError extends LinkageError {}

@throwableClass('public abstract class java.lang.VirtualMachineError extends Error', WITH_CAUSE)
export class VirtualMachineError extends JavaError {}

@throwableClass('public class java.lang.OutOfMemoryError extends VirtualMachineError')
export class OutOfMemoryError extends VirtualMachineError {}

@throwableClass('public class java.lang.StackOverflowError extends VirtualMachineError')
export class StackOverflowError extends VirtualMachineError {}

@javaClass('public class java.lang.AssertionError extends Error')
export class AssertionError extends JavaError {
  @java('public AssertionError()')
  override init(): void {}

  @java('public AssertionError(Object detailMessage)')
  initWithDetail(detail: Reference): void {
    this.initWithMessage(stringOf(detail));
    if (detail instanceof Throwable) this.initCause(detail);
  }

  @java('public AssertionError(String message, Throwable cause)')
  override initWithMessageAndCause(message: string | null, cause: Throwable | null): void {
    super.initWithMessageAndCause(message, cause);
  }
}
