// Steps through one `getView` call: a throwaway replay of the run, compiled so that it reports each line.
import { currentTrace, type EventOf, type TimedEvent } from '../../../android/system/trace';
import type { LocalName } from '../../../java/runtime/core/line-watcher';
import { currentMachine } from '../../../java/runtime/core/machine';
import { doubleToString, floatToString } from '../../../java/runtime/lang/floating-text';
import { isMainThread } from '../../../java/runtime/threads/thread';
import { buildProject, type BuildResult } from '../../build';
import type { ProjectFiles } from '../../files';
import type { LiveRun } from '../../live-run';
import type { InputRecord } from '../input-record';
import { Playback, type PlaybackOptions } from '../playback';
import type { LineRecord, LineStop, NamedValue } from '../snapshots';
import { namedFields, namedValue } from './named-values';
import { outcomeOf } from './timeline';

const MOST_LINES = 500;

export class LineTracer {
  private readonly built: Promise<BuildResult>;

  constructor(
    files: ProjectFiles,
    private readonly record: InputRecord,
    private readonly options: PlaybackOptions,
  ) {
    this.built = buildProject(files, { tracesLines: true });
  }

  async trace(entry: number): Promise<LineRecord | null> {
    const { build } = await this.built;
    if (!build || entry >= (this.record.limit?.events ?? Infinity)) return null;
    let call: CallRecorder | undefined;
    const read = (event: TimedEvent): void => {
      if (event.number === entry && event.kind === 'bind-start') call = new CallRecorder(event);
      else call?.read(event);
    };
    const beforeLaunch = (run: LiveRun): void => run.device.trace.listen(read);
    const playback = new Playback(build, this.record, { ...this.options, beforeLaunch });
    await playback.search(() => playback.run.device.trace.count > entry);
    playback.run.close();
    return call ? { lines: call.lines, isCut: call.isCut, outcome: call.outcome } : null;
  }
}

class CallRecorder {
  readonly lines: LineStop[] = [];
  isCut = false;
  outcome = 'returned null';
  private readonly machine = currentMachine();
  private readonly outerDepth = this.machine.stack.depth;
  private isOver = false;

  constructor(private readonly start: EventOf<'bind-start'>) {
    this.machine.lineWatcher.onLine = (...stop) => this.addLine(...stop);
  }

  read(event: TimedEvent): void {
    if (this.isOver) return;
    if (event.kind === 'ending') this.finish(event.summary);
    if (event.kind === 'bind' && event.bind === this.start.bind) this.finish(outcomeOf(event));
  }

  private finish(outcome: string): void {
    this.outcome = outcome;
    this.isOver = true;
    this.machine.lineWatcher.onLine = undefined;
  }

  private addLine(site: number, self: unknown, names: readonly LocalName[], values: readonly unknown[]): void {
    const { stack, fuel } = this.machine;
    // Making the texts of values runs the app's code too, under a probe.
    if (fuel.guard || !isMainThread() || !currentTrace().runningBind) return;
    const place = stack.sites[site];
    const depth = stack.depth - this.outerDepth - 1;
    const last = this.lines.at(-1);
    if (last?.place === place && last.depth === depth) return;
    this.isCut = this.lines.length >= MOST_LINES;
    if (this.isCut) return;
    const locals = names.flatMap((name, index) => (values[index] === undefined ? [] : localValue(name, values[index])));
    this.lines.push({ place, depth, locals, fields: namedFields(self) });
  }
}

/** JavaScript has one kind of number for several of Java's. */
function localValue([name, primitive]: LocalName, value: unknown): NamedValue {
  if (typeof value !== 'number') return namedValue(name, value);
  if (primitive === 'char') return { name, value: `'${String.fromCharCode(value)}'` };
  if (primitive === 'float') return { name, value: floatToString(value) };
  return { name, value: primitive === 'double' ? doubleToString(value) : String(value) };
}
