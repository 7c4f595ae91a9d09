// Android draws its calendar and clock without views, so no recorded step can use them.
import { describe, expect, test } from 'vitest';
import type { ViewFrame } from '../../../src/lib/device/frame';
import type { ScrollKey } from '../../../src/lib/device/input';
import { allViews, buttonApp, Phone } from '../device/phone';

interface Point {
  x: number;
  y: number;
}

/** A picker's dialog, whose controls are found as a screen reader names them. */
class Picker {
  constructor(readonly phone: Phone) {}

  static async open(java: string, { isSideways = false } = {}) {
    const phone = await Phone.with(buttonApp(java));
    if (isSideways) phone.play({ kind: 'turn' }).wait(100);
    return new Picker(phone.click().wait(100));
  }

  get window() {
    return this.phone.frame.windows.at(-1)!;
  }

  find(name: string | RegExp): ViewFrame | undefined {
    return allViews(this.window.root).find(({ semantics, text }) => {
      const label = semantics?.label ?? text?.runs[0]?.text ?? '';
      return typeof name === 'string' ? label === name : name.test(label);
    });
  }

  centreOf(name: string | RegExp): Point {
    const target = this.find(name)!;
    const path = allViews(this.window.root).filter(
      (view) => view !== this.window.root && allViews(view).includes(target),
    );
    return {
      x: path.reduce((sum, { left }) => sum + left, this.window.left + target.width / 2),
      y: path.reduce((sum, { top }) => sum + top, this.window.top + target.height / 2),
    };
  }

  drag(...points: Point[]) {
    this.phone.play({ kind: 'touch', action: 'down', ...points[0] });
    for (const point of points.slice(1)) this.phone.wait(20).play({ kind: 'touch', action: 'move', ...point });
    this.phone.play({ kind: 'touch', action: 'up', ...points.at(-1)! }).wait(300);
    return this;
  }

  tap(...names: (string | RegExp)[]) {
    for (const name of names) this.drag(this.centreOf(name));
    return this;
  }

  press(name: RegExp, ...keys: ScrollKey[]) {
    for (const key of keys) this.phone.play({ kind: 'scroll-key', view: this.find(name)!.key, key }).wait(100);
    return this;
  }

  type(name: string, text: string) {
    this.phone.play({ kind: 'edit', view: this.find(name)!.key, text }).wait(100);
    return this;
  }

  confirm() {
    return this.tap('OK').phone.messages.at(-1);
  }
}

describe('the calendar', () => {
  const DIALOG = `DatePickerDialog dialog =
    new DatePickerDialog(this, (picker, year, month, day) -> Log.d("t", year + " " + month + " " + day), 2024, 1, 29);`;
  const DAY = 86_400_000;
  const open = (setUp = '', options = {}) => Picker.open(`${DIALOG} ${setUp} dialog.show();`, options);

  test.each([false, true])('turns its pages and takes a tap on a day (sideways: %s)', async (isSideways) => {
    const picker = await open('', { isSideways });
    expect(picker.tap('Next month', 'Next month', 'Previous month', 'Sunday, March 31, 2024').confirm()).toBe(
      '2024 2 31',
    );
  });

  test('puts each day under its weekday, whichever starts the week', async () => {
    const picker = await open('dialog.getDatePicker().setFirstDayOfWeek(java.util.Calendar.MONDAY);');
    expect(picker.find('Monday, February 5, 2024')!.left).toBe(picker.find('M')!.left);
    expect(picker.find('Sunday, February 4, 2024')!.top).toBe(picker.find('Thursday, February 1, 2024')!.top);
  });

  test('turns on a swipe, which chooses no day', async () => {
    const picker = await open();
    picker.drag(picker.centreOf(/February 16/), picker.centreOf(/February 14/), picker.centreOf(/February 12/));
    expect(picker.find('March 2024')).toBeDefined();
    expect(picker.confirm()).toBe('2024 1 29');
  });

  test('takes a leap day to the 28th in another year', async () => {
    expect((await open()).tap('Select year: 2024', '2025').confirm()).toBe('2025 1 28');
  });

  test('offers nothing beyond its limits', async () => {
    const limit = (day: number) => `${Date.UTC(2024, 1, day) + DAY / 2}L`;
    const picker = await open(
      `dialog.getDatePicker().setMinDate(${limit(10)}); dialog.getDatePicker().setMaxDate(${limit(20)});`,
    );
    expect([picker.find('Previous month'), picker.find('Next month')]).toEqual([undefined, undefined]);
    picker.tap(/February 10/, /February 9,/).press(/^February 2024/, 'up', 'page-up');
    expect(picker.confirm()).toBe('2024 1 10');
  });

  test('moves its day by keys', async () => {
    expect((await open()).press(/^\w+ 2024$/, 'down', 'page-down', 'end', 'up').confirm()).toBe('2024 3 29');
  });
});

describe('the clock', () => {
  const open = (is24Hour: boolean, options = {}) =>
    Picker.open(
      `new TimePickerDialog(this, (picker, hour, minute) -> Log.d("t", hour + ":" + minute), 7, 30, ${is24Hour}).show();`,
      options,
    );

  test.each([false, true])('takes the hour and then the minutes (sideways: %s)', async (isSideways) => {
    expect((await open(false, { isSideways })).tap("4 o'clock", '45 minutes', 'PM').confirm()).toBe('16:45');
  });

  test('reads 12 AM as midnight', async () => {
    expect((await open(false)).tap("12 o'clock").confirm()).toBe('0:30');
  });

  test.each([
    ['00', '0:30'],
    ['12', '12:30'],
    ['21', '21:30'],
  ])('has %s among its 24 hours', async (hour, time) => {
    expect((await open(true)).tap(`${hour} o'clock`).confirm()).toBe(time);
  });

  test('follows a drag to a minute between the numbers', async () => {
    const picker = (await open(false)).tap(/^Select minutes/);
    const centre = picker.centreOf(/^Minutes/);
    const angle = (17 / 60) * 2 * Math.PI;
    picker.drag(picker.centreOf('5 minutes'), {
      x: centre.x + 90 * Math.sin(angle),
      y: centre.y - 90 * Math.cos(angle),
    });
    expect(picker.confirm()).toBe('7:17');
  });

  test('moves its hand by keys', async () => {
    const picker = (await open(false)).press(/^Hours/, 'up').tap(/^Select minutes/);
    expect(picker.press(/^Minutes/, 'home', 'down', 'page-down').confirm()).toBe('8:54');
  });

  test('stays open while a typed time is not valid', async () => {
    const picker = (await open(false)).tap('Switch to text input mode').type('hour', '11').type('minute', '75');
    expect(picker.confirm()).toBeUndefined();
    expect(picker.find('Enter a valid time')).toBeDefined();
    expect(picker.type('minute', '5').confirm()).toBe('11:5');
  });
});
