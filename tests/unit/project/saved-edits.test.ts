import { expect, test } from 'vitest';
import { savedEdits } from '../../../src/lib/project/saved-edits';

const KEY = 'listlab:edits:first-list';

function editsOver(entries: Record<string, string> = {}) {
  const store = {
    getItem: (key: string) => entries[key] ?? null,
    setItem: (key: string, value: string) => void (entries[key] = value),
    removeItem: (key: string) => void delete entries[key],
  };
  return savedEdits('first-list', () => store);
}

// Learners have this in their browsers. It must open in every later release.
test('version 1 opens', () => {
  const edits = editsOver({ [KEY]: '{"version":1,"files":{"java/Main.java":"class Main {}\\n"}}' });
  expect(edits.load()).toEqual({ isUnreadable: false, value: { 'java/Main.java': 'class Main {}\n' } });
});

test('edits come back as they were saved, until they are forgotten', () => {
  const edits = editsOver();
  const texts = { 'java/Main.java': '"naïve \u2028 😀"' };
  expect(edits.save(texts)).toBe(true);
  expect(edits.load()).toEqual({ isUnreadable: false, value: texts });
  edits.save(null);
  expect(edits.load()).toEqual({ isUnreadable: false });
});

test.each(['{"version":2,"files":{"a":"b"}}', '{"version":1,"files":{"a":1}}', '{"version":1}', '{"vers', 'null'])(
  '%s is reported, and put aside when new edits take its place',
  (stored) => {
    const entries = { [KEY]: stored };
    const edits = editsOver(entries);
    expect(edits.load()).toEqual({ isUnreadable: true });
    edits.save({ a: 'new' });
    expect(entries[`${KEY}:unreadable`]).toBe(stored);
  },
);

test('refused storage is reported on saving', () => {
  const edits = savedEdits('first-list', () => {
    throw new Error('refused');
  });
  expect(edits.load()).toEqual({ isUnreadable: false });
  expect(edits.save({ a: 'b' })).toBe(false);
});
