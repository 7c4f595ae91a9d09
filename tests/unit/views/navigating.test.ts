// What the recorder cannot play: gliding drawers and pagers, view binding, and the Navigation library.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { buildProject } from '../../../src/lib/device/build';
import { parseCase } from '../../../src/lib/device/case/case-file';
import { firstDifference } from '../../../src/lib/device/case/compare';
import { runCase } from '../../../src/lib/device/case/run-case';
import { allViews, buttonApp, Phone } from '../device/phone';

function readCase(path: string) {
  return parseCase(readFileSync(`tests/${path}.case`, 'utf8'));
}

async function phoneWith(path: string): Promise<Phone> {
  return (await Phone.with(readCase(path).files)).wait(500);
}

function swipe(phone: Phone, from: number, to: number): Phone {
  phone.play({ kind: 'touch', action: 'down', x: from, y: 400 });
  for (let step = 1; step <= 10; step++) {
    phone.play({ kind: 'touch', action: 'move', x: from + ((to - from) * step) / 10, y: 400 }).wait(16);
  }
  return phone.play({ kind: 'touch', action: 'up', x: to, y: 400 }).wait(500);
}

function press(phone: Phone, label: string): Phone {
  const views = allViews(phone.frame.windows[0].root).filter(({ semantics }) => semantics?.clickable);
  const view = views.find((each) =>
    allViews(each).some((part) => (part.semantics?.label ?? part.text?.runs[0]?.text) === label),
  );
  return phone.play({ kind: 'activate', view: view!.key, long: false }).wait(500);
}

describe('a drawer', () => {
  const PLANETS = 'conformance/cases/widget/drawer-holds-a-list-of-planets';

  test('is pulled out from the edge only, and closes on a tap beside it', async () => {
    const phone = await phoneWith(PLANETS);
    expect(swipe(phone, 100, 300).texts).not.toContain('Venus');
    expect(swipe(phone, 5, 200).texts).toContain('Venus');
    expect(swipe(phone, 300, 300).texts).not.toContain('Venus');
    expect(phone.messages).toEqual(['opened', 'closed']);
  });

  test('opens and closes from the action bar', async () => {
    const phone = press(await phoneWith(PLANETS), 'Open the drawer');
    expect(press(phone, 'Close the drawer').messages).toEqual(['opened', 'closed']);
  });
});

test.each([
  { name: 'tabs-page-through-lists', first: 'Numerals 1', second: 'Family 1' },
  { name: 'view-pager-2-follows-its-tabs', first: 'Page 0 1', second: 'Page 1 1' },
])('a long swipe turns the page and a short one does not, in $name', async ({ name, first, second }) => {
  const phone = await phoneWith(`conformance/cases/widget/${name}`);
  const pagesInSight = () => phone.texts.filter((text) => text === first || text === second);
  swipe(phone, 300, 270);
  expect(pagesInSight()).toEqual([first]);
  swipe(phone, 300, 100);
  expect(pagesInSight()).toEqual([second]);
  const tabs = allViews(phone.frame.windows[0].root).findLast(({ semantics }) => semantics?.role === 'tablist')!;
  expect(tabs.children!.findIndex(({ semantics }) => semantics?.current)).toBe(1);
  swipe(swipe(phone, 100, 300), 100, 300);
  expect(pagesInSight()).toEqual([first]);
});

describe('the Navigation library', () => {
  test('does what the real one did', async () => {
    const recorded = readCase('unit/views/navigation');
    expect(firstDifference(recorded.transcript!, (await runCase(recorded)).transcript)).toBeUndefined();
  });

  test('runs the Navigation Drawer template, whose view model outlives its view', async () => {
    const phone = press(await phoneWith('unit/views/drawer-template'), 'Hello');
    press(press(phone, 'Open navigation drawer'), 'Go to the gallery');
    expect(phone.texts).toEqual(expect.arrayContaining(['Gallery', 'Hello']));
    expect(phone.texts).not.toContain('Go home');
    phone.play({ kind: 'turn' }).wait(500).play({ kind: 'press-back' }).wait(500);
    expect(phone.texts).toEqual(expect.arrayContaining(['Home', 'Tapped']));
  });

  test('lets an app build although it calls a method that is not simulated', async () => {
    const { build, diagnostics } = await buildProject(
      buttonApp('androidx.navigation.Navigation.findNavController(view).getCurrentBackStackEntry();'),
    );
    expect(build).toBeDefined();
    expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining('getCurrentBackStackEntry')]);
  });
});

test('a collapsing header draws its title large, and small once it has collapsed', async () => {
  const phone = await phoneWith('conformance/cases/widget/collapsing-toolbar-tops-a-detail-screen');
  const titleSize = () =>
    allViews(phone.frame.windows[0].root).find(({ text }) => text?.runs[0]?.text === 'Kettle')!.text!.runs[0].font.size;
  expect(titleSize()).toBe(32);
  phone.play({ kind: 'wheel', x: 100, y: 400, distance: 300 }).wait(500);
  expect(titleSize()).toBe(22);
});
