// The course's recordings: a file for each example or exercise, with a part for each run.
import fs from 'node:fs';
import path from 'node:path';
import { parseCase } from '../../../src/lib/device/case/case-file';
import { writeFile } from '../files';
import type { Subject } from './runs';

/** Transcripts, by their runs' keys. */
export type Recordings = Readonly<Record<string, string>>;

const FOLDER = 'tests/conformance/course';

export function commandFor({ name }: Subject): string {
  return `npm run record -- --course ${name}`;
}

export function readRecordings(subject: Subject): Recordings {
  const file = fileOf(subject);
  return fs.existsSync(file) ? (parseCase(fs.readFileSync(file, 'utf8')).files as Recordings) : {};
}

export function writeRecordings(subject: Subject, recordings: Recordings): void {
  const parts = Object.entries(recordings).map(([key, transcript]) => `-- ${key} --\n${transcript}`);
  writeFile(fileOf(subject), [`Written by ${commandFor(subject)}\n`, ...parts].join(''));
}

/** The files that belong to none of these subjects. */
export function strayFiles(subjects: readonly Subject[]): string[] {
  const wanted = new Set(subjects.map(fileOf));
  return fs.globSync(`${FOLDER}/*/*.txt`).filter((file) => !wanted.has(file));
}

function fileOf({ kind, name }: Subject): string {
  return path.join(FOLDER, kind, `${name}.txt`);
}
