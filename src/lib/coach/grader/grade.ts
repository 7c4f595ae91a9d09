// Grades an app by what it does. No check sees the source.
import { buildProject, type Build } from '../../device/build';
import type { DeviceOptions } from '../../device/device';
import type { ProjectFiles } from '../../device/files';
import { isError } from '../../diagnostics/diagnostic';
import { CheckRun } from './check-run';
import type { Check, CheckResult, Finding, Report } from './report';
import { parseScript } from './script';

export interface GradeOptions extends DeviceOptions {
  /** Awaited between a script's lines, so that the host can answer others meanwhile. */
  readonly breathe?: () => Promise<void>;
}

export async function grade(
  files: ProjectFiles,
  checks: readonly Check[],
  options: GradeOptions = {},
): Promise<Report> {
  const { build, diagnostics } = await buildProject(files);
  if (!build) return { kind: 'does-not-compile', error: diagnostics.find(isError)! };
  const results: CheckResult[] = [];
  for (const check of checks) results.push(await runCheck(build, check, options));
  return { kind: 'graded', results };
}

export async function runCheck(
  build: Build,
  { name, script }: Check,
  options: GradeOptions = {},
): Promise<CheckResult> {
  const lines = parseScript(script);
  const allowsCrash = lines.some((line) => line.kind === 'expect' && line.reading === 'crash');
  const run = new CheckRun(build, options);
  const findings: Finding[] = [];
  let advice: string | undefined;
  for (const line of lines) {
    await options.breathe?.();
    const finding = run.endingFault({ allowsCrash }) ?? run.play(line) ?? run.endingFault({ allowsCrash });
    if (finding) findings.push(finding);
    if (finding?.holds === false) {
      advice = line.advice;
      break;
    }
  }
  run.close();
  return { name, isPassed: findings.every(({ holds }) => holds), steps: run.steps, findings, advice };
}
