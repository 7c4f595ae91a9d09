import { java } from '../core/declare';
import type { Reference } from '../core/values';
import { NUMBER_NAMES, type NumberFunction, type NumberName } from '../function/primitive';
import { STATISTICS, type SummaryStatistics } from '../util/summary-statistics';
import { collectorOf, type Collector } from './collector';
import { boxNumber, type JavaNumberValue } from './numbers';

type Mapper = NumberFunction<NumberName, [Reference], JavaNumberValue>;

/** Gives Collectors its `summing…`, `averaging…` and `summarizing…` methods for int, long and double. */
export function withNumberCollectors(collectors: object): void {
  for (const name of NUMBER_NAMES) {
    const define = (verb: string, resultType: string, finish: (statistics: SummaryStatistics) => Reference): void => {
      const key = `${verb}${name}`;
      Reflect.set(collectors, key, (mapper: Mapper) => summarizing(name, mapper, finish));
      java(`public static <T> Collector<T, ?, ${resultType}> ${key}(To${name}Function<? super T> mapper)`)(
        collectors,
        key,
      );
    };
    define('summing', name === 'Int' ? 'Integer' : name, (statistics) => boxSum(name, statistics.getSum()));
    define('averaging', 'Double', (statistics) => boxNumber('Double', statistics.getAverage()));
    define('summarizing', `${name}SummaryStatistics`, (statistics) => statistics);
  }
}

function summarizing(
  name: NumberName,
  mapper: Mapper,
  finish: (statistics: SummaryStatistics) => Reference,
): Collector {
  return collectorOf(
    () => new STATISTICS[name](),
    (statistics, element) => statistics.accept(mapper[`applyAs${name}`](element)),
    finish,
  );
}

/** Statistics add ints up as a long, but `summingInt` overflows as an int does. */
function boxSum(name: NumberName, sum: JavaNumberValue): Reference {
  return boxNumber(name, name === 'Int' ? Number(BigInt.asIntN(32, sum as bigint)) : sum);
}
