import { java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import { typeInfoOf } from '../core/type-info';
import type { Reference } from '../core/values';
import type { JavaFunction } from '../function/function';
import type { Predicate } from '../function/predicate';
import type { NumberName } from '../function/primitive';
import type { Supplier } from '../function/supplier';
import { equals, hashCode, JavaObject, stringOf } from '../lang/object';
import type { Runnable } from '../lang/runnable';
import type { BaseStream } from '../stream/base-stream';
import { boxNumber, type JavaNumberValue } from '../stream/numbers';
import { numberStreamOf, streamOf } from '../stream/sources';
import { NoSuchElementException } from './exceptions';
import { inheritedMethods } from './overloads';

/** What Optional and its kin for int, long and double share. */
export abstract class Maybe<Value> extends JavaObject {
  constructor(readonly value: Value | null = null) {
    super();
  }

  protected abstract boxed(): Reference;

  isPresent(): boolean {
    return this.value !== null;
  }

  isEmpty(): boolean {
    return this.value === null;
  }

  get(): Value {
    if (this.value === null) throw new NoSuchElementException('No value present');
    return this.value;
  }

  ifPresent(action: { accept(value: Value): void }): void {
    if (this.value !== null) action.accept(this.value);
  }

  ifPresentOrElse(action: { accept(value: Value): void }, emptyAction: Runnable): void {
    if (this.value === null) emptyAction.run();
    else action.accept(this.value);
  }

  orElse(other: Value): Value {
    return this.value ?? other;
  }

  orElseThrow(exception: Supplier): Value {
    if (this.value === null) throw requireNonNull(exception.get());
    return this.value;
  }

  override equals(other: Reference): boolean {
    return other instanceof Maybe && other.constructor === this.constructor && equals(this.boxed(), other.boxed());
  }

  override hashCode(): number {
    return hashCode(this.boxed());
  }

  override toString(): string {
    const { simpleName } = typeInfoOf(this);
    return this.value === null ? `${simpleName}.empty` : `${simpleName}[${stringOf(this.boxed())}]`;
  }
}

function sharedSignatures(type: string, getter: string, consumer: string): [key: string, signature: string][] {
  return [
    ['isPresent', 'boolean isPresent()'],
    ['isEmpty', 'boolean isEmpty()'],
    ['get', `${type} ${getter}()`],
    ['get', `${type} orElseThrow()`],
    ['ifPresent', `void ifPresent(${consumer} action)`],
    ['ifPresentOrElse', `void ifPresentOrElse(${consumer} action, Runnable emptyAction)`],
    ['orElse', `${type} orElse(${type} other)`],
    ['orElseThrow', `<X extends Throwable> ${type} orElseThrow(Supplier<? extends X> exceptionSupplier) throws X`],
  ];
}

@javaClass('public final class java.util.Optional<T>')
@inheritedMethods(sharedSignatures('T', 'get', 'Consumer<? super T>'))
export class Optional<T extends Reference = Reference> extends Maybe<T> {
  @java('public static <T> Optional<T> empty()')
  @java('public static <T> Optional<T> ofNullable(T value)')
  static ofNullable(value: Reference = null): Optional {
    return new Optional(value);
  }

  @java('public static <T> Optional<T> of(T value)')
  static of(value: Reference): Optional {
    return new Optional(requireNonNull(value));
  }

  @java('public Optional<T> filter(Predicate<? super T> predicate)')
  filter(predicate: Predicate<T>): Optional<T> {
    return this.value === null || predicate.test(this.value) ? this : new Optional();
  }

  @java('public <U> Optional<U> map(Function<? super T, ? extends U> mapper)')
  map(mapper: JavaFunction<T>): Optional {
    return new Optional(this.value === null ? null : mapper.apply(this.value));
  }

  @java('public <U> Optional<U> flatMap(Function<? super T, ? extends Optional<? extends U>> mapper)')
  flatMap(mapper: JavaFunction<T, Optional>): Optional {
    return this.value === null ? new Optional() : requireNonNull(mapper.apply(this.value));
  }

  @java('public Optional<T> or(Supplier<? extends Optional<? extends T>> supplier)')
  or(supplier: Supplier<Optional<T>>): Optional<T> {
    return this.value === null ? requireNonNull(supplier.get()) : this;
  }

  @java('public T orElseGet(Supplier<? extends T> supplier)')
  orElseGet(supplier: Supplier<T>): T {
    return this.value ?? supplier.get();
  }

  @java('public Stream<T> stream()')
  stream(): BaseStream<unknown> {
    return streamOf(this.value === null ? [] : [this.value]);
  }

  protected boxed(): Reference {
    return this.value;
  }
}

function declareOptionalNumber(name: NumberName): new (value?: JavaNumberValue) => Maybe<JavaNumberValue> {
  const type = name.toLowerCase();

  @javaClass(`public final class java.util.Optional${name}`)
  @inheritedMethods(sharedSignatures(type, `getAs${name}`, `${name}Consumer`))
  class OptionalNumber extends Maybe<JavaNumberValue> {
    @java(`public static Optional${name} empty()`)
    @java(`public static Optional${name} of(${type} value)`)
    static of(value?: JavaNumberValue): OptionalNumber {
      return new OptionalNumber(value);
    }

    @java(`public ${type} orElseGet(${name}Supplier supplier)`)
    orElseGet(supplier: Record<`getAs${NumberName}`, () => JavaNumberValue>): JavaNumberValue {
      return this.value ?? supplier[`getAs${name}`]();
    }

    @java(`public ${name}Stream stream()`)
    stream(): BaseStream<unknown> {
      return numberStreamOf(name, this.value === null ? [] : [this.value]);
    }

    protected boxed(): Reference {
      return this.value === null ? null : boxNumber(name, this.value);
    }
  }
  return OptionalNumber;
}

export const OPTIONAL_NUMBERS = {
  Int: declareOptionalNumber('Int'),
  Long: declareOptionalNumber('Long'),
  Double: declareOptionalNumber('Double'),
};
