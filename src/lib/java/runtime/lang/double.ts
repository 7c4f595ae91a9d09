import { java, javaClass } from '../core/declare';
import { JavaObject } from './object';

@javaClass('public final class java.lang.Double')
export class Double extends JavaObject {
  constructor(public value: number = 0) {
    super();
  }

  @java('public static Double valueOf(double value)')
  static valueOf(value: number): Double {
    return new Double(value);
  }
}
