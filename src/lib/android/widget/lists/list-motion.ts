import { Glide } from '../../../list/fling';
import { uptime } from '../../system/clock';
import type { AbsListView } from './abs-list-view';
import { OnScrollListener } from './listeners';

/** Gives the px to scroll in this frame, or nothing once the movement is over. */
type Movement = () => number | undefined;

/** How much of what is left a seek covers in each frame, and the least that it moves. */
const SEEK_SHARE = 0.3;
const SEEK_MINIMUM = 8;
/** A row that was out of sight comes to rest this far inside the edge, so that its neighbour peeps in. */
const SEEK_MARGIN = 12;
const MOSTLY_SHOWN = 0.75;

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

  /** Scrolls until the position is wholly in view. */
  seek(position: number, { offset, bound }: SeekOptions = {}): void {
    const { list } = this;
    const clamped = (wanted: number): number => Math.max(0, Math.min(wanted, list.getCount() - 1));
    const margin = list.rowAt(clamped(position)) ? 0 : SEEK_MARGIN;
    this.start(() => {
      const toTarget = this.distanceTo(clamped(position), offset, margin);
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
    const { list } = this;
    const { strip } = list.engine;
    const lastRow = list.children.at(-1);
    if (rowCount === 0 || !lastRow) return;
    if (rowCount < 0) return this.seek(strip.positionAt('top') + rowCount);
    const isLastRowCut = strip.overhang('bottom') > lastRow.getHeight() * (1 - MOSTLY_SHOWN);
    this.seek(strip.positionAt('bottom') - Number(isLastRowCut) + rowCount);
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
    if (goesOn) list.postFrameWork(this.onFrame);
    else this.stop();
  };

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
  private slackOf(position: number, direction: number): number {
    const { strip } = this.list.engine;
    const row = this.list.rowAt(position);
    if (!row) return Infinity;
    const room = direction > 0 ? row.getTop() - strip.paddedEdge('top') : strip.paddedEdge('bottom') - row.getBottom();
    return room - SEEK_MARGIN;
  }
}
