// The coach on apps that were not written to test it.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { readCourse } from '../../../src/cli/read-course';
import { explainCrash, GENERAL_EXPLANATION } from '../../../src/lib/coach/explain-crash';
import { parseCase } from '../../../src/lib/device/case/case-file';
import { projectFiles } from '../../../src/lib/project/example';
import { coached, type CoachedRun } from './coached';

const CASES = path.join(import.meta.dirname, '../../conformance/cases');
/** Of the other kinds, only the cases that crash are played. */
const LIST_KINDS = ['adapter', 'cursor', 'list', 'recycling', 'thread', 'toast'];

/** Every app that is not named here must be found faultless. */
const FAULTS: Record<string, string | string[]> = {
  'dialog/rotation-leaks-an-open-dialog': 'leaked-dialog',
  'generated/seed-082': ['ignored-convert-view', 'data-changed-silently'],
  'list/adding-without-notify-crashes-on-the-next-tap': 'data-changed-silently',
  'list/checkbox-state-kept-in-the-row-wanders': 'leftover-in-row',
  'list/conditional-colour-with-no-reset-spreads': 'leftover-in-row',
  'list/focusable-child-blocks-item-clicks': 'swallowed-click',
  'list/only-invalidate-views-rebinds-visible-rows': 'data-changed-silently',
  'list/silent-edit-stays-stale-and-silent-growth-is-unreachable': 'data-changed-silently',
  'list/silent-shrink-crashes-while-scrolling': 'data-changed-silently',
  'recycling/binding-only-when-inflating-repeats-old-rows': 'leftover-in-row',
  'recycling/ignoring-convertview-inflates-every-row': 'ignored-convert-view',
  'recycling/null-parent-loses-the-row-height': 'lost-row-height',
  'thread/data-changed-on-a-worker-crashes-the-next-tap': 'data-changed-silently',
  'thread/late-result-lands-in-a-recycled-row': 'late-result',
  'thread/sleeping-on-the-main-thread-delays-every-post': 'sleep-on-main-thread',
  'toast/only-show-displays-a-toast': 'toast-never-shown',
  'bank-statement': 'leftover-in-row',
  'contacts-race': 'ignored-convert-view',
  'contacts-race/holder-without-reuse': 'ignored-convert-view',
  'departure-board/static-fields': 'leftover-in-row',
  'party-guests': 'data-changed-silently',
  'party-guests/with-a-banner': 'data-changed-silently',
  'quiz-scores/invalidate': 'data-changed-silently',
  'quiz-scores/request-layout': 'data-changed-silently',
  'playlist/null-parent': 'lost-row-height',
  'recycled-contacts/bind-once': 'leftover-in-row',
  'recycled-contacts/never-reuse': 'ignored-convert-view',
};

function check(name: string, runs: readonly CoachedRun[]) {
  const faults = runs.flatMap(({ remarks }) => remarks.filter(({ tone }) => tone === 'fault'));
  expect([...new Set(faults.map(({ rule }) => rule))]).toEqual([FAULTS[name] ?? []].flat());
  for (const { ending } of runs) {
    if (ending?.kind !== 'crash') continue;
    expect(explainCrash(ending.chain)).not.toBe(GENERAL_EXPLANATION);
    expect(explainCrash(ending.chain).text).not.toContain('undefined');
  }
}

describe('the conformance cases', () => {
  const cases = fs.globSync('*/*.case', { cwd: CASES }).flatMap((file) => {
    const recorded = parseCase(fs.readFileSync(path.join(CASES, file), 'utf8'));
    const kind = path.dirname(file);
    const crashes = /^crash: /m.test(recorded.transcript ?? '');
    const isPlayed = LIST_KINDS.includes(kind) || crashes;
    return isPlayed ? [[`${kind}/${path.basename(file, '.case')}`, recorded] as const] : [];
  });

  test.each(cases)('%s', async (name, { files, steps }) => check(name, [await coached(files, steps)]));
});

describe('the examples', () => {
  const USING_THE_LIST = ['scroll 500', 'scroll 500', 'scroll 500', 'scroll -1500 by 100', 'tap row 1'].join('\n');
  const course = readCourse();
  const names = course.exampleNames.flatMap((name) => [
    name,
    ...course.variantNames(name).map((variant) => `${name}/${variant}`),
  ]);

  test.each(names)('%s', async (name) => {
    const [example, variant] = name.split('/');
    const { texts, pictures } = course.example(example, variant);
    const buttons = [
      ...Object.values(texts)
        .join()
        .matchAll(/<Button\s[^>]*?id="@\+id\/(\w+)"/g),
    ];
    const runs: CoachedRun[] = [];
    for (const steps of [USING_THE_LIST, ...buttons.map(([, id]) => `tap #${id}\nwait 3000`)]) {
      runs.push(await coached(projectFiles(texts, pictures), steps));
    }
    check(name, runs);
  });
});
