import type { ProjectFiles } from '../../lib/device/files';
import type { InputStep } from '../../lib/device/input';
import { callEngine } from '../workbench/engine-client';
import { EnginePhone } from '../workbench/engine-phone';
import type { RunState } from '../workbench/run-state';

/** One lane's phone in the engine. It has no clock: time passes only by the steps that it is given. */
export class LaneRun extends EnginePhone {
  /** The lane's files as they are now, which may not compile. */
  wanted: ProjectFiles | undefined;
  queued: InputStep[] = [];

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
    await this.showAnswer(callEngine((engine) => engine.play(this.phone, steps)));
  }

  close(): void {
    if (this.state.running) this.askToClose();
  }

  private async launch(files: ProjectFiles): Promise<RunState['diagnostics']> {
    try {
      const { diagnostics, update } = await this.askToLaunch(files, ['counters']);
      if (update) this.showNewRun(files, update);
      return diagnostics;
    } catch (error) {
      this.state = { ...this.state, running: files };
      this.fail(error);
      return [];
    }
  }
}
