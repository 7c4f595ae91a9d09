// Counts a run's work, from its first event on. The case runner and the panels both read these figures.
import { rows } from '../../android/system/rows';
import type { TimedEvent } from '../../android/system/trace';
import { childrenOf } from '../../android/system/view-search';
import { windowStack } from '../../android/system/window-stack';
import type { AbsListView } from '../../android/widget/lists/abs-list-view';
import { LAUNCH_TIME } from '../timeline';
import { listsIn } from './live-lists';
import type { CountersSnapshot, Counts } from './snapshots';

type Tallies = Record<Exclude<keyof Counts, 'rowsAlive'>, number>;
type Sample = CountersSnapshot['series'][number];

const MOST_SAMPLES = 200;

export class Counters {
  readonly tallies: Tallies = { getView: 0, inflate: 0, findViewById: 0, rowsBuilt: 0, queries: 0 };
  private samples: Sample[] = [];
  /** Each stretch of this many milliseconds keeps only its last sample. */
  private stretch = 16;
  private changedAt: number | undefined;

  read(event: TimedEvent): void {
    const counted = tallyFor(event);
    if (counted) this.tallies[counted]++;
    if (counted || event.kind === 'recycle' || event.kind === 'window') this.changedAt = event.time - LAUNCH_TIME;
  }

  /** For between two pieces of work, when no row is on its way from one place to another. */
  sample(): void {
    if (this.changedAt === undefined) return;
    const sample = { ...this.totals(), time: this.changedAt };
    this.changedAt = undefined;
    if (this.shareStretch(sample, this.samples.at(-1))) this.samples.pop();
    this.samples.push(sample);
    while (this.samples.length > MOST_SAMPLES) this.thinOut();
  }

  snapshot(now: number): CountersSnapshot {
    const totals = this.totals();
    const start = { getView: 0, inflate: 0, findViewById: 0, rowsBuilt: 0, rowsAlive: 0, queries: 0, time: 0 };
    return { totals, series: [start, ...this.samples.filter(({ time }) => time < now), { ...totals, time: now }] };
  }

  private totals(): Counts {
    const lists = windowStack().all.flatMap(({ view }) => listsIn(view));
    return { ...this.tallies, rowsAlive: lists.reduce((sum, list) => sum + countRowsOf(list), 0) };
  }

  private thinOut(): void {
    this.stretch *= 2;
    this.samples = this.samples.filter((sample, index, all) => !this.shareStretch(sample, all[index + 1]));
  }

  private shareStretch(sample: Sample, other: Sample | undefined): boolean {
    return other !== undefined && Math.floor(sample.time / this.stretch) === Math.floor(other.time / this.stretch);
  }
}

export function isQuery(sql: string): boolean {
  return /^\s*(select|with)\b/i.test(sql);
}

function tallyFor(event: TimedEvent): keyof Tallies | false {
  switch (event.kind) {
    // A call that throws has been made all the same.
    case 'bind-start':
      return event.method === 'getView' && 'getView';
    case 'bind':
      return event.isNew && 'rowsBuilt';
    case 'inflate':
      return event.by === 'app' && 'inflate';
    case 'find-view':
      return 'findViewById';
    case 'sql':
      return isQuery(event.sql) && 'queries';
    default:
      return false;
  }
}

function countRowsOf(list: AbsListView): number {
  const { scrapPiles, parkedRows } = list.engine.bin;
  const onScreen = childrenOf(list).filter((row) => rows().historyOf(row));
  return scrapPiles.reduce((sum, pile) => sum + pile.length, onScreen.length + parkedRows.length);
}
