import { checkArrayStore } from '../core/arrays';
import { java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import type { ObjectArray, Reference } from '../core/values';
import { BinaryOperator, type BiFunction, type JavaFunction } from '../function/function';
import type { IntFunction, ToDoubleFunction, ToIntFunction, ToLongFunction } from '../function/primitive';
import type { Supplier } from '../function/supplier';
import { IllegalStateException } from '../lang/exceptions';
import type { Comparator } from '../util/comparator';
import { FixedSizeList } from '../util/fixed-size-list';
import { HashSet } from '../util/hash-set';
import type { JavaIterator } from '../util/iterator';
import type { List } from '../util/list';
import { Optional } from '../util/optional';
import { sortElements } from '../util/ordering';
import { inheritedMethods } from '../util/overloads';
import { UnmodifiableList } from '../util/unmodifiable';
import { BaseStream, sameSize, sharedSignatures, StreamIterator, type Test } from './base-stream';
import type { Collector } from './collector';
import { newNumberStream, type NumberStream } from './number-stream';
import { streamOf } from './sources';
import { gathered, generated, iterated, rearranged } from './stages';

type Expander<T> = { apply(element: T): NumberStream | null };

@javaClass('public interface java.util.stream.Stream<T> extends AutoCloseable')
@inheritedMethods([
  ...sharedSignatures({
    stream: 'Stream<T>',
    optional: 'Optional<T>',
    predicate: 'Predicate<? super T>',
    consumer: 'Consumer<? super T>',
  }),
  ['flatMap', 'default <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> mapper)'],
  [
    'collectInto',
    'default <R> R collect(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator, BiConsumer<R, R> combiner)',
  ],
])
export class Stream<T extends Reference = Reference> extends BaseStream<T> {
  @java('static <T> Stream<T> empty()')
  @java('static <T> Stream<T> of(T... values)')
  static of(values: Reference[] = []): Stream {
    return streamOf(requireNonNull(values));
  }

  @java('static <T> Stream<T> of(T t)')
  static ofOne(value: Reference): Stream {
    return streamOf([value]);
  }

  @java('static <T> Stream<T> ofNullable(T t)')
  static ofNullable(value: Reference): Stream {
    return streamOf(value === null ? [] : [value]);
  }

  @java('static <T> Stream<T> iterate(T seed, UnaryOperator<T> f)')
  static iterate(seed: Reference, next: JavaFunction): Stream {
    return Stream.iterateWhile(seed, { test: () => true }, next);
  }

  @java('static <T> Stream<T> iterate(T seed, Predicate<? super T> hasNext, UnaryOperator<T> next)')
  static iterateWhile(seed: Reference, hasNext: Test<Reference>, next: JavaFunction): Stream {
    return streamOf(
      iterated(
        seed,
        (value) => hasNext.test(value),
        (value) => next.apply(value),
      ),
    );
  }

  @java('static <T> Stream<T> generate(Supplier<? extends T> s)')
  static generate(supplier: Supplier): Stream {
    return streamOf(generated(Infinity, () => supplier.get()));
  }

  @java('static <T> Stream<T> concat(Stream<? extends T> a, Stream<? extends T> b)')
  static concat(first: Stream, second: Stream): Stream {
    return first.followedBy(second);
  }

  @java('default <R> Stream<R> map(Function<? super T, ? extends R> mapper)')
  map(mapper: JavaFunction<T>): Stream {
    requireNonNull(mapper);
    return new Stream(this.converted((element) => mapper.apply(element)));
  }

  @java('default IntStream mapToInt(ToIntFunction<? super T> mapper)')
  mapToInt(mapper: ToIntFunction<T>): NumberStream {
    return newNumberStream(
      'Int',
      this.converted((element) => mapper.applyAsInt(element)),
    );
  }

  @java('default LongStream mapToLong(ToLongFunction<? super T> mapper)')
  mapToLong(mapper: ToLongFunction<T>): NumberStream {
    return newNumberStream(
      'Long',
      this.converted((element) => mapper.applyAsLong(element)),
    );
  }

  @java('default DoubleStream mapToDouble(ToDoubleFunction<? super T> mapper)')
  mapToDouble(mapper: ToDoubleFunction<T>): NumberStream {
    return newNumberStream(
      'Double',
      this.converted((element) => mapper.applyAsDouble(element)),
    );
  }

  @java('default IntStream flatMapToInt(Function<? super T, ? extends IntStream> mapper)')
  flatMapToInt(mapper: Expander<T>): NumberStream {
    return newNumberStream('Int', this.expanded(mapper));
  }

  @java('default LongStream flatMapToLong(Function<? super T, ? extends LongStream> mapper)')
  flatMapToLong(mapper: Expander<T>): NumberStream {
    return newNumberStream('Long', this.expanded(mapper));
  }

  @java('default DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> mapper)')
  flatMapToDouble(mapper: Expander<T>): NumberStream {
    return newNumberStream('Double', this.expanded(mapper));
  }

  @java('default Stream<T> distinct()')
  distinct(): Stream<T> {
    const seen = new HashSet();
    return this.filter({ test: (element) => seen.add(element) });
  }

  @java('default Stream<T> sorted()')
  @java('default Stream<T> sorted(Comparator<? super T> comparator)')
  sorted(comparator: Comparator<T> | null = null): Stream<T> {
    const sort = (elements: T[]): T[] => sortElements(elements, comparator);
    return new Stream(this.through((source) => rearranged(source, sort), sameSize));
  }

  @java('default Optional<T> reduce(BinaryOperator<T> accumulator)')
  reduce(accumulator: BiFunction<T, T, T>): Optional<T> {
    return this.optionalOf(this.fold((result, element) => accumulator.apply(result, element)));
  }

  @java('default T reduce(T identity, BinaryOperator<T> accumulator)')
  @java('default <U> U reduce(U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner)')
  reduceFrom(identity: T, accumulator: BiFunction<T, T, T>): T {
    return this.fold((result, element) => accumulator.apply(result, element), identity) as T;
  }

  @java('default Optional<T> min(Comparator<? super T> comparator)')
  min(comparator: Comparator<T>): Optional<T> {
    return this.reduce(BinaryOperator.minBy(comparator));
  }

  @java('default Optional<T> max(Comparator<? super T> comparator)')
  max(comparator: Comparator<T>): Optional<T> {
    return this.reduce(BinaryOperator.maxBy(comparator));
  }

  @java('default <R, A> R collect(Collector<? super T, A, R> collector)')
  collect(collector: Collector): Reference {
    const accumulation = collector.start();
    for (const element of this.consume()) accumulation.add(element);
    return accumulation.finish();
  }

  @java('default List<T> toList()')
  toList(): List<T> {
    return new UnmodifiableList(new FixedSizeList(this.toArray()));
  }

  @java('default Object[] toArray()')
  toArray(): T[] {
    return gathered(this.consume());
  }

  @java('default <A> A[] toArray(IntFunction<A[]> generator)')
  toArrayMadeBy(generator: IntFunction<ObjectArray>): ObjectArray {
    const elements = this.toArray();
    const array = generator.apply(elements.length);
    if (array.length !== elements.length) {
      throw new IllegalStateException(`Begin size ${elements.length} is not equal to fixed size ${array.length}`);
    }
    elements.forEach((element, index) => (array[index] = checkArrayStore(array, element)));
    return array;
  }

  @java('default Iterator<T> iterator()')
  iterator(): JavaIterator<T> {
    return new StreamIterator(this.consume());
  }

  protected optionalOf(found: T | undefined): Optional<T> {
    return new Optional<T>(found === undefined ? null : requireNonNull(found));
  }
}
