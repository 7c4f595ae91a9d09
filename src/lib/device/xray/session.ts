// One phone's run as the page knows it: with its record of input, its open panels and its coach.
import { FRAME_MILLIS } from '../../android/system/frame-clock';
import type { Build } from '../build';
import type { Device } from '../device';
import type { ProjectFiles } from '../files';
import type { Frame } from '../frame';
import type { InputStep } from '../input';
import type { LiveRun } from '../live-run';
import type { Moment, RunClock, Shortcuts, Update } from '../worker/protocol';
import { InputRecord } from './input-record';
import type * as PanelsModule from './panels';
import { Playback, type PlaybackOptions } from './playback';
import type { TraceReader } from './reader';
import { viewOf } from './run-view';
import type { LineRecord, PanelName, SqlAnswer } from './snapshots';

const MILLIS_PER_STRETCH = 100;
const MOST_REAL_MILLIS_PER_WAIT = 500;

export interface SessionOptions extends Omit<PlaybackOptions, 'beforeLaunch' | 'beforeInput'> {
  /** Makes a reader for each run, whose remarks come with the updates. */
  readonly createReader?: () => TraceReader;
  readonly mostInputs?: number;
}

export class Session {
  readonly record: InputRecord;
  private playback: Playback;
  private reader: TraceReader | undefined;
  private sentRemarks: string | undefined = '[]';
  /** The panels' code, once it has been needed. */
  private xray: typeof PanelsModule | undefined;
  private panels: PanelsModule.Panels | undefined;
  private openPanels: readonly PanelName[] = [];
  private stop: PanelsModule.EntryStop | undefined;
  private lineTracer: PanelsModule.LineTracer | undefined;

  constructor(
    private readonly files: ProjectFiles,
    private readonly build: Build,
    private readonly options: SessionOptions = {},
  ) {
    this.record = new InputRecord(options.mostInputs);
    this.playback = this.start();
  }

  get device(): Device {
    return this.playback.run.device;
  }

  play(steps: readonly InputStep[], shortcuts?: Shortcuts): Update {
    if (steps.length > 0) this.stop = undefined;
    for (const step of steps) {
      if (step.kind === 'wait') this.wait(Math.round(step.millis));
      else this.playback.playNew(step);
    }
    return shortcuts && this.playback.run.isCoasting ? this.coast(shortcuts) : this.update(shortcuts);
  }

  async watch(names: readonly PanelName[]): Promise<Update> {
    if (names.length > 0) await this.loadPanels();
    this.openPanels = names;
    this.panels?.forgetSent();
    return this.update();
  }

  async rewind(moment: Moment): Promise<Update> {
    await this.loadPanels();
    const { limit, end } = this.record;
    const isPastLimit = limit && 'entry' in moment && moment.entry >= limit.events;
    if (isPastLimit) return this.rewind({ time: limit.time });
    this.record.forgetUnrecorded();
    this.sentRemarks = undefined;
    if ('entry' in moment) await this.stopAtEntry(moment.entry, { restarts: true });
    else await this.stopAtTime(Math.min(moment.time, limit?.time ?? end));
    return { ...this.update(), isRewound: true };
  }

  async advance(): Promise<Update> {
    await this.loadPanels();
    const next = this.stop?.still?.nextEntry;
    if (next !== undefined && !this.record.limit) return this.rewind({ entry: next });
    await this.stopAtEntry(this.device.trace.count, { restarts: false });
    return this.update();
  }

  async lines(entry: number): Promise<LineRecord | null> {
    const { LineTracer } = await this.loadPanels();
    this.lineTracer ??= new LineTracer(this.files, this.record, this.options);
    return this.lineTracer.trace(entry);
  }

  async runSql(sql: string, database: string | undefined): Promise<SqlAnswer> {
    const { runSql } = await this.loadPanels();
    return this.device.inspect(() => runSql(sql, database));
  }

  close(): void {
    this.playback.run.close();
  }

  update({ skipsPanels = false } = {}): Update {
    const { run } = this.playback;
    const still = this.stop?.still;
    this.record.end = Math.max(this.record.end, run.now);
    const { cue, nextWork } = this.playback;
    const update = { ...run.update(still?.frame), nextWork, cue, remarks: this.newRemarks() };
    const shown = still ? { ...update, ending: undefined, nextWork: 0 } : update;
    if (!this.panels || this.openPanels.length === 0) return shown;
    if (skipsPanels) {
      this.panels.forgetSent();
      return { ...shown, hasSkippedPanels: true };
    }
    const panels = still
      ? Object.fromEntries(this.openPanels.map((name) => [name, still.snapshots[name]]))
      : this.panels.changed(this.openPanels, run.now, { hasNewFrame: update.frame !== undefined });
    return { ...shown, panels, clock: this.clock() };
  }

  /** An app whose work outlasts real time loses the rest of the wait, so it runs slowly and the page gets an answer. */
  private wait(millis: number, stretch = MILLIS_PER_STRETCH, beforeStretch?: () => void): void {
    const { playback } = this;
    const { realTimeMillis = () => 0 } = this.options;
    const end = playback.run.now + millis;
    const deadline = realTimeMillis() + MOST_REAL_MILLIS_PER_WAIT;
    do {
      beforeStretch?.();
      playback.playUntil(Math.min(end, playback.run.now + stretch));
    } while (playback.run.now < end && realTimeMillis() < deadline);
  }

  private coast(shortcuts: Shortcuts): Update {
    const { run } = this.playback;
    const framesBetween: Frame[] = [];
    this.wait(shortcuts.coastMillis, FRAME_MILLIS, () =>
      framesBetween.push(this.device.inspect(() => run.currentFrame())),
    );
    return { ...this.update(shortcuts), hasCoasted: true, framesBetween };
  }

  private clock(): RunClock {
    const { end, limit } = this.record;
    const now = this.stop?.still ? this.stop.time : this.playback.run.now;
    return { now, end, recordedUntil: limit?.time, entry: this.stop?.entry };
  }

  private newRemarks(): Update['remarks'] {
    const remarks = this.reader?.remarks(viewOf(this.device)) ?? [];
    const text = JSON.stringify(remarks);
    if (text === this.sentRemarks) return undefined;
    this.sentRemarks = text;
    return remarks;
  }

  private async loadPanels(): Promise<typeof PanelsModule> {
    this.xray ??= await import('./panels');
    this.panels ??= new this.xray.Panels(this.device);
    return this.xray;
  }

  private start(prepare?: (run: LiveRun) => void): Playback {
    const reader = this.options.createReader?.();
    this.reader = reader;
    const beforeLaunch = (run: LiveRun): void => {
      if (reader) run.device.trace.listen((event) => reader.read(event));
      this.panels = this.xray && new this.xray.Panels(run.device);
      prepare?.(run);
    };
    // A reader may judge the screen when it is asked, so it must see the screens that a replay passes.
    const beforeInput = (): void => void reader?.remarks(viewOf(this.device));
    return new Playback(this.build, this.record, { ...this.options, beforeLaunch, beforeInput });
  }

  private restart(prepare?: (run: LiveRun) => void): void {
    this.close();
    this.playback = this.start(prepare);
  }

  private async stopAtTime(time: number): Promise<void> {
    this.stop = undefined;
    this.restart();
    await this.playback.replayUntil(time);
  }

  /** Stops at the first timeline entry from that event on. */
  private async stopAtEntry(from: number, { restarts }: { restarts: boolean }): Promise<void> {
    const stop = new this.xray!.EntryStop(from);
    const watchRun = (run: LiveRun): void => stop.watch(run, this.panels!);
    if (restarts) this.restart(watchRun);
    else watchRun(this.playback.run);
    await this.playback.search(() => stop.entry !== undefined);
    // A main thread that sleeps has run ahead of the watcher's clock.
    if (stop.time > this.playback.run.now) this.playback.playUntil(stop.time);
    this.device.trace.beforeEach = undefined;
    this.panels!.forgetSent();
    this.stop = stop;
  }
}
