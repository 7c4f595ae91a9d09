import type { EventOf, RunView, TimedEvent } from '../../device/xray/reader';
import type { DataRow, ListData } from '../../device/xray/snapshots';
import { Recent } from '../recent';
import { isOnMainThread, MOST_SUBJECTS, sourceOf, type Finding, type Rule } from '../rule';
import { counted, quoted } from '../wording';

/** Reading the data costs something, so a list that is scrolling is looked at only this often. */
const MILLIS_BETWEEN_LOOKS = 250;
/** Work that is due this soon may be about to notify the list. */
const GRACE_MILLIS = 1000;
const WORD = /[\p{L}\p{N}]+/gu;

/** The adapter's data is no longer what its list last saw. */
export class DataChangedSilently implements Rule {
  readonly name = 'data-changed-silently';
  readonly tone = 'fault';
  readonly lesson = 'notify-data-set-changed';
  readonly clinic = 'missing-notify';
  private readonly adapterSettings = new Recent<number, EventOf<'notify'>>(MOST_SUBJECTS);
  private readonly found = new Recent<string, Finding>(MOST_SUBJECTS);
  private isScrolling = false;
  private lastLook = -Infinity;
  private busyUntil = -Infinity;

  read(event: TimedEvent): void {
    if (event.kind === 'notify' && event.change === 'adapter') this.adapterSettings.set(event.list, event);
    if (event.kind === 'recycle') this.isScrolling = true;
    const delay = delayOf(event);
    if (delay <= GRACE_MILLIS) this.busyUntil = Math.max(this.busyUntil, event.time + delay);
  }

  findings(run: RunView): Finding[] {
    const isTooSoon = this.isScrolling && run.now - this.lastLook < MILLIS_BETWEEN_LOOKS;
    this.isScrolling = false;
    if (run.ending || (!isTooSoon && run.now >= this.busyUntil)) this.look(run);
    return [...this.found.values()];
  }

  private look(run: RunView): void {
    this.lastLook = run.now;
    for (const list of run.lists()) {
      const evidence = list.awaitsLayout ? undefined : differenceIn(list);
      if (evidence === undefined) continue;
      const setting = this.adapterSettings.get(list.view.key);
      const subject = `${list.adapter} ${list.view.id}`;
      this.found.set(subject, {
        subject,
        text:
          `The data in this ${list.adapter} changed, and the list was not told. ` +
          'Call notifyDataSetChanged() straight after the change, on the main thread.',
        evidence,
        place: setting && sourceOf(setting).place,
      });
    }
  }
}

/** How long it is until the work that an event puts off. */
function delayOf(event: TimedEvent): number {
  if (event.kind === 'post') return event.delay;
  return event.kind === 'sleep' && !isOnMainThread(event) ? (event.millis ?? Infinity) : Infinity;
}

function differenceIn({ isCountStale, adapterCount, knownCount, rows }: ListData): string | undefined {
  if (isCountStale && adapterCount !== undefined) {
    return `There ${adapterCount === 1 ? 'is' : 'are'} ${counted(adapterCount, 'item')} now; the list last heard of ${knownCount}.`;
  }
  // A view that was returned for several positions can speak for only the last of them.
  const stale = rows.find((each) => showsWhatIsGone(each) && rows.filter(({ row }) => row === each.row).length === 1);
  return (
    stale && `Position ${stale.position} still shows ${quoted(stale.shown!)}; its item is now ${quoted(stale.item!)}.`
  );
}

/** A change to a field that the row does not show needs no notification. */
function showsWhatIsGone({ state, item, boundItem, shown }: DataRow): boolean {
  if (state !== 'changed' || item === undefined) return false;
  const [wordsNow, wordsShown] = [wordsOf(item), wordsOf(shown)];
  return wordsOf(boundItem).some((word) => wordsShown.includes(word) && !wordsNow.includes(word));
}

function wordsOf(text = ''): string[] {
  return text.match(WORD) ?? [];
}
