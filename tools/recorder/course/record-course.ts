// Brings the course's recordings up to date.
import fs from 'node:fs';
import type { Course } from '../../../src/lib/course/course';
import type { Recorder, RecordingOptions } from '../recorder';
import { subjectsOf, versionsOf, type Subject } from './runs';
import { readRecordings, strayFiles, writeRecordings } from './store';

export interface CourseOptions extends RecordingOptions {
  /** Plays every run again, writes nothing, and fails on a difference. */
  readonly verifies?: boolean;
}

/** No names stand for the whole course. */
export function subjectsNamed(course: Course, names: readonly string[]): Subject[] {
  const subjects = subjectsOf(course);
  const unknown = names.find((name) => !subjects.some((subject) => subject.name === name));
  if (unknown !== undefined) throw new Error(`There is no example or exercise "${unknown}".`);
  return names.length === 0 ? subjects : subjects.filter(({ name }) => names.includes(name));
}

export function removeStrayRecordings(course: Course): void {
  for (const file of strayFiles(subjectsOf(course))) fs.rmSync(file);
}

/** Gives the number of runs that were played. */
export async function recordSubject(
  course: Course,
  subject: Subject,
  recorder: Recorder,
  options: CourseOptions,
): Promise<number> {
  const earlier = readRecordings(subject);
  const fresh: Record<string, string> = {};
  const versions = versionsOf(course, subject);
  for (const { files, runs } of versions) {
    const due = runs.filter(({ key }) => options.verifies || !(key in earlier));
    if (due.length === 0) continue;
    const scripts = due.map(({ steps }) => steps);
    const transcripts = await recorder.record(files, scripts, options);
    due.forEach(({ key }, index) => (fresh[key] = transcripts[index]));
  }

  const keys = versions.flatMap(({ runs }) => runs.map(({ key }) => key));
  if (options.verifies) {
    const changed = keys.find((key) => fresh[key] !== earlier[key]);
    if (changed) throw new Error(`${changed} now records differently:\n${fresh[changed]}`);
  } else {
    writeRecordings(subject, Object.fromEntries(keys.map((key) => [key, fresh[key] ?? earlier[key]])));
  }
  return Object.keys(fresh).length;
}
