import type { EventOf, TimedEvent } from '../../device/xray/reader';
import { Recent } from '../recent';
import { isOnMainThread, lineOf, MOST_SUBJECTS, sourceOf, type Finding, type Rule } from '../rule';
import { counted, figure, times } from '../wording';

const FRAME_MILLIS = 16;

interface Tally {
  readonly first: EventOf<'sleep'>;
  count: number;
  millis: number;
}

/** An app's main thread sleeps, or waits for another thread. A plain Java program may do both. */
export class SleepOnMainThread implements Rule {
  readonly name = 'sleep-on-main-thread';
  readonly tone = 'fault';
  readonly lesson = 'threads';
  private readonly tallies = new Recent<string, Tally>(MOST_SUBJECTS);
  private hasActivity = false;

  read(event: TimedEvent): void {
    if (event.kind === 'lifecycle') this.hasActivity = true;
    if (event.kind !== 'sleep' || !isOnMainThread(event) || !event.place) return;
    const tally = this.tallies.obtain(lineOf(event), () => ({ first: event, count: 0, millis: 0 }));
    tally.count++;
    tally.millis += event.millis ?? 0;
  }

  findings(): Finding[] {
    if (!this.hasActivity) return [];
    return this.tallies.collect((tally, subject) => {
      const words = tally.first.millis === undefined ? describeWait(tally) : describeSleep(tally);
      return words && { subject, ...words, ...sourceOf(tally.first) };
    });
  }
}

type Words = Pick<Finding, 'text' | 'evidence'>;

function describeWait({ count }: Tally): Words {
  return {
    text:
      'The main thread waits here for another thread, and the screen is frozen until that is done. ' +
      'Let the other thread hand over its result with runOnUiThread.',
    evidence: `It had to wait ${times(count)}.`,
  };
}

function describeSleep({ count, millis }: Tally): Words | undefined {
  const frames = Math.floor(millis / FRAME_MILLIS);
  if (frames === 0) return undefined;
  return {
    text:
      'The main thread sleeps here, and meanwhile nothing is drawn and no tap is answered. ' +
      'Use postDelayed for a pause, and a Thread for slow work.',
    evidence: `It slept ${times(count)}, ${figure(millis)} ms in all: the time of ${counted(frames, 'frame')}.`,
  };
}
