import { expect, test } from 'vitest';
import { counterpart } from '../../../src/components/race/counterpart';
import { loadLanes } from '../../../src/components/race/lanes';
import { standardScroll } from '../../../src/components/race/standard-scroll';
import { createEngine } from '../../../src/lib/device/worker/engine';
import { projectFiles } from '../../../src/lib/project/example';

const VARIANTS = [undefined, 'convert-view', 'view-holder', 'holder-view'];
const CHOICES = VARIANTS.map((variant) => ({ variant, label: variant ?? 'No reuse' }));
const lanes = loadLanes('contacts-race', CHOICES);

async function launch(lane: number) {
  const engine = createEngine();
  await engine.watch(1, ['counters']);
  const { update } = await engine.launch(1, projectFiles(lanes[lane].example.texts, {}));
  return { engine, frame: update!.frame! };
}

test('each lane saves under its own name, and opens at the file that differs', () => {
  expect(new Set(['contacts-race', ...lanes.map(({ example }) => example.name)]).size).toBe(5);
  expect(new Set(lanes.map(({ firstPath }) => firstPath))).toEqual(new Set(['java/com/example/ContactAdapter.java']));
});

test.each([
  [undefined, 'needs two to four lanes. Write lanes='],
  [CHOICES.slice(0, 1), 'needs two to four lanes'],
  [[...CHOICES, { label: 'Fifth' }], 'needs two to four lanes'],
  [[CHOICES[0], { variant: 'view-holder' }], 'has no label for lane 2. Give it one'],
  [[CHOICES[0], { variant: 'view-holder', label: 'No reuse' }], 'two lanes with one label'],
  [[CHOICES[0], { label: 'Again' }], 'runs the same app in two lanes'],
  [[CHOICES[0], { variant: 'typo', label: 'Typo' }], 'has no variant "typo"'],
])('a race that is wrongly written says how to mend it (%#)', (choices, message) => {
  expect(() => loadLanes('contacts-race', choices as any)).toThrow(message);
});

test('the standard scroll gives the results that the page describes', async () => {
  const [noReuse, convertView, viewHolder, holderView] = await Promise.all(
    lanes.map(async (_, lane) => {
      const { engine, frame } = await launch(lane);
      return (await engine.play(1, standardScroll(frame).flat())).panels!.counters!.totals;
    }),
  );
  const { getView } = noReuse;
  const screenful = convertView.inflate;
  // Three in each row, and the activity's own for the list.
  const lookups = (rows: number) => 3 * rows + 1;
  expect(getView).toBe(200);
  expect(screenful).toBeLessThan(12);
  expect(noReuse).toMatchObject({ inflate: getView, findViewById: lookups(getView) });
  expect(convertView).toMatchObject({ getView, findViewById: lookups(getView) });
  expect(viewHolder).toMatchObject({ getView, inflate: screenful, findViewById: lookups(screenful) });
  expect(holderView).toEqual(viewHolder);
});

test('a key goes to the matching view of another lane, or nowhere', () => {
  const frameWith = (...children: object[]) => ({ windows: [{ root: { key: 1, children } }] }) as any;
  const list = (key: number) => ({ key, semantics: { scrollable: true } });
  const from = frameWith(list(2), list(3));
  const step = { kind: 'scroll-key', view: 3, key: 'end' } as const;
  const nested = frameWith({ key: 3, children: [list(7)] }, list(9));
  expect(counterpart(step, from, nested)).toEqual({ ...step, view: 9 });
  expect(counterpart(step, from, frameWith(list(3)))).toBeUndefined();
});
