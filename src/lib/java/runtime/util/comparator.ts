import { java, javaClass } from '../core/declare';
import { lambda } from '../core/lambda';
import type { Reference } from '../core/values';
import type { JavaFunction } from '../function/function';
import type { ToDoubleFunction, ToIntFunction, ToLongFunction } from '../function/primitive';
import { compareTo } from '../lang/comparable';
import { JavaObject } from '../lang/object';
import { requireNonNull } from '../core/nulls';
import { compareNumbers } from './ordering';

@javaClass('public interface java.util.Comparator<T>', { abstract: { compare: 'int compare(T o1, T o2)' } })
export abstract class Comparator<T = Reference> extends JavaObject {
  abstract compare(left: T, right: T): number;

  @java('default Comparator<T> reversed()')
  reversed(): Comparator<T> {
    return comparatorOf((left, right) => this.compare(right, left));
  }

  @java('default Comparator<T> thenComparing(Comparator<? super T> other)')
  thenComparing(other: Comparator<T>): Comparator<T> {
    requireNonNull(other);
    return comparatorOf((left, right) => this.compare(left, right) || other.compare(left, right));
  }

  @java(
    'default <U extends Comparable<? super U>> Comparator<T> thenComparing(Function<? super T, ? extends U> keyExtractor)',
  )
  thenComparingKey(key: JavaFunction<T>): Comparator<T> {
    return this.thenComparing(Comparator.comparing(key));
  }

  @java(
    'default <U> Comparator<T> thenComparing(Function<? super T, ? extends U> keyExtractor, Comparator<? super U> keyComparator)',
  )
  thenComparingKeyBy(key: JavaFunction<T>, order: Comparator): Comparator<T> {
    return this.thenComparing(Comparator.comparingBy(key, order));
  }

  @java('default Comparator<T> thenComparingInt(ToIntFunction<? super T> keyExtractor)')
  thenComparingInt(key: ToIntFunction<T>): Comparator<T> {
    return this.thenComparing(Comparator.comparingInt(key));
  }

  @java('default Comparator<T> thenComparingLong(ToLongFunction<? super T> keyExtractor)')
  thenComparingLong(key: ToLongFunction<T>): Comparator<T> {
    return this.thenComparing(Comparator.comparingLong(key));
  }

  @java('default Comparator<T> thenComparingDouble(ToDoubleFunction<? super T> keyExtractor)')
  thenComparingDouble(key: ToDoubleFunction<T>): Comparator<T> {
    return this.thenComparing(Comparator.comparingDouble(key));
  }

  @java('static <T extends Comparable<? super T>> Comparator<T> naturalOrder()')
  static naturalOrder(): Comparator {
    return comparatorOf(compareTo);
  }

  @java('static <T extends Comparable<? super T>> Comparator<T> reverseOrder()')
  static reverseOrder(): Comparator {
    return comparatorOf((left, right) => compareTo(right, left));
  }

  @java('static <T> Comparator<T> nullsFirst(Comparator<? super T> comparator)')
  static nullsFirst(order: Comparator | null): Comparator {
    return allowingNulls(order, -1);
  }

  @java('static <T> Comparator<T> nullsLast(Comparator<? super T> comparator)')
  static nullsLast(order: Comparator | null): Comparator {
    return allowingNulls(order, 1);
  }

  @java(
    'static <T, U extends Comparable<? super U>> Comparator<T> comparing(Function<? super T, ? extends U> keyExtractor)',
  )
  static comparing<T>(key: JavaFunction<T>): Comparator<T> {
    requireNonNull(key);
    return comparatorOf((left, right) => compareTo(key.apply(left), key.apply(right)));
  }

  @java(
    'static <T, U> Comparator<T> comparing(Function<? super T, ? extends U> keyExtractor, Comparator<? super U> keyComparator)',
  )
  static comparingBy<T>(key: JavaFunction<T>, order: Comparator): Comparator<T> {
    requireNonNull(key);
    requireNonNull(order);
    return comparatorOf((left, right) => order.compare(key.apply(left), key.apply(right)));
  }

  @java('static <T> Comparator<T> comparingInt(ToIntFunction<? super T> keyExtractor)')
  static comparingInt<T>(key: ToIntFunction<T>): Comparator<T> {
    requireNonNull(key);
    return comparatorOf((left, right) => Math.sign(key.applyAsInt(left) - key.applyAsInt(right)));
  }

  @java('static <T> Comparator<T> comparingLong(ToLongFunction<? super T> keyExtractor)')
  static comparingLong<T>(key: ToLongFunction<T>): Comparator<T> {
    requireNonNull(key);
    return comparatorOf((left, right) => compareNumbers(key.applyAsLong(left), key.applyAsLong(right)));
  }

  @java('static <T> Comparator<T> comparingDouble(ToDoubleFunction<? super T> keyExtractor)')
  static comparingDouble<T>(key: ToDoubleFunction<T>): Comparator<T> {
    requireNonNull(key);
    return comparatorOf((left, right) => compareNumbers(key.applyAsDouble(left), key.applyAsDouble(right)));
  }
}

export function comparatorOf<T>(compare: (left: T, right: T) => number): Comparator<T> {
  return lambda(Comparator<T>, 'compare', compare);
}

function allowingNulls(order: Comparator | null, placeOfNull: -1 | 1): Comparator {
  return comparatorOf((left, right) => {
    if (left === null) return right === null ? 0 : placeOfNull;
    if (right === null) return -placeOfNull;
    return order?.compare(left, right) ?? 0;
  });
}
