import { java, javaClass } from '../core/declare';
import { notSimulated } from '../core/halt';
import type { Reference } from '../core/values';
import type { BiConsumer } from '../function/consumer';
import type { BiFunction, JavaFunction } from '../function/function';
import type { Supplier } from '../function/supplier';
import { JavaObject } from '../lang/object';

/** One collection in progress. It is a Java object so that it can wait in a map, as each group's does. */
export class Accumulation extends JavaObject {
  constructor(
    readonly add: (element: Reference) => void,
    readonly finish: () => Reference,
  ) {
    super();
  }
}

/** Streams run in sequence, so no combiner is ever called. */
@javaClass('public interface java.util.stream.Collector<T, A, R>')
export class Collector extends JavaObject {
  constructor(readonly start: () => Accumulation = () => notSimulated('A class that implements Collector')) {
    super();
  }

  @java(
    'static <T, R> Collector<T, R, R> of(Supplier<R> supplier, BiConsumer<R, T> accumulator, BinaryOperator<R> combiner)',
  )
  @java(
    'static <T, A, R> Collector<T, A, R> of(Supplier<A> supplier, BiConsumer<A, T> accumulator, BinaryOperator<A> combiner, Function<A, R> finisher)',
  )
  static of(supplier: Supplier, accumulator: BiConsumer, _combiner: BiFunction, finisher?: JavaFunction): Collector {
    return collectorOf(
      () => supplier.get(),
      (container, element) => accumulator.accept(container, element),
      (container) => (finisher ? finisher.apply(container) : container),
    );
  }
}

/** With no `finish`, the container is the result. */
export function collectorOf<Container>(
  create: () => Container,
  add: (container: Container, element: Reference) => void,
  finish = (container: Container): Reference => container as Reference,
): Collector {
  return new Collector(() => {
    const container = create();
    return new Accumulation(
      (element) => add(container, element),
      () => finish(container),
    );
  });
}

/** A collector that works on `downstream`'s behalf, deciding what reaches it. */
export function feeding(
  downstream: Collector,
  feed: (element: Reference, accumulation: Accumulation) => void,
): Collector {
  return collectorOf(
    downstream.start,
    (accumulation, element) => feed(element, accumulation),
    (accumulation) => accumulation.finish(),
  );
}

export function finishing(collector: Collector, finish: (result: Reference) => Reference): Collector {
  return collectorOf(
    collector.start,
    (accumulation, element) => accumulation.add(element),
    (accumulation) => finish(accumulation.finish()),
  );
}
