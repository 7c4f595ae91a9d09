import fs from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, test, Workbench } from './workbench';

const ENTRY = 'clinic/missing-notify/';
const EXERCISE = 'exercise\\/fix-missing-notify';
const NOTIFY = 'adapter.notifyDataSetChanged();';

async function openRepair(page: Page) {
  const bench = await Workbench.open(page, ENTRY, EXERCISE);
  await bench.root.locator('.workbench-code').hover();
  await expect(bench.editor).toBeVisible();
  return bench;
}

async function solveWithTheSolution(bench: Workbench) {
  await bench.button('Show the solution').click();
  await bench.button('Use the solution').click();
  await bench.button('Check my app').click();
  await expect(bench.root).toContainText('Solved. Every check passes.');
}

test('a learner provokes a bug, repairs it in two goes, and finds it ticked after a reload', async ({ page }) => {
  const bench = await openRepair(page);
  await page.getByRole('button', { name: 'Show me the bug' }).click();
  await expect(bench.logcat).toContainText('did not receive a notification');

  await bench.replace('Glass of water, 250 ml");', `Glass of water, 250 ml"); ${NOTIFY}`);
  await bench.button('Check my app').click();
  await expect(bench.root).toContainText('Not yet: 2 of 3 passed.');
  const failure = bench.root.locator('.check[data-passed="false"]');
  await expect(failure).toContainText('without “Orange juice”');
  await expect(failure).toContainText('Removing is a change too');
  await failure.getByRole('button', { name: 'Replay on the phone' }).click();
  await expect(bench.phone).toContainText('tap #undo');

  await bench.button('Hint 1 of 3').click();
  await expect(bench.root.getByRole('list', { name: 'Hints' }).getByRole('listitem')).toHaveCount(1);
  await bench.replace('drinks.size() - 1);', `drinks.size() - 1); ${NOTIFY}`);
  await bench.button('Check my app').click();
  await expect(bench.root).toContainText('Solved. Every check passes.');

  await page.reload();
  await bench.start();
  await expect(bench.root).toContainText('You have solved this one.');
  await page.goto('clinic/');
  await expect(page.getByRole('link', { name: /Missing notify solved/ })).toBeVisible();
});

test('the solution is a diff, and using it can be undone', async ({ page }) => {
  const bench = await openRepair(page);
  await bench.replace('private void addGlass() {', 'private void addGlass() { /* mine */');
  await bench.button('Show the solution').click();
  const solution = bench.root.getByRole('group', { name: 'Solution' });
  await expect(solution.locator('.diff-columns del')).toContainText('/* mine */');
  await expect(solution.locator('.diff-columns ins').last()).toContainText(NOTIFY);

  await bench.button('Use the solution').click();
  await expect(solution.locator('del')).toHaveCount(0);
  await bench.button('Go back to my code').click();
  await expect(solution.locator('.diff-columns del')).toContainText('/* mine */');
});

test('progress shows in the sidebar, leads on from the landing page, and moves to another browser', async ({
  page,
  browser,
  baseURL,
}) => {
  await solveWithTheSolution(await Workbench.open(page, 'lessons/custom-array-adapter/', 'exercise\\/plant-shop'));
  const solvedLesson = { name: /A custom ArrayAdapter solved/ };
  await expect(page.getByRole('navigation', { name: 'Main' }).getByRole('link', solvedLesson)).toBeVisible();
  await page.goto('');
  await expect(page.getByRole('link', { name: /Continue where you left off: 5\./ })).toBeVisible();

  await page.goto('progress/');
  await expect(page.locator('astro-island[ssr]')).toHaveCount(0);
  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export to a file' }).click();
  const file = await (await downloading).path();

  const other = await (await browser.newContext({ baseURL })).newPage();
  await other.goto('progress/');
  await expect(other.locator('astro-island[ssr]')).toHaveCount(0);
  const picker = other.locator('input[type=file]');
  await picker.setInputFiles({
    name: 'cut.json',
    mimeType: 'text/plain',
    buffer: fs.readFileSync(file).subarray(0, 99),
  });
  await expect(other.getByRole('main')).toContainText('Nothing was changed.');
  await picker.setInputFiles(file);
  await expect(other.getByRole('main')).toContainText('Imported 1 solved exercise and 1 edited app.');
  await expect(other.getByRole('main').getByRole('link', solvedLesson)).toBeVisible();
});

test('with full storage a learner is told, and can still solve an exercise', async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  const bench = await openRepair(page);
  await solveWithTheSolution(bench);
  await expect(bench.root).toContainText('would not save your edits');
  await expect(bench.root).toContainText('would not save your progress');
});

test('the clinic finds an entry from a pasted stack trace', async ({ page }) => {
  await page.goto('clinic/');
  const trace = "E/AndroidRuntime: Caused by: java.lang.IllegalArgumentException: column '_id' does not exist";
  await page.getByRole('textbox', { name: /paste a stack trace/ }).fill(trace);
  await page.getByRole('list', { name: 'Results' }).getByRole('link').click();
  await expect(page).toHaveURL(/clinic\/no-id-column\/$/);
});

test('a crash in a lesson links to its entry in the clinic', async ({ page }) => {
  const bench = await Workbench.open(page, 'lessons/notify-data-set-changed/', 'party-guests');
  await page.getByRole('button', { name: 'Invite somebody, then tap a row' }).click();
  await bench.logcat.getByRole('link', { name: 'This bug in the clinic' }).click();
  await expect(page).toHaveURL(new RegExp(`${ENTRY}$`));
});

test('a workbench far down a lesson starts only when it comes near', async ({ page }) => {
  await Workbench.open(page, 'lessons/custom-array-adapter/', 'hiking-trails');
  await expect(page.locator('.exercise astro-island[ssr]')).toHaveCount(1);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a lesson shows its phones, code, answers and checks', async ({ page }) => {
    await page.goto('lessons/recycling/');
    await expect(page.getByRole('group', { name: 'Phone' }).first().getByRole('listitem').first()).toBeVisible();
    await expect(page.locator('.workbench-editor').first()).toContainText('getView');
    await page.getByRole('radio', { name: 'Six' }).check();
    await expect(page.getByText('Five rows cover the screen')).toBeVisible();
    await expect(page.getByRole('list', { name: 'Checks' })).toBeVisible();
  });
});
