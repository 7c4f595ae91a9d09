import { java, javaClass } from '../core/declare';
import { JavaObject } from './object';

@javaClass('public final class java.lang.Long')
export class Long extends JavaObject {
  constructor(public value: bigint = 0n) {
    super();
  }

  @java('public static Long valueOf(long value)')
  static valueOf(value: bigint): Long {
    return new Long(value);
  }
}
