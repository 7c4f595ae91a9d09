import { java, javaClass } from '../core/declare';
import type { NumberName } from '../function/primitive';
import { JavaObject } from '../lang/object';
import { boxNumber, RunningSum, type JavaNumberValue } from '../stream/numbers';
import { formatString } from '../text/format';

export interface SummaryStatistics extends JavaObject {
  accept(value: JavaNumberValue): void;
  getCount(): bigint;
  getSum(): JavaNumberValue;
  getMin(): JavaNumberValue;
  getMax(): JavaNumberValue;
  getAverage(): number;
}

/** With no values, the minimum is the highest value of the type, and the maximum the lowest. */
function declareStatistics(
  name: NumberName,
  lowest: JavaNumberValue,
  highest: JavaNumberValue,
): new () => SummaryStatistics {
  const type = name.toLowerCase();
  const sumName = name === 'Double' ? 'Double' : 'Long';
  const format = name === 'Double' ? '%f' : '%d';

  @javaClass(`public class java.util.${name}SummaryStatistics implements ${name}Consumer`, { constructors: 'default' })
  class Statistics extends JavaObject {
    private count = 0;
    private readonly sum = new RunningSum();
    private least = highest;
    private greatest = lowest;

    accept(value: JavaNumberValue): void {
      this.count++;
      this.include(name === 'Int' ? BigInt(value) : value, value, value);
    }

    @java(`public void combine(${name}SummaryStatistics other)`)
    combine(other: Statistics): void {
      this.count += other.count;
      this.include(other.getSum(), other.least, other.greatest);
    }

    @java('public final long getCount()')
    getCount(): bigint {
      return BigInt(this.count);
    }

    @java(`public final ${sumName.toLowerCase()} getSum()`)
    getSum(): JavaNumberValue {
      return name === 'Double' ? this.sum.asDouble() : this.sum.asLong();
    }

    @java(`public final ${type} getMin()`)
    getMin(): JavaNumberValue {
      return this.least;
    }

    @java(`public final ${type} getMax()`)
    getMax(): JavaNumberValue {
      return this.greatest;
    }

    @java('public final double getAverage()')
    getAverage(): number {
      return this.count === 0 ? 0 : Number(this.getSum()) / this.count;
    }

    override toString(): string {
      return formatString(
        `${name}SummaryStatistics{count=${this.count}, sum=${format}, min=${format}, average=%f, max=${format}}`,
        [
          boxNumber(sumName, this.getSum()),
          boxNumber(name, this.least),
          boxNumber('Double', this.getAverage()),
          boxNumber(name, this.greatest),
        ],
      );
    }

    private include(sum: JavaNumberValue, least: JavaNumberValue, greatest: JavaNumberValue): void {
      this.sum.add(sum);
      if (least < this.least || Number.isNaN(least)) this.least = least;
      if (greatest > this.greatest || Number.isNaN(greatest)) this.greatest = greatest;
    }
  }
  return Statistics;
}

export const STATISTICS = {
  Int: declareStatistics('Int', -(2 ** 31), 2 ** 31 - 1),
  Long: declareStatistics('Long', -(2n ** 63n), 2n ** 63n - 1n),
  Double: declareStatistics('Double', -Infinity, Infinity),
};
