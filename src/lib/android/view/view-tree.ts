import { stopRun } from '../../java/runtime/threads/limits';
import { Binder } from '../os/binder';
import type { View } from './view';
import { ViewTreeObserver } from './view-tree-observer';

const MOST_VIEWS = 50_000;

/** What a tree of views needs from the window that shows it. */
export interface ViewWindow {
  /** Its place on the screen, if that is not the top left corner. */
  readonly left?: number;
  readonly top?: number;
  /** Throws if called from another thread than the window's; else measures and lays out in the next frame. */
  requestLayout(): void;
  /** Something looks different. Any thread may say so. */
  invalidate(): void;
  /** Opens the context menu of a view that was held. Returns false if it has none. */
  showContextMenu?(view: View): boolean;
}

/** The link between a window and its views, which every attached view shares. */
export class ViewTree {
  readonly observer = new ViewTreeObserver();
  readonly token = new Binder();
  hasWindowFocus = true;
  private viewCount = 0;
  private pass: 'none' | 'first' | 'second' = 'none';
  private isRepeatingRequests = false;
  private relay: View | undefined;
  /** Views that asked for a layout in the middle of one. */
  private readonly lateRequesters = new Set<View>();

  constructor(
    readonly root: View,
    readonly window: ViewWindow,
  ) {}

  get isInLayout(): boolean {
    return this.pass !== 'none';
  }

  countView(change: 1 | -1): void {
    if ((this.viewCount += change) > MOST_VIEWS) stopRun('too-many-views', MOST_VIEWS);
  }

  attach(): void {
    this.root.attachToTree(this);
  }

  detach(): void {
    this.root.detachFromTree();
  }

  /**
   * Lays out the root, which has been measured. If views ask for a layout meanwhile, they get one more at once,
   * after `remeasure`. Any that ask during that one wait for the next frame.
   */
  layOut(remeasure: () => void): void {
    try {
      this.layOutRoot('first');
      const requesters = this.takeRequesters().filter((view) => view.isLayoutRequested());
      if (requesters.length > 0) this.layOutAgain(requesters, remeasure);
    } finally {
      this.pass = 'none';
    }
  }

  /** Notes a request. Returns whether it should go on up the tree now. */
  admitLayoutRequest(view: View): boolean {
    if (this.pass === 'none' || !view.parent || view === this.relay) return true;
    this.lateRequesters.add(view);
    return this.pass === 'first';
  }

  /** Lets an ancestor pass on a request that has been admitted already. */
  relayRequest(ancestor: View): void {
    this.relay = ancestor;
    ancestor.requestLayout();
    this.relay = undefined;
  }

  /** A request has climbed to the root. */
  requestLayout(): void {
    if (!this.isRepeatingRequests) this.window.requestLayout();
  }

  private layOutRoot(pass: 'first' | 'second'): void {
    this.pass = pass;
    this.root.layout(0, 0, this.root.getMeasuredWidth(), this.root.getMeasuredHeight());
    this.pass = 'none';
  }

  private layOutAgain(requesters: View[], remeasure: () => void): void {
    for (const view of requesters) view.forgetLayoutRequests();
    this.isRepeatingRequests = true;
    for (const view of requesters) view.requestLayout();
    remeasure();
    this.layOutRoot('second');
    this.isRepeatingRequests = false;
    for (const view of this.takeRequesters()) view.postWork(() => view.requestLayout());
  }

  private takeRequesters(): View[] {
    const requesters = [...this.lateRequesters];
    this.lateRequesters.clear();
    return requesters.filter((view) => view.tree === this && view.parent && view.takesPartInLayout());
  }
}
