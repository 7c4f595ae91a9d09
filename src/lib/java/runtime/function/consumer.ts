import { java, javaClass } from '../core/declare';
import { lambda } from '../core/lambda';
import type { Reference } from '../core/values';
import { JavaObject } from '../lang/object';
import { requireNonNull } from '../core/nulls';

@javaClass('public interface java.util.function.Consumer<T>', { abstract: { accept: 'void accept(T t)' } })
export abstract class Consumer<T = Reference> extends JavaObject {
  abstract accept(value: T): void;

  @java('default Consumer<T> andThen(Consumer<? super T> after)')
  andThen(after: Consumer<T>): Consumer<T> {
    requireNonNull(after);
    return lambda(Consumer<T>, 'accept', (value) => {
      this.accept(value);
      after.accept(value);
    });
  }
}

@javaClass('public interface java.util.function.BiConsumer<T, U>', { abstract: { accept: 'void accept(T t, U u)' } })
export abstract class BiConsumer<T = Reference, U = Reference> extends JavaObject {
  abstract accept(first: T, second: U): void;

  @java('default BiConsumer<T, U> andThen(BiConsumer<? super T, ? super U> after)')
  andThen(after: BiConsumer<T, U>): BiConsumer<T, U> {
    requireNonNull(after);
    return lambda(BiConsumer<T, U>, 'accept', (first, second) => {
      this.accept(first, second);
      after.accept(first, second);
    });
  }
}
