import { javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import { JavaObject } from '../lang/object';

@javaClass('public interface java.util.function.Supplier<T>', { abstract: { get: 'T get()' } })
export abstract class Supplier<T = Reference> extends JavaObject {
  abstract get(): T;
}

@javaClass('public interface java.util.function.BooleanSupplier', {
  abstract: { getAsBoolean: 'boolean getAsBoolean()' },
})
export abstract class BooleanSupplier extends JavaObject {
  abstract getAsBoolean(): boolean;
}
