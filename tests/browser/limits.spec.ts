// A stranger's code can neither lock the page nor get out of the phone.
import { activityThatRuns } from '../limits/runaways';
import { expect, test } from './workbench';
import { openActivity, openApp, openPanel } from './xray';

const LESSON = 'lessons/your-first-list/';
const MARKUP = '<i id="leak">hi</i>';

test('a saved runaway is stopped on each visit to its lesson, which can still be edited', async ({ page }) => {
  const endless = 'db().rawQuery("SELECT count(*) FROM t a, t b, t c, t d", null).getCount();';
  const bench = await openActivity(page, activityThatRuns(endless), LESSON);
  await expect(bench.text('ListLab stopped the app')).toBeVisible();
  // Only the engine knows the line. The page's watchdog would not.
  await expect(bench.logcat.getByRole('button', { name: /^MainActivity.java:\d+/ }).first()).toBeVisible();

  await page.reload();
  await bench.start();
  await expect(bench.text('ListLab stopped the app')).toBeVisible();
  await bench.replace(', t b, t c, t d', '');
  await expect(bench.status).toHaveText('Running');
});

test('a call that never returns is ended with its worker, and the next edit runs', async ({ page }) => {
  const bench = await openActivity(page, activityThatRuns('"a".repeat(1_000_000).split("[ab]*a[cd]");'));
  await expect(bench.logcat).toContainText('It ran for too long');
  await bench.replace('1_000_000', '10');
  await expect(bench.status).toHaveText('Running');
});

test('markup in an app’s text stays text, wherever it is shown', async ({ page }) => {
  const bench = await openApp(page, 'markup-everywhere');
  const leaks = page.locator('#leak, a[href^="javascript"]');
  await expect(bench.phone.getByRole('listitem').first()).toHaveText(MARKUP);
  await expect(bench.logcat).toContainText(`self.close(); /*\u2028*/${MARKUP}`);
  await expect(bench.root.getByRole('group', { name: 'Coach' })).toContainText(MARKUP);

  for (const name of ['Recycler', 'Counters', 'Timeline', 'Data', 'Database', 'Threads', 'Views']) {
    const panel = await openPanel(bench, name);
    if (name !== 'Counters') await expect.soft(panel).toContainText('<i id=', { timeout: 5000 });
    await expect(leaks).toHaveCount(0);
    await bench.root.getByRole('group', { name: 'X-ray panels' }).getByRole('button', { name, exact: true }).click();
  }

  await bench.phone.getByRole('listitem').first().click();
  await expect(bench.logcat).toContainText(`NumberFormatException: For input string: "${MARKUP}"`);
  await expect(leaks).toHaveCount(0);

  await bench.replace('setTitle(MARKUP);', 'class img {} int size = new java.util.ArrayList<img>();');
  await expect(bench.problems).toContainText('<img>');
  await expect(bench.problems.locator('img')).toHaveCount(0);
});

test('the worker has no network and no storage, and no object in it leads to new code', async ({ page }) => {
  const bench = await openApp(page, 'a-grid');
  await expect(bench.status).toHaveText('Running');
  const found = await page.workers()[0].evaluate(async () => {
    const names = [
      'XMLHttpRequest',
      'WebSocket',
      'EventSource',
      'importScripts',
      'Worker',
      'indexedDB',
      'caches',
      'localStorage',
    ];
    const makeCode = async () => ({}).constructor.constructor('return 1');
    const attempts = await Promise.allSettled([fetch(location.href), makeCode()]);
    return {
      globals: names.filter((name) => name in globalThis),
      storage: 'storage' in navigator,
      attempts: attempts.map(({ status }) => status),
    };
  });
  expect(found).toEqual({ globals: [], storage: false, attempts: ['rejected', 'rejected'] });
});
