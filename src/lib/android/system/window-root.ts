// A window that is on the screen: it measures, lays out and draws its views, at most once a frame.
import { RuntimeException } from '../../java/runtime/lang/exceptions';
import { throwableClass } from '../../java/runtime/lang/throwable-class';
import { currentThread } from '../../java/runtime/threads/thread';
import type { WindowFrame } from '../frame/view-frame';
import { alignedOffset, horizontalAlignment, verticalAlignment, type Alignment } from '../view/gravity';
import { MATCH_PARENT, WRAP_CONTENT } from '../view/layout-params';
import { atMost, exactly, MEASURED_STATE_TOO_SMALL } from '../view/measure-spec';
import type { View } from '../view/view';
import { ViewTree, type ViewWindow } from '../view/view-tree';
import { uptime } from './clock';
import { display } from './display';
import { frameClock } from './frame-clock';
import { mainQueue } from './main-thread';
import { WindowParams } from './window-params';

@throwableClass('public class android.util.AndroidRuntimeException extends RuntimeException')
export class AndroidRuntimeException extends RuntimeException {}

@throwableClass(
  'public static final class android.view.ViewRootImpl$CalledFromWrongThreadException extends AndroidRuntimeException',
)
class CalledFromWrongThreadException extends AndroidRuntimeException {}

/** The activity that a window belongs to. */
export interface WindowOwner {
  readonly isStopped: boolean;
}

export interface WindowSettings {
  readonly kind: WindowFrame['kind'] | 'toast';
  readonly params: WindowParams;
  readonly owner?: WindowOwner;
  /** The activity, dialog or menu that shows it. */
  readonly source?: object;
  /** For screen readers. */
  readonly title?: () => string;
  /** Present in a window that goes by itself when its activity is destroyed. Any other has leaked. */
  readonly closeWithOwner?: () => void;
  readonly onFocusChange?: (hasFocus: boolean) => void;
  /** For a passive window, which does not get such touches. The point is on the screen. */
  readonly onTouchOutside?: (x: number, y: number) => void;
  readonly showContextMenu?: (view: View) => boolean;
}

/** A window that wraps its content is offered this width first. */
const PREFERRED_WIDTH = 320;

export class WindowRoot implements ViewWindow {
  left = 0;
  top = 0;
  /** What it last drew. */
  picture: WindowFrame | undefined;
  private readonly tree: ViewTree;
  private readonly thread = currentThread();
  private phase: 'new' | 'attached' | 'removed' = 'new';
  private wantsLayout = false;
  private isTraversalComing = false;

  constructor(
    readonly view: View,
    readonly settings: WindowSettings,
    private readonly draws: boolean,
  ) {
    this.tree = new ViewTree(view, this);
    view.assignLayoutParams(settings.params);
    this.requestLayout();
  }

  /** A window goes out of sight with its activity. */
  get isShowing(): boolean {
    return this.view.isVisible && !this.settings.owner?.isStopped;
  }

  get title(): string {
    return this.settings.title?.() ?? '';
  }

  get takesInput(): boolean {
    return this.settings.kind !== 'toast' && !this.settings.params.hasFlag(WindowParams.FLAG_NOT_FOCUSABLE);
  }

  /** A popup that can be touched, but leaves the keys and the focus to the window under it. */
  get isPassive(): boolean {
    return this.settings.kind === 'popup' && !this.takesInput;
  }

  requestLayout(): void {
    this.checkThread();
    this.wantsLayout = true;
    this.invalidate();
  }

  /** Until the traversal has run, a barrier holds back whatever is posted. */
  invalidate(): void {
    if (this.isTraversalComing || this.phase === 'removed') return;
    this.isTraversalComing = true;
    mainQueue().add({ when: uptime(), token: this });
    frameClock().post('traversal', () => this.traverse(), { token: this });
  }

  showContextMenu(view: View): boolean {
    return this.settings.showContextMenu?.(view) ?? false;
  }

  checkThread(): void {
    if (currentThread() === this.thread) return;
    throw new CalledFromWrongThreadException(
      'Only the original thread that created a view hierarchy can touch its views. ' +
        `Expected: ${this.thread.name} Calling: ${currentThread().name}`,
    );
  }

  close(): void {
    const wasAttached = this.phase === 'attached';
    this.phase = 'removed';
    frameClock().remove(this);
    this.liftBarrier();
    if (wasAttached) this.tree.detach();
  }

  private liftBarrier(): void {
    this.isTraversalComing = false;
    mainQueue().removeWhere((work) => work.token === this);
  }

  private traverse(): void {
    if (this.phase === 'removed') return;
    this.liftBarrier();
    if (this.phase === 'new') {
      this.phase = 'attached';
      this.tree.attach();
    }
    if (this.wantsLayout && !this.settings.owner?.isStopped) this.layOut();
    const isCancelled = this.tree.observer.dispatchOnPreDraw();
    if (isCancelled) this.invalidate();
    else if (this.draws && this.isShowing) this.draw();
  }

  private layOut(): void {
    this.measure();
    if (!this.fillsScreen()) this.measureWithin(display().width);
    this.wantsLayout = false;
    this.place();
    this.tree.layOut(() => this.measure());
    this.place();
    this.tree.observer.dispatchOnGlobalLayout();
  }

  /** A window that wraps its content gets more than the preferred width only if the content needs it. */
  private measure(): void {
    const { width } = display();
    const wraps = this.settings.params.width === WRAP_CONTENT;
    for (const offer of wraps ? [PREFERRED_WIDTH, (PREFERRED_WIDTH + width) >> 1, width] : [width]) {
      this.measureWithin(offer);
      if ((this.view.getMeasuredWidthAndState() & MEASURED_STATE_TOO_SMALL) === 0) return;
    }
  }

  private measureWithin(width: number): void {
    const { params } = this.settings;
    this.view.measure(specFor(params.width, width), specFor(params.height, display().height));
  }

  private fillsScreen(): boolean {
    return this.view.getMeasuredWidth() === display().width && this.view.getMeasuredHeight() === display().height;
  }

  private place(): void {
    const { gravity, x, y } = this.settings.params;
    this.left = offsetFor(horizontalAlignment(gravity), x, display().width - this.view.getMeasuredWidth());
    this.top = offsetFor(verticalAlignment(gravity), y, display().height - this.view.getMeasuredHeight());
  }

  private draw(): void {
    const { kind, params } = this.settings;
    const root = this.view.describe();
    const dim = params.hasFlag(WindowParams.FLAG_DIM_BEHIND) ? params.dimAmount : 0;
    const { left, top, picture } = this;
    if (picture?.root === root && picture.left === left && picture.top === top && picture.dim === dim) return;
    const { width, height } = root;
    this.picture = {
      kind: kind === 'toast' ? 'popup' : kind,
      title: this.title,
      dim,
      ...(this.isPassive && { isPassive: true }),
      root,
      left,
      top,
      width,
      height,
    };
  }
}

function specFor(wanted: number, room: number): number {
  if (wanted === MATCH_PARENT) return exactly(room);
  return wanted === WRAP_CONTENT ? atMost(room) : exactly(wanted);
}

/** An offset leads away from the edge that the window leans on, and never pushes it off the screen. */
function offsetFor(alignment: Alignment, offset: number, spare: number): number {
  const start = alignedOffset(alignment === 'none' ? 'center' : alignment, spare);
  return Math.max(0, Math.min(start + (alignment === 'end' ? -offset : offset), spare));
}
