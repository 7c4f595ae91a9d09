import { RuntimeException } from '../lang/exceptions';
import { throwableClass, WITH_CAUSE } from '../lang/throwable-class';

@throwableClass('public class java.util.ConcurrentModificationException extends RuntimeException', WITH_CAUSE)
export class ConcurrentModificationException extends RuntimeException {}

@throwableClass('public class java.util.NoSuchElementException extends RuntimeException', WITH_CAUSE)
export class NoSuchElementException extends RuntimeException {}

@throwableClass('public class java.util.EmptyStackException extends RuntimeException', { init: '' })
export class EmptyStackException extends RuntimeException {}

@throwableClass('public class java.util.InputMismatchException extends NoSuchElementException')
export class InputMismatchException extends NoSuchElementException {}
