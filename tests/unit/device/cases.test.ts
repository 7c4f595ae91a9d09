import { describe, expect, test } from 'vitest';
import { firstDifference } from '../../../src/lib/device/case/compare';
import { runCase } from '../../../src/lib/device/case/run-case';
import type { ProjectFiles } from '../../../src/lib/device/files';
import { buttonApp } from './phone';

async function transcriptOf(files: ProjectFiles, steps = ''): Promise<string> {
  return (await runCase({ about: '', files, steps, transcript: undefined })).transcript;
}

describe('a case', () => {
  test.each(['tap "Nothing"', 'tap row 0', 'type "Go" "x"', 'wait soon', 'dance'])('is stuck at %s', async (step) => {
    expect(await transcriptOf(buttonApp(''), `${step}\nscreen`)).toBe(`> ${step}\nstuck: ${step}\n`);
  });

  test('ends at what is not simulated', async () => {
    const transcript = await transcriptOf(buttonApp('getSystemService("sensor");'), 'tap "Go"\nscreen');
    expect(transcript).toMatch(/^> tap "Go"\nnot simulated: getSystemService\("sensor"\) is valid Android.*\n$/);
  });

  test('says so if it has nothing to run', async () => {
    expect(await transcriptOf({ 'Empty.java': 'class Empty {}' })).toMatch(/^stopped: There is nothing to run/);
  });
});

describe('a transcript', () => {
  test.each([
    ['View [0,0 100x48]', 'View [2,0 98x50]'],
    ['crash: java.lang.NullPointerException', 'crash: java.lang.NullPointerException: any words'],
    ['Book@1b6d3586 has 2131230801', 'Book@77aa01 has 2131000007'],
  ])('%s agrees with %s', (recorded, actual) => {
    expect(firstDifference(recorded, actual)).toBeUndefined();
  });

  test.each([
    ['View [0,0 100x48]', 'View [3,0 100x48]'],
    ['crash: java.lang.Error: these words', 'crash: java.lang.Error: other words'],
    ['one\ntwo', 'one'],
  ])('%j differs from %j', (recorded, actual) => {
    expect(firstDifference(recorded, actual)).toBeDefined();
  });
});
