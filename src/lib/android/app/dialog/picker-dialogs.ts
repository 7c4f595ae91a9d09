import { java, javaClass } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';
import { builtInId } from '../../r';
import { createView } from '../../view/view';
import { DatePicker, type OnDateChangedListener } from '../../widget/pickers/date-picker';
import type { PickerLayout } from '../../widget/pickers/picker-layout';
import { TimePicker, type OnTimeChangedListener } from '../../widget/pickers/time-picker';
import { clickListener } from '../menu/menu-popup';
import { AlertDialog, alertStyle } from './alert-dialog';
import { DialogInterface, type OnDialogClickListener } from './dialog-interface';

type DateArguments = [year: number, month: number, day: number];
type TimeArguments = [hour: number, minute: number, is24Hour: boolean];

const DATE = 'DatePickerDialog.OnDateSetListener listener, int year, int month, int dayOfMonth';
const TIME = 'TimePickerDialog.OnTimeSetListener listener, int hourOfDay, int minute, boolean is24HourView';

@javaClass('public interface android.app.DatePickerDialog$OnDateSetListener', {
  abstract: { onDateSet: 'void onDateSet(DatePicker view, int year, int month, int dayOfMonth)' },
})
export abstract class OnDateSetListener extends JavaObject {
  abstract onDateSet(view: DatePicker, year: number, month: number, day: number): void;
}

@javaClass('public interface android.app.TimePickerDialog$OnTimeSetListener', {
  abstract: { onTimeSet: 'void onTimeSet(TimePicker view, int hourOfDay, int minute)' },
})
export abstract class OnTimeSetListener extends JavaObject {
  abstract onTimeSet(view: TimePicker, hour: number, minute: number): void;
}

/** An alert around a picker. Unlike other alerts, its Cancel button really cancels. */
abstract class PickerDialog<Picker extends PickerLayout> extends AlertDialog implements OnDialogClickListener {
  protected picker!: Picker;

  protected abstract report(): void;

  protected setUp(context: Context | null, styleId: number, type: new () => Picker, name: string): void {
    this.initDialog(context, alertStyle(context, styleId, `${name}DialogTheme`));
    // The picker's header stands in for a title, unless the app brings a theme of its own.
    this.content.hidesTitle = styleId === 0;
    this.picker = createView(type, this.getContext());
    this.picker.setId(builtInId(`android:id/${name}`));
    this.picker.isInDialog = true;
    this.setView(this.picker);
    this.setButton(DialogInterface.BUTTON_POSITIVE, 'OK', this);
    this.setButton(DialogInterface.BUTTON_NEGATIVE, 'Cancel', this);
  }

  @java('public void onClick(DialogInterface dialog, int which)')
  onDialogClick(_dialog: DialogInterface, which: number): void {
    if (which === DialogInterface.BUTTON_POSITIVE) this.report();
    else if (which === DialogInterface.BUTTON_NEGATIVE) this.cancel();
  }
}

@javaClass(
  'public class android.app.DatePickerDialog extends android.app.AlertDialog ' +
    'implements DialogInterface.OnClickListener, DatePicker.OnDateChangedListener',
)
export class DatePickerDialog extends PickerDialog<DatePicker> implements OnDateChangedListener {
  private listener: OnDateSetListener | null = null;

  @java('public DatePickerDialog(Context context)')
  @java('public DatePickerDialog(Context context, int themeId)')
  initToday(context: Context | null, styleId = 0): void {
    this.setUp(context, styleId, DatePicker, 'datePicker');
    this.picker.setOnDateChangedListener(this);
  }

  @java(`public DatePickerDialog(Context context, ${DATE})`)
  initWithDate(context: Context | null, listener: OnDateSetListener | null, ...date: DateArguments): void {
    this.initThemed(context, 0, listener, ...date);
  }

  @java(`public DatePickerDialog(Context context, int themeId, ${DATE})`)
  initThemed(
    context: Context | null,
    styleId: number,
    listener: OnDateSetListener | null,
    ...date: DateArguments
  ): void {
    this.initToday(context, styleId);
    this.picker.startAt(...date, this);
    this.listener = listener;
  }

  @java('public DatePicker getDatePicker()')
  getDatePicker(): DatePicker {
    return this.picker;
  }

  @java('public void updateDate(int year, int month, int dayOfMonth)')
  updateDate(...date: DateArguments): void {
    this.picker.updateDate(...date);
  }

  @java('public void setOnDateSetListener(DatePickerDialog.OnDateSetListener listener)')
  setOnDateSetListener(listener: OnDateSetListener | null): void {
    this.listener = listener;
  }

  @java('public void onDateChanged(DatePicker view, int year, int month, int dayOfMonth)')
  onDateChanged(): void {}

  protected override get spokenTitle(): string {
    return this.content.summary || 'Select date';
  }

  protected report(): void {
    const { picker } = this;
    this.listener?.onDateSet(picker, picker.getYear(), picker.getMonth(), picker.getDayOfMonth());
  }
}

@javaClass(
  'public class android.app.TimePickerDialog extends android.app.AlertDialog ' +
    'implements DialogInterface.OnClickListener, TimePicker.OnTimeChangedListener',
)
export class TimePickerDialog extends PickerDialog<TimePicker> implements OnTimeChangedListener {
  private listener: OnTimeSetListener | null = null;

  @java(`public TimePickerDialog(Context context, ${TIME})`)
  initWithTime(context: Context | null, listener: OnTimeSetListener | null, ...time: TimeArguments): void {
    this.initThemed(context, 0, listener, ...time);
  }

  @java(`public TimePickerDialog(Context context, int themeId, ${TIME})`)
  initThemed(
    context: Context | null,
    styleId: number,
    listener: OnTimeSetListener | null,
    ...time: TimeArguments
  ): void {
    const [hour, minute, is24Hour] = time;
    this.setUp(context, styleId, TimePicker, 'timePicker');
    this.picker.use24Hours(is24Hour);
    this.picker.pickedValues = [hour, minute];
    this.picker.setOnTimeChangedListener(this);
    this.listener = listener;
  }

  /** OK keeps the dialog open while a typed time is not valid. */
  override show(): void {
    super.show();
    const confirm = (): void => {
      if (!this.picker.validateInput()) return;
      this.onDialogClick(this, DialogInterface.BUTTON_POSITIVE);
      this.dismiss();
    };
    this.getButton(DialogInterface.BUTTON_POSITIVE)?.setOnClickListener(clickListener(confirm));
  }

  @java('public void updateTime(int hourOfDay, int minuteOfHour)')
  updateTime(hour: number, minute: number): void {
    this.picker.pickedValues = [hour, minute];
  }

  @java('public void onTimeChanged(TimePicker view, int hourOfDay, int minute)')
  onTimeChanged(): void {}

  protected override get spokenTitle(): string {
    return this.content.summary || 'Select time';
  }

  protected report(): void {
    this.listener?.onTimeSet(this.picker, this.picker.getHour(), this.picker.getMinute());
  }
}
