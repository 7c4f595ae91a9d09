// A run can stop only between two pieces of work, but one layout holds a dozen timeline entries.
// So a stop at an entry takes a still of the phone and the panels, just before the next entry happens.
import type { TimedEvent } from '../../../android/system/trace';
import type { Frame } from '../../frame';
import type { LiveRun } from '../../live-run';
import type { Snapshots } from '../snapshots';
import { entryOf } from './entries';
import { sinceLaunch } from './panel';
import type { Panels } from './panels';

export interface Still {
  readonly frame: Frame;
  readonly snapshots: Partial<Snapshots>;
  readonly nextEntry: number;
}

export class EntryStop {
  /** Absent until it has been reached. */
  entry: number | undefined;
  time = 0;
  /** Absent if the entry is the last of its piece of work, so that the run itself shows the moment. */
  still: Still | undefined;
  private bind: number | undefined;

  /** It stops at the first entry whose id is `from` or more. */
  constructor(private readonly from: number) {}

  watch(run: LiveRun, panels: Panels): void {
    run.device.trace.beforeEach = (event) => {
      if (this.still || event.number < this.from || !entryOf(event)) return;
      if (this.entry === undefined) {
        this.entry = event.number;
        this.time = sinceLaunch(event.time);
        this.bind = event.kind === 'bind-start' ? event.bind : undefined;
      } else if (!this.isWithinBind(event)) {
        this.still = { frame: run.currentFrame(), snapshots: panels.all(this.time), nextEntry: event.number };
      }
    };
  }

  /** A stop at a `getView` is after it has returned, whatever it logs or posts on the way. */
  private isWithinBind({ during }: TimedEvent): boolean {
    return during !== undefined && during.bind === this.bind;
  }
}
