import { floorMod, padded } from '../../../java/runtime/time/days';
import type { Context } from '../../content/context';
import type { VectorPath } from '../../frame/picture';
import { addDrawing, addSemantics, type ViewDraft } from '../../frame/view-draft';
import { faded } from '../../graphics/argb';
import { circle } from '../../../resources/built-in/drawables';
import type { Scrollable, ScrollKey } from '../../system/input-targets';
import { MotionEvent } from '../../view/motion-event';
import { createView, View } from '../../view/view';
import { accentColor, foregroundColor } from '../theme-colors';
import { Choice, textColor } from './controls';
import { centredBox, PickerPart, type Place, type Size } from './picker-part';

export const FACE_SIZE = 224;
const RADII = { outer: 90, inner: 56, knob: 20, hub: 3, dot: 2 };
const TEXT_SIZES = { outer: 16, inner: 12 };
const HAND_WIDTH = 2;
const FACE_OPACITY = 0.067;
const MARKS = 12;
const MINUTES = 60;
const MINUTES_PER_MARK = MINUTES / MARKS;
/** A touch within this many minutes of a number means that number. */
const PULL_OF_MARK = 0.85;

/** What the hand sets. On the 12-hour dial, twelve is 0. */
export type Dial = '12 hours' | '24 hours' | 'minutes';

export interface ClockState {
  readonly dial: Dial;
  readonly value: number;
  readonly isEnabled: boolean;
}

/** `isFinal` once the finger has lifted. */
type OnSet = (value: number, isFinal: boolean) => void;

/** The round clock. It takes all touches itself; its numbers are clicked only by keyboards and screen readers. */
export class ClockFace extends PickerPart implements Scrollable {
  private state!: ClockState;
  private onSet!: OnSet;
  /** The outer ring from the top, and then the inner one. */
  private readonly numbers: Choice[] = [];

  static of(context: Context, onSet: OnSet): ClockFace {
    const face = createView(ClockFace, context);
    face.onSet = onSet;
    face.setBackground(null);
    for (let index = 0; index < 2 * MARKS; index++) {
      const textSize = index < MARKS ? TEXT_SIZES.outer : TEXT_SIZES.inner;
      face.numbers.push(face.add(Choice.of(context, textSize, () => onSet(face.valueOfNumber(index), true))));
    }
    return face;
  }

  show(state: ClockState): void {
    this.state = state;
    this.numbers.forEach((number, index) => {
      number.setVisibility(index < MARKS || state.dial === '24 hours' ? View.VISIBLE : View.GONE);
      const value = this.valueOfNumber(index);
      const isChosen = value === state.value;
      const color = textColor(this.context, isChosen ? 'PrimaryInverse' : 'Primary');
      const text = this.textOf(value);
      const description = state.dial === 'minutes' ? `${value} minutes` : `${text} o'clock`;
      number.show({ text, description, isChosen, isEnabled: state.isEnabled, color });
    });
    this.invalidate();
  }

  scrollByWheel(): boolean {
    return false;
  }

  scrollByKey(key: ScrollKey): void {
    const { dial, value, isEnabled } = this.state;
    const count = { '12 hours': MARKS, '24 hours': 2 * MARKS, minutes: MINUTES }[dial];
    const page = dial === 'minutes' ? MINUTES_PER_MARK : 1;
    const targets = {
      up: value + 1,
      down: value - 1,
      'page-up': value + page,
      'page-down': value - page,
      home: 0,
      end: -1,
    };
    if (isEnabled) this.onSet(floorMod(targets[key], count), false);
  }

  override onInterceptTouchEvent(): boolean {
    return true;
  }

  override onTouchEvent(event: MotionEvent): boolean {
    const action = event.getAction();
    if (!this.state.isEnabled || action === MotionEvent.ACTION_CANCEL) return true;
    const x = event.getX() - this.getWidth() / 2;
    const y = event.getY() - this.getHeight() / 2;
    if (action === MotionEvent.ACTION_DOWN) {
      if (Math.hypot(x, y) > FACE_SIZE / 2) return false;
      this.parent?.requestDisallowInterceptTouchEvent(true);
    }
    this.onSet(this.valueAt(x, y), action === MotionEvent.ACTION_UP);
    return true;
  }

  protected arrange({ width, height }: Size): Place[] {
    return this.numbers.map((number, index) => {
      const { x, y } = pointAt(index / MARKS, index < MARKS ? RADII.outer : RADII.inner);
      return [number, centredBox(width / 2 + x, height / 2 + y, 2 * RADII.knob)];
    });
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    const { dial, value } = this.state;
    const label = `${dial === 'minutes' ? 'Minutes' : 'Hours'}: ${this.textOf(value)}`;
    addSemantics(draft, { role: 'group', label, scrollable: true });
    const picture = {
      kind: 'vector',
      viewportWidth: FACE_SIZE,
      viewportHeight: FACE_SIZE,
      paths: this.paths(),
    } as const;
    addDrawing(draft, centredBox(draft.width / 2, draft.height / 2, FACE_SIZE), picture);
  }

  private paths(): VectorPath[] {
    const { dial, value } = this.state;
    const centre = FACE_SIZE / 2;
    const isInner = dial === '24 hours' && (value === 0 || value > MARKS);
    const tip = pointAt(value / (dial === 'minutes' ? MINUTES : MARKS), isInner ? RADII.inner : RADII.outer);
    const aroundTip = (radius: number): string => circle(centre + tip.x, centre + tip.y, radius);
    const color = accentColor(this.context);
    const paths: VectorPath[] = [
      { data: circle(centre, centre, centre), fill: faded(foregroundColor(this.context), FACE_OPACITY) },
      { data: `M${centre} ${centre}l${tip.x} ${tip.y}`, stroke: { color, width: HAND_WIDTH } },
      { data: circle(centre, centre, RADII.hub) + aroundTip(RADII.knob), fill: color },
    ];
    const isBetweenNumbers = dial === 'minutes' && value % MINUTES_PER_MARK !== 0;
    if (isBetweenNumbers) paths.push({ data: aroundTip(RADII.dot), fill: textColor(this.context, 'PrimaryInverse') });
    return paths;
  }

  private textOf(value: number): string {
    const { dial } = this.state;
    if (dial === '12 hours') return String(value || MARKS);
    return dial === 'minutes' || value === 0 ? padded(value, 2) : String(value);
  }

  /** With 24 hours, noon is at the top of the outer ring and midnight at the top of the inner one. */
  private valueOfNumber(index: number): number {
    const { dial } = this.state;
    if (dial === 'minutes') return index * MINUTES_PER_MARK;
    return dial === '24 hours' && index % MARKS === 0 ? MARKS - index : index;
  }

  /** For a point that is measured from the centre. */
  private valueAt(x: number, y: number): number {
    const { dial } = this.state;
    const turns = floorMod(Math.atan2(x, -y) / (2 * Math.PI), 1);
    const mark = Math.round(turns * MARKS);
    const isBetweenMarks = Math.abs(turns * MINUTES - mark * MINUTES_PER_MARK) > PULL_OF_MARK;
    if (dial === 'minutes' && isBetweenMarks) return Math.round(turns * MINUTES) % MINUTES;
    const isInner = dial === '24 hours' && Math.hypot(x, y) < (RADII.inner + RADII.outer) / 2;
    return this.valueOfNumber((mark % MARKS) + (isInner ? MARKS : 0));
  }
}

/** Clockwise from the top, to the nearest px. */
function pointAt(turns: number, radius: number): { x: number; y: number } {
  const angle = turns * 2 * Math.PI;
  return { x: Math.round(radius * Math.sin(angle)), y: Math.round(-radius * Math.cos(angle)) };
}
