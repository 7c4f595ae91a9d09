import { java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import type { Reference } from '../core/values';
import { BinaryOperator, functionOf, type BiFunction, type JavaFunction } from '../function/function';
import type { Predicate } from '../function/predicate';
import type { Supplier } from '../function/supplier';
import { JavaBoolean } from '../lang/boolean';
import { textOf, type CharSequenceValue } from '../lang/char-sequence';
import { IllegalStateException } from '../lang/exceptions';
import { JavaObject, stringOf } from '../lang/object';
import { ArrayList } from '../util/array-list';
import { checkGrowth } from '../util/checks';
import type { Collection } from '../util/collection';
import type { Comparator } from '../util/comparator';
import { HashMap } from '../util/hash-map';
import { HashSet } from '../util/hash-set';
import { List } from '../util/list';
import { JavaMap } from '../util/map';
import { Optional } from '../util/optional';
import { JavaSet } from '../util/set';
import { collectorOf, feeding, finishing, type Accumulation, type Collector } from './collector';
import { withNumberCollectors } from './number-collectors';
import { boxNumber } from './numbers';
import type { Stream } from './stream';

type Maker<Made> = Pick<Supplier<Made>, 'get'>;

const HASH_MAPS: Maker<JavaMap> = { get: () => new HashMap() };
const MAPPERS = 'Function<? super T, ? extends K> keyMapper, Function<? super T, ? extends U> valueMapper';
const CLASSIFIER = 'Function<? super T, ? extends K> classifier';

@javaClass('public final class java.util.stream.Collectors')
@withNumberCollectors
export class Collectors extends JavaObject {
  @java('public static <T, C extends Collection<T>> Collector<T, ?, C> toCollection(Supplier<C> collectionFactory)')
  static toCollection(factory: Maker<Collection>): Collector {
    return collectorOf(
      () => factory.get(),
      (collection, element) => collection.add(element),
    );
  }

  @java('public static <T> Collector<T, ?, List<T>> toList()')
  static toList(): Collector {
    return Collectors.toCollection({ get: () => new ArrayList() });
  }

  @java('public static <T> Collector<T, ?, Set<T>> toSet()')
  static toSet(): Collector {
    return Collectors.toCollection({ get: () => new HashSet() });
  }

  @java('public static <T> Collector<T, ?, List<T>> toUnmodifiableList()')
  static toUnmodifiableList(): Collector {
    return finishing(Collectors.toList(), (list) => List.copyOf(list as Collection));
  }

  @java('public static <T> Collector<T, ?, Set<T>> toUnmodifiableSet()')
  static toUnmodifiableSet(): Collector {
    return finishing(Collectors.toList(), (list) => JavaSet.copyOf(list as Collection));
  }

  @java(`public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(${MAPPERS})`)
  static toMap(keys: JavaFunction, values: JavaFunction): Collector {
    return collectorOf(HASH_MAPS.get, (map, element) => {
      const key = keys.apply(element);
      const value = requireNonNull(values.apply(element));
      const rival = map.putIfAbsent(key, value);
      if (rival === null) return;
      throw new IllegalStateException(
        `Duplicate key ${stringOf(key)} (attempted merging values ${stringOf(rival)} and ${stringOf(value)})`,
      );
    });
  }

  @java(`public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(${MAPPERS}, BinaryOperator<U> mergeFunction)`)
  @java(
    `public static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMap(${MAPPERS}, BinaryOperator<U> mergeFunction, Supplier<M> mapFactory)`,
  )
  static toMergedMap(keys: JavaFunction, values: JavaFunction, merge: BiFunction, factory = HASH_MAPS): Collector {
    return collectorOf(
      () => factory.get(),
      (map, element) => map.merge(keys.apply(element), values.apply(element), merge),
    );
  }

  @java(`public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(${MAPPERS})`)
  @java(
    `public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(${MAPPERS}, BinaryOperator<U> mergeFunction)`,
  )
  static toUnmodifiableMap(keys: JavaFunction, values: JavaFunction, merge?: BiFunction): Collector {
    const collector = merge ? Collectors.toMergedMap(keys, values, merge) : Collectors.toMap(keys, values);
    return finishing(collector, (map) => JavaMap.copyOf(map as JavaMap));
  }

  @java('public static Collector<CharSequence, ?, String> joining()')
  @java('public static Collector<CharSequence, ?, String> joining(CharSequence delimiter)')
  @java(
    'public static Collector<CharSequence, ?, String> joining(CharSequence delimiter, CharSequence prefix, CharSequence suffix)',
  )
  static joining(
    delimiter: CharSequenceValue = '',
    prefix: CharSequenceValue = '',
    suffix: CharSequenceValue = '',
  ): Collector {
    return collectorOf(
      (): string[] => [],
      (texts, element) => checkGrowth(texts.push(stringOf(element))),
      (texts) => textOf(prefix) + texts.join(textOf(delimiter)) + textOf(suffix),
    );
  }

  @java('public static <T> Collector<T, ?, Long> counting()')
  static counting(): Collector {
    return collectorOf(
      () => ({ count: 0 }),
      (tally) => tally.count++,
      ({ count }) => boxNumber('Long', BigInt(count)),
    );
  }

  @java(`public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(${CLASSIFIER})`)
  @java(
    `public static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(${CLASSIFIER}, Collector<? super T, A, D> downstream)`,
  )
  static groupingBy(classifier: JavaFunction, downstream = Collectors.toList()): Collector {
    return Collectors.groupingInto(classifier, HASH_MAPS, downstream);
  }

  @java(
    `public static <T, K, D, A, M extends Map<K, D>> Collector<T, ?, M> groupingBy(${CLASSIFIER}, Supplier<M> mapFactory, Collector<? super T, A, D> downstream)`,
  )
  static groupingInto(classifier: JavaFunction, factory: Maker<JavaMap>, downstream: Collector): Collector {
    const startGroup = functionOf<Reference, Reference>(downstream.start);
    const addToGroup = (groups: JavaMap, element: Reference): void => {
      const key = requireNonNull(classifier.apply(element), 'element cannot be mapped to a null key');
      (groups.computeIfAbsent(key, startGroup) as Accumulation).add(element);
    };
    return collectorOf(() => factory.get(), addToGroup, finishGroups);
  }

  @java('public static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(Predicate<? super T> predicate)')
  @java(
    'public static <T, D, A> Collector<T, ?, Map<Boolean, D>> partitioningBy(Predicate<? super T> predicate, Collector<? super T, A, D> downstream)',
  )
  static partitioningBy(predicate: Predicate, downstream = Collectors.toList()): Collector {
    const bothSides = (): JavaMap => {
      const sides = new HashMap();
      for (const side of [false, true]) sides.put(JavaBoolean.valueOf(side), downstream.start());
      return sides;
    };
    const sideOf = functionOf<Reference, Reference>((element) => JavaBoolean.valueOf(predicate.test(element)));
    return Collectors.groupingInto(sideOf, { get: bothSides }, downstream);
  }

  @java(
    'public static <T, U, A, R> Collector<T, ?, R> mapping(Function<? super T, ? extends U> mapper, Collector<? super U, A, R> downstream)',
  )
  static mapping(mapper: JavaFunction, downstream: Collector): Collector {
    return feeding(downstream, (element, accumulation) => accumulation.add(mapper.apply(element)));
  }

  @java(
    'public static <T, U, A, R> Collector<T, ?, R> flatMapping(Function<? super T, ? extends Stream<? extends U>> mapper, Collector<? super U, A, R> downstream)',
  )
  static flatMapping(mapper: JavaFunction<Reference, Stream | null>, downstream: Collector): Collector {
    return feeding(downstream, (element, accumulation) => mapper.apply(element)?.forEach({ accept: accumulation.add }));
  }

  @java(
    'public static <T, A, R> Collector<T, ?, R> filtering(Predicate<? super T> predicate, Collector<? super T, A, R> downstream)',
  )
  static filtering(predicate: Predicate, downstream: Collector): Collector {
    return feeding(downstream, (element, accumulation) => {
      if (predicate.test(element)) accumulation.add(element);
    });
  }

  @java(
    'public static <T, A, R, RR> Collector<T, A, RR> collectingAndThen(Collector<T, A, R> downstream, Function<R, RR> finisher)',
  )
  static collectingAndThen(downstream: Collector, finisher: JavaFunction): Collector {
    return finishing(downstream, (result) => finisher.apply(result));
  }

  @java(
    'public static <T, R1, R2, R> Collector<T, ?, R> teeing(Collector<? super T, ?, R1> downstream1, Collector<? super T, ?, R2> downstream2, BiFunction<? super R1, ? super R2, R> merger)',
  )
  static teeing(first: Collector, second: Collector, merger: BiFunction): Collector {
    return collectorOf(
      () => [first.start(), second.start()],
      (both, element) => both.forEach((accumulation) => accumulation.add(element)),
      ([left, right]) => merger.apply(left.finish(), right.finish()),
    );
  }

  @java('public static <T> Collector<T, ?, Optional<T>> reducing(BinaryOperator<T> op)')
  static reducing(operator: BiFunction): Collector {
    return collectorOf(
      (): { result?: Reference } => ({}),
      (state, element) => (state.result = state.result === undefined ? element : operator.apply(state.result, element)),
      ({ result }) => new Optional(result),
    );
  }

  @java('public static <T> Collector<T, ?, T> reducing(T identity, BinaryOperator<T> op)')
  static reducingFrom(identity: Reference, operator: BiFunction): Collector {
    return collectorOf(
      () => ({ result: identity }),
      (state, element) => (state.result = operator.apply(state.result, element)),
      ({ result }) => result,
    );
  }

  @java(
    'public static <T, U> Collector<T, ?, U> reducing(U identity, Function<? super T, ? extends U> mapper, BinaryOperator<U> op)',
  )
  static reducingMapped(identity: Reference, mapper: JavaFunction, operator: BiFunction): Collector {
    return Collectors.mapping(mapper, Collectors.reducingFrom(identity, operator));
  }

  @java('public static <T> Collector<T, ?, Optional<T>> minBy(Comparator<? super T> comparator)')
  static minBy(comparator: Comparator): Collector {
    return Collectors.reducing(BinaryOperator.minBy(comparator));
  }

  @java('public static <T> Collector<T, ?, Optional<T>> maxBy(Comparator<? super T> comparator)')
  static maxBy(comparator: Comparator): Collector {
    return Collectors.reducing(BinaryOperator.maxBy(comparator));
  }
}

function finishGroups(groups: JavaMap): JavaMap {
  for (const group of groups.entrySet().toArray()) group.setValue((group.getValue() as Accumulation).finish());
  return groups;
}
