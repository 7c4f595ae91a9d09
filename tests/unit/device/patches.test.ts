import * as fc from 'fast-check';
import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { NOT_STARTED, updated } from '../../../src/components/workbench/run-state';
import type { Frame, ViewFrame } from '../../../src/lib/device/frame';
import type { InputStep } from '../../../src/lib/device/input';
import type { Shortcuts } from '../../../src/lib/device/worker/protocol';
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
  return async (step: InputStep | InputStep[], shortcuts?: Shortcuts) => {
    const steps = [step, wait(20)].flat();
    const update = structuredClone(await patching.play(1, steps, shortcuts));
    page = updated(page, update);
    const coast = update.hasCoasted ? [wait(shortcuts!.coastMillis)] : [];
    whole = updated(whole, structuredClone(await plain.play(1, [...steps, ...coast])));
    return { ...page, whole, update };
  };
}

/** What is seen of a view, whichever way its rows and dividers are given. */
function seen({ travel = 0, children = [], drawings = [], ...view }: ViewFrame): object {
  const movedBack = <Item extends { top: number }>(item: Item) => ({ ...item, top: item.top - travel });
  const dividers = children.flatMap(({ divider, left, top }) =>
    divider ? { ...divider, left: divider.left + left, top: divider.top + top } : [],
  );
  return {
    ...{ ...view, divider: undefined, passed: undefined },
    resting: view.resting?.map(({ key }) => key),
    children: children.map(movedBack).map(seen),
    drawings: [...drawings, ...dividers].map(movedBack),
  };
}

function screenOf(frame: Frame) {
  return { ...frame, windows: frame.windows.map((window) => ({ ...window, root: seen(window.root) })) };
}

function listIn({ windows }: Frame) {
  const search = (view: ViewFrame): ViewFrame[] => (view.resting ? [view] : (view.children ?? []).flatMap(search));
  return search(windows[0].root)[0];
}

const wait = (millis: number): InputStep => ({ kind: 'wait', millis });
const touch = (action: 'down' | 'move' | 'up', y: number): InputStep => ({ kind: 'touch', action, x: 100, y });
const FLING = [touch('down', 500), ...[400, 300, 200].flatMap((y) => [wait(16), touch('move', y)]), touch('up', 200)];
const wheel = (distance: number): InputStep => ({ kind: 'wheel', x: 100, y: 300, distance });

test('patched frames and panels show what whole ones show, through scrolling, jumps and a rotation', async () => {
  const play = await launchTwins();
  const distances = Array.from({ length: 40 }, (_, turn) => ((turn * 377) % 1000) - 300);
  for (const step of [...distances.map(wheel), { kind: 'turn' } as const, wheel(30), wheel(30)]) {
    const { frame, panels, whole } = await play(step);
    expect(screenOf(frame)).toEqual(screenOf(whole.frame));
    expect(panels).toEqual(whole.panels);
  }
});

test('the rows and dividers that stay on the screen in a scroll are the very same objects', async () => {
  const play = await launchTwins();
  await play(wheel(100));
  const before = listIn((await play(wheel(49))).frame);
  const after = listIn((await play(wheel(49))).frame);
  expect(after.children!.filter((row) => !before.children!.includes(row))).toHaveLength(1);
  expect(after.children!.every((row) => row.divider)).toBe(true);
  expect(after.drawings).toEqual([]);
});

test('a stride ends where a wait would, and brings every row that went by, edge to edge', async () => {
  const play = await launchTwins();
  const first = listIn((await play(wheel(100))).frame).children![0].semantics!.row!.position;
  const { frame, panels, whole } = await play(FLING, { coastMillis: 300, skipsPanels: false });
  expect(screenOf(frame)).toEqual(screenOf(whole.frame));
  expect(panels).toEqual(whole.panels);

  const { passed = [], children = [] } = listIn(frame);
  const rows = [...passed, ...children];
  expect(passed.length).toBeGreaterThan(children.length);
  expect(rows.map((row) => row.semantics!.row!.position)).toEqual(rows.map((_, index) => first + index));
  expect(rows.map((row) => row.top)).toEqual(rows.map((_, index) => rows[0].top + index * (rows[0].height + 1)));
});

test('a list at rest takes no stride, and panels that were skipped come with the next answer', async () => {
  const play = await launchTwins();
  const { update } = await play(wheel(10), { coastMillis: 300, skipsPanels: true });
  expect(update).toMatchObject({ hasSkippedPanels: true });
  expect(update.hasCoasted).toBeUndefined();
  const { panels, whole } = await play([]);
  expect(panels!.recycler).toEqual(whole.panels!.recycler);
});
