import * as fc from 'fast-check';
import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { NOT_STARTED, updated } from '../../../src/components/workbench/run-state';
import type { Frame, ViewFrame } from '../../../src/lib/device/frame';
import type { InputStep } from '../../../src/lib/device/input';
import { createEngine } from '../../../src/lib/device/worker/engine';
import { withPatches } from '../../../src/lib/worker/patching-engine';
import { patchBetween, patched } from '../../../src/lib/worker/patch';

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, 2, 'a', null),
    fc.array(tie('value'), { maxLength: 7 }),
    fc.dictionary(fc.constantFrom('key', 'top', 'text'), tie('value'), { noNullPrototype: true }),
  ),
}));

test('a patch turns any plain data into any other', async () => {
  const property = fc.property(value, value, (earlier, later) => {
    const patch = structuredClone(patchBetween({ value: earlier }, { value: later }));
    expect(patched({ value: earlier }, patch)).toEqual({ value: later });
  });
  await fc.assert(property, { seed: 1, numRuns: 3000 });
});

const EXAMPLE = 'src/content/examples/million-items';
const FILES = Object.fromEntries(
  globSync('**/*.{java,xml}', { cwd: EXAMPLE }).map((path) => [path, readFileSync(`${EXAMPLE}/${path}`, 'utf8')]),
);

/** A phone whose page applies the patches, beside one that is sent whole frames. */
async function launchTwins() {
  const [patching, plain] = [withPatches(createEngine()), createEngine()];
  const launch = async (engine: typeof plain) => {
    await engine.watch(1, ['recycler', 'counters', 'timeline', 'data', 'views']);
    return updated(NOT_STARTED, structuredClone((await engine.launch(1, FILES)).update!));
  };
  let page = await launch(patching);
  let whole = await launch(plain);
  return async (step: InputStep) => {
    const steps: InputStep[] = [step, { kind: 'wait', millis: 20 }];
    page = updated(page, structuredClone(await patching.play(1, steps)));
    whole = updated(whole, structuredClone(await plain.play(1, steps)));
    return { ...page, whole };
  };
}

function withoutTravel({ travel = 0, ...view }: ViewFrame): ViewFrame {
  const movedBack = <Item extends { top: number }>(item: Item) => ({ ...item, top: item.top - travel });
  return {
    ...view,
    children: view.children?.map(withoutTravel).map(movedBack),
    drawings: view.drawings?.map(movedBack),
  };
}

function listIn({ windows }: Frame) {
  const search = (view: ViewFrame): ViewFrame[] => (view.resting ? [view] : (view.children ?? []).flatMap(search));
  return search(windows[0].root)[0];
}

const wheel = (distance: number): InputStep => ({ kind: 'wheel', x: 100, y: 300, distance });

test('patched frames and panels show what whole ones show, through scrolling, jumps and a rotation', async () => {
  const play = await launchTwins();
  const distances = Array.from({ length: 40 }, (_, turn) => ((turn * 377) % 1000) - 300);
  for (const step of [...distances.map(wheel), { kind: 'turn' } as const, wheel(30), wheel(30)]) {
    const { frame, panels, whole } = await play(step);
    const windows = frame.windows.map((window) => ({ ...window, root: withoutTravel(window.root) }));
    expect({ ...frame, windows }).toEqual(whole.frame);
    expect(panels).toEqual(whole.panels);
  }
});

test('the rows and dividers that stay on the screen in a scroll are the very same objects', async () => {
  const play = await launchTwins();
  await play(wheel(100));
  const before = listIn((await play(wheel(49))).frame);
  const after = listIn((await play(wheel(49))).frame);
  expect(after.children!.filter((row) => !before.children!.includes(row))).toHaveLength(1);
  expect(after.drawings!.filter((divider) => !before.drawings!.includes(divider))).toHaveLength(1);
});
