// Takes each piece of input to the window, and the view, that it is meant for.
import { activityStack } from '../android/app/activity-stack';
import { uptime } from '../android/system/clock';
import { isChildActivator, isScrollable } from '../android/system/input-targets';
import { trace } from '../android/system/trace';
import { childrenOf, visibleViews } from '../android/system/view-search';
import type { WindowRoot } from '../android/system/window-root';
import { windowStack } from '../android/system/window-stack';
import { KeyEvent } from '../android/view/key-event';
import { MotionEvent } from '../android/view/motion-event';
import type { View } from '../android/view/view';
import { EditText } from '../android/widget/edit-text';
import type { InputStep } from './input';
import { isScripted, playScripted } from './scripted-input';
import { shownPart } from './shown-part';

type Step<Kind extends InputStep['kind']> = Extract<InputStep, { kind: Kind }>;

const PAUSE_MILLIS = 500;

const ACTIONS = {
  down: MotionEvent.ACTION_DOWN,
  move: MotionEvent.ACTION_MOVE,
  up: MotionEvent.ACTION_UP,
  cancel: MotionEvent.ACTION_CANCEL,
};

export class InputDispatcher {
  /** A gesture stays with the window in which it began. */
  private gesture: { readonly window: WindowRoot; readonly downTime: bigint } | undefined;
  private last = { input: '', time: 0 };

  dispatch(step: Exclude<InputStep, Step<'wait'>>): void {
    if (isScripted(step)) return playScripted(step);
    this.note(step);
    switch (step.kind) {
      case 'touch':
        return this.touch(step);
      case 'wheel':
        return wheel(step);
      case 'press-back':
        return pressKey(KeyEvent.KEYCODE_BACK);
      case 'turn':
        return activityStack().turn();
      default:
        return sendToView(step);
    }
  }

  /** A drag, or a turn of the wheel, is one event however many steps it takes. */
  private note(step: InputStep): void {
    const input = step.kind === 'touch' ? `touch ${step.action}` : step.kind;
    const isStream = input === 'touch move' || input === 'wheel';
    const goesOn = isStream && input === this.last.input && uptime() - this.last.time < PAUSE_MILLIS;
    this.last = { input, time: uptime() };
    if (!goesOn) trace({ kind: 'input', input });
  }

  private touch({ action, x, y }: Step<'touch'>): void {
    const now = BigInt(uptime());
    if (action === 'down') {
      const window = windowAt(x, y);
      for (const other of windowStack().reachable)
        if (other.isPassive && other !== window) other.settings.onTouchOutside?.(x, y);
      this.gesture = window && { window, downTime: now };
    }
    if (!this.gesture) return;
    const { window, downTime } = this.gesture;
    const event = MotionEvent.obtain(downTime, now, ACTIONS[action], x, y).at(x - window.left, y - window.top);
    if (event.endsGesture) this.gesture = undefined;
    if (window.view.isAttachedToWindow()) window.view.dispatchTouchEvent(event);
  }
}

function windowAt(x: number, y: number): WindowRoot | undefined {
  return windowStack().reachable.find(
    ({ isPassive, view, left, top }) => !isPassive || view.containsPoint({ x: x - left, y: y - top }),
  );
}

function pressKey(keyCode: number): void {
  const view = windowStack().top?.view;
  view?.dispatchKeyEvent(KeyEvent.of(KeyEvent.ACTION_DOWN, keyCode));
  view?.dispatchKeyEvent(KeyEvent.of(KeyEvent.ACTION_UP, keyCode));
}

/** The innermost view under the pointer that can still move that way takes it. */
function wheel({ x, y, distance }: Step<'wheel'>): void {
  const window = windowAt(x, y);
  if (!window) return;
  const isUnderPointer = (view: View): boolean => shownPart(view).contains(x - window.left, y - window.top);
  const scroll = (view: View): boolean => {
    if (!view.isVisible || !isUnderPointer(view)) return false;
    return (
      childrenOf(view).toReversed().some(scroll) || (isScrollable(view) && view.scrollByWheel(Math.round(distance)))
    );
  };
  scroll(window.view);
}

/** The page may name a view that has left the screen since it was drawn. Such input is dropped. */
function sendToView(step: Step<'scroll-key' | 'activate' | 'edit' | 'submit'>): void {
  const views = windowStack().reachable.flatMap((window) => visibleViews(window.view));
  const view = views.find(({ key }) => key === step.view);
  if (!view?.isEnabled()) return;
  if (step.kind === 'activate') activate(view, step.long);
  else if (step.kind === 'scroll-key' && isScrollable(view)) view.scrollByKey(step.key);
  else if (step.kind === 'edit' && view instanceof EditText) view.replaceByTyping(step.text);
  else if (step.kind === 'submit' && view instanceof EditText) view.submit();
}

function activate(view: View, isLong: boolean): void {
  const { parent } = view;
  if (parent && isChildActivator(parent) && parent.activateChild(view, isLong)) return;
  if (isLong) view.performLongClick();
  else view.performClick();
}
