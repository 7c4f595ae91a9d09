import { java, javaClass } from '../../../java/runtime/core/declare';
import { noEffect } from '../../../java/runtime/core/halt';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import { MILLIS_PER_DAY } from '../../../java/runtime/time/days';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { Parcelable } from '../../os/parcelable';
import { SavedValue } from '../../view/saved-state';
import { DatePickerViews } from './date-picker-views';
import { dateOf, dayAt, dayNumber, now, within, type DayRange } from './dates';
import type { CalendarState } from './month-page';

const DEFAULT_YEARS = { first: 1900, last: 2100 };
const DECEMBER = 11;
const SUNDAY = 1;
const SATURDAY = 7;

@javaClass('public interface android.widget.DatePicker$OnDateChangedListener', {
  abstract: { onDateChanged: 'void onDateChanged(DatePicker view, int year, int monthOfYear, int dayOfMonth)' },
})
export abstract class OnDateChangedListener extends JavaObject {
  abstract onDateChanged(view: DatePicker, year: number, month: number, day: number): void;
}

/** Its limits bind the user, and move the date when they are set. The app may still set a date beyond them. */
@javaClass('public class android.widget.DatePicker extends FrameLayout', { constructors: 'inherited' })
export class DatePicker extends DatePickerViews {
  private chosen = 0;
  private minMillis = 0n;
  private maxMillis = 0n;
  private firstDayOfWeek = SUNDAY;
  private listener: OnDateChangedListener | null = null;

  protected get state(): CalendarState {
    return {
      chosen: this.chosen,
      range: this.range,
      firstWeekday: this.firstDayOfWeek - SUNDAY,
      isEnabled: this.isEnabled(),
    };
  }

  private get range(): DayRange {
    return { first: dayAt(this.minMillis), last: dayAt(this.maxMillis) };
  }

  /** For transcripts, which count months from 1. */
  get pickedValues(): readonly number[] {
    return [this.getYear(), this.getMonth() + 1, this.getDayOfMonth()];
  }

  set pickedValues([year, month, day]: readonly number[]) {
    this.updateDate(year, month - 1, day);
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.readLook(attributes, 'datePickerMode');
    const firstYear = attributes.integer('startYear', DEFAULT_YEARS.first);
    const lastYear = attributes.integer('endYear', DEFAULT_YEARS.last);
    this.minMillis = atThisTime(readDay(attributes, 'minDate') ?? dayNumber(firstYear, 0, 1));
    this.maxMillis = atThisTime(readDay(attributes, 'maxDate') ?? dayNumber(lastYear, DECEMBER + 1, 0));
    this.chosen = within(this.range, dayAt(now()));
    this.addViews();
    this.setFirstDayOfWeek(attributes.integer('firstDayOfWeek', 0) || SUNDAY);
  }

  @java('public void init(int year, int monthOfYear, int dayOfMonth, DatePicker.OnDateChangedListener listener)')
  startAt(year: number, month: number, day: number, listener: OnDateChangedListener | null): void {
    this.listener = null;
    this.updateDate(year, month, day);
    this.listener = listener;
  }

  @java('public void updateDate(int year, int month, int dayOfMonth)')
  updateDate(year: number, month: number, day: number): void {
    this.choose(dayNumber(year, month, day));
  }

  @java('public void setOnDateChangedListener(DatePicker.OnDateChangedListener listener)')
  setOnDateChangedListener(listener: OnDateChangedListener | null): void {
    this.listener = listener;
  }

  @java('public int getYear()')
  getYear(): number {
    const { year } = dateOf(this.chosen);
    // As in Calendar, the years before 1 count upward again.
    return year > 0 ? year : 1 - year;
  }

  @java('public int getMonth()')
  getMonth(): number {
    return dateOf(this.chosen).month;
  }

  @java('public int getDayOfMonth()')
  getDayOfMonth(): number {
    return dateOf(this.chosen).day;
  }

  @java('public long getMinDate()')
  getMinDate(): bigint {
    return this.minMillis;
  }

  @java('public void setMinDate(long minDate)')
  setMinDate(millis: bigint): void {
    this.minMillis = millis;
    if (this.chosen < this.range.first) this.choose(this.range.first);
    else this.refresh();
  }

  @java('public long getMaxDate()')
  getMaxDate(): bigint {
    return this.maxMillis;
  }

  @java('public void setMaxDate(long maxDate)')
  setMaxDate(millis: bigint): void {
    this.maxMillis = millis;
    if (this.chosen > this.range.last) this.choose(this.range.last);
    else this.refresh();
  }

  @java('public int getFirstDayOfWeek()')
  getFirstDayOfWeek(): number {
    return this.firstDayOfWeek;
  }

  @java('public void setFirstDayOfWeek(int firstDayOfWeek)')
  setFirstDayOfWeek(day: number): void {
    if (day < SUNDAY || day > SATURDAY) throw new IllegalArgumentException('firstDayOfWeek must be between 1 and 7');
    this.firstDayOfWeek = day;
    this.refresh();
  }

  @java('public void setCalendarViewShown(boolean shown)')
  setCalendarViewShown(): void {
    noEffect('DatePicker.setCalendarViewShown');
  }

  @java('public void setSpinnersShown(boolean shown)')
  setSpinnersShown(): void {
    noEffect('DatePicker.setSpinnersShown');
  }

  override onSaveInstanceState(): Parcelable | null {
    return new SavedValue(super.onSaveInstanceState(), this.chosen);
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    if (!(state instanceof SavedValue) || typeof state.value !== 'number') return;
    this.chosen = state.value;
    this.refresh();
  }

  protected choose(day: number): void {
    this.chosen = day;
    this.refresh();
    this.listener?.onDateChanged(this, this.getYear(), this.getMonth(), this.getDayOfMonth());
  }
}

function atThisTime(day: number): bigint {
  return BigInt(now() + (day - dayAt(now())) * MILLIS_PER_DAY);
}

/** Written as 12/31/2030. */
function readDay(attributes: StyledAttributes, name: string): number | undefined {
  const parts = /^(\d{1,2})\/(\d{1,2})\/(\d{1,4})/.exec(attributes.string(name) ?? '');
  if (!parts) return undefined;
  const [month, day, year] = parts.slice(1).map(Number);
  return dayNumber(year, month - 1, day);
}
