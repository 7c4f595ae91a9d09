import { expect, test, type Page } from '@playwright/test';
import { seal } from '../../src/hosting/seal';
import { editSite, readSite, type Site } from '../../src/hosting/site';
import { plainHost } from './hosts';
import { Workbench } from './workbench';

const SAVED = 'The whole course is on this device, and works offline.';
const LESSON = 'lessons/your-first-list/';
const WHOLE_DOWNLOAD = { timeout: 120_000 };

const builtSite = () => readSite('.cache/site/listlab');
const controlOf = (page: Page) => page.getByRole('group', { name: 'Offline copy' });
const cacheNames = (page: Page) => page.evaluate(() => caches.keys());

/** Without the hundreds of pages that only take time. */
function smallSite(): Site {
  const isKept = (file: string) =>
    !/^(reference|examples|clinic|lessons)\/.*html$/.test(file) || file.startsWith(LESSON);
  return seal(new Map([...builtSite()].filter(([file]) => isKept(file))));
}

/** Has other words, and other names for all scripts, as a real release would. */
function nextRelease(site: Site): Site {
  const rename = (text: string) => text.replace(/([.-][\w-]{8})\.js\b/g, '$1.next.js');
  const edited = editSite(site, /^_astro\/.*\.js$|\.html$/, (text) =>
    rename(text).replace('</h1>', ', second edition</h1>'),
  );
  return seal(
    new Map([...edited].map(([file, content]) => [file.startsWith('_astro/') ? rename(file) : file, content])),
  );
}

async function edit(bench: Workbench, old: string, replacement: string) {
  await bench.root.locator('.workbench-code').hover();
  await bench.replace(old, replacement);
  await expect(bench.text(replacement)).toBeVisible();
}

test('after one visit and one click the whole course works with the host gone', async ({ page }) => {
  test.slow();
  const host = await plainHost(builtSite());
  await page.goto(host.address);
  const control = controlOf(page);
  await control.scrollIntoViewIfNeeded();
  await expect(control).toContainText(/takes \d+ MB on this device/);
  expect(await cacheNames(page)).toEqual([]);
  expect(host.requests.length).toBeLessThan(100);

  await control.getByRole('button', { name: 'Save for offline use' }).click();
  await expect(control.getByRole('progressbar')).toBeVisible();
  await expect(control).toContainText(SAVED, WHOLE_DOWNLOAD);
  host.close();
  const keys = await page.evaluate(async (site) => {
    const cache = await caches.open(`listlab:1:release:${site}`);
    return (await cache.keys()).map(({ url }) => url.slice(site.length));
  }, host.address);
  expect(keys).toEqual(expect.arrayContaining(['?whole', expect.stringMatching(/^offline\/\?hash=sha256-/)]));

  await edit(await Workbench.open(page, host.address + LESSON, 'first-list'), 'Lisbon', 'Porto');

  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('textbox', { name: 'Search' }).fill('SimpleCursorAdapter');
  await expect(page.locator('.pagefind-ui__result-link').first()).toBeVisible();

  const database = await Workbench.open(page, `${host.address}examples/cursor-list/`, 'cursor-list');
  await database.phone.getByRole('list').press('End');
  await expect(database.text('Ben Nevis')).toBeVisible();

  await page.goto(`${host.address}playground/`);
  const playground = page.locator('.playground');
  await playground.locator('.cm-content').waitFor();
  await expect(playground.getByRole('group', { name: 'Phone' }).getByRole('listitem').first()).toBeVisible();

  await page.goto(`${host.address}reference/android.widget.ListView`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('ListView');
  await expect(control).toContainText(SAVED);
});

test('a new release replaces the copy, while an open tab carries on and edits are kept', async ({ page, context }) => {
  test.slow();
  const first = smallSite();
  const host = await plainHost(first);
  await page.goto(`${host.address}offline/`);
  await page.getByRole('button', { name: 'Save for offline use' }).click();
  await expect(controlOf(page)).toContainText(SAVED, WHOLE_DOWNLOAD);
  const oldTab = await Workbench.open(page, host.address + LESSON, 'first-list');

  host.site = nextRelease(first);
  host.requests.length = 0;
  const newTab = await context.newPage();
  await newTab.goto(`${host.address}offline/`);
  await expect(newTab.getByRole('heading', { level: 1 })).toHaveText('Use it offline');
  // The browser looks for a release by itself, after a visit.
  await expect.poll(() => cacheNames(newTab), WHOLE_DOWNLOAD).toContainEqual(expect.stringContaining('leftovers'));
  expect(host.requests.filter((file) => /\.(wasm|woff2)$/.test(file))).toEqual([]);
  host.close();
  await newTab.reload();
  await expect(newTab.getByRole('heading', { level: 1 })).toHaveText('Use it offline, second edition');
  await newTab.close();

  // The old tab has yet to load its release's search.
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('textbox', { name: 'Search' }).fill('convertView');
  await expect(page.locator('.pagefind-ui__result-link').first()).toBeVisible();
  await page.keyboard.press('Escape');
  await edit(oldTab, 'Lisbon', 'Porto');
  const oldScript = [...first.keys()].find((file) => file.startsWith('_astro/sql-wasm') && file.endsWith('.js'));
  expect(await page.evaluate(async (url) => (await fetch(url)).status, host.address + oldScript)).toBe(200);

  await page.reload();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('second edition');
  await oldTab.start();
  await expect(oldTab.text('Porto')).toBeVisible();
  await expect.poll(() => cacheNames(page)).toEqual([`listlab:1:release:${host.address}`]);
});

test('a download that fails says so and carries on, and removing the copy keeps the work', async ({ page }) => {
  const site = smallSite();
  const host = await plainHost(new Map(site).set('pagefind/pagefind.js', Buffer.from('damaged on the way')));
  await page.goto(`${host.address}offline/`);
  await page.evaluate(() => localStorage.setItem('listlab:progress', '{"version":1,"solved":["plant-shop"]}'));
  const control = controlOf(page);
  await control.getByRole('button', { name: 'Save for offline use' }).click();
  await expect(control).toContainText('The download stopped.', WHOLE_DOWNLOAD);

  host.site = site;
  host.requests.length = 0;
  await control.getByRole('button', { name: 'Try again' }).click();
  await expect(control).toContainText(SAVED, WHOLE_DOWNLOAD);
  expect(host.requests.filter((file) => file.startsWith('_astro/'))).toEqual([]);

  await control.getByRole('button', { name: 'Remove the offline copy' }).click();
  await expect(control.getByRole('button', { name: 'Save for offline use' })).toBeVisible();
  expect(await cacheNames(page)).toEqual([]);

  host.stalls = 'favicon.svg';
  await control.getByRole('button', { name: 'Save for offline use' }).click();
  await expect(control.getByRole('progressbar')).toHaveAttribute('value', /^[1-9]/);
  await control.getByRole('button', { name: 'Cancel' }).click();
  await expect(control.getByRole('button', { name: 'Save for offline use' })).toBeVisible();
  expect(await cacheNames(page)).toEqual([]);
  expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
  expect(await page.evaluate(() => localStorage.getItem('listlab:progress'))).toContain('plant-shop');
  host.close();
});
