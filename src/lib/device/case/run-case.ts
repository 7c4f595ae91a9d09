import { isError } from '../../diagnostics/diagnostic';
import { stopRun } from '../../java/runtime/threads/limits';
import { buildProject, type Build } from '../build';
import { Device, type DeviceOptions } from '../device';
import type { Ending } from '../report';
import type { Case } from './case-file';
import { StepPlayer } from './step-player';
import { lineOfError, linesOfEnding, linesOfEvent } from './transcript';

const MOST_LINES = 200_000;

export interface CaseResult {
  readonly transcript: string;
  readonly ending?: Ending;
}

/** Builds a case's files, launches them and plays its steps. */
export async function runCase({ files, steps }: Case, options: DeviceOptions = {}): Promise<CaseResult> {
  const { build, diagnostics } = await buildProject(files);
  return build ? playSteps(build, steps, options) : { transcript: `${lineOfError(diagnostics.find(isError)!)}\n` };
}

export function playSteps(build: Build, steps: string, options: DeviceOptions = {}): CaseResult {
  const device = new Device(build, options);
  const lines: string[] = [];
  device.trace.listen((event) => {
    if (lines.length >= MOST_LINES) stopRun('too-much-output', MOST_LINES);
    for (const line of linesOfEvent(event)) lines.push(line);
  });

  device.launch();
  const stuckStep = build.app && new StepPlayer(device).playAll(steps);
  if (stuckStep) lines.push(`stuck: ${stuckStep}`);
  if (device.ending) lines.push(...linesOfEnding(device.ending));
  device.close();
  return { transcript: lines.map((line) => `${line}\n`).join(''), ending: device.ending };
}
