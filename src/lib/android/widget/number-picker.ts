import { java, javaClass } from '../../java/runtime/core/declare';
import { requireNonNull } from '../../java/runtime/core/nulls';
import type { ObjectArray } from '../../java/runtime/core/values';
import { ArrayIndexOutOfBoundsException, IllegalArgumentException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import type { StyledAttributes } from '../content/res/styled-attributes';
import { addDrawing, addSemantics, type ViewDraft } from '../frame/view-draft';
import { faded } from '../graphics/argb';
import { builtInId } from '../r';
import type { Scrollable, ScrollKey } from '../system/input-targets';
import { Gravity } from '../view/gravity';
import { MATCH_PARENT } from '../view/layout-params';
import { atMost, exactly, isExact, resolveSize, unspecified } from '../view/measure-spec';
import { MotionEvent } from '../view/motion-event';
import { createView } from '../view/view';
import { TOUCH_SLOP } from '../view/view-configuration';
import { EditText } from './edit-text';
import { LinearLayout } from './layouts/linear-layout';
import { addPart } from './parts/assembly';
import { TextView } from './text-view';
import { foregroundColor } from './theme-colors';

const SIZE = { width: 64, height: 180, text: 14 };
const DIVIDERS = { apart: 48, thickness: 2, opacity: 0.54 };
const NEIGHBOUR_OPACITY = 0.4;
const VALUES_SHOWN = 3;
const VALUES_PER_PAGE = 10;

@javaClass('public interface android.widget.NumberPicker$OnValueChangeListener', {
  abstract: { onValueChange: 'void onValueChange(NumberPicker picker, int oldValue, int newValue)' },
})
export abstract class ValueListener extends JavaObject {
  abstract onValueChange(picker: NumberPicker, before: number, value: number): void;
}

@javaClass('public interface android.widget.NumberPicker$Formatter', {
  abstract: { format: 'String format(int value)' },
})
export abstract class ValueFormatter extends JavaObject {
  abstract format(value: number): string | null;
}

@javaClass('static class android.widget.NumberPicker$CustomEditText extends EditText')
class ValueField extends EditText {}

/** A wheel of values. It turns a whole step at a time, by a drag, a tap on a neighbour or a key. */
@javaClass('public class android.widget.NumberPicker extends LinearLayout', { constructors: 'inherited' })
export class NumberPicker extends LinearLayout implements Scrollable {
  private field!: ValueField;
  /** Only drawn, above and below the field. */
  private neighbours: TextView[] = [];
  private min = 0;
  private max = 0;
  private value = 0;
  private wraps = true;
  private names: ObjectArray<string> | null = null;
  private formatter: ValueFormatter | null = null;
  private listener: ValueListener | null = null;
  private finger = { y: 0, hasDragged: false };

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.field = addPart(this, ValueField, { id: builtInId('android:id/numberpicker_input'), width: MATCH_PARENT });
    this.field.setBackground(null);
    this.field.setFocusableInTouchMode(false);
    this.field.setClickable(false);
    this.neighbours = [createView(TextView, this.context), createView(TextView, this.context)];
    for (const label of [this.field, ...this.neighbours]) {
      label.setPadding(0, 0, 0, 0);
      label.setTextSize(SIZE.text);
      label.setSingleLine();
      label.setGravity(Gravity.CENTER);
    }
    for (const label of this.neighbours) label.setTextColor(faded(foregroundColor(this.context), NEIGHBOUR_OPACITY));
    this.refresh();
  }

  @java('public int getValue()')
  getValue(): number {
    return this.value;
  }

  @java('public void setValue(int value)')
  setValue(value: number): void {
    this.value = this.withinRange(value);
    this.refresh();
  }

  @java('public int getMinValue()')
  getMinValue(): number {
    return this.min;
  }

  @java('public void setMinValue(int minValue)')
  setMinValue(min: number): void {
    if (min < 0) throw new IllegalArgumentException('minValue must be >= 0');
    this.min = min;
    this.value = Math.max(this.value, min);
    this.refresh();
  }

  @java('public int getMaxValue()')
  getMaxValue(): number {
    return this.max;
  }

  @java('public void setMaxValue(int maxValue)')
  setMaxValue(max: number): void {
    if (max < 0) throw new IllegalArgumentException('maxValue must be >= 0');
    this.max = max;
    this.value = Math.min(this.value, max);
    this.refresh();
  }

  /** A wheel needs more values than it shows. */
  @java('public boolean getWrapSelectorWheel()')
  getWrapSelectorWheel(): boolean {
    return this.wraps && this.max - this.min >= VALUES_SHOWN;
  }

  @java('public void setWrapSelectorWheel(boolean wraps)')
  setWrapSelectorWheel(wraps: boolean): void {
    this.wraps = wraps;
    this.refresh();
  }

  @java('public String[] getDisplayedValues()')
  getDisplayedValues(): ObjectArray<string> | null {
    return this.names;
  }

  @java('public void setDisplayedValues(String[] displayedValues)')
  setDisplayedValues(names: ObjectArray<string> | null): void {
    this.names = names;
    this.refresh();
  }

  @java('public void setFormatter(NumberPicker.Formatter formatter)')
  setFormatter(formatter: ValueFormatter | null): void {
    this.formatter = formatter;
    this.refresh();
  }

  @java('public void setOnValueChangedListener(NumberPicker.OnValueChangeListener listener)')
  setOnValueChangedListener(listener: ValueListener | null): void {
    this.listener = listener;
  }

  private withinRange(value: number): number {
    if (!this.getWrapSelectorWheel()) return Math.min(Math.max(value, this.min), this.max);
    const count = this.max - this.min + 1;
    return this.min + ((((value - this.min) % count) + count) % count);
  }

  private textOf(value: number): string | null {
    const { names, formatter } = this;
    const index = value - this.min;
    if (!names) return formatter ? formatter.format(value) : String(value);
    if (!(index in names)) throw new ArrayIndexOutOfBoundsException(`length=${names.length}; index=${index}`);
    return names[index];
  }

  private refresh(): void {
    this.field.setText(this.textOf(this.value));
    this.neighbours.forEach((label, index) => {
      const value = this.withinRange(this.value + 2 * index - 1);
      label.setText(value === this.value || value < this.min ? '' : this.textOf(value));
    });
    this.requestLayout();
  }

  private turnBy(steps: number): void {
    const before = this.value;
    this.setValue(before + steps);
    if (this.value !== before) this.listener?.onValueChange(this, before, this.value);
  }

  private get rowHeight(): number {
    return Math.max(1, Math.round(this.getHeight() / VALUES_SHOWN));
  }

  override onInterceptTouchEvent(): boolean {
    return true;
  }

  override onTouchEvent(event: MotionEvent | null): boolean {
    if (!this.isEnabled()) return false;
    const touch = requireNonNull(event);
    const y = touch.getY();
    if (touch.getAction() === MotionEvent.ACTION_DOWN) {
      this.finger = { y, hasDragged: false };
      this.parent?.requestDisallowInterceptTouchEvent(true);
    }
    const steps = Math.round((this.finger.y - y) / this.rowHeight);
    this.finger.hasDragged ||= Math.abs(this.finger.y - y) > TOUCH_SLOP;
    this.finger.y -= steps * this.rowHeight;
    const isTap = touch.getAction() === MotionEvent.ACTION_UP && !this.finger.hasDragged;
    const turn = isTap ? Math.sign(Math.floor(y / this.rowHeight) - 1) : steps;
    if (turn !== 0) this.turnBy(turn);
    return true;
  }

  scrollByWheel(): boolean {
    return false;
  }

  scrollByKey(key: ScrollKey): void {
    const page = { 'page-up': VALUES_PER_PAGE, 'page-down': -VALUES_PER_PAGE };
    this.turnBy({ up: 1, down: -1, ...page, home: this.min - this.value, end: this.max - this.value }[key]);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const paint = this.field.getPaint();
    const widest = (this.names ?? [String(this.max)]).reduce(
      (most, name) => Math.max(most, paint.measureText(name)),
      0,
    );
    const width = resolveSize(Math.max(SIZE.width, Math.ceil(widest)), widthSpec);
    this.setMeasuredDimension(width, resolveSize(SIZE.height, heightSpec));
    const labelSpec = isExact(widthSpec) || this.max > 0 || this.names ? exactly(width) : atMost(width);
    for (const label of [this.field, ...this.neighbours]) label.measure(labelSpec, unspecified());
  }

  protected override onLayout(): void {
    const top = (this.getHeight() - this.field.getMeasuredHeight()) >> 1;
    const left = (this.getWidth() - this.field.getMeasuredWidth()) >> 1;
    this.field.layOutAt(left, top);
    this.neighbours.forEach((label, index) => label.layOutAt(left, top + (2 * index - 1) * this.rowHeight));
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    draft.children = [this.neighbours[0], this.field, this.neighbours[1]].map((label) => label.describe());
    const color = faded(foregroundColor(this.context), DIVIDERS.opacity);
    for (const side of [-1, 1]) {
      const top = (draft.height + side * DIVIDERS.apart - DIVIDERS.thickness) >> 1;
      addDrawing(draft, { left: 0, top, width: draft.width, height: DIVIDERS.thickness }, { kind: 'color', color });
    }
    const range = { value: this.value, min: this.min, max: this.max, text: String(this.field.getText()) };
    const label = draft.semantics?.label ?? draft.id ?? 'Number';
    addSemantics(draft, { role: 'spinbutton', label, range, scrollable: this.isEnabled() });
  }
}
