import { expect, test, Workbench } from './workbench';
import { expectAccessible, openApp, openPanel } from './xray';

const openContacts = (page) => Workbench.open(page, 'lessons/recycling/', 'recycled-contacts');

test.use({ reducedMotion: 'reduce' });

test('a closed panel’s code is not fetched', async ({ page }) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  const bench = await Workbench.open(page, 'lessons/your-first-list/', 'first-list');
  expect(fetched.filter((address) => /Panel.*\.js/.test(address))).toEqual([]);
  await openPanel(bench, 'Counters');
  expect(fetched.filter((address) => /Panel.*\.js/.test(address))).toEqual([expect.stringContaining('CountersPanel')]);
});

test('the recycler follows a view off the screen, into the pile and back', async ({ page }) => {
  const bench = await openContacts(page);
  const panel = await openPanel(bench, 'Recycler');
  await expect(panel).toBeInViewport({ ratio: 1 });
  await expect(bench.phone).toBeInViewport({ ratio: 1 });
  const viewA = panel.getByRole('button', { name: /^View A,/ });
  await expect(viewA).toHaveAccessibleName(/new, at position 0/);

  await bench.phone.getByRole('list').hover();
  await page.mouse.wheel(0, 50);
  await expect(panel).toContainText('12 built');
  await page.mouse.wheel(0, 10);
  await expect(viewA).toHaveAccessibleName(/in the scrap pile, still shows 0/);
  await page.mouse.wheel(0, 45);
  await expect(viewA).toHaveAccessibleName(/reused, at position 12/);
  await expect(panel.locator('.caption')).toHaveText('getView(12, A) reused A');
  await expect(bench.phone.locator('[aria-posinset="13"] .view-badge')).toHaveText('A');

  await viewA.press('Enter');
  await expect(panel.getByRole('list', { name: 'Positions shown' }).getByRole('listitem')).toHaveText(['0', '12']);
  await expectAccessible(bench, 'Recycler');
});

test('the recycler shows a million items, a pile for each type, and holders, as text', async ({ page }) => {
  const bench = await openApp(page, 'a-million-rows-of-two-types');
  const panel = await openPanel(bench, 'Recycler');
  await expect(panel).toContainText('1,000,000 items');
  await expect(panel.locator('.tray')).toContainText(['type 0', 'type 1']);
  await panel.getByRole('button', { name: /at position 654320,/ }).focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(panel.getByRole('button', { pressed: true }).locator('.card-face')).toContainText('<b>Verse</b> 654321');
  await expect(panel.getByRole('group', { name: 'Picked view' })).toContainText(/Holder.*position\s*654321/);
});

test('the recycler lays a grid out as a grid', async ({ page }) => {
  const panel = await openPanel(await openApp(page, 'a-grid'), 'Recycler');
  const boxAt = async (position) =>
    (await panel.getByRole('button', { name: `at position ${position},` }).boundingBox())!;
  const [first, third, fourth] = [await boxAt(0), await boxAt(2), await boxAt(3)];
  expect([third.y, fourth.x]).toEqual([first.y, first.x]);
  expect(third.x).toBeGreaterThan(first.x + first.width);
});

test.describe('with motion', () => {
  test.use({ reducedMotion: 'no-preference' });

  test('views that the list lets go are seen to be thrown away', async ({ page }) => {
    await page.clock.install();
    const bench = await openApp(page, 'data-changed-in-silence');
    const panel = await openPanel(bench, 'Recycler');
    await bench.text('Notify').click();
    await page.clock.pauseAt(await page.evaluate(() => Date.now() + 1000));
    await bench.phone.getByRole('button', { name: 'Set the adapter again' }).press('Enter');
    await expect(async () => {
      await page.clock.runFor(20);
      expect(await panel.locator('[data-thrown-away="true"]').count()).toBe(4);
    }).toPass();
    await expect(panel).toContainText('4 thrown away');
  });
});

test('auto-scroll moves the list, and a pile that is never used grows', async ({ page }) => {
  const bench = await openContacts(page);
  const panel = await openPanel(bench, 'Recycler');
  await bench.replace('View row = convertView;', 'View row = null;');
  await expect(bench.root.locator('.edited-badge')).toBeVisible();
  await expect(bench.status).toHaveText('Running');
  await panel.getByRole('button', { name: 'Auto-scroll' }).click();
  await expect(panel.locator('.caption')).toContainText('ignored it and built');
  await expect(panel).toContainText('2 waiting');
});

test('the counters agree with what the app counts for itself', async ({ page }) => {
  const bench = await openContacts(page);
  const panel = await openPanel(bench, 'Counters');
  await bench.wheel(700);
  await expect(bench.logcat).toContainText('position 22, built 12');
  await expect(panel.locator('[data-counter="getView"] dd')).toHaveText('23');
  await expect(panel.locator('[data-counter="inflate"] dd')).toHaveText('12');
  await expectAccessible(bench, 'Counters');
});

test('the timeline rewinds the phone and the counters, and plays on', async ({ page }) => {
  const bench = await openContacts(page);
  const getViews = (await openPanel(bench, 'Counters')).locator('[data-counter="getView"] dd');
  const panel = await openPanel(bench, 'Timeline');
  await bench.wheel(700);
  await expect(getViews).toHaveText('23');

  await panel.getByRole('option', { name: 'getView(14)' }).click();
  await expect(getViews).toHaveText('15');
  await expect(bench.phone).toContainText('Paused');
  expect(await bench.firstPosition()).toBeLessThan(6);
  await panel.getByRole('button', { name: 'Play' }).click();
  await expect.poll(() => bench.firstPosition()).toBe(12);
});

test('the timeline steps through a getView call with its locals', async ({ page }) => {
  const bench = await openContacts(page);
  const panel = await openPanel(bench, 'Timeline');
  await panel.getByRole('button', { name: 'Step through the last getView' }).click();
  const line = panel.locator('[aria-current="step"]');
  const variables = panel.getByRole('group', { name: 'Variables' });
  await expect(line).toContainText('View row = convertView;');
  await expect(variables).toContainText(/position\s*10\s*convertView\s*null/);
  await expect(panel.getByRole('button', { name: 'Next line' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(line).toContainText('if (row == null)');
  await expect(variables).toContainText(/row\s*null/);
  await expectAccessible(bench, 'Timeline');
});

test('a crash can be rewound, and comes again on playing on', async ({ page }) => {
  const bench = await openApp(page, 'data-changed-in-silence');
  const panel = await openPanel(bench, 'Timeline');
  await bench.text('Add').click();
  await expect(panel.getByRole('option', { name: 'onItemClick(1)' })).toBeVisible();
  await bench.text('Rename').click();
  await expect(bench.status).toHaveText('Crashed');
  await panel.getByRole('slider', { name: 'Rewind' }).press('Home');
  await expect(bench.status).toHaveText('Running');
  await panel.getByRole('button', { name: 'Next event' }).click();
  await expect(panel.getByRole('listbox').getByRole('option', { selected: true })).toContainText('Finger down');
  await panel.getByRole('button', { name: 'Play' }).click();
  await expect(bench.status).toHaveText('Crashed');
});

test('slow motion lasts until the timeline is closed', async ({ page }) => {
  const bench = await openContacts(page);
  await (await openPanel(bench, 'Timeline')).getByLabel('Speed').selectOption('0.25');
  await expect(bench.phone).toContainText('Slow motion');
  await bench.button('Timeline').click();
  await expect(bench.phone).not.toContainText('Slow motion');
});

test('data against screen marks a stale row, and a stale count before it crashes', async ({ page }) => {
  const bench = await openApp(page, 'data-changed-in-silence');
  const panel = await openPanel(bench, 'Data');
  const verdict = panel.getByRole('status');
  await expect(verdict).toContainText('up to date');
  await bench.text('Rename').click();
  await expect(panel.getByRole('row', { name: /Renamed differs from .*Rename stale/ })).toBeVisible();
  await expect(bench.root.getByRole('group', { name: 'Coach' })).toContainText('notifyDataSetChanged');
  await bench.text('Notify').click();
  await expect(verdict).toContainText('up to date');
  await bench.text('Add').click();
  await expect(verdict).toContainText('The count has changed');
  await expectAccessible(bench, 'Data');
});

test('a view picked on the phone is found in the tree and in its XML', async ({ page }) => {
  const bench = await openContacts(page);
  const panel = await openPanel(bench, 'Views');
  await panel.getByRole('button', { name: 'Pick on the phone' }).click();
  const { x, y } = await bench.centreOf(bench.text('Dev Varga'));
  await page.mouse.click(x, y);
  await expect(panel.getByRole('treeitem', { selected: true })).toContainText(/TextView #name “Dev Varga”/);
  await expect(panel.locator('[aria-current]')).toContainText('<TextView');
  await expectAccessible(bench, 'Views');

  await panel.getByRole('tree').press('ArrowLeft');
  await expect(panel.getByRole('treeitem', { selected: true })).toContainText('LinearLayout');
  await panel.getByRole('button', { name: /row_contact.xml:/ }).click();
  await expect(bench.root.getByRole('tab', { selected: true })).toHaveText('row_contact.xml');
  await expect(bench.editor).toBeInViewport();
});

test('the phone still scrolls in full screen', async ({ page }) => {
  const bench = await openContacts(page);
  const panel = await openPanel(bench, 'Recycler');
  await bench.button('Full screen').click();
  await expect(bench.button('Leave full screen')).toBeVisible();
  await expect(panel).toBeInViewport({ ratio: 1 });
  await bench.wheel(700);
  await expect(panel.getByRole('button', { name: 'at position 20,' })).toBeVisible();
});

test('every panel fits a screen 390 px wide', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const bench = await openContacts(page);
  for (const name of ['Recycler', 'Counters', 'Timeline', 'Data', 'Views']) {
    const panel = await openPanel(bench, name);
    expect(await panel.evaluate((element) => element.scrollWidth - element.clientWidth), name).toBe(0);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
