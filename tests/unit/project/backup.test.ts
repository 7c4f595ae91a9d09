import { expect, test } from 'vitest';
import { lessonToContinue } from '../../../src/components/progress/next-lesson';
import { clashesOf, editsIn, readBackup, restoreBackup, writeBackup } from '../../../src/lib/project/backup';
import { savedProgress } from '../../../src/lib/project/progress';

function storeOf(initial: Record<string, string> = {}) {
  const entries = new Map(Object.entries(initial));
  return {
    getItem: (key: string) => entries.get(key) ?? null,
    setItem: (key: string, value: string) => void entries.set(key, value),
    removeItem: (key: string) => void entries.delete(key),
    key: (index: number) => [...entries.keys()][index],
    get length() {
      return entries.size;
    },
  };
}

// Learners have these two in their browsers and on their disks. They must open in every later release.
const PROGRESS_1 = '{"version":1,"solved":["plant-shop"],"lastLesson":"recycling"}';
const FILE_1 = `{"format":"listlab-progress","version":1,"progress":${PROGRESS_1},
  "edits":{"exercise/plant-shop":{"version":1,"files":{"java/A.java":"class A {}"}}}}`;

test('version 1 of progress opens', () => {
  const store = storeOf({ 'listlab:progress': PROGRESS_1 });
  expect(savedProgress(() => store).load().value).toEqual({ solved: ['plant-shop'], lastLesson: 'recycling' });
});

test('version 1 of the file opens, adds to what is there, and is written again the same', () => {
  const store = storeOf({ 'listlab:progress': '{"version":1,"solved":["hotel-rooms"]}', other: '{}' });
  const backup = readBackup(`\uFEFF${FILE_1}`);
  expect(restoreBackup(backup, store, [])).toBe(true);
  expect(savedProgress(() => store).load().value?.solved).toEqual(['hotel-rooms', 'plant-shop']);
  expect(JSON.parse(writeBackup({ progress: backup.progress, edits: editsIn(store) }))).toEqual(JSON.parse(FILE_1));
});

test('other edits to the same app are a clash, and can be kept', () => {
  const own = '{"version":1,"files":{"java/A.java":"class Mine {}"}}';
  const store = storeOf({ 'listlab:edits:exercise/plant-shop': own });
  const backup = readBackup(FILE_1);
  expect(clashesOf(backup, store)).toEqual(['exercise/plant-shop']);
  restoreBackup(backup, store, clashesOf(backup, store));
  expect(store.getItem('listlab:edits:exercise/plant-shop')).toBe(own);
});

test.each([
  [FILE_1.slice(0, -3), 'not a ListLab progress file'],
  ['[]', 'not a ListLab progress file'],
  [FILE_1.replace('"version":1', '"version":2'), 'newer ListLab'],
  [FILE_1.replace('"class A {}"', '7'), 'damaged'],
])('a bad file is refused whole: %#', (json, reason) => {
  expect(() => readBackup(json)).toThrow(reason);
});

test('a full store is reported', () => {
  const store = storeOf();
  store.setItem = () => {
    throw new Error('full');
  };
  expect(restoreBackup(readBackup(FILE_1), store, [])).toBe(false);
});

test('a learner goes on with the last lesson or, once that is solved, with the next', () => {
  const lessons = ['a', 'b', 'c'].map((slug) => ({ slug, exercises: [slug] }));
  const next = (lastLesson: string | undefined, ...solved: string[]) =>
    lessonToContinue(lessons, { lastLesson, solved })?.slug;
  expect([next(undefined), next('b'), next('b', 'b'), next('c', 'c')]).toEqual([undefined, 'b', 'c', 'a']);
});
