import { floorMod, WEEKDAY_NAMES, weekdayOf } from '../../../java/runtime/time/days';
import type { Context } from '../../content/context';
import type { Argb } from '../../frame/picture';
import { addSemantics, type ViewDraft } from '../../frame/view-draft';
import { display } from '../../system/display';
import type { Scrollable, ScrollKey } from '../../system/input-targets';
import { MotionEvent } from '../../view/motion-event';
import { createView, View } from '../../view/view';
import type { ImageButton } from '../image-button';
import { TextView } from '../text-view';
import { accentColor } from '../theme-colors';
import { Choice, createIconButton, createLabel, MEDIUM, setIcon, textColor } from './controls';
import {
  dateOf,
  dayAt,
  monthName,
  movedByMonths,
  now,
  startOfMonth,
  weekdayName,
  within,
  type DayRange,
} from './dates';
import { centredBox, PickerPart, type Place, type Size } from './picker-part';

const WEEK = 7;
const WEEKS = 6;
const LONGEST_MONTH = 31;
const TEXT_SIZES = { title: 14, day: 12 };
const ARROW_SIZE = 48;
const MARK_SIZE = 40;
const SWIPE_DISTANCE = 40;
const UPRIGHT = { side: 20, top: 6, title: 56, weekdays: 36 };
const SIDEWAYS = { side: 18, top: 0, title: 40, weekdays: 14 };

export interface CalendarState {
  readonly chosen: number;
  readonly range: DayRange;
  /** 0 is Sunday. */
  readonly firstWeekday: number;
  readonly isEnabled: boolean;
}

/** One month of the calendar. Arrows and swipes turn the page; keys move the chosen day. */
export class MonthPage extends PickerPart implements Scrollable {
  private state!: CalendarState;
  private firstDay = 0;
  private downX = 0;
  private onChoose!: (day: number) => void;
  private previous!: ImageButton;
  private title!: TextView;
  private next!: ImageButton;
  private weekdays: TextView[] = [];
  private days: Choice[] = [];

  static of(context: Context, onChoose: (day: number) => void): MonthPage {
    const page = createView(MonthPage, context);
    page.onChoose = onChoose;
    page.setBackground(null);
    page.addHeading();
    page.addDays();
    return page;
  }

  /** Turns to the chosen day. */
  show(state: CalendarState): void {
    this.state = state;
    this.turnTo(state.chosen);
  }

  scrollByWheel(): boolean {
    return false;
  }

  scrollByKey(key: ScrollKey): void {
    const { chosen, range, isEnabled } = this.state;
    const targets = {
      up: chosen - 1,
      down: chosen + 1,
      'page-up': movedByMonths(chosen, -1),
      'page-down': movedByMonths(chosen, 1),
      home: this.firstDay,
      end: movedByMonths(this.firstDay, 1) - 1,
    };
    if (isEnabled) this.onChoose(within(range, targets[key]));
  }

  override onInterceptTouchEvent(event: MotionEvent): boolean {
    if (event.getAction() === MotionEvent.ACTION_DOWN) this.downX = event.getX();
    return Math.abs(event.getX() - this.downX) > SWIPE_DISTANCE;
  }

  override onTouchEvent(event: MotionEvent): boolean {
    const distance = this.downX - event.getX();
    const isSwipe = event.getAction() === MotionEvent.ACTION_UP && Math.abs(distance) > SWIPE_DISTANCE;
    if (isSwipe && this.state.isEnabled) this.turnBy(Math.sign(distance));
    return true;
  }

  protected arrange({ width, height }: Size): Place[] {
    const { side, top, title, weekdays } = display().isLandscape ? SIDEWAYS : UPRIGHT;
    const daysTop = top + title + weekdays;
    const cell = { width: (width - 2 * side) / WEEK, height: (height - daysTop) / WEEKS };
    const leftOf = (index: number): number => side + (index % WEEK) * cell.width;
    const arrowAt = (column: number): Place[1] =>
      centredBox(leftOf(column) + cell.width / 2, top + title / 2, ARROW_SIZE);
    const blanks = floorMod(weekdayOf(this.firstDay) - this.state.firstWeekday, WEEK);
    return [
      [this.previous, arrowAt(0)],
      [this.title, { left: leftOf(1), top, width: (WEEK - 2) * cell.width, height: title }],
      [this.next, arrowAt(WEEK - 1)],
      ...this.weekdays.map((label, column): Place => {
        return [label, { left: leftOf(column), top: top + title, width: cell.width, height: weekdays }];
      }),
      ...this.days.map((day, index): Place => {
        const week = Math.floor((blanks + index) / WEEK);
        return [day, { left: leftOf(blanks + index), top: daysTop + week * cell.height, ...cell }];
      }),
    ];
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    addSemantics(draft, { role: 'group', label: String(this.title.getText()), scrollable: true });
  }

  private addHeading(): void {
    const { context } = this;
    this.previous = this.add(createIconButton(context, () => this.turnBy(-1)));
    this.title = this.add(createLabel(TextView, context, TEXT_SIZES.title));
    this.next = this.add(createIconButton(context, () => this.turnBy(1)));
    this.title.setTypeface(MEDIUM);
    setIcon(this.previous, 'chevron_left', 'Previous month');
    setIcon(this.next, 'chevron_right', 'Next month');
    this.weekdays = WEEKDAY_NAMES.map(() => this.add(createLabel(TextView, context, TEXT_SIZES.day)));
    for (const label of this.weekdays) label.setTextColor(textColor(context, 'Secondary'));
  }

  private addDays(): void {
    for (let index = 0; index < LONGEST_MONTH; index++) {
      const day = Choice.of(this.context, TEXT_SIZES.day, () => this.onChoose(this.firstDay + index));
      day.markSize = MARK_SIZE;
      this.days.push(this.add(day));
    }
  }

  private turnBy(months: number): void {
    this.turnTo(movedByMonths(this.firstDay, months));
  }

  private turnTo(day: number): void {
    const { range, firstWeekday, isEnabled } = this.state;
    this.firstDay = startOfMonth(within(range, day));
    const nextMonth = movedByMonths(this.firstDay, 1);
    this.title.setText(`${monthName(this.firstDay)} ${dateOf(this.firstDay).year}`);
    this.previous.setVisibility(isEnabled && range.first < this.firstDay ? View.VISIBLE : View.INVISIBLE);
    this.next.setVisibility(isEnabled && range.last >= nextMonth ? View.VISIBLE : View.INVISIBLE);
    this.weekdays.forEach((label, column) => label.setText(WEEKDAY_NAMES[(firstWeekday + column) % WEEK][0]));
    this.days.forEach((view, index) => {
      view.setVisibility(this.firstDay + index < nextMonth ? View.VISIBLE : View.GONE);
      this.showDay(view, this.firstDay + index);
    });
    this.requestLayout();
  }

  private showDay(view: Choice, number: number): void {
    const { chosen, range, isEnabled } = this.state;
    const { day, year } = dateOf(number);
    view.show({
      text: String(day),
      description: `${weekdayName(number)}, ${monthName(number)} ${day}, ${year}`,
      isChosen: number === chosen,
      isEnabled: isEnabled && within(range, number) === number,
      color: this.colorOf(number),
    });
  }

  private colorOf(day: number): Argb {
    if (day === this.state.chosen) return textColor(this.context, 'PrimaryInverse');
    return day === dayAt(now()) ? accentColor(this.context) : textColor(this.context, 'Primary');
  }
}
