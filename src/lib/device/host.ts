import { systemLog, trace } from '../android/system/trace';
import { messageText } from '../diagnostics/catalogue';
import type { Host, ThreadEvent } from '../java/runtime/core/machine';
import type { Wait } from '../java/runtime/core/suspension';
import { readClock } from '../java/runtime/threads/clock-polling';
import type { Timeline } from './timeline';

type Stream = 'out' | 'err';

/** Every run begins on the same morning, so that it is the same run. */
const BOOT_TIME = Date.UTC(2026, 2, 9, 9, 30);

/** What the Java runtime sees of the device. */
export class DeviceHost implements Host {
  private readonly unfinishedLines = { out: '', err: '' };
  private readonly warnings = new Set<string>();

  constructor(
    private readonly timeline: Timeline,
    readonly realTimeMillis?: () => number,
  ) {}

  print(stream: Stream, text: string): void {
    const lines = text.split('\n');
    lines[0] = this.unfinishedLines[stream] + lines[0];
    this.unfinishedLines[stream] = lines.pop()!;
    for (const line of lines) trace({ kind: 'print', stream, line });
  }

  /** Prints what a program left without a line break at its end. */
  flush(): void {
    for (const stream of ['out', 'err'] as const) {
      if (this.unfinishedLines[stream]) this.print(stream, '\n');
    }
  }

  currentTimeMillis(): number {
    return BOOT_TIME + readClock();
  }

  uptimeMillis(): number {
    return this.timeline.now;
  }

  block(wait: Wait): void {
    this.timeline.block(wait);
  }

  noteThread(event: ThreadEvent): void {
    trace(event);
  }

  noEffect(what: string): void {
    if (!this.warnings.has(what)) systemLog('W', 'ListLab', messageText('no-effect', what));
    this.warnings.add(what);
  }
}
