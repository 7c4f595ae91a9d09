import { java, javaClass } from '../core/declare';
import { JavaObject } from './object';

@javaClass('public final class java.lang.Float')
export class Float extends JavaObject {
  constructor(public value: number = 0) {
    super();
  }

  @java('public static Float valueOf(float value)')
  static valueOf(value: number): Float {
    return new Float(value);
  }
}
