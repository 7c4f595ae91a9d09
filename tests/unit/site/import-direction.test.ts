import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { importDirection } from '../../../scripts/eslint/import-direction.mjs';

const config = {
  files: ['**/*.ts'],
  plugins: { listlab: { rules: { direction: importDirection } } },
  rules: { 'listlab/direction': 'error' },
} as any;

test.each([
  ['lib/android/view/view.ts', '../../java/runtime/core/declare', true],
  ['lib/android/view/view.ts', '../../java/compile', false],
  ['lib/android/view/view.ts', '../../device/frame', false],
  ['lib/java/runtime/lang/string.ts', '../../check/types', false],
  ['lib/list/strip.ts', '../android/view/view', false],
  ['lib/project/example.ts', 'preact', false],
  ['lib/coach/lessons.ts', '../../components/site/address', false],
  ['components/phone/css.ts', '../../lib/device/frame', true],
])('%s importing %s is allowed: %s', (file, target, isAllowed) => {
  const messages = new Linter().verify(`import '${target}';`, config, `${process.cwd()}/src/${file}`);
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(isAllowed ? [] : ['listlab/direction']);
});
