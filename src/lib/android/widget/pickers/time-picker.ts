import { java, javaClass } from '../../../java/runtime/core/declare';
import { requireReceiver } from '../../../java/runtime/core/nulls';
import { type JavaBoolean } from '../../../java/runtime/lang/boolean';
import { Integer } from '../../../java/runtime/lang/integer';
import { JavaObject } from '../../../java/runtime/lang/object';
import { MILLIS_PER_HOUR, MILLIS_PER_MINUTE } from '../../../java/runtime/time/days';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { Parcelable } from '../../os/parcelable';
import { SavedValue } from '../../view/saved-state';
import { now } from './dates';
import { TimePickerViews } from './time-picker-views';

const HOURS = 24;
const MINUTES = 60;

@javaClass('public interface android.widget.TimePicker$OnTimeChangedListener', {
  abstract: { onTimeChanged: 'void onTimeChanged(TimePicker view, int hourOfDay, int minute)' },
})
export abstract class OnTimeChangedListener extends JavaObject {
  abstract onTimeChanged(view: TimePicker, hour: number, minute: number): void;
}

/** Its hour is always from 0 to 23, whichever clock it shows. */
@javaClass('public class android.widget.TimePicker extends FrameLayout', { constructors: 'inherited' })
export class TimePicker extends TimePickerViews {
  private listener: OnTimeChangedListener | null = null;

  /** For transcripts. */
  get pickedValues(): readonly number[] {
    return [this.hour, this.minute];
  }

  set pickedValues([hour, minute]: readonly number[]) {
    this.setHour(hour);
    this.setMinute(minute);
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.readLook(attributes, 'timePickerMode');
    this.hour = Math.floor(now() / MILLIS_PER_HOUR) % HOURS;
    this.minute = Math.floor(now() / MILLIS_PER_MINUTE) % MINUTES;
    this.addViews();
    this.refresh();
  }

  @java('public int getHour()')
  getHour(): number {
    return this.hour;
  }

  @java('public void setHour(int hour)')
  setHour(hour: number): void {
    this.choose(below(HOURS, hour), this.minute);
    this.fillFields();
  }

  @java('public int getMinute()')
  getMinute(): number {
    return this.minute;
  }

  @java('public void setMinute(int minute)')
  setMinute(minute: number): void {
    this.choose(this.hour, below(MINUTES, minute));
    this.fillFields();
  }

  @java('public Integer getCurrentHour()')
  getCurrentHour(): Integer {
    return Integer.valueOf(this.hour);
  }

  @java('public void setCurrentHour(Integer currentHour)')
  setCurrentHour(hour: Integer | null): void {
    this.setHour(unboxed(hour));
  }

  @java('public Integer getCurrentMinute()')
  getCurrentMinute(): Integer {
    return Integer.valueOf(this.minute);
  }

  @java('public void setCurrentMinute(Integer currentMinute)')
  setCurrentMinute(minute: Integer | null): void {
    this.setMinute(unboxed(minute));
  }

  @java('public boolean is24HourView()')
  is24HourView(): boolean {
    return this.is24Hour;
  }

  @java('public void setIs24HourView(Boolean is24HourView)')
  setIs24HourView(is24Hour: JavaBoolean | null): void {
    if (is24Hour) this.use24Hours(is24Hour.value);
  }

  use24Hours(is24Hour: boolean): void {
    this.is24Hour = is24Hour;
    this.refresh();
    this.fillFields();
  }

  @java('public void setOnTimeChangedListener(TimePicker.OnTimeChangedListener listener)')
  setOnTimeChangedListener(listener: OnTimeChangedListener | null): void {
    this.listener = listener;
  }

  @java('public boolean validateInput()')
  validateInput(): boolean {
    return this.isInputValid();
  }

  override onSaveInstanceState(): Parcelable | null {
    return new SavedValue(super.onSaveInstanceState(), [this.hour, this.minute, this.is24Hour]);
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    if (!(state instanceof SavedValue) || !Array.isArray(state.value)) return;
    [this.hour, this.minute, this.is24Hour] = state.value;
    this.refresh();
  }

  protected choose(hour: number, minute: number): void {
    if (hour === this.hour && minute === this.minute) return;
    this.hour = hour;
    this.minute = minute;
    this.refresh();
    this.listener?.onTimeChanged(this, hour, minute);
  }
}

function below(limit: number, value: number): number {
  return Math.max(0, Math.min(value, limit - 1));
}

function unboxed(boxed: Integer | null): number {
  return requireReceiver(boxed, 'int java.lang.Integer.intValue()').value;
}
