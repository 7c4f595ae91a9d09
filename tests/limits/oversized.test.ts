import { describe, expect, test } from 'vitest';
import { OVERSIZED_JAVA, OVERSIZED_XML } from './oversized';
import { playFiles } from './play';

describe.each([
  ['Java', OVERSIZED_JAVA],
  ['XML', OVERSIZED_XML],
])('%s that is too large or too deep', (_kind, projects) => {
  test.each(projects)('%s', async (_name, files, transcript) => {
    expect(await playFiles(files())).toMatch(transcript);
  });
});
