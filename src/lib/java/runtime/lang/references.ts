import { java, javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import { JavaObject } from './object';

/** It behaves as if the garbage collector never ran, which keeps a run repeatable. */
@javaClass('public abstract class java.lang.ref.Reference<T>')
export abstract class ClearableReference extends JavaObject {
  protected referent: Reference = null;

  @java('public T get()')
  get(): Reference {
    return this.referent;
  }

  @java('public void clear()')
  clear(): void {
    this.referent = null;
  }
}

@javaClass('public class java.lang.ref.WeakReference<T> extends Reference<T>')
export class WeakReference extends ClearableReference {
  @java('public WeakReference(T referent)')
  init(referent: Reference): void {
    this.referent = referent;
  }
}

@javaClass('public class java.lang.ref.SoftReference<T> extends Reference<T>')
export class SoftReference extends ClearableReference {
  @java('public SoftReference(T referent)')
  init(referent: Reference): void {
    this.referent = referent;
  }
}
