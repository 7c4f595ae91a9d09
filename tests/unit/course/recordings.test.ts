// Which runs of an exercise are recorded, and what becomes of a recording when the exercise changes.
import { expect, test } from 'vitest';
import { Course } from '../../../src/lib/course/course';
import { compareSubject } from '../../../tools/recorder/course/compare-course';
import { versionsOf } from '../../../tools/recorder/course/runs';

const SUBJECT = { kind: 'exercises', name: 'x' } as const;
const EXERCISE = `
title: T
hints: [a, b]
provoke: "tap #add\\nexpect count = 0"
checks:
  - name: Two
    script: "tap #add\\nexpect count = 1\\nexpect toasts = 0\\nmark\\ntap #add\\nexpect count = 2"
`;

function printing(word: string) {
  return `class Main { public static void main(String[] args) { System.out.println("${word}"); } }`;
}

function courseWith({ exercise = EXERCISE, solution = printing('right') } = {}) {
  return new Course({
    'exercises/x/exercise.yaml': exercise,
    'exercises/x/starter/Main.java': printing('wrong'),
    'exercises/x/solution/Main.java': solution,
  });
}

function stepsOf(course: Course) {
  return versionsOf(course, SUBJECT).map(({ runs }) => runs.map(({ steps }) => steps));
}

const [starterKey, solutionKey] = versionsOf(courseWith(), SUBJECT).map(({ runs }) => runs[0].key);
const RECORDINGS = { [starterKey]: 'wrong\n', [solutionKey]: 'right\n' };
const TWO_TAPS = 'tap #add\nbounds\ntap #add\nbounds\n';

test('expectations become screens, and a script that begins another is recorded with it', () => {
  expect(stepsOf(courseWith())).toEqual([[TWO_TAPS], [TWO_TAPS]]);
});

test("an unrecordable starter is only launched, and its solution's checks are still played", () => {
  const exercise = `${EXERCISE}unrecordable: A reason`;
  expect(stepsOf(courseWith({ exercise }))).toEqual([['bounds\n'], [TWO_TAPS]]);
});

test('a recording outlives edits to hints and to what is expected', async () => {
  const exercise = EXERCISE.replace('a, b', 'c, d').replace('count = 2', 'count > 1');
  const comparison = await compareSubject(courseWith({ exercise }), SUBJECT, RECORDINGS);
  expect(comparison).toEqual({ disagreements: [], unrecorded: [] });
});

test('changed code is reported as unrecorded, and the rest is still compared', async () => {
  const course = courseWith({ solution: printing('better') });
  expect(await compareSubject(course, SUBJECT, { ...RECORDINGS, [starterKey]: 'other\n' })).toEqual({
    disagreements: [{ key: starterKey, line: 1, recorded: 'other', actual: 'wrong' }],
    unrecorded: ['solution'],
  });
});
