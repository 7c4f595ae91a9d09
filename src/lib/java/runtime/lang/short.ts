import { java, javaClass } from '../core/declare';
import { JavaObject } from './object';

@javaClass('public final class java.lang.Short')
export class Short extends JavaObject {
  constructor(public value: number = 0) {
    super();
  }

  @java('public static Short valueOf(short value)')
  static valueOf(value: number): Short {
    return new Short(value);
  }
}
