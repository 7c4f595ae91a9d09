import { padded } from '../../../java/runtime/time/days';
import type { Context } from '../../content/context';
import { InputType } from '../../text/input-type';
import { Gravity } from '../../view/gravity';
import { createView, View } from '../../view/view';
import { EditText } from '../edit-text';
import { TextView } from '../text-view';
import { createLabel, textColor } from './controls';
import { PickerPart, type Place, type Size } from './picker-part';

const FIELD = { width: 64, height: 56, gap: 24, top: 56, textSize: 24 };
const CAPTION = { height: 32, textSize: 14 };
const LAST_MINUTE = 59;

/** As the header shows it: on a 12-hour clock, the hour is from 1 to 12. */
export interface TypedTime {
  readonly hour: number;
  readonly minute: number;
}

class NumberField extends EditText {
  onEdit: (() => void) | undefined;

  /** Undefined unless it holds a whole number within the limits. */
  numberWithin(least: number, most: number): number | undefined {
    const text = String(this.getText());
    return /^\d{1,2}$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined;
  }

  protected override onTextChanged(): void {
    this.onEdit?.();
  }
}

/** The two fields that take the clock's place, for typing a time. */
export class TimeFields extends PickerPart {
  private hour!: NumberField;
  private minute!: NumberField;
  private caption!: TextView;
  private hours = { least: 0, most: 0 };
  private isFilling = false;

  static of(context: Context, onType: (time: TypedTime) => void): TimeFields {
    const fields = createView(TimeFields, context);
    fields.setBackground(null);
    fields.setVisibility(View.GONE);
    fields.caption = fields.add(createLabel(TextView, context, CAPTION.textSize));
    fields.hour = fields.addField('hour', onType);
    fields.minute = fields.addField('minute', onType);
    return fields;
  }

  private get typed(): TypedTime | undefined {
    const hour = this.hour.numberWithin(this.hours.least, this.hours.most);
    const minute = this.minute.numberWithin(0, LAST_MINUTE);
    return hour === undefined || minute === undefined ? undefined : { hour, minute };
  }

  fill({ hour, minute }: TypedTime, is24Hour: boolean): void {
    this.hours = is24Hour ? { least: 0, most: 23 } : { least: 1, most: 12 };
    this.isFilling = true;
    this.hour.setText(String(hour));
    this.minute.setText(padded(minute, 2));
    this.isFilling = false;
    this.validate();
  }

  /** Says so if the time is not valid. */
  validate(): boolean {
    const isValid = this.typed !== undefined;
    const errorColor = this.context.getTheme().attributes.color('colorError', 0);
    this.caption.setText(isValid ? 'Type in time' : 'Enter a valid time');
    this.caption.setTextColor(isValid ? textColor(this.context, 'Secondary') : errorColor);
    return isValid;
  }

  protected arrange({ width }: Size): Place[] {
    const field = { top: FIELD.top + CAPTION.height, width: FIELD.width, height: FIELD.height };
    return [
      [this.caption, { left: 0, top: FIELD.top, width, height: CAPTION.height }],
      [this.hour, { ...field, left: (width - FIELD.gap) / 2 - FIELD.width }],
      [this.minute, { ...field, left: (width + FIELD.gap) / 2 }],
    ];
  }

  private addField(name: string, onType: (time: TypedTime) => void): NumberField {
    const field = this.add(createView(NumberField, this.context));
    field.setInputType(InputType.TYPE_CLASS_NUMBER);
    field.setTextSize(FIELD.textSize);
    field.setGravity(Gravity.CENTER);
    field.setContentDescription(name);
    field.onEdit = () => {
      if (!this.isFilling && this.typed && this.validate()) onType(this.typed);
    };
    return field;
  }
}
