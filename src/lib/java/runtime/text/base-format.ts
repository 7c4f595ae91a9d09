import { java, javaClass } from '../core/declare';
import { notSimulated } from '../core/halt';
import type { Reference } from '../core/values';
import { JavaObject } from '../lang/object';

@javaClass('public abstract class java.text.Format implements Serializable, Cloneable', {
  abstract: { formatObject: 'public final String format(Object value)' },
})
export abstract class Format extends JavaObject {
  abstract formatObject(value: Reference): string;

  @java('public Object clone()')
  override clone(): never {
    return notSimulated('Format.clone()');
  }
}
