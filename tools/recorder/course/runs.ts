// Which runs of the course are recorded: every version of every example and exercise, under its scripts.
import type { Check } from '../../../src/lib/coach/grader/report';
import { parseScript } from '../../../src/lib/coach/grader/script';
import type { Course } from '../../../src/lib/course/course';
import type { ProjectFiles } from '../../../src/lib/device/files';
import { projectFiles, type Example } from '../../../src/lib/project/example';
import { digestOf } from '../digest';

/** An example or an exercise. */
export interface Subject {
  readonly kind: 'examples' | 'exercises';
  readonly name: string;
}

export interface Version {
  readonly name: string;
  readonly files: ProjectFiles;
  readonly runs: readonly Run[];
}

export interface Run {
  readonly steps: string;
  /** The version's name, and a digest of its files and these steps. A recording is stored under it. */
  readonly key: string;
}

interface Script extends Pick<Check, 'script'> {
  readonly unrecordable?: string;
}

/** Unlike `screen`, this step also tells where each view is. */
const SCREEN = 'bounds';
const FIRST_SCREEN = `${SCREEN}\n`;

export function subjectsOf(course: Course): Subject[] {
  return [
    ...course.exampleNames.map((name): Subject => ({ kind: 'examples', name })),
    ...course.exerciseNames.map((name): Subject => ({ kind: 'exercises', name })),
  ];
}

export function versionsOf(course: Course, { kind, name }: Subject): Version[] {
  return kind === 'examples' ? versionsOfExample(course, name) : versionsOfExercise(course, name);
}

function versionsOfExample(course: Course, name: string): Version[] {
  const claims = course.claims(name);
  return [undefined, ...course.variantNames(name)].map((variant) => {
    const scripts = claims.filter((claim) => claim.variant === variant);
    return versionOf(variant === undefined ? 'example' : `variant ${variant}`, course.example(name, variant), scripts);
  });
}

function versionsOfExercise(course: Course, name: string): Version[] {
  const { starter, solution, checks, provoke, unrecordable } = course.exercise(name);
  const provocation = provoke === undefined ? [] : [{ script: provoke }];
  const forStarter = [...provocation, ...checks].map((script) => ({ unrecordable, ...script }));
  return [versionOf('starter', starter, forStarter), versionOf('solution', { ...starter, texts: solution }, checks)];
}

function versionOf(name: string, { texts, pictures }: Example, scripts: readonly Script[]): Version {
  const files = projectFiles(texts, pictures);
  const runs = stepsToRecord(scripts).map((steps) => ({ steps, key: `${name} ${digestOf(files, steps)}` }));
  return { name, files, runs };
}

/** Steps that only begin another script's are recorded as part of that one. */
function stepsToRecord(scripts: readonly Script[]): string[] {
  if (scripts.length === 0) return [FIRST_SCREEN];
  const all = [...new Set(scripts.flatMap(recordablePart))];
  return all.filter((steps) => !all.some((other) => other !== steps && other.startsWith(steps)));
}

/** Of an unrecordable script the launch is left, unless the launch is all that it does. */
function recordablePart({ script, unrecordable }: Script): string[] {
  const steps = withScreens(script);
  if (unrecordable === undefined) return [steps];
  return steps === FIRST_SCREEN ? [] : [FIRST_SCREEN];
}

/** The screen is printed wherever the script expects something, and at its end. */
function withScreens(script: string): string {
  const lines = parseScript(script).filter(({ kind }) => kind !== 'mark');
  const steps = [...lines.map(({ kind, text }) => (kind === 'step' ? text : SCREEN)), SCREEN];
  const isRepeatedScreen = (step: string, index: number): boolean => step === SCREEN && steps[index - 1] === SCREEN;
  return `${steps.filter((step, index) => !isRepeatedScreen(step, index)).join('\n')}\n`;
}
