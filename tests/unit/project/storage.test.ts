import 'fake-indexeddb/auto';
import * as fc from 'fast-check';
import { openDB } from 'idb';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { ProjectDatabase } from '../../../src/lib/project/storage/database';
import { Journal } from '../../../src/lib/project/storage/journal';
import { Library, tidyName } from '../../../src/lib/project/storage/library';
import { mergeText } from '../../../src/lib/project/storage/merge-text';
import type { OpenProject } from '../../../src/lib/project/storage/open-project';

const FRUIT = {
  name: 'Fruit',
  files: { 'A.java': 'one\ntwo\nthree', 'B.java': 'b', 'p.png': new Uint8Array([0, 255]) },
};
const FULL = new DOMException('', 'QuotaExceededError');

let local: Map<string, string>;

beforeEach(() => {
  vi.stubGlobal('indexedDB', new IDBFactory());
  local = new Map();
});
afterEach(() => vi.restoreAllMocks());

function newTab() {
  const journal = new Journal(() => ({
    length: local.size,
    key: (index) => [...local.keys()][index],
    getItem: (key) => local.get(key) ?? null,
    setItem: (key, value) => void local.set(key, value),
    removeItem: (key) => void local.delete(key),
  }));
  return new Library({ onChange() {}, onStored() {} }, journal);
}

const edit = (project: OpenProject, path: string, text: string) =>
  project.update({ files: { ...project.current.files, [path]: text } });
const stored = async (id: string) => (await newTab().open(id))?.current;
const names = async (tab = newTab()) => (await tab.list()).map(({ name }) => name);

async function inTwoTabs() {
  const first = await newTab().create(FRUIT);
  await first.refresh();
  return [first, (await newTab().open(first.id))!];
}

async function settle(...projects: OpenProject[]) {
  for (const project of [...projects, ...projects]) await project.refresh();
}

describe('version 1', () => {
  async function storeSample(version: number) {
    const database = await openDB('listlab', 1, {
      upgrade(created) {
        created.createObjectStore('projects', { keyPath: 'id' });
        created.createObjectStore('files', { keyPath: ['project', 'path'] });
      },
    });
    await database.put('projects', { version, id: 'k3', name: 'Fruit', modified: 1700000000000, applied: ['c1'] });
    await database.put('files', { project: 'k3', path: 'A.java', content: 'class A {}' });
    await database.put('files', { project: 'k3', path: 'assets/b', content: new Uint8Array([0, 255]) });
    local.set(
      'listlab:unsaved:c2',
      '{"version":1,"id":"c2","project":"k3","time":1700000000500,"isWhole":false,"name":"Pears","files":[{"path":"A.java","before":"class A {}","after":"class A { }"}]}',
    );
    return database;
  }

  test('opens whole, with what a closed tab left unsaved', async () => {
    await storeSample(1);
    const files = { 'A.java': 'class A { }', 'assets/b': new Uint8Array([0, 255]) };
    expect(await stored('k3')).toEqual({ name: 'Pears', files });
    expect(local.size).toBe(0);
  });

  test('a later version is listed as unreadable, and left alone', async () => {
    const database = await storeSample(2);
    expect(await stored('k3')).toBeUndefined();
    expect(await newTab().list()).toMatchObject([{ name: 'Fruit', isReadable: false }]);
    expect(await database.get('files', ['k3', 'A.java'])).toMatchObject({ content: 'class A {}' });
    expect(local.size).toBe(1);
  });
});

test('a draft is stored by its first edit, beside its namesake', async () => {
  const [own] = await inTwoTabs();
  const draft = await newTab().draft(FRUIT);
  expect(await names()).toEqual(['Fruit']);
  edit(draft, 'B.java', 'changed');
  await settle(draft);
  expect((await names()).sort()).toEqual(['Fruit', 'Fruit (2)']);
  expect(await stored(own.id)).toEqual(FRUIT);
  expect((await stored(draft.id))?.files).toEqual({ ...FRUIT.files, 'B.java': 'changed' });
});

test('a change that was stored just as its tab closed is not applied again', async () => {
  const [project] = await inTwoTabs();
  edit(project, 'B.java', 'bc');
  const leftBehind = [...local];
  edit(project, 'B.java', 'bcd');
  await settle(project);
  local = new Map(leftBehind);
  expect((await stored(project.id))?.files['B.java']).toBe('bcd');
});

describe('two tabs', () => {
  test.each([
    ['different files', 'B.java', 'second', { 'A.java': 'ONE\ntwo\nthree', 'B.java': 'second' }],
    ['different lines', 'A.java', 'one\ntwo\nTHREE', { 'A.java': 'ONE\ntwo\nTHREE' }],
    ['one line', 'A.java', '1\ntwo\nthree', { 'A.java': expect.stringMatching(/^(ONE\n1|1\nONE)\ntwo\nthree$/) }],
  ])('keep both edits to %s', async (_what, path, text, expected) => {
    const [first, second] = await inTwoTabs();
    edit(first, 'A.java', 'ONE\ntwo\nthree');
    edit(second, path, text);
    await settle(first, second);
    expect(first.current.files).toMatchObject(expected);
    expect(second.current).toEqual(first.current);
    expect(await stored(first.id)).toEqual(first.current);
  });

  test('an edit outranks the deletion of its file, or of its project', async () => {
    const [first, second] = await inTwoTabs();
    edit(first, 'B.java', 'kept');
    second.update({ files: { 'A.java': FRUIT.files['A.java'] } });
    await settle(first, second);
    expect(Object.keys(second.current.files)).toEqual(['A.java', 'B.java']);

    await newTab().delete(first.id);
    expect(await names()).toEqual([]);
    edit(second, 'A.java', 'back');
    await settle(second);
    expect(await stored(first.id)).toEqual({ name: 'Fruit', files: { 'A.java': 'back', 'B.java': 'kept' } });
  });

  test('looking again leaves unchanged files the same object', async () => {
    const [first, second] = await inTwoTabs();
    const { files } = second.current;
    first.update({ name: 'Pears' });
    await settle(first, second);
    expect(second.current.name).toBe('Pears');
    expect(second.current.files).toBe(files);
  });
});

test('while storage is full the work goes on, and it is stored once there is room', async () => {
  const [project] = await inTwoTabs();
  const write = vi.spyOn(ProjectDatabase.prototype, 'write').mockRejectedValue(FULL);
  for (const text of ['bc', 'bcd', 'bcde']) edit(project, 'B.java', text);
  await settle(project);
  expect(project).toMatchObject({ problem: 'full', isAtRisk: true, current: { files: { 'B.java': 'bcde' } } });
  expect(local.size).toBe(1);

  write.mockRestore();
  await settle(project);
  expect(project).toMatchObject({ problem: undefined, isAtRisk: false });
  expect((await stored(project.id))?.files['B.java']).toBe('bcde');
});

test('where storage is refused, projects last as long as the tab', async () => {
  vi.stubGlobal('indexedDB', undefined);
  const refusing = new Journal(() => {
    throw new DOMException('', 'SecurityError');
  });
  const tab = new Library({ onChange() {}, onStored() {} }, refusing);
  const first = await tab.create(FRUIT);
  await tab.create({ name: '__proto__', files: {} });
  edit(first, 'B.java', 'edited');
  expect(await tab.open(first.id)).toMatchObject({ problem: 'refused', current: { files: { 'B.java': 'edited' } } });
  expect((await names(tab)).sort()).toEqual(['Fruit', '__proto__']);
});

test('a merge keeps every line that either side wrote', () => {
  const text = fc.array(fc.constantFrom('a', 'b', 'c', 'd', 'e', '')).map((lines) => lines.join('\n'));
  fc.assert(
    fc.property(text, text, text, (base, first, second) => {
      expect(mergeText(base, first, base)).toBe(first);
      expect(mergeText(base, first, first)).toBe(first);
      const written = `${first}\n${second}`.split('\n').filter((line) => line && !base.includes(line));
      expect(mergeText(base, first, second).split('\n')).toEqual(expect.arrayContaining(written));
    }),
  );
});

test('a name is one short line', () => {
  expect([' a\n\u202Eb ', '', 'x'.repeat(500)].map(tidyName)).toEqual(['a b', 'Untitled', 'x'.repeat(80)]);
});
