// IntStream, LongStream and DoubleStream, which are one class declared three times.
import { java, javaClass } from '../core/declare';
import { NUMERIC_ARRAYS } from '../core/types';
import type { NumericArray, Reference } from '../core/values';
import { NUMBER_NAMES, type NumberFunction, type NumberName } from '../function/primitive';
import type { JavaObject } from '../lang/object';
import { HashSet } from '../util/hash-set';
import type { JavaIterator } from '../util/iterator';
import { OPTIONAL_NUMBERS } from '../util/optional';
import { spendOnSorting } from '../util/ordering';
import { inheritedMethods, overloads } from '../util/overloads';
import { STATISTICS, type SummaryStatistics } from '../util/summary-statistics';
import { BaseStream, sameSize, sharedSignatures, type Flow, type Test } from './base-stream';
import { boxNumber, type JavaNumberValue } from './numbers';
import { generatedNumbers, numberStreamOf } from './sources';
import { gathered, iterated, rearranged } from './stages';
import { Stream } from './stream';

export type NumberStream = BaseStream<JavaNumberValue>;

type Operator = NumberFunction<NumberName, JavaNumberValue[], JavaNumberValue>;

/** The types that each can be widened to. */
const WIDER: Record<NumberName, NumberName[]> = { Int: ['Long', 'Double'], Long: ['Double'], Double: [] };

function declareNumberStream(name: NumberName): new (flow: Flow<JavaNumberValue>) => NumberStream {
  const type = name.toLowerCase() as Lowercase<NumberName>;
  const stream = `${name}Stream`;
  const optional = `Optional${name}`;
  const wrapper = name === 'Int' ? 'Integer' : name;
  const apply = `applyAs${name}` as const;

  const ifWhole = (signature: string): ReturnType<typeof java> => overloads(name === 'Double' ? [] : [signature]);
  const ifWidensTo = (target: NumberName): ReturnType<typeof java> =>
    overloads(WIDER[name].includes(target) ? [`default ${target}Stream as${target}Stream()`] : []);
  const mapsTo = (target: NumberName): ReturnType<typeof java> =>
    java(
      target === name
        ? `default ${stream} map(${name}UnaryOperator mapper)`
        : `default ${target}Stream mapTo${target}(${name}To${target}Function mapper)`,
    );
  const arrayOfValues = (values: JavaNumberValue[]): NumericArray => new NUMERIC_ARRAYS[type](values as never[]);

  @javaClass(`public interface java.util.stream.${stream} extends AutoCloseable`)
  @inheritedMethods([
    ...sharedSignatures({ stream, optional, predicate: `${name}Predicate`, consumer: `${name}Consumer` }),
    ['flatMap', `default ${stream} flatMap(${name}Function<? extends ${stream}> mapper)`],
    [
      'collectInto',
      `default <R> R collect(Supplier<R> supplier, Obj${name}Consumer<R> accumulator, BiConsumer<R, R> combiner)`,
    ],
  ])
  class Numbers extends BaseStream<JavaNumberValue> {
    @java(`static ${stream} empty()`)
    @java(`static ${stream} of(${type}... values)`)
    static of(values: ArrayLike<JavaNumberValue> = []): NumberStream {
      return generatedNumbers(name, values.length, (index) => values[index]);
    }

    @ifWhole(`static ${stream} range(${type} startInclusive, ${type} endExclusive)`)
    static range(start: JavaNumberValue, end: JavaNumberValue): NumberStream {
      return countFrom(start, BigInt(end) - BigInt(start));
    }

    @ifWhole(`static ${stream} rangeClosed(${type} startInclusive, ${type} endInclusive)`)
    static rangeClosed(start: JavaNumberValue, last: JavaNumberValue): NumberStream {
      return countFrom(start, BigInt(last) - BigInt(start) + 1n);
    }

    @java(`static ${stream} iterate(${type} seed, ${name}UnaryOperator f)`)
    static iterate(seed: JavaNumberValue, next: Operator): NumberStream {
      return Numbers.iterateWhile(seed, { test: () => true }, next);
    }

    @java(`static ${stream} iterate(${type} seed, ${name}Predicate hasNext, ${name}UnaryOperator next)`)
    static iterateWhile(seed: JavaNumberValue, hasNext: Test<JavaNumberValue>, next: Operator): NumberStream {
      return numberStreamOf(
        name,
        iterated(
          seed,
          (value) => hasNext.test(value),
          (value) => next[apply](value),
        ),
      );
    }

    @java(`static ${stream} generate(${name}Supplier s)`)
    static generate(supplier: Record<`getAs${NumberName}`, () => JavaNumberValue>): NumberStream {
      return generatedNumbers(name, Infinity, () => supplier[`getAs${name}`]());
    }

    @java(`static ${stream} concat(${stream} a, ${stream} b)`)
    static concat(first: NumberStream, second: NumberStream): NumberStream {
      return first.followedBy(second);
    }

    @mapsTo('Int')
    mapToInt(mapper: Operator): NumberStream {
      return newNumberStream(
        'Int',
        this.converted((value) => mapper.applyAsInt(value)),
      );
    }

    @mapsTo('Long')
    mapToLong(mapper: Operator): NumberStream {
      return newNumberStream(
        'Long',
        this.converted((value) => mapper.applyAsLong(value)),
      );
    }

    @mapsTo('Double')
    mapToDouble(mapper: Operator): NumberStream {
      return newNumberStream(
        'Double',
        this.converted((value) => mapper.applyAsDouble(value)),
      );
    }

    @ifWidensTo('Long')
    asLongStream(): NumberStream {
      return newNumberStream('Long', this.converted(BigInt));
    }

    @ifWidensTo('Double')
    asDoubleStream(): NumberStream {
      return newNumberStream('Double', this.converted(Number));
    }

    @java(`default <U> Stream<U> mapToObj(${name}Function<? extends U> mapper)`)
    mapToObj(mapper: { apply(value: JavaNumberValue): Reference }): Stream {
      return new Stream(this.converted((value) => mapper.apply(value)));
    }

    @java(`default Stream<${wrapper}> boxed()`)
    boxed(): Stream {
      return new Stream(this.converted((value) => boxNumber(name, value)));
    }

    @java(`default Iterator<${wrapper}> iterator()`)
    iterator(): JavaIterator {
      return this.boxed().iterator();
    }

    @java(`default ${stream} distinct()`)
    distinct(): NumberStream {
      const seen = new HashSet();
      return this.filter({ test: (value) => seen.add(boxNumber(name, value)) });
    }

    @java(`default ${stream} sorted()`)
    sorted(): NumberStream {
      const sort = (values: JavaNumberValue[]): Iterable<JavaNumberValue> => {
        spendOnSorting(values.length);
        return arrayOfValues(values).sort();
      };
      return this.continuedBy(this.through((source) => rearranged(source, sort), sameSize));
    }

    @java(`default ${type}[] toArray()`)
    toArray(): NumericArray {
      return arrayOfValues(gathered(this.consume()));
    }

    @java(`default ${optional} reduce(${name}BinaryOperator op)`)
    reduce(operator: Operator): JavaObject {
      return this.optionalOf(this.fold((result, value) => operator[apply](result, value)));
    }

    @java(`default ${type} reduce(${type} identity, ${name}BinaryOperator op)`)
    reduceFrom(identity: JavaNumberValue, operator: Operator): JavaNumberValue {
      return this.fold((result, value) => operator[apply](result, value), identity)!;
    }

    @java(`default ${type} sum()`)
    sum(): JavaNumberValue {
      if (name !== 'Int') return this.summaryStatistics().getSum();
      return this.fold((sum, value) => (Number(sum) + Number(value)) | 0, 0)!;
    }

    @java(`default ${optional} min()`)
    min(): JavaObject {
      const statistics = this.summaryStatistics();
      return this.optionalOf(statistics.getCount() > 0n ? statistics.getMin() : undefined);
    }

    @java(`default ${optional} max()`)
    max(): JavaObject {
      const statistics = this.summaryStatistics();
      return this.optionalOf(statistics.getCount() > 0n ? statistics.getMax() : undefined);
    }

    @java('default OptionalDouble average()')
    average(): JavaObject {
      const statistics = this.summaryStatistics();
      return new OPTIONAL_NUMBERS.Double(statistics.getCount() > 0n ? statistics.getAverage() : undefined);
    }

    @java(`default ${name}SummaryStatistics summaryStatistics()`)
    summaryStatistics(): SummaryStatistics {
      const statistics = new STATISTICS[name]();
      this.forEach(statistics);
      return statistics;
    }

    protected optionalOf(found: JavaNumberValue | undefined): JavaObject {
      return new OPTIONAL_NUMBERS[name](found);
    }
  }
  return Numbers;
}

function countFrom(start: JavaNumberValue, count: bigint): NumberStream {
  const length = Math.max(Number(count), 0);
  if (typeof start === 'bigint') return generatedNumbers('Long', length, (index) => start + BigInt(index));
  return generatedNumbers('Int', length, (index) => start + index);
}

const NUMBER_STREAMS = new Map(NUMBER_NAMES.map((name) => [name, declareNumberStream(name)]));

export function newNumberStream(name: NumberName, flow: Flow<JavaNumberValue>): NumberStream {
  return new (NUMBER_STREAMS.get(name)!)(flow);
}
