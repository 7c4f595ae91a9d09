import { java, javaClass } from '../core/declare';
import { JavaObject } from './object';

@javaClass('public abstract class java.lang.Number implements Serializable', {
  constructors: 'default',
  abstract: {
    intValue: 'public abstract int intValue()',
    longValue: 'public abstract long longValue()',
    floatValue: 'public abstract float floatValue()',
    doubleValue: 'public abstract double doubleValue()',
  },
})
export abstract class JavaNumber extends JavaObject {
  abstract intValue(): number;
  abstract longValue(): bigint;
  abstract floatValue(): number;
  abstract doubleValue(): number;

  @java('public byte byteValue()')
  byteValue(): number {
    return (this.intValue() << 24) >> 24;
  }

  @java('public short shortValue()')
  shortValue(): number {
    return (this.intValue() << 16) >> 16;
  }
}
