import { java, javaClass } from '../core/declare';
import { JavaObject } from './object';

@javaClass('public final class java.lang.Integer')
export class Integer extends JavaObject {
  constructor(public value: number = 0) {
    super();
  }

  @java('public static Integer valueOf(int value)')
  static valueOf(value: number): Integer {
    return new Integer(value);
  }
}
