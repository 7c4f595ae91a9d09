import { isError, type Diagnostic } from '../../diagnostics/diagnostic';
import { stopRun } from '../../java/runtime/threads/limits';
import { buildProject, type Build } from '../build';
import { Device, type DeviceOptions } from '../device';
import type { Ending } from '../report';
import { Counters } from '../xray/counters';
import type { Remark, TraceReader } from '../xray/reader';
import { viewOf } from '../xray/run-view';
import type { Case } from './case-file';
import { StepPlayer } from './step-player';
import { lineOfCounts, lineOfError, linesOfEnding, linesOfEvent } from './transcript';

const MOST_LINES = 200_000;
const MOST_CHARACTERS = 20_000_000;

export interface CaseOptions extends DeviceOptions {
  /** Ends the transcript with the run's counts. */
  readonly printsCounts?: boolean;
  /** Hears each line as the app gives it, for a caller that may never get the result. */
  readonly onLine?: (line: string) => void;
  /** Its remarks, as they stand at the end, come with the result. */
  readonly createReader?: () => TraceReader;
}

export interface CaseResult {
  readonly transcript: string;
  readonly ending?: Ending;
  /** The step that could not be taken. */
  readonly stuckStep?: string;
  readonly remarks?: readonly Remark[];
  /** What the build said. */
  readonly diagnostics?: readonly Diagnostic[];
}

/** Builds a case's files, launches them and plays its steps. */
export async function runCase({ files, steps }: Case, options: CaseOptions = {}): Promise<CaseResult> {
  const { build, diagnostics } = await buildProject(files);
  if (build) return { ...playSteps(build, steps, options), diagnostics };
  const counts = options.printsCounts ? [lineOfCounts(new Counters().tallies)] : [];
  return { transcript: joinLines([lineOfError(diagnostics.find(isError)!), ...counts]), diagnostics };
}

export function playSteps(build: Build, steps: string, options: CaseOptions = {}): CaseResult {
  const device = new Device(build, options);
  const lines: string[] = [];
  let characters = 0;
  device.trace.listen((event) => {
    for (const line of linesOfEvent(event)) {
      if (lines.length >= MOST_LINES) stopRun('too-much-output', MOST_LINES);
      if ((characters += line.length) > MOST_CHARACTERS) stopRun('too-much-text', MOST_CHARACTERS);
      lines.push(line);
      options.onLine?.(line);
    }
  });
  const reader = options.createReader?.();
  if (reader) device.trace.listen((event) => reader.read(event));

  device.launch();
  const stuckStep = build.app && new StepPlayer(device).playAll(steps);
  if (stuckStep) lines.push(`stuck: ${stuckStep}`);
  if (device.ending) lines.push(...linesOfEnding(device.ending));
  if (options.printsCounts) lines.push(lineOfCounts(device.counters.tallies));
  const remarks = reader?.remarks(viewOf(device));
  device.close();
  return { transcript: joinLines(lines), ending: device.ending, stuckStep, remarks };
}

function joinLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}
