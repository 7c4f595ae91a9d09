// Plays every example, variant, starter and solution, and compares its transcripts with what Android did.
import { expect, test } from 'vitest';
import { readCourse } from '../../src/cli/read-course';
import { compareSubject } from '../../tools/recorder/course/compare-course';
import { subjectsOf } from '../../tools/recorder/course/runs';
import { commandFor, readRecordings, strayFiles } from '../../tools/recorder/course/store';

const course = readCourse();
const subjects = subjectsOf(course);

test.for(subjects)('$kind: $name', async (subject, { skip }) => {
  const { disagreements, unrecorded } = await compareSubject(course, subject, readRecordings(subject));
  expect(disagreements).toEqual([]);
  if (unrecorded.length === 0) return;

  // Recording needs a JDK, and writing a lesson must not.
  const note = `${subject.name} is new or has changed (${unrecorded.join(', ')}). To record it: ${commandFor(subject)}`;
  console.warn(note);
  skip(note);
});

test('every recording belongs to an example or an exercise', () => {
  expect(strayFiles(subjects), 'Delete these files.').toEqual([]);
});
