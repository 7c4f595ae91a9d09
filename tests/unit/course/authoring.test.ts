// What the author of an exercise is told on a slip.
import { expect, test } from 'vitest';
import { Course } from '../../../src/lib/course/course';

const EXERCISE = 'title: T\nhints: [a, b]\nchecks:\n  - name: C\n    script: expect count = 1\n';
const TRIALS = `
alternative: [{ file: A.java, replace: "int   one", with: int uno }]
nearMiss: { fails: C, edits: [{ file: A.java, replace: one, with: two }] }`;

function courseWith(changes: Record<string, string | undefined> = {}) {
  const files = {
    'exercise.yaml': EXERCISE,
    'trials.yaml': TRIALS,
    'starter/A.java': 'class A {}\r\n',
    'solution/A.java': 'class A { int one; }',
    ...changes,
  };
  const present = Object.entries(files).filter(([, text]) => text !== undefined);
  return new Course(Object.fromEntries(present.map(([path, text]) => [`exercises/x/${path}`, text!])));
}

test('an exercise is read, and its trials are edits to the solution', () => {
  expect(courseWith().exercise('x').starter.texts).toEqual({ 'A.java': 'class A {}\n' });
  expect(courseWith().trials('x').alternative).toEqual({ 'A.java': 'class A { int uno; }' });
});

test.each([
  [{ 'exercise.yaml': undefined }, 'Add src/content/exercises/x/exercise.yaml'],
  [{ 'exercise.yaml': 'title: `a`' }, 'Put quotes around a text'],
  [{ 'exercise.yaml': EXERCISE.replace('a, b', 'a') }, 'at least two hints'],
  [{ 'exercise.yaml': EXERCISE.replace('count', 'size') }, /no reading "size"[^]*checks\[0\].script/],
  [{ 'exercise.yaml': EXERCISE.replace('expect count = 1', 'back') }, 'Add an "expect" line'],
  [{ 'exercise.yaml': `${EXERCISE}hint: c` }, 'Unrecognized key: "hint"'],
  [{ 'solution/A.java': undefined }, 'Put the files that differ in'],
  [{ 'solution/B.java': 'class B {}' }, 'A learner cannot add files'],
  [{ 'solution/A.java': 'class A { int one, none; }' }, 'must occur once, but occurs 2 times'],
])('%j', (changes, message) => {
  expect(() => courseWith(changes).trials('x')).toThrow(message);
});
