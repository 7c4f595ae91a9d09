import type { ProjectFiles } from '../../lib/device/files';
import type { Launch, Replay, Update } from '../../lib/device/worker/protocol';
import type { PanelName } from '../../lib/device/xray/snapshots';
import { callEngine, endingOf, newPhone } from './engine-client';
import { updated, type RunState } from './run-state';

/** One phone in the engine, and what the page knows of its run. A subclass says how time and input reach it. */
export abstract class EnginePhone {
  protected readonly phone = newPhone();
  nextWork: number | null = null;

  constructor(public state: RunState) {}

  /** The panels go with each launch, since the worker may be a new one. */
  protected async askToLaunch(files: ProjectFiles, panels: readonly PanelName[], replay?: Replay): Promise<Launch> {
    const [, launch] = await Promise.all([
      callEngine((engine) => engine.watch(this.phone, panels)),
      callEngine((engine) => engine.launch(this.phone, files, replay)),
    ]);
    return launch;
  }

  protected askToClose(): void {
    callEngine((engine) => engine.close(this.phone)).catch(() => {});
  }

  protected showNewRun(files: ProjectFiles, update: Update): void {
    this.state = { ...this.state, running: files };
    this.show({ ...update, isRewound: true });
  }

  protected show(update: Update): void {
    this.state = updated(this.state, update);
    this.nextWork = this.state.ending ? null : update.nextWork;
  }

  protected fail(error: unknown): void {
    this.show({ log: [], ending: endingOf(error), nextWork: null });
  }

  protected showAnswer(answer: Promise<Update>): Promise<void> {
    return answer.then(
      (update) => this.show(update),
      (error: unknown) => this.fail(error),
    );
  }
}
