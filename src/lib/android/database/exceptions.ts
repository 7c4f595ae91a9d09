import { IndexOutOfBoundsException, RuntimeException } from '../../java/runtime/lang/exceptions';
import { throwableClass } from '../../java/runtime/lang/throwable-class';

export const WITH_MESSAGE_AND_CAUSE = {
  init: '',
  initWithMessage: 'String message',
  initWithMessageAndCause: 'String message, Throwable cause',
};

@throwableClass('public class android.database.SQLException extends RuntimeException', WITH_MESSAGE_AND_CAUSE)
export class SQLException extends RuntimeException {}

@throwableClass('public class android.database.StaleDataException extends RuntimeException')
export class StaleDataException extends RuntimeException {}

@throwableClass('public class android.database.CursorIndexOutOfBoundsException extends IndexOutOfBoundsException', {
  initWithMessage: 'String message',
})
export class CursorIndexOutOfBoundsException extends IndexOutOfBoundsException {}
