import { java, javaClass } from '../core/declare';
import { lambda } from '../core/lambda';
import type { Reference } from '../core/values';
import { equals, JavaObject } from '../lang/object';
import { requireNonNull } from '../core/nulls';

@javaClass('public interface java.util.function.Predicate<T>', { abstract: { test: 'boolean test(T t)' } })
export abstract class Predicate<T = Reference> extends JavaObject {
  abstract test(value: T): boolean;

  @java('default Predicate<T> and(Predicate<? super T> other)')
  and(other: Predicate<T>): Predicate<T> {
    requireNonNull(other);
    return predicateOf((value) => this.test(value) && other.test(value));
  }

  @java('default Predicate<T> or(Predicate<? super T> other)')
  or(other: Predicate<T>): Predicate<T> {
    requireNonNull(other);
    return predicateOf((value) => this.test(value) || other.test(value));
  }

  @java('default Predicate<T> negate()')
  negate(): Predicate<T> {
    return predicateOf((value) => !this.test(value));
  }

  @java('static <T> Predicate<T> isEqual(Object targetRef)')
  static isEqual(target: Reference): Predicate {
    return predicateOf((value) => equals(target, value));
  }

  @java('static <T> Predicate<T> not(Predicate<? super T> target)')
  static not<T>(target: Predicate<T>): Predicate<T> {
    return requireNonNull(target).negate();
  }
}

export function predicateOf<T>(test: (value: T) => boolean): Predicate<T> {
  return lambda(Predicate<T>, 'test', test);
}

@javaClass('public interface java.util.function.BiPredicate<T, U>', { abstract: { test: 'boolean test(T t, U u)' } })
export abstract class BiPredicate<T = Reference, U = Reference> extends JavaObject {
  abstract test(first: T, second: U): boolean;

  @java('default BiPredicate<T, U> and(BiPredicate<? super T, ? super U> other)')
  and(other: BiPredicate<T, U>): BiPredicate<T, U> {
    requireNonNull(other);
    return lambda(BiPredicate<T, U>, 'test', (first, second) => this.test(first, second) && other.test(first, second));
  }

  @java('default BiPredicate<T, U> or(BiPredicate<? super T, ? super U> other)')
  or(other: BiPredicate<T, U>): BiPredicate<T, U> {
    requireNonNull(other);
    return lambda(BiPredicate<T, U>, 'test', (first, second) => this.test(first, second) || other.test(first, second));
  }

  @java('default BiPredicate<T, U> negate()')
  negate(): BiPredicate<T, U> {
    return lambda(BiPredicate<T, U>, 'test', (first, second) => !this.test(first, second));
  }
}
