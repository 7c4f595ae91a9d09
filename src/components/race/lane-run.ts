import type { ProjectFiles } from '../../lib/device/files';
import type { InputStep } from '../../lib/device/input';
import type { Update } from '../../lib/device/worker/protocol';
import { callEngine, endingOf, newPhone } from '../workbench/engine-client';
import { updated, type RunState } from '../workbench/run-state';

/** One lane's phone in the engine. It has no clock: time passes only by the steps that it is given. */
export class LaneRun {
  private readonly phone = newPhone();
  /** The lane's files as they are now, which may not compile. */
  wanted: ProjectFiles | undefined;
  queued: InputStep[] = [];
  nextWork: number | null = null;

  constructor(public state: RunState) {}

  get isEdited(): boolean {
    return this.wanted !== this.state.built;
  }

  /** Says whether the files compiled, and so began a new run. */
  async build(): Promise<boolean> {
    const files = this.wanted;
    if (!files) return false;
    const diagnostics = await this.launch(files);
    this.state = { ...this.state, diagnostics, built: files };
    return this.state.running === files;
  }

  /** Starts the last version that compiled again. */
  async restart(): Promise<void> {
    if (this.state.running) await this.launch(this.state.running);
  }

  async playQueued(): Promise<void> {
    const steps = this.queued.splice(0);
    if (!this.state.running || this.state.ending) return;
    await callEngine((engine) => engine.play(this.phone, steps)).then(this.show, this.fail);
  }

  close(): void {
    if (this.state.running) callEngine((engine) => engine.close(this.phone)).catch(() => {});
  }

  private async launch(files: ProjectFiles): Promise<RunState['diagnostics']> {
    try {
      await callEngine((engine) => engine.watch(this.phone, ['counters']));
      const { diagnostics, update } = await callEngine((engine) => engine.launch(this.phone, files));
      if (update) {
        this.state = { ...this.state, running: files };
        this.show({ ...update, isRewound: true });
      }
      return diagnostics;
    } catch (error) {
      this.state = { ...this.state, running: files };
      this.fail(error);
      return [];
    }
  }

  private readonly show = (update: Update): void => {
    this.state = updated(this.state, update);
    this.nextWork = this.state.ending ? null : update.nextWork;
  };

  private readonly fail = (error: unknown): void => this.show({ log: [], ending: endingOf(error), nextWork: null });
}
