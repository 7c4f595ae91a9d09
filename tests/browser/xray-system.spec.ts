// The X-ray's panels for threads, windows and toasts, and for the database.
import type { Page } from '@playwright/test';
import { expect, test, Workbench } from './workbench';
import { expectAccessible, openPanel } from './xray';

async function open(page: Page, example: string, panelName: string) {
  const bench = await Workbench.open(page, `examples/${example}/`, example);
  return { bench, panel: await openPanel(bench, panelName) };
}

test('a worker sleeps, and each of its posts is linked to a run on the main thread', async ({ page }) => {
  const { bench, panel } = await open(page, 'loading-thread', 'Threads');
  await bench.phone.getByRole('button', { name: /load departures/i }).click();
  await expect(panel.getByRole('list', { name: 'Threads' })).toContainText('loader ended');
  await expect(bench.text(/Saltwater/)).toBeVisible();
  await expect(panel.getByRole('list', { name: 'Steps' }).getByRole('listitem')).toContainText([
    'loader: sleep 1500 ms Timetable.java:18',
    'loader: runOnUiThread 1 MainActivity.java:36',
    'main: runs 1',
  ]);
  await expect(panel.locator('.post-arrow[data-heading="left"]')).toHaveCount(3);
  await expectAccessible(bench, 'Threads');

  await panel.getByRole('button', { name: 'Timetable.java:18' }).first().press('Enter');
  await expect(bench.root.locator('.cm-activeLine')).toContainText('SystemClock.sleep');
});

test('toasts wait their turn, each with a timer while it is on the phone', async ({ page }) => {
  const { bench, panel } = await open(page, 'toasts', 'Threads');
  const queue = panel.getByRole('list', { name: 'Toast queue' }).getByRole('listitem');
  await bench.phone.locator('[data-id="queue"]').click();
  await Promise.all([
    expect(queue).toHaveText([/Ready \d\.\d s left/, 'Steady waiting', 'Go waiting']),
    expect(bench.text('Ready')).toBeVisible(),
  ]);
  await expect(queue).toHaveText([/Go \d\.\d s left/]);
  await expect(panel).toContainText('The queue is empty.');
});

test('a dialog goes on top of the stack of windows, and comes off again', async ({ page }) => {
  const { bench, panel } = await open(page, 'dialog-fragment', 'Threads');
  const windows = panel.getByRole('list', { name: 'Windows' }).getByRole('listitem');
  await bench.phone.getByRole('listitem').first().click();
  await expect(windows).toContainText(['dialog, gets input', 'activity, visible']);
  await bench.button('Back').click();
  await expect(windows).toHaveText([/activity, gets input/]);
});

test('the cursor moves as rows bind, and its query is listed with its cost', async ({ page }) => {
  const { bench, panel } = await open(page, 'cursor-list', 'Database');
  await expect(bench.text('Everest')).toBeVisible();
  const cursors = panel.getByRole('list', { name: 'Open cursors' });
  await expect(cursors).toContainText('Window in memory all 20 rows');
  await bench.phone.getByRole('list').press('End');
  await expect(bench.text('Ben Nevis')).toBeVisible();
  await expect(cursors).toContainText(/at row 1\d/);
  await expect(panel.getByRole('list', { name: 'Queries' }).getByRole('listitem').first()).toHaveText(
    /ORDER BY metres DESC 20 rows main thread \w+\.java:\d+ .*\d ms/,
  );
  await expectAccessible(bench, 'Database');
});

test('the SQL box answers a query in plain text, and reports a mistake', async ({ page }) => {
  const { panel } = await open(page, 'cursor-list', 'Database');
  const box = panel.getByRole('textbox', { name: 'SQL' });
  await box.fill(`SELECT '<b>' || name FROM peaks WHERE metres > 8000 ORDER BY name`);
  await box.press('Enter');
  await expect(panel.getByRole('cell')).toHaveText(['<b>Everest', '<b>K2']);
  await expect(panel.getByRole('status')).toHaveText(/^2 rows in .* ms, timed in this browser$/);

  await box.fill('SELECT * FROM valleys');
  await box.press('Enter');
  await expect(panel.getByRole('status')).toContainText('no such table: valleys');
  await panel.getByRole('button', { name: /^peaks/ }).click();
  await expect(panel.getByRole('cell', { name: 'Aconcagua' })).toBeVisible();
});
