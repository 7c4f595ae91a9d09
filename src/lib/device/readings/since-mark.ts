import { MAIN_THREAD, type TimedEvent } from '../../android/system/trace';
import { Counters, isQuery } from '../xray/counters';

const MOST_TEXTS = 2000;

/** What a run has done since its launch, or since a check's last `mark`. */
export class SinceMark {
  private readonly counters = new Counters();
  readonly tallies = this.counters.tallies;
  /** The texts of each. */
  readonly toasts: (readonly string[])[] = [];
  readonly log: string[] = [];
  notifications = 0;
  adaptersSet = 0;
  leaks = 0;
  mainThreadQueries = 0;
  rowsScanned = 0;
  frozenMillis = 0;

  read(event: TimedEvent): void {
    this.counters.read(event);
    const isOnMain = event.thread === MAIN_THREAD;
    switch (event.kind) {
      case 'toast':
        return keep(this.toasts, event.texts);
      case 'log':
        if (event.source === 'app') keep(this.log, event.message);
        return;
      case 'print':
        return keep(this.log, event.line);
      case 'notify':
        if (event.change === 'adapter') this.adaptersSet++;
        else this.notifications++;
        return;
      case 'window-leak':
        this.leaks++;
        return;
      case 'sql':
        if (!isQuery(event.sql)) return;
        this.rowsScanned += event.rows + (event.skipped ?? 0);
        if (isOnMain) this.mainThreadQueries++;
        return;
      case 'sleep':
        if (isOnMain) this.frozenMillis += event.millis ?? 0;
    }
  }
}

function keep<Item>(items: Item[], item: Item): void {
  if (items.length < MOST_TEXTS) items.push(item);
}
