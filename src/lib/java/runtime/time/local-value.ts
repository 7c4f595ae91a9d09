import { java, OWN_TYPE } from '../core/declare';
import type { JavaClass, Reference } from '../core/values';
import type { ChronoUnit } from './chrono-unit';
import type { DateTimeFormatter } from './date-time-formatter';
import { Temporal } from './temporal';

/** The layer of LocalDate, LocalTime and LocalDateTime that follows from adding and comparing. */
export abstract class LocalValue<Self> extends Temporal {
  abstract plus(amount: bigint, unit: ChronoUnit): Self;
  abstract compareTo(other: Reference): number;

  @java(`public ${OWN_TYPE} minus(long amount, TemporalUnit unit)`)
  minus(amount: bigint, unit: ChronoUnit): Self {
    return this.plus(-amount, unit);
  }

  @java('public long until(Temporal endExclusive, TemporalUnit unit)')
  until(endExclusive: Temporal, unit: ChronoUnit): bigint {
    return unit.between(this, endExclusive);
  }

  @java('public String format(DateTimeFormatter formatter)')
  format(formatter: DateTimeFormatter): string {
    return formatter.format(this);
  }

  @java(`public boolean isBefore(${OWN_TYPE} other)`)
  isBefore(other: Reference): boolean {
    return this.compareTo(other) < 0;
  }

  @java(`public boolean isAfter(${OWN_TYPE} other)`)
  isAfter(other: Reference): boolean {
    return this.compareTo(other) > 0;
  }

  override equals(other: Reference): boolean {
    return other instanceof this.constructor && this.compareTo(other) === 0;
  }
}

/** Gives a class `plusDays` and `minusDays`, and the like for each of the units. */
export function countsIn(...units: ChronoUnit[]): (type: JavaClass) => void {
  return ({ prototype }) => {
    for (const unit of units) {
      for (const verb of ['plus', 'minus'] as const) {
        const key = `${verb}${unit}`;
        function move(this: LocalValue<unknown>, amount: bigint): unknown {
          return this[verb](amount, unit);
        }
        Object.defineProperty(prototype, key, { value: move, writable: true, configurable: true });
        java(`public ${OWN_TYPE} ${key}(long ${unit.name().toLowerCase()})`)(prototype, key);
      }
    }
  };
}
