// Plays a case's steps with the input that the live phone sends, timed as on the recorder.
import { activityStack } from '../../android/app/activity-stack';
import { FRAME_MILLIS } from '../../android/system/frame-clock';
import { trace } from '../../android/system/trace';
import type { Device } from '../device';
import { menuItemCalled } from '../scripted-input';
import type { Input } from '../xray/input-record';
import { pickerFor } from './pickers';
import { ScreenPrinter } from './screen-printer';
import { parseStep, PIXELS_PER_FRAME, Stuck, type CaseStep, type Target } from './steps';
import { centreOf, findField, findList, findView, found, onScreen, topWindow, type Point } from './targets';

const SETTLE_MILLIS = 500;
const PRESS_MILLIS = { tap: 50, hold: 800 };
const RESTING_FRAMES = 25;
const KEYSTROKE_MILLIS = 2 * FRAME_MILLIS;
const OUTSIDE = { x: -100, y: -100 };

export class StepPlayer {
  private readonly printer = new ScreenPrinter();

  /** `onInput` hears of each piece of input just before the device gets it. */
  constructor(
    private readonly device: Device,
    private readonly onInput?: (input: Input) => void,
  ) {}

  /** Returns the step that could not be played, if there was one. */
  playAll(steps: string): string | undefined {
    this.settle();
    const lines = steps.split('\n').map((line) => line.trim());
    return lines.filter(Boolean).find((line) => this.isStuckOn(line));
  }

  /** Lets the launch, or a step, take effect. */
  settle(): void {
    this.wait(SETTLE_MILLIS);
  }

  /** Plays one step, unless the run is over. */
  isStuckOn(line: string): boolean {
    return this.device.act(() => !this.tryToPlay(line)) ?? false;
  }

  private tryToPlay(line: string): boolean {
    trace({ kind: 'step', text: line });
    this.send({ kind: 'cue', text: line });
    try {
      this.play(parseStep(line));
      return true;
    } catch (error) {
      if (error instanceof Stuck) return false;
      throw error;
    }
  }

  private play(step: CaseStep): void {
    if (step.kind === 'wait') return this.wait(step.millis);
    if (step.kind === 'screen' || step.kind === 'bounds') {
      return trace({ kind: 'screen', lines: this.printer.print(step.kind === 'bounds') });
    }
    this.perform(step);
    this.settle();
  }

  private perform(step: CaseStep): void {
    switch (step.kind) {
      case 'tap':
      case 'hold':
        return this.press(centreOf(findView(step.target)), PRESS_MILLIS[step.kind]);
      case 'outside':
        return this.press(onScreen(OUTSIDE), PRESS_MILLIS.tap);
      case 'scroll':
        return this.scroll(step.target, step.distance, step.stride);
      case 'drag':
        return this.drag(step.target, step.distance);
      case 'type':
        return this.type(step.target, step.text);
      case 'erase':
        return this.erase(step.target, step.count);
      case 'pick':
        found(pickerFor(topWindow().view, step.values));
        return this.send(step);
      case 'menu':
        found(menuItemCalled(step.title));
        return this.send({ kind: 'choose-menu', title: step.title });
      case 'back':
        topWindow();
        return this.send({ kind: 'press-back' });
      case 'rotate':
        found(activityStack().top);
        return this.send({ kind: 'recreate' });
    }
  }

  private send(input: Input): void {
    this.onInput?.(input);
    this.device.play(input);
  }

  private wait(millis: number): void {
    this.device.play({ kind: 'wait', millis });
  }

  private touch(action: 'down' | 'move' | 'up', { x, y }: Point): void {
    this.send({ kind: 'touch', action, x, y });
  }

  private press(point: Point, millis: number): void {
    this.touch('down', point);
    this.wait(millis);
    this.touch('up', point);
  }

  private scroll(target: Target, distance: number, stride: number): void {
    const list = findList(target);
    for (const move of this.movesOf(distance, stride)) {
      this.send({ kind: 'scroll-list', view: list.key, distance: move });
      this.wait(FRAME_MILLIS);
    }
  }

  private drag(target: Target, distance: number): void {
    let finger = centreOf(findList(target));
    this.touch('down', finger);
    const moveUp = (pixels: number): void => {
      this.wait(FRAME_MILLIS);
      finger = { x: finger.x, y: finger.y - pixels };
      this.touch('move', finger);
    };
    for (const move of this.movesOf(distance, PIXELS_PER_FRAME)) moveUp(move);
    for (let frame = 0; frame < RESTING_FRAMES; frame++) moveUp(0);
    this.touch('up', finger);
  }

  private type(target: Target, text: string): void {
    const field = findField(target);
    for (const letter of text.split('')) {
      this.send({ kind: 'append', view: field.key, text: letter });
      this.wait(KEYSTROKE_MILLIS);
    }
  }

  private erase(target: Target, count: number): void {
    const field = findField(target);
    for (let left = Math.min(count, field.length()); left > 0; left--) {
      this.send({ kind: 'backspace', view: field.key });
      this.wait(KEYSTROKE_MILLIS);
    }
  }

  /** Cuts a distance into strides, for as long as the run lasts. */
  private *movesOf(distance: number, stride: number): Generator<number> {
    for (let left = Math.abs(distance); left > 0 && !this.device.isOver; left -= stride) {
      yield Math.sign(distance) * Math.min(stride, left);
    }
  }
}
