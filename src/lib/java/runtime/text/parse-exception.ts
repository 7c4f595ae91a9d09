import { java } from '../core/declare';
import { Exception } from '../lang/exceptions';
import { throwableClass } from '../lang/throwable-class';

@throwableClass('public class java.text.ParseException extends Exception', {})
export class ParseException extends Exception {
  constructor(
    message: string | null = null,
    private errorOffset = 0,
  ) {
    super(message);
  }

  @java('public ParseException(String message, int errorOffset)')
  initWithOffset(message: string | null, errorOffset: number): void {
    this.initWithMessage(message);
    this.errorOffset = errorOffset;
  }

  @java('public int getErrorOffset()')
  getErrorOffset(): number {
    return this.errorOffset;
  }
}
