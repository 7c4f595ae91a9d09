// The coach on apps that were not written to test it.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { readCourse } from '../../../src/cli/read-course';
import { explainCrash, GENERAL_EXPLANATION } from '../../../src/lib/coach/explain-crash';
import { stepsOf } from '../../../src/lib/coach/grader/script';
import { buildProject } from '../../../src/lib/device/build';
import { parseCase } from '../../../src/lib/device/case/case-file';
import { projectFiles, type Example } from '../../../src/lib/project/example';
import { coached, coachedRun, type CoachedRun } from './coached';

const CASES = path.join(import.meta.dirname, '../../conformance/cases');
/** Of the other kinds, only the cases that crash are played. */
const LIST_KINDS = ['adapter', 'cursor', 'list', 'recycling', 'thread', 'toast'];

/** Every case that is not named here must be found faultless. */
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
};

/** The examples that are faulty on purpose. Every other, and every solution, must be found faultless. */
const TAUGHT_FAULTS: Record<string, { rule: string; because: string }> = {
  'bank-statement': { rule: 'leftover-in-row', because: 'its lesson begins with the spreading colour' },
  'contacts-race': { rule: 'ignored-convert-view', because: 'it is the lane of the race that reuses nothing' },
  'custom-dialog': { rule: 'leaked-dialog', because: 'a claim shows that a turn loses its plain dialog' },
  'finished-contacts': { rule: 'leaked-dialog', because: 'a claim shows that a turn loses its plain dialog' },
  'packing-list': { rule: 'leftover-in-row', because: 'its lesson begins with the wandering ticks' },
  'party-guests': { rule: 'data-changed-silently', because: 'its lesson begins with the missing notification' },
  'pickers-and-progress': { rule: 'leaked-dialog', because: 'a claim turns the phone under a ProgressDialog' },
};

function faultsIn(runs: readonly CoachedRun[]) {
  const faults = runs.flatMap(({ remarks }) => remarks.filter(({ tone }) => tone === 'fault'));
  return [...new Set(faults.map(({ rule }) => rule))];
}

function expectCrashesExplained(runs: readonly CoachedRun[]) {
  const chains = runs.flatMap(({ ending }) => (ending?.kind === 'crash' ? [ending.chain] : []));
  expect(chains.filter((chain) => explainCrash(chain) === GENERAL_EXPLANATION)).toEqual([]);
  expect(chains.map((chain) => explainCrash(chain).text).join()).not.toContain('undefined');
}

describe('the conformance cases', () => {
  const cases = fs.globSync('*/*.case', { cwd: CASES }).flatMap((file) => {
    const recorded = parseCase(fs.readFileSync(path.join(CASES, file), 'utf8'));
    const kind = path.dirname(file);
    const crashes = /^crash: /m.test(recorded.transcript ?? '');
    const isPlayed = LIST_KINDS.includes(kind) || crashes;
    return isPlayed ? [[`${kind}/${path.basename(file, '.case')}`, recorded] as const] : [];
  });

  test.each(cases)('%s', async (name, { files, steps }) => {
    const runs = [await coached(files, steps)];
    expect(faultsIn(runs)).toEqual([FAULTS[name] ?? []].flat());
    expectCrashesExplained(runs);
  });
});

describe('the course', () => {
  const USING_THE_LIST = { script: 'scroll 500\nscroll 500\nscroll 500\nscroll -1500 by 100\ntap row 1' };
  const course = readCourse();
  const claimsOn = (name: string, variant?: string) => course.claims(name).filter((claim) => claim.variant === variant);

  async function play({ texts, pictures }: Example, checks: readonly { script: string }[]) {
    const { build } = await buildProject(projectFiles(texts, pictures));
    return checks.map(({ script }) => coachedRun(build!, stepsOf(script).join('\n')));
  }

  test.each(course.exampleNames)('the example %s draws no fault but the one that it teaches', async (name) => {
    const runs = await play(course.example(name), [USING_THE_LIST, ...claimsOn(name)]);
    expect(faultsIn(runs)).toEqual([TAUGHT_FAULTS[name]?.rule ?? []].flat());
    expectCrashesExplained(runs);
  });

  test.each(course.exerciseNames)('the solution of %s draws no fault', async (name) => {
    const { starter, solution, checks } = course.exercise(name);
    expect(faultsIn(await play({ ...starter, texts: solution }, [USING_THE_LIST, ...checks]))).toEqual([]);
  });

  test.each(course.exerciseNames)('each crash of the starter of %s is explained', async (name) => {
    const { starter, checks } = course.exercise(name);
    expectCrashesExplained(await play(starter, checks));
  });

  // A claim fails on a crash that it does not read, so no other claim can end in one.
  const crashingVariants = course.exampleNames.flatMap((name) =>
    course.variantNames(name).flatMap((variant) => {
      const claims = claimsOn(name, variant).filter(({ script }) => script.includes('expect crash'));
      return claims.length > 0 ? [[name, variant, claims] as const] : [];
    }),
  );

  test.each(crashingVariants)('each crash of %s/%s is explained', async (name, variant, claims) => {
    expectCrashesExplained(await play(course.example(name, variant), claims));
  });
});
