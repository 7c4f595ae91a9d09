import { buildProject } from '../build';
import type { DeviceOptions } from '../device';
import type { ProjectFiles } from '../files';
import type { InputStep } from '../input';
import { LiveRun } from '../live-run';
import type { Engine, Launch, Update } from './protocol';

export type PhoneEngine = Pick<Engine, 'launch' | 'play' | 'close'>;

const NOTHING_NEW: Update = { log: [], nextWork: null };

/** Serves any number of phones. It runs the same in a worker and in Node. */
export function createEngine(options: DeviceOptions = {}): PhoneEngine {
  const runs = new Map<number, LiveRun>();
  /** A build that a later one has overtaken must not start. */
  const latestLaunches = new Map<number, ProjectFiles>();

  return {
    async launch(phone: number, files: ProjectFiles): Promise<Launch> {
      latestLaunches.set(phone, files);
      const { diagnostics, build } = await buildProject(files);
      if (!build || latestLaunches.get(phone) !== files) return { diagnostics };
      const run = new LiveRun(build, options);
      runs.get(phone)?.close();
      runs.set(phone, run);
      return { diagnostics, update: run.update() };
    },

    async play(phone: number, steps: readonly InputStep[]): Promise<Update> {
      const run = runs.get(phone);
      for (const step of steps) run?.play(step);
      return run?.update() ?? NOTHING_NEW;
    },

    async close(phone: number): Promise<void> {
      runs.get(phone)?.close();
      runs.delete(phone);
      latestLaunches.delete(phone);
    },
  };
}
