// Tries the course's content on the engine. Each function lists what is wrong, for the content's author.
import { runCheck } from '../coach/grader/grade';
import type { Check, CheckResult } from '../coach/grader/report';
import { buildProject } from '../device/build';
import { projectFiles, type Example } from '../project/example';
import type { Texts } from '../project/saved-edits';
import type { Course } from './course';

/** One version of an app, tried. */
export interface Trial {
  readonly version: string;
  readonly results: readonly CheckResult[];
  readonly faults: readonly string[];
}

type Judge = (results: readonly CheckResult[]) => string[];

/** An example with no claims must at least start. A variant may be there to crash. */
const STARTS: Check = { name: 'It starts', script: 'expect activity != nothing' };

export async function tryExample(course: Course, name: string): Promise<Trial[]> {
  const claims = course.claims(name);
  const trials: Trial[] = [];
  for (const variant of [undefined, ...course.variantNames(name)]) {
    const own = claims.filter((claim) => claim.variant === variant);
    const checks = own.length === 0 && variant === undefined ? [STARTS] : own;
    trials.push(await tryVersion(variant ?? 'the example', course.example(name, variant), checks, allPass));
  }
  return trials;
}

export async function tryExercise(course: Course, name: string): Promise<Trial[]> {
  const { starter, solution, checks, provoke } = course.exercise(name);
  const { alternative, nearMiss, nearMissFails } = course.trials(name);
  const version = (texts: Texts): Example => ({ ...starter, texts });
  const provocation = provoke === undefined ? [] : [{ name: 'provoke', script: provoke }];
  return [
    await tryVersion('starter', starter, checks, someFail),
    ...(provoke === undefined ? [] : [await tryVersion('the bug', starter, provocation, allPass)]),
    await tryVersion('solution', version(solution), checks, allPass),
    await tryVersion('alternative', version(alternative), checks, allPass),
    await tryVersion('near miss', version(nearMiss), checks, failsWithAdvice(nearMissFails)),
  ];
}

export function describeFailure({ name, findings, advice }: CheckResult): string {
  const { subject, expected, observed } = findings.at(-1)!;
  return `"${name}" fails. ${subject}. Expected: ${expected}. Observed: ${observed}. ${advice ?? ''}`.trim();
}

async function tryVersion(version: string, app: Example, checks: readonly Check[], judge: Judge): Promise<Trial> {
  const { build, diagnostics } = await buildProject(projectFiles(app.texts, app.pictures));
  const remarks = diagnostics.map(({ path, line, message }) => `${path}:${line}: ${message}`);
  if (!build) return { version, results: [], faults: remarks };
  const results: CheckResult[] = [];
  for (const check of checks) results.push(await runCheck(build, check));
  return { version, results, faults: [...remarks, ...judge(results)] };
}

function allPass(results: readonly CheckResult[]): string[] {
  return results.filter(({ isPassed }) => !isPassed).map(describeFailure);
}

function someFail(results: readonly CheckResult[]): string[] {
  return results.every(({ isPassed }) => isPassed) ? ['It passes every check, so there is nothing to do.'] : [];
}

function failsWithAdvice(checkName: string): Judge {
  return (results) => {
    const failure = results.find(({ isPassed }) => !isPassed);
    if (!failure) return ['It passes every check. Add a check that catches it.'];
    if (failure.name !== checkName) return [`It should first fail "${checkName}", but ${describeFailure(failure)}`];
    return failure.advice ? [] : [`Add an "otherwise" line for it: ${describeFailure(failure)}`];
  };
}
