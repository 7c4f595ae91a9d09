// Every example keeps its lesson's claims, and every exercise is tried four ways.
import { expect, test } from 'vitest';
import { readCourse } from '../../../src/cli/read-course';
import { tryExample, tryExercise, type Trial } from '../../../src/lib/course/verify';

const course = readCourse();
const faultsOf = (trials: Trial[]) =>
  trials.flatMap(({ version, faults }) => faults.map((fault) => `${version}: ${fault}`));

test.each(course.exampleNames)('the example %s', { timeout: 120_000 }, async (name) => {
  expect(faultsOf(await tryExample(course, name))).toEqual([]);
});

test.each(course.exerciseNames)('the exercise %s', { timeout: 120_000 }, async (name) => {
  expect(faultsOf(await tryExercise(course, name))).toEqual([]);
});
