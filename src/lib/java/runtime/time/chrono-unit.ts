import { constant, java, javaClass } from '../core/declare';
import { arrayOf, type ObjectArray } from '../core/values';
import { classOf, libraryConstants } from '../lang/class';
import { Enum } from '../lang/enum';
import { DateTimeException, UnsupportedTemporalTypeException, type TemporalAccessor } from './temporal';

export const NANOS_PER_SECOND = 1_000_000_000n;
export const NANOS_PER_DAY = 86_400n * NANOS_PER_SECOND;

/** Longer than any month, so that days and times can be compared across months. */
const MONTH_SPAN = 32n * NANOS_PER_DAY;

@javaClass('public enum java.time.temporal.ChronoUnit implements TemporalUnit')
export class ChronoUnit extends Enum {
  @constant static readonly NANOS = new ChronoUnit('NANOS', 0, { nanos: 1n });
  @constant static readonly MICROS = new ChronoUnit('MICROS', 1, { nanos: 1000n });
  @constant static readonly MILLIS = new ChronoUnit('MILLIS', 2, { nanos: 1_000_000n });
  @constant static readonly SECONDS = new ChronoUnit('SECONDS', 3, { nanos: NANOS_PER_SECOND });
  @constant static readonly MINUTES = new ChronoUnit('MINUTES', 4, { nanos: 60n * NANOS_PER_SECOND });
  @constant static readonly HOURS = new ChronoUnit('HOURS', 5, { nanos: 3600n * NANOS_PER_SECOND });
  @constant static readonly HALF_DAYS = new ChronoUnit('HALF_DAYS', 6, { nanos: NANOS_PER_DAY / 2n });
  @constant static readonly DAYS = new ChronoUnit('DAYS', 7, { nanos: NANOS_PER_DAY });
  @constant static readonly WEEKS = new ChronoUnit('WEEKS', 8, { nanos: 7n * NANOS_PER_DAY });
  @constant static readonly MONTHS = new ChronoUnit('MONTHS', 9, { months: 1n });
  @constant static readonly YEARS = new ChronoUnit('YEARS', 10, { months: 12n });
  @constant static readonly DECADES = new ChronoUnit('DECADES', 11, { months: 120n });
  @constant static readonly CENTURIES = new ChronoUnit('CENTURIES', 12, { months: 1200n });

  constructor(
    name: string,
    ordinal: number,
    readonly size: { nanos?: bigint; months?: bigint },
  ) {
    super(name, ordinal);
  }

  @java('public static ChronoUnit[] values()')
  static values(): ObjectArray<ChronoUnit> {
    return arrayOf(ChronoUnit, libraryConstants(ChronoUnit));
  }

  @java('public static ChronoUnit valueOf(String name)')
  static override valueOf(name: string | null): Enum {
    return Enum.constantOf(classOf(ChronoUnit), name);
  }

  @java('public boolean isDateBased()')
  isDateBased(): boolean {
    return this.ordinal() >= ChronoUnit.DAYS.ordinal();
  }

  @java('public boolean isTimeBased()')
  isTimeBased(): boolean {
    return !this.isDateBased();
  }

  @java('public long between(Temporal startInclusive, Temporal endExclusive)')
  between(startInclusive: TemporalAccessor, endExclusive: TemporalAccessor): bigint {
    const start = startInclusive.parts();
    const end = endExclusive.parts();
    if ((start.date && !end.date) || (start.time && !end.time)) {
      const [wanted, given] = [startInclusive, endExclusive].map((temporal) => temporal.getClass());
      throw new DateTimeException(
        `Unable to obtain ${wanted.getSimpleName()} from TemporalAccessor: ${endExclusive} of type ${given.getName()}`,
      );
    }
    this.checkFits(startInclusive);
    const time = start.time ? end.time!.toNanoOfDay() - start.time.toNanoOfDay() : 0n;
    const days = start.date ? end.date!.toEpochDay() - start.date.toEpochDay() : 0n;
    if (this.size.nanos) return (days * NANOS_PER_DAY + time) / this.size.nanos;
    const [from, to] = [start.date!, end.date!];
    const months = BigInt((to.year - from.year) * 12 + to.month - from.month);
    return (months * MONTH_SPAN + BigInt(to.day - from.day) * NANOS_PER_DAY + time) / MONTH_SPAN / this.size.months!;
  }

  checkFits(temporal: TemporalAccessor): void {
    const { date, time } = temporal.parts();
    if (!(this.isDateBased() ? date : time)) throw new UnsupportedTemporalTypeException(`Unsupported unit: ${this}`);
  }

  override toString(): string {
    return this.name()
      .toLowerCase()
      .replace(/(?:^|_)(.)/g, (_match, initial: string) => initial.toUpperCase());
  }
}
