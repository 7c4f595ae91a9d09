// Plays steps on an app while the coach watches.
import { createCoach } from '../../../src/lib/coach';
import { buildProject, type Build } from '../../../src/lib/device/build';
import { StepPlayer } from '../../../src/lib/device/case/step-player';
import { Device } from '../../../src/lib/device/device';
import type { ProjectFiles } from '../../../src/lib/device/files';
import type { Ending } from '../../../src/lib/device/report';
import type { Remark } from '../../../src/lib/device/xray/reader';
import { viewOf } from '../../../src/lib/device/xray/run-view';

export interface CoachedRun {
  /** Each remark that was ever made, as it was last worded. */
  readonly remarks: readonly Remark[];
  readonly ending?: Ending;
  /** Why the app did not get to the end of its steps, if it did not build or a target was missing. */
  readonly obstacle?: string;
}

export async function coached(files: ProjectFiles, steps: string): Promise<CoachedRun> {
  const { build, diagnostics } = await buildProject(files);
  if (!build) return { remarks: [], obstacle: JSON.stringify(diagnostics) };
  return coachedRun(build, steps);
}

/** The coach is asked before each step and at the end. */
export function coachedRun(build: Build, steps: string): CoachedRun {
  const [device, coach] = [new Device(build), createCoach()];
  const remarks = new Map<string, Remark>();
  const ask = () => coach.remarks(viewOf(device)).forEach((remark) => remarks.set(remark.id, remark));
  device.trace.listen((event) => (event.kind === 'step' ? ask() : coach.read(event)));
  device.launch();
  const obstacle = build.app && new StepPlayer(device).playAll(steps);
  ask();
  const { ending } = device;
  device.close();
  return { remarks: [...remarks.values()], ending, obstacle };
}
