// Plays a case's steps with the input that the live phone sends, timed as on the recorder.
import { Toolbar } from '../../android/app/action-bar/toolbar';
import { activityStack } from '../../android/app/activity-stack';
import { FRAME_MILLIS } from '../../android/system/frame-clock';
import { trace } from '../../android/system/trace';
import { firstOfType } from '../../android/system/view-search';
import type { Device } from '../device';
import { pick } from './pickers';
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

  constructor(private readonly device: Device) {}

  /** Returns the step that could not be played, if there was one. */
  playAll(steps: string): string | undefined {
    this.wait(SETTLE_MILLIS);
    const lines = steps.split('\n').map((line) => line.trim());
    return lines.filter(Boolean).find((line) => this.device.act(() => !this.tryToPlay(line)));
  }

  private tryToPlay(line: string): boolean {
    trace({ kind: 'step', text: line });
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
    this.wait(SETTLE_MILLIS);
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
        return pick(topWindow().view, step.values);
      case 'menu':
        return chooseFromMenu(step.title);
      case 'back':
        topWindow();
        return this.device.play({ kind: 'press-back' });
      case 'rotate':
        found(activityStack().top);
        return activityStack().rotate();
    }
  }

  private wait(millis: number): void {
    this.device.play({ kind: 'wait', millis });
  }

  private touch(action: 'down' | 'move' | 'up', { x, y }: Point): void {
    this.device.play({ kind: 'touch', action, x, y });
  }

  private press(point: Point, millis: number): void {
    this.touch('down', point);
    this.wait(millis);
    this.touch('up', point);
  }

  private scroll(target: Target, distance: number, stride: number): void {
    const list = findList(target);
    for (const move of this.movesOf(distance, stride)) {
      list.scrollListBy(move);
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
      this.device.act(() => field.getText().appendChar(letter.charCodeAt(0)));
      this.wait(KEYSTROKE_MILLIS);
    }
  }

  private erase(target: Target, count: number): void {
    const field = findField(target);
    for (let left = Math.min(count, field.length()); left > 0; left--) {
      this.device.act(() => field.getText().delete(field.length() - 1, field.length()));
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

/** As on the recorder, the item is found by its title and then chosen by its id, which several may share. */
function chooseFromMenu(title: string): void {
  const toolbar = found(firstOfType(topWindow().view, Toolbar));
  const menu = toolbar.getMenu();
  const item = found(menu.items.find((each) => String(each.getTitle()) === title));
  menu.findItem(item.getItemId())!.choose(toolbar.popupContext ?? toolbar.getContext());
}
