import { padded } from '../../../java/runtime/time/days';
import type { Box } from '../../frame/picture';
import { display } from '../../system/display';
import { Gravity } from '../../view/gravity';
import { View } from '../../view/view';
import type { ImageButton } from '../image-button';
import { TextView } from '../text-view';
import { ClockFace, FACE_SIZE, type Dial } from './clock-face';
import { Choice, createIconButton, createLabel, headerColor, MEDIUM, setIcon } from './controls';
import { BUTTON_BAR_HEIGHT, PickerLayout, SIDE_HEADER_WIDTH } from './picker-layout';
import { centredBox, type Place, type Size } from './picker-part';
import { TimeFields, type TypedTime } from './time-fields';

const NOON = 12;
const HEADER_HEIGHT = 100;
const DIGITS = {
  upright: { textSize: 60, width: 72, colon: 18, height: 84 },
  sideways: { textSize: 48, width: 58, colon: 14, height: 68 },
};
const HALF_DAY = { textSize: 16, width: 44, height: 28 };
const FACE_MARGINS = { top: 16, side: 24 };
const TOGGLE = { size: 48, margin: 12 };

/** The layer of TimePicker that shows it: a header, over either a clock or two fields. */
export abstract class TimePickerViews extends PickerLayout {
  protected hour = 0;
  protected minute = 0;
  protected is24Hour = false;
  private setsMinutes = false;
  private hourLabel!: Choice;
  private colon!: TextView;
  private minuteLabel!: Choice;
  private morning!: Choice;
  private afternoon!: Choice;
  private face!: ClockFace;
  private fields!: TimeFields;
  private toggle!: ImageButton;

  protected abstract choose(hour: number, minute: number): void;

  protected get topHeaderHeight(): number {
    return HEADER_HEIGHT;
  }

  protected get preferredSize(): Size {
    const height = FACE_MARGINS.top + FACE_SIZE + this.footerHeight;
    if (this.isSideways) return { width: SIDE_HEADER_WIDTH + FACE_SIZE + 2 * FACE_MARGINS.side, height };
    return { width: display().width, height: HEADER_HEIGHT + height };
  }

  private get footerHeight(): number {
    return this.buttons ? BUTTON_BAR_HEIGHT : TOGGLE.size;
  }

  private get digits(): typeof DIGITS.upright {
    return this.isSideways ? DIGITS.sideways : DIGITS.upright;
  }

  private get shownHour(): number {
    return this.is24Hour ? this.hour : this.hour % NOON || NOON;
  }

  private get dial(): Dial {
    if (this.setsMinutes) return 'minutes';
    return this.is24Hour ? '24 hours' : '12 hours';
  }

  /** False while the fields show, and hold no valid time. */
  protected isInputValid(): boolean {
    return !this.fields.isVisible || this.fields.validate();
  }

  protected fillFields(): void {
    this.fields.fill({ hour: this.shownHour, minute: this.minute }, this.is24Hour);
  }

  protected addViews(): void {
    const { context } = this;
    const { textSize } = this.digits;
    this.hourLabel = this.add(Choice.of(context, textSize, () => this.showDial(false)));
    this.colon = this.add(createLabel(TextView, context, textSize));
    this.minuteLabel = this.add(Choice.of(context, textSize, () => this.showDial(true)));
    this.morning = this.addHalfDay(0);
    this.afternoon = this.addHalfDay(NOON);
    this.face = this.add(ClockFace.of(context, (value, isFinal) => this.followHand(value, isFinal)));
    this.fields = this.add(TimeFields.of(context, (time) => this.followTyping(time)));
    this.toggle = this.add(createIconButton(context, () => this.showFields(!this.fields.isVisible)));
    this.hourLabel.setGravity(Gravity.END | Gravity.CENTER_VERTICAL);
    this.colon.setText(':');
    this.colon.setTextColor(headerColor(context, false));
    this.showFields(false);
  }

  protected refresh(): void {
    const { hour, minute, is24Hour, setsMinutes } = this;
    const isEnabled = this.isEnabled();
    const show = (label: Choice, text: string, description: string, isChosen: boolean): void =>
      label.show({ text, description, isChosen, isEnabled, color: headerColor(this.context, isChosen) });
    show(this.hourLabel, padded(this.shownHour, is24Hour ? 2 : 1), `Select hours: ${this.shownHour}`, !setsMinutes);
    show(this.minuteLabel, padded(minute, 2), `Select minutes: ${minute}`, setsMinutes);
    show(this.morning, 'AM', 'AM', hour < NOON);
    show(this.afternoon, 'PM', 'PM', hour >= NOON);
    for (const label of [this.morning, this.afternoon]) label.setVisibility(is24Hour ? View.GONE : View.VISIBLE);
    const value = { minutes: minute, '24 hours': hour, '12 hours': hour % NOON }[this.dial];
    this.face.show({ dial: this.dial, value, isEnabled });
    this.toggle.setEnabled(isEnabled);
  }

  protected arrange(size: Size): Place[] {
    const body = this.bodyBox(size);
    const footerTop = size.height - this.footerHeight;
    const face = { ...body, top: body.top + FACE_MARGINS.top, height: footerTop - body.top - FACE_MARGINS.top };
    const toggleX = body.left + TOGGLE.margin + TOGGLE.size / 2;
    const places: Place[] = [
      ...this.arrangeHeader(this.headerBox(size)),
      [this.face, face],
      [this.fields, face],
      [this.toggle, centredBox(toggleX, footerTop + this.footerHeight / 2, TOGGLE.size)],
    ];
    const taken = TOGGLE.margin + TOGGLE.size;
    const bar = { left: body.left + taken, top: footerTop, width: body.width - taken, height: this.footerHeight };
    return this.buttons ? [...places, [this.buttons, bar]] : places;
  }

  /** The colon is in the middle. AM and PM stand beside the time, or in landscape under it. */
  private arrangeHeader(header: Box): Place[] {
    const { width, colon, height } = this.digits;
    const middle = { x: header.width / 2, y: header.height / 2 };
    const top = this.isSideways && !this.is24Hour ? middle.y - height : middle.y - height / 2;
    const halfDay = this.isSideways
      ? { ...HALF_DAY, left: middle.x - HALF_DAY.width / 2, top: middle.y }
      : { ...HALF_DAY, left: middle.x + colon / 2 + width, top: middle.y - HALF_DAY.height };
    return [
      [this.hourLabel, { left: middle.x - colon / 2 - width, top, width, height }],
      [this.colon, { left: middle.x - colon / 2, top, width: colon, height }],
      [this.minuteLabel, { left: middle.x + colon / 2, top, width, height }],
      [this.morning, halfDay],
      [this.afternoon, { ...halfDay, top: halfDay.top + HALF_DAY.height }],
    ];
  }

  private addHalfDay(firstHour: number): Choice {
    const choose = (): void => this.choose(firstHour + (this.hour % NOON), this.minute);
    const label = this.add(Choice.of(this.context, HALF_DAY.textSize, choose));
    label.setTypeface(MEDIUM);
    return label;
  }

  private showDial(setsMinutes: boolean): void {
    this.setsMinutes = setsMinutes;
    this.refresh();
  }

  private showFields(shows: boolean): void {
    this.fields.setVisibility(shows ? View.VISIBLE : View.GONE);
    this.face.setVisibility(shows ? View.GONE : View.VISIBLE);
    if (shows) setIcon(this.toggle, 'clock', 'Switch to clock mode');
    else setIcon(this.toggle, 'keyboard', 'Switch to text input mode');
    this.fillFields();
  }

  /** Once the hour is set, the clock goes on to the minutes. */
  private followHand(value: number, isFinal: boolean): void {
    if (this.setsMinutes) return this.choose(this.hour, value);
    this.choose(this.hourOfDay(value), this.minute);
    if (isFinal) this.showDial(true);
  }

  private followTyping({ hour, minute }: TypedTime): void {
    this.choose(this.hourOfDay(hour), minute);
  }

  private hourOfDay(shown: number): number {
    return this.is24Hour ? shown : (shown % NOON) + (this.hour < NOON ? 0 : NOON);
  }
}
