// The system's side of the window manager: every window that is on the screen.
import { perRun, type StackFrame } from '../../java/runtime/core/machine';
import { IllegalArgumentException, IllegalStateException } from '../../java/runtime/lang/exceptions';
import type { WindowFrame } from '../frame/view-frame';
import type { View } from '../view/view';
import { appPlace, systemLog, trace } from './trace';
import { WindowRoot, type WindowOwner, type WindowSettings } from './window-root';
import { stopRun } from '../../java/runtime/threads/limits';

const MOST_WINDOWS = 200;

export class WindowStack {
  /** Whether windows make pictures of themselves. */
  draws = false;
  private roots: WindowRoot[] = [];
  private focused: WindowRoot | undefined;
  private readonly openingPlaces = new WeakMap<View, StackFrame | undefined>();

  /** In the order in which they were added. */
  get all(): readonly WindowRoot[] {
    return this.roots;
  }

  /** From the bottom up. A dialog lies above its activity, even if it was added first. */
  get showing(): WindowRoot[] {
    const showing = this.roots.filter((root) => root.isShowing && root.settings.kind !== 'toast');
    const isActivity = (root: WindowRoot): boolean => root.settings.kind === 'activity';
    return [...showing.filter(isActivity), ...showing.filter((root) => !isActivity(root))];
  }

  /** The window that gets keys and touches. */
  get top(): WindowRoot | undefined {
    return this.showing.findLast((root) => root.takesInput);
  }

  /** From the top down: the passive windows that have been drawn above the top one, and then that. */
  get reachable(): WindowRoot[] {
    const { showing, top } = this;
    if (!top) return [];
    const passive = showing.slice(showing.indexOf(top)).filter((root) => root.isPassive && root.picture);
    return [...passive.reverse(), top];
  }

  /** A window gets the focus only once it has been drawn, which a case's never are. */
  hasFocus(view: View): boolean {
    return this.focused?.view === view;
  }

  rootOf(view: View): WindowRoot | undefined {
    return this.roots.find((root) => root.view === view);
  }

  add(view: View, settings: WindowSettings): WindowRoot {
    if (this.rootOf(view))
      throw new IllegalStateException(`View ${view} has already been added to the window manager.`);
    if (this.roots.length >= MOST_WINDOWS) stopRun('too-many-windows', MOST_WINDOWS);
    const root = new WindowRoot(view, settings, this.draws);
    this.roots.push(root);
    this.openingPlaces.set(view, appPlace());
    traceWindow(root, 'open');
    return root;
  }

  remove(view: View): void {
    const root = this.rootOf(view);
    if (!root) throw new IllegalArgumentException(`View=${view} not attached to window manager`);
    root.checkThread();
    this.roots = this.roots.filter((other) => other !== root);
    traceWindow(root, 'close');
    root.close();
  }

  ownedBy(owner: WindowOwner): WindowRoot[] {
    return this.roots.filter((root) => root.settings.owner === owner);
  }

  /** Takes down the windows that a destroyed activity left behind. Android logs each, and does not crash. */
  closeLeaked(owner: WindowOwner, activity: string): void {
    for (const { settings } of this.ownedBy(owner)) settings.closeWithOwner?.();
    for (const { view } of this.ownedBy(owner)) {
      const leak = `Activity ${activity} has leaked window ${view} that was originally added here`;
      systemLog('E', 'WindowManager', `android.view.WindowLeaked: ${leak}`);
      trace({ kind: 'window-leak', activity, window: view.key, openedAt: this.openingPlaces.get(view) });
      this.remove(view);
    }
  }

  /** Gives the focus to the top window, once it has been drawn. Returns whether the focus moved. */
  moveFocus(): boolean {
    const { top, focused: previous } = this;
    this.focused = top?.picture && top;
    if (this.focused === previous) return false;
    if (previous?.view.isAttachedToWindow()) previous.settings.onFocusChange?.(false);
    this.focused?.settings.onFocusChange?.(true);
    return true;
  }

  pictures(): WindowFrame[] {
    return this.showing.flatMap(({ picture }) => picture ?? []);
  }

  /** Whether a window is on its way to the screen, so that a picture of it now would have a hole. */
  get awaitsFirstPicture(): boolean {
    return this.showing.some(({ picture, settings }) => !picture && settings.kind === 'activity');
  }
}

function traceWindow({ view, settings, title }: WindowRoot, change: 'open' | 'close'): void {
  trace({ kind: 'window', window: view.key, change, type: settings.kind, title });
}

export const windowStack = perRun(() => new WindowStack());
