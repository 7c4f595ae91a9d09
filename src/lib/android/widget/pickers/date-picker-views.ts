import { shortName } from '../../../java/runtime/time/date-pattern';
import { Gravity } from '../../view/gravity';
import { View } from '../../view/view';
import { Choice, headerColor, MEDIUM } from './controls';
import { dateOf, monthName, movedByMonths, weekdayName, within } from './dates';
import { MonthPage, type CalendarState } from './month-page';
import { BUTTON_BAR_HEIGHT, PickerLayout, SIDE_HEADER_WIDTH } from './picker-layout';
import type { Place, Size } from './picker-part';
import { createYearList } from './year-list';

const HEADER = { height: 93, side: 24, yearTop: 8, yearWidth: 72, yearHeight: 35, dateTop: 35, lineHeight: 46 };
const TEXT_SIZES = { year: 16, date: 34 };
const UPRIGHT_MONTH = { width: 348, height: 338 };
const SIDEWAYS_MONTH = { width: 358, height: 246 };
/** The buttons overlap the month by the rest of their height. */
const BUTTON_ROOM = 48;
const MONTHS_IN_YEAR = 12;

/** The layer of DatePicker that shows it: a header, over either a month or a list of years. */
export abstract class DatePickerViews extends PickerLayout {
  private yearLabel!: Choice;
  private dateLabel!: Choice;
  private month!: MonthPage;
  private years: View | undefined;

  protected abstract get state(): CalendarState;
  protected abstract choose(day: number): void;

  protected get topHeaderHeight(): number {
    return HEADER.height;
  }

  protected get preferredSize(): Size {
    if (!this.isSideways) return { width: UPRIGHT_MONTH.width, height: HEADER.height + UPRIGHT_MONTH.height };
    return { width: SIDE_HEADER_WIDTH + SIDEWAYS_MONTH.width, height: SIDEWAYS_MONTH.height + this.buttonRoom };
  }

  private get buttonRoom(): number {
    return this.buttons ? BUTTON_ROOM : 0;
  }

  override takeButtons(panel: View): void {
    if (this.isSideways) super.takeButtons(panel);
  }

  protected addViews(): void {
    this.yearLabel = this.add(Choice.of(this.context, TEXT_SIZES.year, () => this.showYears()));
    this.dateLabel = this.add(Choice.of(this.context, TEXT_SIZES.date, () => this.showMonth()));
    this.month = this.add(MonthPage.of(this.context, (day) => this.choose(day)));
    this.yearLabel.setGravity(Gravity.START | Gravity.CENTER_VERTICAL);
    this.dateLabel.setGravity(Gravity.START | Gravity.TOP);
    this.dateLabel.setIncludeFontPadding(false);
    for (const label of [this.yearLabel, this.dateLabel]) label.setTypeface(MEDIUM);
  }

  protected refresh(): void {
    const { chosen, isEnabled } = this.state;
    const { year, day } = dateOf(chosen);
    const gap = this.isSideways ? '\n' : ' ';
    const show = (label: Choice, text: string, description: string, isChosen: boolean): void =>
      label.show({ text, description, isChosen, isEnabled, color: headerColor(this.context, isChosen) });
    const date = `${shortName(weekdayName(chosen))},${gap}${shortName(monthName(chosen))} ${day}`;
    show(this.yearLabel, String(year), `Select year: ${year}`, this.years !== undefined);
    show(this.dateLabel, date, `Select day: ${monthName(chosen)} ${day}`, this.years === undefined);
    this.month.show(this.state);
  }

  protected arrange(size: Size): Place[] {
    const { side, yearTop, yearWidth, yearHeight, dateTop, lineHeight } = HEADER;
    const dateSize = { width: this.headerBox(size).width - side, height: lineHeight * (this.isSideways ? 2 : 1) };
    const body = this.bodyBox(size);
    const places: Place[] = [
      [this.yearLabel, { left: side, top: yearTop, width: yearWidth, height: yearHeight }],
      [this.dateLabel, { left: side, top: dateTop, ...dateSize }],
      [this.years ?? this.month, { ...body, height: body.height - this.buttonRoom }],
    ];
    const bar = { ...body, top: size.height - BUTTON_BAR_HEIGHT, height: BUTTON_BAR_HEIGHT };
    return this.buttons ? [...places, [this.buttons, bar]] : places;
  }

  private showYears(): void {
    if (this.years) return;
    const { chosen, range } = this.state;
    const years = { first: dateOf(range.first).year, last: dateOf(range.last).year, chosen: dateOf(chosen).year };
    this.years = createYearList(this.context, years, this.month.getHeight(), (year) => {
      this.showMonth();
      this.choose(within(range, movedByMonths(chosen, (year - years.chosen) * MONTHS_IN_YEAR)));
    });
    this.addViewAt(this.years, this.indexOfChild(this.month));
    this.month.setVisibility(View.GONE);
    this.refresh();
  }

  private showMonth(): void {
    if (this.years) this.removeView(this.years);
    this.years = undefined;
    this.month.setVisibility(View.VISIBLE);
    this.refresh();
  }
}
