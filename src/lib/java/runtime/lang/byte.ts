import { java, javaClass } from '../core/declare';
import { JavaObject } from './object';

@javaClass('public final class java.lang.Byte')
export class Byte extends JavaObject {
  constructor(public value: number = 0) {
    super();
  }

  @java('public static Byte valueOf(byte value)')
  static valueOf(value: number): Byte {
    return new Byte(value);
  }
}
