// Drives one phone in real time: it turns the page's clock and the learner's input into steps for the engine.
import type { ProjectFiles } from '../../lib/device/files';
import type { InputStep } from '../../lib/device/input';
import type { Engine, Moment, Replay, Update } from '../../lib/device/worker/protocol';
import type { RecordedInput } from '../../lib/device/xray/input-record';
import type { LineRecord, PanelName, SqlAnswer } from '../../lib/device/xray/snapshots';
import { REAL_TIME, type Playback, type RunControls } from '../xray/panel';
import { callEngine, currentEngine } from './engine-client';
import { EnginePhone } from './engine-phone';
import { Haste } from './haste';
import { FRAME_MILLIS, PageClock } from './page-clock';
import type { RunState } from './run-state';

export type { RunState };

/** An app whose work outlasts real time runs slowly. Catching up on it all would take longer with each request. */
const LONGEST_BACKLOG = 1000;

/** A move to another moment of the run. */
type Jump = Moment | 'next-entry';

interface StartOptions {
  /** They are about newer files than these. */
  readonly keepDiagnostics?: boolean;
  readonly replay?: Replay;
}

export class LiveRun extends EnginePhone implements RunControls {
  /** The worker that has this phone's run. */
  private engine: object | undefined;
  private watched: readonly PanelName[] = [];
  private launches: Promise<void> = Promise.resolve();
  private wanted: { readonly files: ProjectFiles; readonly replay?: Replay } | undefined;
  private queued: InputStep[] = [];
  private jumps: Jump[] = [];
  private inFlight: readonly InputStep[] | undefined;
  private readonly clock = new PageClock(() => this.tick());
  private readonly haste = new Haste();
  private isHidden = false;

  constructor(
    state: RunState,
    private readonly onChange: (state: RunState) => void,
  ) {
    super(state);
  }

  /** Of several launches that wait their turn, only the last happens. */
  launch(files: ProjectFiles, replay?: Replay): void {
    this.wanted = { files, replay };
    this.launches = this.launches.then(() => this.launchWanted());
  }

  /** Starts the last version that compiled again. */
  restart(): void {
    const latest = this.state.built;
    const lastGood = this.state.running;
    if (lastGood && latest && lastGood !== latest) {
      this.launches = this.launches.then(() => this.start(lastGood, { keepDiagnostics: true }));
    } else if (latest) {
      this.launch(latest);
    }
  }

  send(step: InputStep): void {
    if (!this.state.running || this.state.ending) return;
    if (this.playback.isPaused) this.setPlayback({ isPaused: false });
    // A gesture's speed comes from the time between its steps, so none of that may be spent already.
    if (this.clock.syncedUntil > performance.now()) this.clock.skipToNow();
    this.catchUp();
    this.queued.push(step);
    // The answer to typing must include the next frame, or the input would get the old text back.
    if (step.kind === 'edit') this.queued.push({ kind: 'wait', millis: FRAME_MILLIS });
    void this.flush();
  }

  isTyping(): boolean {
    return [...this.queued, ...(this.inFlight ?? [])].some((step) => step.kind === 'edit');
  }

  frameDue(): number | undefined {
    return this.haste.frameDue;
  }

  /** The clock of a phone that nobody can see stands still. */
  setHidden(isHidden: boolean): void {
    this.isHidden = isHidden;
    this.clock.skipToNow();
    this.scheduleNextWork();
  }

  setPlayback(change: Partial<Playback>): void {
    this.state = { ...this.state, playback: { ...this.playback, ...change } };
    this.clock.skipToNow();
    this.onChange(this.state);
    this.scheduleNextWork();
  }

  /** Says which X-ray panels want data. */
  watch(panels: readonly PanelName[]): void {
    this.watched = panels;
    this.launches = this.launches.then(async () => {
      if (!this.engine || this.engine !== currentEngine()) return;
      await this.showAnswer(callEngine((engine) => engine.watch(this.phone, panels)));
    });
  }

  /** Of several rewinds that wait their turn, only the last happens. */
  rewind(moment: Moment): void {
    this.jumps = [];
    this.jump(moment);
  }

  advance(): void {
    this.jump('next-entry');
  }

  lines(entry: number): Promise<LineRecord | null> {
    return callEngine((engine) => engine.lines(this.phone, entry));
  }

  runSql(sql: string, database?: string): Promise<SqlAnswer> {
    return callEngine((engine) => engine.runSql(this.phone, sql, database));
  }

  recordedInput(): Promise<readonly RecordedInput[]> {
    return callEngine((engine) => engine.recordedInput(this.phone));
  }

  close(): void {
    this.setHidden(true);
    if (this.engine) this.askToClose();
  }

  private get playback(): Playback {
    return this.state.playback ?? REAL_TIME;
  }

  private get isStill(): boolean {
    return this.isHidden || this.playback.isPaused;
  }

  private jump(jump: Jump): void {
    this.setPlayback({ isPaused: true });
    this.queued = [];
    this.jumps.push(jump);
    void this.flush();
  }

  private async launchWanted(): Promise<void> {
    const { wanted } = this;
    this.wanted = undefined;
    if (wanted) await this.start(wanted.files, { replay: wanted.replay });
  }

  private async start(files: ProjectFiles, { keepDiagnostics, replay }: StartOptions): Promise<void> {
    try {
      const { diagnostics, update } = await this.askToLaunch(files, this.watched, replay);
      if (!keepDiagnostics) this.state = { ...this.state, diagnostics, built: files };
      if (!update) return this.onChange(this.state);
      this.engine = currentEngine();
      this.dropRequests();
      this.clock.skipToNow();
      this.state = { ...this.state, playback: { ...this.playback, isPaused: false } };
      this.showNewRun(files, update);
    } catch (error) {
      this.state = { ...this.state, diagnostics: [], built: files, running: undefined };
      this.engine = undefined;
      this.fail(error);
    }
  }

  private catchUp(): void {
    const wait = this.clock.takeWait(this.playback.speed, Math.ceil(this.nextWork ?? Infinity) + LONGEST_BACKLOG);
    if (wait && !this.isStill) this.queued.push(wait);
  }

  private async flush({ evenIfEmpty = false } = {}): Promise<void> {
    if (this.inFlight || (!evenIfEmpty && this.queued.length + this.jumps.length === 0)) return;
    if (this.engine !== currentEngine()) {
      this.dropRequests();
      return this.restart();
    }
    const jump = this.jumps.shift();
    const steps = jump ? [] : this.queued.splice(0);
    this.inFlight = steps;
    // The answer will say when the next tick is due.
    this.clock.tickFor(Infinity);
    try {
      const update = await callEngine((engine) => this.request(engine, jump, steps));
      this.inFlight = undefined;
      this.show(update);
      void this.flush({ evenIfEmpty: this.haste.isBehind });
    } catch (error) {
      this.inFlight = undefined;
      this.fail(error);
    }
  }

  private request(engine: Engine, jump: Jump | undefined, steps: readonly InputStep[]): Promise<Update> {
    if (!jump) return this.play(engine, steps);
    this.haste.end();
    return jump === 'next-entry' ? engine.advance(this.phone) : engine.rewind(this.phone, jump);
  }

  private async play(engine: Engine, steps: readonly InputStep[]): Promise<Update> {
    const shortcuts = this.haste.shortcutsFor(steps, this.clock.syncedUntil);
    const isRealTime = this.playback.speed === 1 && !this.isStill;
    const update = await engine.play(this.phone, steps, isRealTime ? shortcuts : undefined);
    this.haste.noteAnswer(update);
    if (this.queued.length === 0) this.clock.syncedUntil = this.haste.frameDue ?? this.clock.syncedUntil;
    return update;
  }

  private dropRequests(): void {
    this.haste.end();
    this.queued = [];
    this.jumps = [];
  }

  protected override show(update: Update): void {
    super.show(update);
    this.onChange(this.state);
    this.scheduleNextWork();
  }

  protected override fail(error: unknown): void {
    this.dropRequests();
    super.fail(error);
  }

  private scheduleNextWork(): void {
    const { frameDue, nextRequest = Infinity } = this.haste;
    const waitsForWork = !this.isStill && frameDue === undefined;
    const untilWork = waitsForWork ? (this.nextWork ?? Infinity) / this.playback.speed : Infinity;
    this.clock.tickFor(Math.min(untilWork, nextRequest - performance.now()));
  }

  private tick(): void {
    this.catchUp();
    const evenIfEmpty = this.haste.nextRequest !== undefined;
    if (this.queued.length === 0 && !this.inFlight && !evenIfEmpty) this.scheduleNextWork();
    void this.flush({ evenIfEmpty });
  }
}
