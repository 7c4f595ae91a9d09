import { expect, test } from 'vitest';
import { Diagnostics } from '../../../src/lib/diagnostics/diagnostic';
import { SourceFile } from '../../../src/lib/diagnostics/source-file';
import { checkProgram } from '../../../src/lib/java/check';
import { parse } from '../../../src/lib/java/parse';
import { loadPlatform } from '../../../src/lib/java/platform';
import '../../../src/lib/java/runtime';
import { loadAllClasses } from '../../../src/lib/java/runtime/core/class-groups';

await loadAllClasses();
import { readSnippets } from '../java-parse/snippets';

const GIVEN = [
  'boolean b; int n; int[] a; Kind k;',
  'enum Kind { A, B }',
  'static class Oops extends Exception {}',
  'static class Worse extends Oops {}',
  'static class Picky { Picky() throws Oops {} }',
  'static class Res implements AutoCloseable { public void close() throws Oops {} }',
  'static int risky() throws Oops { return 0; }',
].join(' ');

async function check(file: SourceFile): Promise<Diagnostics> {
  const diagnostics = new Diagnostics();
  checkProgram([{ file, unit: parse(file, diagnostics) }], diagnostics, await loadPlatform());
  return diagnostics;
}

async function errorsInMethod(statements: string): Promise<string[]> {
  const { all } = await check(new SourceFile('Main.java', `class Main { void f(boolean b) { ${statements} } }`));
  return all.filter(({ severity }) => severity === 'error').map(({ message }) => message);
}

test.each(readSnippets(new URL('flow-errors.txt', import.meta.url), GIVEN))('$code', async (snippet) => {
  expect(snippet.verdict(await check(snippet.file))).toBe(snippet.expected);
});

test('code that is not simulated may throw anything, and need not declare it', async () => {
  const opening = 'new java.util.zip.ZipFile("a.zip");';
  expect(await errorsInMethod(`try { ${opening} } catch (java.io.IOException e) {}`)).toEqual([]);
  expect(await errorsInMethod(opening)).toEqual([]);
});

test('loops that each assign a variable of the loop around them do not take exponential time', async () => {
  const depth = 40;
  const loops = Array.from({ length: depth }, (_, level) => `while (b) { v${level} = 1; int v${level + 1};`);
  expect(await errorsInMethod(`int v0; ${loops.join(' ')} ${'}'.repeat(depth)}`)).toEqual([]);
});
