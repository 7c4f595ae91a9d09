import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test, Workbench } from './workbench';

const LANES = ['No reuse', 'convertView', 'ViewHolder', 'HolderView'];

async function openRace(page: Page) {
  await page.goto('race/');
  await expect(page.getByText('or scroll any phone')).toBeVisible();
}

const lane = (page: Page, label: string) => page.getByRole('group', { name: label, exact: true });

async function counts(page: Page, counter: string) {
  return (await page.locator(`[data-counter="${counter}"] .score`).allTextContents()).map(Number);
}

/** The first position that each phone shows, all read in one moment. */
function firstPositions(page: Page) {
  return page.getByRole('group', { name: 'Phone' }).evaluateAll((phones) =>
    phones.map((phone) => {
      const rows = [...phone.querySelectorAll('.list-rows > [aria-posinset]:not([hidden])')];
      return Math.min(...rows.map((row) => Number(row.ariaPosInSet))) - 1;
    }),
  );
}

async function expectLevelPast(page: Page, position: number) {
  await expect.poll(async () => (await firstPositions(page))[0]).toBeGreaterThan(position);
  const positions = await firstPositions(page);
  expect(positions).toEqual(LANES.map(() => positions[0]));
  return positions[0];
}

async function editLane(page: Page, label: string, old: string, replacement: string) {
  await page.getByRole('button', { name: `Show the code of ${label}` }).click();
  const bench = new Workbench(page, '');
  bench.editor = lane(page, `Code of ${label}`).locator('.cm-content');
  await bench.replace(old, replacement);
}

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('every lane shows its first screen and its counts', async ({ page }) => {
    await page.goto('race/');
    for (const label of LANES) await expect(lane(page, label).getByText('Ada Ashby')).toBeVisible();
    expect(await counts(page, 'inflate')).toEqual([8, 8, 8, 8]);
  });
});

test('the wheel, a key and a drag on any phone move all the lanes alike', async ({ page }) => {
  await openRace(page);
  await lane(page, 'convertView').getByRole('list').hover();
  await page.mouse.wheel(0, 400);
  const afterWheel = await expectLevelPast(page, 3);

  await lane(page, 'HolderView').getByRole('list').press('PageDown');
  const afterKey = await expectLevelPast(page, afterWheel + 4);

  const { x, y, height } = (await lane(page, 'No reuse').getByRole('list').boundingBox())!;
  await page.mouse.move(x + 50, y + height - 10);
  await page.mouse.down();
  await page.mouse.move(x + 50, y + 10, { steps: 5 });
  await page.mouse.up();
  await expectLevelPast(page, afterKey + 4);
});

test('the standard scroll gives the same counts, played or at once', async ({ page }) => {
  await openRace(page);
  for (const reducedMotion of ['no-preference', 'reduce'] as const) {
    await page.emulateMedia({ reducedMotion });
    await page.getByRole('button', { name: 'Run the race' }).click();
    await expect.poll(() => counts(page, 'getView')).toEqual([200, 200, 200, 200]);
    expect(await counts(page, 'inflate')).toEqual([200, 9, 9, 9]);
    expect(await counts(page, 'findViewById')).toEqual([601, 601, 28, 28]);
    await page.getByRole('button', { name: 'Restart' }).click();
    await expect.poll(() => counts(page, 'getView')).toEqual([8, 8, 8, 8]);
  }
});

test('an edit restarts every lane, changes only its own, and is kept', async ({ page }) => {
  await openRace(page);
  await lane(page, 'No reuse').getByRole('list').press('PageDown');
  await expectLevelPast(page, 0);
  await editLane(page, 'ViewHolder', 'contact.name', '"Dear " + contact.name');
  await expect(lane(page, 'ViewHolder').getByText('Dear Ada Ashby')).toBeVisible();
  expect(await firstPositions(page)).toEqual([0, 0, 0, 0]);

  await openRace(page);
  await expect(page.getByText('Dear Ada Ashby')).toHaveCount(1);
  expect(await page.evaluate(() => Object.keys(localStorage))).toContain(
    'listlab:edits:contacts-race/lane/view-holder',
  );
});

test('a lane shows its error, then its crash, and the others run on', async ({ page }) => {
  await openRace(page);
  await editLane(page, 'convertView', 'row == null', 'row == nil');
  await expect(lane(page, 'convertView')).toContainText('Has errors');
  await expect(page.getByRole('list', { name: 'Problems' })).toContainText('cannot find symbol');

  await editLane(page, 'convertView', 'row == nil', 'row != null');
  await expect(lane(page, 'convertView')).toContainText('Crashed');
  await expect(lane(page, 'Code of convertView')).toContainText('NullPointerException');
  await lane(page, 'ViewHolder').getByRole('list').press('End');
  await expect(lane(page, 'No reuse').locator('[aria-posinset="1000"]')).toBeVisible();
});

test('it fits a narrow screen, and axe finds nothing', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openRace(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  const { violations } = await new AxeBuilder({ page }).include('.race').analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
});
