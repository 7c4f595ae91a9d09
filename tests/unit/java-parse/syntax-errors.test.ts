import { expect, test } from 'vitest';
import { Diagnostics } from '../../../src/lib/diagnostics/diagnostic';
import { parse } from '../../../src/lib/java/parse';
import { readSnippets } from './snippets';

test.each(readSnippets(new URL('syntax-errors.txt', import.meta.url)))('$code', ({ file, expected, verdict }) => {
  const diagnostics = new Diagnostics();
  parse(file, diagnostics);
  expect(verdict(diagnostics)).toBe(expected);
});
