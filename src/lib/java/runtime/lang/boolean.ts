import { java, javaClass } from '../core/declare';
import { JavaObject } from './object';

@javaClass('public final class java.lang.Boolean')
export class JavaBoolean extends JavaObject {
  constructor(public value: boolean = false) {
    super();
  }

  @java('public static Boolean valueOf(boolean value)')
  static valueOf(value: boolean): JavaBoolean {
    return new JavaBoolean(value);
  }
}
