import { buildSync } from 'esbuild';
import { expect, test, vi } from 'vitest';
import { buildProject } from '../../../src/lib/device/build';
import { addClassGroups } from '../../../src/lib/java/runtime/core/class-groups';
import type { ClassDeclaration } from '../../../src/lib/java/runtime/core/library';
import type * as Library from './fresh-library';

type Classes = ReadonlyMap<string, ClassDeclaration>;

const { outputFiles } = buildSync({
  entryPoints: [`${import.meta.dirname}/fresh-library.ts`],
  bundle: true,
  write: false,
  globalName: 'library',
  external: ['sql.js'],
  logLevel: 'error',
});

/** The library as a new worker has it. The one that the tests share has whatever other tests have loaded. */
const freshLibrary = new Function(`${outputFiles[0].text}; return library;`) as () => typeof Library;

const whole = freshLibrary();
const alwaysThere = freshLibrary().libraryClasses;
await whole.loadAllClasses();

/** For each group, the classes that there are once it alone has been loaded. */
const brought: Classes[] = [];
for (const index of whole.classGroups.keys()) {
  const library = freshLibrary();
  await library.classGroups[index].load();
  brought.push(library.libraryClasses);
}

function isBroughtBy(text: string, { binaryName }: ClassDeclaration): boolean {
  const groups = whole.groupsNamedIn([text]);
  return groups.some((group) => brought[whole.classGroups.indexOf(group)].has(binaryName));
}

/** The headers and members that `after` has and `before` lacks. */
function addedTo(before: Classes, after: Classes) {
  return [...after.values()].flatMap((owner) => {
    const earlier = before.get(owner.binaryName);
    const known = new Set(earlier?.members.map(({ signature }) => signature));
    const members = owner.members
      .filter(({ signature }) => !known.has(signature))
      .map(({ signature }) => ({ owner, signature, name: /(\w+)(\(|$)/.exec(signature)![1] }));
    return earlier ? members : [{ owner, signature: owner.header, name: '' }, ...members];
  });
}

function classesNamedIn(signature: string, owner: ClassDeclaration): ClassDeclaration[] {
  const withoutOwnName = signature.replace(/ \w+(?=\(|$)|(class|interface|enum) [\w.$]+/, ' ');
  const names = withoutOwnName.match(/\b([a-z]\w*\.)*[A-Z][\w.$]*\w/g) ?? [];
  return names.flatMap((name) => whole.findLibraryClass(name, owner) ?? []);
}

test('each public class that is fetched on demand can be reached by its name', () => {
  const unreachable = [...whole.libraryClasses.values()]
    .filter(({ binaryName, header }) => !alwaysThere.has(binaryName) && header.startsWith('public'))
    .filter((declaration) => !isBroughtBy(declaration.binaryName.replace(/\$.*/, ''), declaration));
  expect(unreachable.map(({ binaryName }) => binaryName)).toEqual([]);
});

test('no group has found its way into the first download', () => {
  expect(whole.classGroups.filter((_, index) => addedTo(alwaysThere, brought[index]).length === 0)).toEqual([]);
});

test('a member that a group adds to a class has a name that loads it', () => {
  const added = addedTo(alwaysThere, whole.libraryClasses).filter(({ owner }) => alwaysThere.has(owner.binaryName));
  const unreachable = added.filter(({ name }) => whole.groupsNamedIn([name]).length === 0);
  expect(unreachable.map(({ signature }) => signature)).toEqual([]);
});

test('a member whose signature names a class that may not be loaded has a name that loads it', () => {
  const gaps = [alwaysThere, ...brought].flatMap((download) =>
    addedTo(download === alwaysThere ? new Map() : alwaysThere, download).flatMap(({ owner, name, signature }) =>
      classesNamedIn(signature, whole.libraryClasses.get(owner.binaryName)!)
        .filter((named) => !download.has(named.binaryName) && !isBroughtBy(name, named))
        .map((named) => `${owner.simpleName}: ${signature} needs ${named.simpleName}`),
    ),
  );
  expect([...new Set(gaps)]).toEqual([]);
});

test('a class that was read before a group came knows the group’s classes afterwards', async () => {
  const library = freshLibrary();
  const program = (call: string) => ({
    'Main.java': `public class Main { int count(java.util.List<String> names) { return names${call}; } }`,
  });
  expect((await library.buildProject(program('.size()'))).diagnostics).toEqual([]);
  expect((await library.buildProject(program('.stream().toArray().length'))).diagnostics).toEqual([]);
  const { diagnostics } = await library.buildProject(program('.stream().count()'));
  expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining('from long to int')]);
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
