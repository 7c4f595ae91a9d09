import { Exception } from '../lang/exceptions';
import { throwableClass } from '../lang/throwable-class';

@throwableClass('public class org.json.JSONException extends Exception', {
  initWithMessage: 'String message',
  initWithMessageAndCause: 'String message, Throwable cause',
  initWithCause: 'Throwable cause',
})
export class JsonException extends Exception {}
