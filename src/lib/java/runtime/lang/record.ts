import { java, javaClass } from '../core/declare';
import { JavaObject } from './object';

/** The compiler writes each record's `equals`, `hashCode` and `toString`. */
@javaClass('public abstract class java.lang.Record')
export abstract class JavaRecord extends JavaObject {
  @java('protected Record()')
  init(): void {}
}
