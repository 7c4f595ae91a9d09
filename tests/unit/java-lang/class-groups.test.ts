import { expect, test, vi } from 'vitest';
import type { ClassDeclaration } from '../../../src/lib/java/runtime/core/library';

// Test files share their modules, and an earlier one may have loaded groups.
vi.resetModules();
const { buildProject } = await import('../../../src/lib/device/build');
const { addClassGroups, classGroups, loadAllClasses } = await import('../../../src/lib/java/runtime/core/class-groups');
const { libraryClasses } = await import('../../../src/lib/java/runtime/core/library');

const groups = [...classGroups];
const words = groups.flatMap((group) => group.words);
const alwaysThere = [...libraryClasses.values()];
const signatures = alwaysThere.flatMap(({ header, members }) => [header, ...members.map((each) => each.signature)]);
const firstMembers = new Set(alwaysThere.flatMap(({ members }) => members));
await loadAllClasses();
const onDemand = [...libraryClasses.values()].filter((declaration) => !alwaysThere.includes(declaration));

function outermostName({ binaryName }: ClassDeclaration): string {
  return binaryName.replace(/^.*\./, '').replace(/\$.*/, '');
}

test('each public class that is fetched on demand can be reached by its name', () => {
  const publicClasses = onDemand.filter(({ header }) => header.startsWith('public'));
  expect(publicClasses.map(outermostName).filter((name) => !words.includes(name))).toEqual([]);
});

test('each method that a group adds to another class can be reached by its name', () => {
  const added = alwaysThere.flatMap(({ members }) => members).filter((member) => !firstMembers.has(member));
  const names = added.flatMap(({ signature }) => /(\w+)\(/.exec(signature)?.[1] ?? []);
  expect(names).toContain('startAnimation');
  expect(names.filter((name) => !words.includes(name))).toEqual([]);
});

test('no group has found its way into the first download', () => {
  const names = new Set(onDemand.map(outermostName));
  expect(groups.filter(({ words }) => !words.some((word) => names.has(word)))).toEqual([]);
});

test('no signature outside the groups names a class in one', () => {
  const sharedNames = new Set(alwaysThere.flatMap((each) => [each.simpleName, outermostName(each)]));
  const names = new Set(onDemand.map(outermostName).filter((name) => !sharedNames.has(name)));
  expect(signatures.filter((signature) => signature.split(/\W+/).some((word) => names.has(word)))).toEqual([]);
});

const PROGRAM = 'public class Main { public static void main(String[] args) {} }';

test.each([
  { place: 'Java', files: { 'Main.java': `${PROGRAM} // Gadget` }, isLoaded: true },
  { place: 'XML', files: { 'Main.java': PROGRAM, 'res/layout/main.xml': '<a.b.Gadget />' }, isLoaded: true },
  { place: 'a longer word', files: { 'Main.java': `${PROGRAM} // Gadgets` }, isLoaded: false },
])('a group whose word is in $place is loaded: $isLoaded', async ({ files, isLoaded }) => {
  const load = vi.fn(async () => {});
  addClassGroups([{ words: ['Gadget'], load }]);
  await buildProject(files as Record<string, string>);
  expect(load.mock.calls.length > 0).toBe(isLoaded);
});
