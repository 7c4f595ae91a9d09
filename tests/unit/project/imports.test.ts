import { expect, test } from 'vitest';
import { importBlock, withImport } from '../../../src/lib/project/imports';

test.each([
  ['in order', 'import a.A;\nimport c.C;\n', 'import a.A;\nimport b.B;\nimport c.C;\n'],
  ['first', 'package p;\n\nimport c.C;\n', 'package p;\n\nimport b.B;\nimport c.C;\n'],
  ['after the package', 'package p;\n\nclass X {}', 'package p;\n\nimport b.B;\n\nclass X {}'],
  ['at the top', 'class X {}', 'import b.B;\n\nclass X {}'],
  ['not twice', 'import b.B;\n', 'import b.B;\n'],
  ['not beside a wildcard', 'import b.*;\n', 'import b.*;\n'],
])('an import goes %s', (_where, before, after) => {
  expect(withImport(before, 'b.B')).toBe(after);
});

test('the block of imports spans blank lines, and a single import is no block', () => {
  const source = 'package p;\nimport a.A;\n\nimport static b.B.c;\n\nclass X {}';
  const { start, end } = importBlock(source)!;
  expect(source.slice(start, end)).toBe('import a.A;\n\nimport static b.B.c;');
  expect(importBlock('import a.A;\nclass X {}')).toBeUndefined();
});
