import { java, javaClass } from '../core/declare';
import { lambda } from '../core/lambda';
import type { Reference } from '../core/values';
import { JavaObject } from '../lang/object';
import type { Comparator } from '../util/comparator';
import { requireNonNull } from '../core/nulls';

@javaClass('public interface java.util.function.Function<T, R>', { abstract: { apply: 'R apply(T t)' } })
export abstract class JavaFunction<T = Reference, R = Reference> extends JavaObject {
  abstract apply(value: T): R;

  @java('default <V> Function<V, R> compose(Function<? super V, ? extends T> before)')
  compose<V>(before: JavaFunction<V, T>): JavaFunction<V, R> {
    requireNonNull(before);
    return functionOf((value) => this.apply(before.apply(value)));
  }

  @java('default <V> Function<T, V> andThen(Function<? super R, ? extends V> after)')
  andThen<V>(after: JavaFunction<R, V>): JavaFunction<T, V> {
    requireNonNull(after);
    return functionOf((value) => after.apply(this.apply(value)));
  }

  @java('static <T> Function<T, T> identity()')
  static identity<T>(): JavaFunction<T, T> {
    return functionOf((value) => value);
  }
}

export function functionOf<T, R>(apply: (value: T) => R): JavaFunction<T, R> {
  return lambda(JavaFunction<T, R>, 'apply', apply);
}

@javaClass('public interface java.util.function.UnaryOperator<T> extends Function<T, T>')
export abstract class UnaryOperator<T = Reference> extends JavaFunction<T, T> {
  @java('static <T> UnaryOperator<T> identity()')
  static override identity<T>(): UnaryOperator<T> {
    return lambda(UnaryOperator<T>, 'apply', (value) => value);
  }
}

@javaClass('public interface java.util.function.BiFunction<T, U, R>', { abstract: { apply: 'R apply(T t, U u)' } })
export abstract class BiFunction<T = Reference, U = Reference, R = Reference> extends JavaObject {
  abstract apply(first: T, second: U): R;

  @java('default <V> BiFunction<T, U, V> andThen(Function<? super R, ? extends V> after)')
  andThen<V>(after: JavaFunction<R, V>): BiFunction<T, U, V> {
    requireNonNull(after);
    return lambda(BiFunction<T, U, V>, 'apply', (first, second) => after.apply(this.apply(first, second)));
  }
}

@javaClass('public interface java.util.function.BinaryOperator<T> extends BiFunction<T, T, T>')
export abstract class BinaryOperator<T = Reference> extends BiFunction<T, T, T> {
  @java('static <T> BinaryOperator<T> minBy(Comparator<? super T> comparator)')
  static minBy<T>(comparator: Comparator<T>): BinaryOperator<T> {
    requireNonNull(comparator);
    return lambda(BinaryOperator<T>, 'apply', (left, right) => (comparator.compare(left, right) <= 0 ? left : right));
  }

  @java('static <T> BinaryOperator<T> maxBy(Comparator<? super T> comparator)')
  static maxBy<T>(comparator: Comparator<T>): BinaryOperator<T> {
    requireNonNull(comparator);
    return lambda(BinaryOperator<T>, 'apply', (left, right) => (comparator.compare(left, right) >= 0 ? left : right));
  }
}
