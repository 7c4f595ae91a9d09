import { direction, opposite, type Edge } from '../../../list/contract';
import { Glide } from '../../../list/fling';
import { uptime } from '../../system/clock';
import { FRAME_MILLIS } from '../../system/frame-clock';
import { rows } from '../../system/rows';
import type { AbsListView } from './abs-list-view';
import { OnScrollListener } from './listeners';

/** Gives the px to scroll in this frame, or nothing once the movement is over. */
type Movement = () => number | undefined;

/** How much of what is left a seek covers in each frame, and the least that it moves. */
const SEEK_SHARE = 0.3;
const SEEK_MINIMUM = 8;
/** A row that was out of sight comes to rest this far inside the edge, so that its neighbour peeps in. */
const SEEK_MARGIN = 12;
/** A row with more than this share of it past an edge is not yet counted as on screen. Both are fitted to recordings. */
const MOST_HIDDEN = { top: 0.5, bottom: 0.25 };

interface SeekOptions {
  /** The row ends this far below the top. */
  readonly offset?: number;
  /** The list stops short rather than let this position out of sight. */
  readonly bound?: number;
}

/** Keeps a list moving from frame to frame, with no finger on it: a fling or a smooth scroll. */
export class ListMotion {
  private movement: Movement | undefined;
  private isSeeking = false;

  constructor(private readonly list: AbsListView) {}

  get isMoving(): boolean {
    return this.movement !== undefined;
  }

  /** `speed` is in px a second toward the end. */
  fling(speed: number): void {
    this.follow(Glide.ofFling(speed));
  }

  glideBy(distance: number, millis: number): void {
    if (distance === 0 || !this.list.canScrollList(distance)) return this.stop();
    this.follow(new Glide(distance, millis));
  }

  /** Scrolls until the position is wholly in view. With no rows on screen it does nothing, unless new data is due. */
  seek(position: number, { offset, bound }: SeekOptions = {}): void {
    const { list } = this;
    if (list.getChildCount() === 0 && !list.engine.isDirty) return;
    const side = list.engine.isDirty ? undefined : this.sideOf(position);
    const margin = list.rowAt(this.clamped(position)) ? 0 : SEEK_MARGIN;
    let target = position;
    this.start(() => {
      if (offset === undefined && target === position) target = this.stillAhead(position, side);
      const toTarget = this.distanceTo(this.clamped(target), offset, margin);
      const left = Math.min(Math.abs(toTarget), bound === undefined ? Infinity : this.slackOf(bound, toTarget));
      if (left <= 0) return undefined;
      const stride = Math.max(SEEK_MINIMUM, Math.round(left * SEEK_SHARE));
      // With no offset to aim for, a list feels its way at about a row a frame, so a far position takes long.
      const limit = offset === undefined ? Math.ceil(list.getHeight() / list.getChildCount()) : Infinity;
      return Math.sign(toTarget) * Math.min(left, stride, limit);
    });
    this.isSeeking = true;
  }

  /** Seeks so many rows beyond the first or the last one on screen. */
  seekBeyond(rowCount: number): void {
    const { strip } = this.list.engine;
    const edge = rowCount < 0 ? 'top' : 'bottom';
    const outermost = this.list.rowAt(strip.positionAt(edge));
    if (rowCount === 0 || !outermost) return;
    const isCut = strip.overhang(edge) > outermost.getHeight() * MOST_HIDDEN[edge];
    this.seek(strip.positionAt(edge) + rowCount - (isCut ? direction(edge) : 0));
  }

  stopSeeking(): void {
    if (this.isSeeking) this.stop();
  }

  stop(): void {
    if (!this.movement) return;
    this.interrupt();
    this.list.reportScrollState(OnScrollListener.SCROLL_STATE_IDLE);
  }

  /** A finger has caught the list, so it is not idle. */
  interrupt(): void {
    if (this.movement) rows().coastsUntil = -Infinity;
    this.movement = undefined;
    this.isSeeking = false;
    this.list.removeCallbacks(this.onFrame);
  }

  private follow(glide: Glide): void {
    const startTime = uptime();
    let isOver = false;
    this.start(() => {
      if (isOver) return undefined;
      isOver = uptime() - startTime >= glide.millis;
      return glide.advanceTo(uptime() - startTime);
    });
    this.list.reportScrollState(OnScrollListener.SCROLL_STATE_FLING);
  }

  private start(movement: Movement): void {
    this.interrupt();
    this.movement = movement;
    this.askForFrame();
  }

  private askForFrame(): void {
    rows().coastsUntil = uptime() + FRAME_MILLIS;
    this.list.postFrameWork(this.onFrame);
  }

  private readonly onFrame = (): void => {
    const { list, movement } = this;
    list.layOutIfDirty();
    const distance = movement?.();
    if (distance) list.reportScrollState(OnScrollListener.SCROLL_STATE_FLING);
    const goesOn = distance === 0 || (distance !== undefined && list.scrollStep(distance));
    // A listener may have started another movement, or stopped this one.
    if (this.movement !== movement) return;
    if (goesOn) this.askForFrame();
    else this.stop();
  };

  private clamped(position: number): number {
    return Math.max(0, Math.min(position, this.list.getCount() - 1));
  }

  /** The edge beyond which a position lies, if it is not on screen. */
  private sideOf(position: number): Edge | undefined {
    if (this.list.rowAt(position)) return undefined;
    return position < this.list.getFirstVisiblePosition() ? 'top' : 'bottom';
  }

  /** A seek never turns round. If a jump has taken the list past its target, it goes on for one more row. */
  private stillAhead(position: number, side: Edge | undefined): number {
    if (!side || this.sideOf(position) !== opposite(side)) return position;
    return this.list.engine.strip.positionAt(side) + direction(side);
  }

  /** For a row that is not on screen, this is a guess from the height of those that are. */
  private distanceTo(position: number, offset: number | undefined, margin: number): number {
    const { list } = this;
    const { strip } = list.engine;
    if (strip.length === 0) return 0;
    const row = list.rowAt(position);
    if (!row) {
      const edge = position < strip.firstPosition ? 'top' : 'bottom';
      const rowsAway = position - strip.positionAt(edge);
      return (
        Math.round((rowsAway * list.getHeight()) / strip.length) +
        Math.sign(rowsAway) * Math.max(0, strip.overhang(edge))
      );
    }
    const belowTop = row.getTop() - strip.paddedEdge('top');
    if (offset !== undefined) return belowTop - offset;
    const pastBottom = row.getBottom() - strip.paddedEdge('bottom');
    // A row that is taller than the list shows its top.
    return Math.min(belowTop - margin, Math.max(0, pastBottom + margin));
  }

  /** How much farther the list can go that way before this position starts to leave it. */
  private slackOf(position: number, heading: number): number {
    const { strip } = this.list.engine;
    const row = this.list.rowAt(position);
    if (!row) return Infinity;
    const room = heading > 0 ? row.getTop() - strip.paddedEdge('top') : strip.paddedEdge('bottom') - row.getBottom();
    return room - SEEK_MARGIN;
  }
}
