// Plays every case, and compares its transcript with what Android did.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseCase } from '../../src/lib/device/case/case-file';
import { firstDifference } from '../../src/lib/device/case/compare';
import { runCase } from '../../src/lib/device/case/run-case';

const CASES = path.join(import.meta.dirname, 'cases');

describe.each(fs.readdirSync(CASES))('%s', (kind) => {
  test.each(fs.readdirSync(path.join(CASES, kind)))('%s', async (name) => {
    const recorded = parseCase(fs.readFileSync(path.join(CASES, kind, name), 'utf8'));
    expect(recorded.transcript, 'The case has not been recorded.').toBeDefined();

    const { transcript, ending } = await runCase(recorded);
    if (ending?.kind === 'internal') throw new Error(ending.message);
    expect(firstDifference(recorded.transcript!, transcript)).toBeUndefined();
  });
});
