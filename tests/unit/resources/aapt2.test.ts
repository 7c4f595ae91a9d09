// Each answer is the first error that the real aapt2 (8.5.2) gave for those files, or null if it gave none.
import { expect, test } from 'vitest';
import { isError } from '../../../src/lib/diagnostics/diagnostic';
import { baseName } from '../../../src/lib/diagnostics/source-file';
import answers from './aapt2-answers.generated.json';
import { compile } from './project';

interface Answer {
  readonly files: Record<string, string>;
  readonly place?: string;
  readonly error: string | null;
}

test.each(answers as unknown as Answer[])('agrees with aapt2 on %#: $error', async ({ files, place, error }) => {
  const first = (await compile(files)).diagnostics.find(isError);
  expect(first?.message.split('\n')[0] ?? null).toBe(error);
  // aapt2 says line 0 for a malformed values file. ListLab knows the real one.
  if (first && place && !place.endsWith(':0')) expect(`${baseName(first.path)}:${first.line}`).toBe(place);
});
