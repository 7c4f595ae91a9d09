// Drives one phone in real time: it turns the page's clock and the learner's input into steps for the engine.
import type { Diagnostic } from '../../lib/diagnostics/diagnostic';
import type { ProjectFiles } from '../../lib/device/files';
import type { Frame } from '../../lib/device/frame';
import type { InputStep } from '../../lib/device/input';
import type { Ending, LogEntry } from '../../lib/device/report';
import type { Update } from '../../lib/device/worker/protocol';
import { callEngine, currentEngine, EngineLost } from './engine-client';

export interface RunState {
  readonly frame: Frame;
  readonly log: readonly LogEntry[];
  readonly ending?: Ending;
  readonly diagnostics: readonly Diagnostic[];
  /** The files that the diagnostics are about. Absent until the engine has answered once. */
  readonly built?: ProjectFiles;
}

const FRAME_MILLIS = 16;
const LOG_LINES_KEPT = 500;
/** A longer gap means that the computer slept, which the phone should not have to catch up on. */
const LONGEST_WAIT = 60_000;

let phoneCount = 0;

export class LiveRun {
  private readonly phone = ++phoneCount;
  private running: { files: ProjectFiles; engine: object | undefined } | undefined;
  private launches: Promise<void> = Promise.resolve();
  private wanted: ProjectFiles | undefined;
  private queued: InputStep[] = [];
  private inFlight: readonly InputStep[] | undefined;
  /** The moment of the page's clock that the phone's has been told about. */
  private syncedUntil = 0;
  private nextWork: number | null = null;
  private timer: number | undefined;
  private awaitsDisplay = false;
  private isPaused = false;

  constructor(
    private state: RunState,
    private readonly onChange: (state: RunState) => void,
  ) {}

  /** Of several launches that wait their turn, only the last happens. */
  launch(files: ProjectFiles): void {
    this.wanted = files;
    this.launches = this.launches.then(() => this.launchWanted());
  }

  /** Starts the last version that compiled again. */
  restart(): void {
    const latest = this.state.built;
    const lastGood = this.running?.files;
    if (lastGood && latest && lastGood !== latest) {
      this.launches = this.launches.then(() => this.start(lastGood, { keepDiagnostics: true }));
    } else if (latest) {
      this.launch(latest);
    }
  }

  send(step: InputStep): void {
    if (!this.running || this.state.ending) return;
    this.catchUp();
    this.queued.push(step);
    // The answer to typing must include the next frame, or the input would get the old text back.
    if (step.kind === 'edit') this.queued.push({ kind: 'wait', millis: FRAME_MILLIS });
    void this.flush();
  }

  isTyping(): boolean {
    return [...this.queued, ...(this.inFlight ?? [])].some((step) => step.kind === 'edit');
  }

  /** A paused phone's clock stands still. */
  setPaused(isPaused: boolean): void {
    this.isPaused = isPaused;
    this.syncedUntil = performance.now();
    this.scheduleNextWork();
  }

  close(): void {
    this.setPaused(true);
    if (this.running) callEngine((engine) => engine.close(this.phone)).catch(() => {});
  }

  private async launchWanted(): Promise<void> {
    const files = this.wanted;
    this.wanted = undefined;
    if (files) await this.start(files, { keepDiagnostics: false });
  }

  private async start(files: ProjectFiles, { keepDiagnostics }: { keepDiagnostics: boolean }): Promise<void> {
    try {
      const { diagnostics, update } = await callEngine((engine) => engine.launch(this.phone, files));
      if (!keepDiagnostics) this.state = { ...this.state, diagnostics, built: files };
      if (!update) return this.onChange(this.state);
      this.running = { files, engine: currentEngine() };
      this.queued = [];
      this.syncedUntil = performance.now();
      this.state = { ...this.state, log: [], ending: undefined };
      this.show(update);
    } catch (error) {
      this.state = { ...this.state, diagnostics: [], built: files };
      this.running = undefined;
      this.fail(error);
    }
  }

  private catchUp(): void {
    const elapsed = Math.floor(performance.now() - this.syncedUntil);
    this.syncedUntil += elapsed;
    if (elapsed > 0 && !this.isPaused) this.queued.push({ kind: 'wait', millis: Math.min(elapsed, LONGEST_WAIT) });
  }

  private async flush(): Promise<void> {
    if (this.inFlight || this.queued.length === 0) return;
    if (this.running?.engine !== currentEngine()) {
      this.queued = [];
      return this.restart();
    }
    const steps = this.queued;
    this.queued = [];
    this.inFlight = steps;
    try {
      const update = await callEngine((engine) => engine.play(this.phone, steps));
      this.inFlight = undefined;
      this.show(update);
      void this.flush();
    } catch (error) {
      this.inFlight = undefined;
      this.fail(error);
    }
  }

  private show({ frame, log, ending, nextWork }: Update): void {
    this.state = {
      ...this.state,
      frame: frame ?? this.state.frame,
      log: log.length > 0 ? [...this.state.log, ...log].slice(-LOG_LINES_KEPT) : this.state.log,
      ending: ending ?? this.state.ending,
    };
    this.nextWork = this.state.ending ? null : nextWork;
    this.onChange(this.state);
    this.scheduleNextWork();
  }

  private fail(error: unknown): void {
    this.queued = [];
    this.show({ log: [], ending: endingOf(error), nextWork: null });
  }

  /** Sleeps until the phone's next task is a frame away, and then keeps step with the display. */
  private scheduleNextWork(): void {
    clearTimeout(this.timer);
    if (this.isPaused || this.nextWork === null) return;
    if (this.nextWork > 2 * FRAME_MILLIS) {
      this.timer = window.setTimeout(this.tick, this.nextWork - FRAME_MILLIS);
    } else if (!this.awaitsDisplay) {
      this.awaitsDisplay = true;
      requestAnimationFrame(() => {
        this.awaitsDisplay = false;
        this.tick();
      });
    }
  }

  private readonly tick = (): void => {
    this.catchUp();
    if (this.queued.length === 0 && !this.inFlight) this.scheduleNextWork();
    void this.flush();
  };
}

function endingOf(error: unknown): Ending {
  if (!(error instanceof EngineLost)) return { kind: 'internal', message: String(error) };
  const message =
    error.reason === 'hung'
      ? 'It ran for too long without finishing its work.'
      : 'The Java engine could not be loaded. Check your connection, then run again.';
  return { kind: 'stopped', message, stack: [] };
}
