// Plays the course's recorded runs on ListLab. This needs no JDK.
import type { Course } from '../../../src/lib/course/course';
import { buildProject } from '../../../src/lib/device/build';
import { firstDifference, type Difference } from '../../../src/lib/device/case/compare';
import { playSteps } from '../../../src/lib/device/case/run-case';
import { versionsOf, type Subject } from './runs';
import type { Recordings } from './store';

export interface Disagreement extends Difference {
  /** The heading of the recording. */
  readonly key: string;
}

export interface Comparison {
  readonly disagreements: Disagreement[];
  /** The versions that have a run with no recording. */
  readonly unrecorded: string[];
}

export async function compareSubject(course: Course, subject: Subject, recordings: Recordings): Promise<Comparison> {
  const comparison: Comparison = { disagreements: [], unrecorded: [] };
  for (const { name, files, runs } of versionsOf(course, subject)) {
    const recorded = runs.filter(({ key }) => key in recordings);
    if (recorded.length < runs.length) comparison.unrecorded.push(name);
    if (recorded.length === 0) continue;

    const { build } = await buildProject(files);
    if (!build) throw new Error(`${subject.name} (${name}) does not compile. Run: npm run -s grade -- ${subject.name}`);
    for (const { key, steps } of recorded) {
      const { transcript, ending } = playSteps(build, steps);
      if (ending?.kind === 'internal') throw new Error(ending.message);
      const difference = firstDifference(recordings[key], transcript);
      if (difference) comparison.disagreements.push({ key, ...difference });
    }
  }
  return comparison;
}
