import { java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import type { Reference } from '../core/values';
import type { Supplier } from '../function/supplier';
import { JavaObject } from '../lang/object';
import { currentThread, type Thread } from './thread';

@javaClass('public class java.lang.ThreadLocal<T>', { constructors: 'default' })
export class ThreadLocal extends JavaObject {
  private readonly values = new WeakMap<Thread, Reference>();
  private supplier: Supplier | undefined;

  @java('public static <S> ThreadLocal<S> withInitial(Supplier<? extends S> supplier)')
  static withInitial(supplier: Supplier | null): ThreadLocal {
    const local = new ThreadLocal();
    local.supplier = requireNonNull(supplier);
    return local;
  }

  @java('protected T initialValue()')
  initialValue(): Reference {
    return this.supplier?.get() ?? null;
  }

  @java('public T get()')
  get(): Reference {
    if (!this.values.has(currentThread())) this.set(this.initialValue());
    return this.values.get(currentThread()) ?? null;
  }

  @java('public void set(T value)')
  set(value: Reference): void {
    this.values.set(currentThread(), value);
  }

  @java('public void remove()')
  remove(): void {
    this.values.delete(currentThread());
  }
}
