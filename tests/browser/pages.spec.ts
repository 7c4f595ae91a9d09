// Every written page of the built site, opened with all its phones running.
import fs from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './workbench';

const addresses = fs
  .globSync('**/*.html', { cwd: '.cache/site/listlab' })
  .map((file) => file.replaceAll('\\', '/').replace(/index\.html$/, ''))
  .sort();
const isClassPage = (address: string) => /^reference\/[^/]*\./.test(address);

/** axe takes seconds for a page, so by default it sees these, which between them have every component. */
const SAMPLES = [
  '',
  '404.html',
  'cheat-sheet/',
  'clinic/',
  'clinic/missing-notify/',
  'examples/',
  'clinic/state-in-the-row/',
  'lessons/holder-view/',
  'examples/bakery-order/',
  'examples/fresh-cursor/',
  'playground/',
  'progress/',
  'reference/android.widget.Toast/',
];
const wanted = process.env.LISTLAB_AXE;
const audited = wanted ? addresses.filter((address) => new RegExp(wanted).test(`/${address}`)) : SAMPLES;

async function openWithPhonesRunning(page: Page, address: string) {
  await page.goto(address);
  for (const frame of await page.locator('.workbench-frame').all()) {
    await frame.evaluate((element) => element.scrollIntoView({ behavior: 'instant' }));
    await expect(frame.locator('astro-island[ssr]')).toHaveCount(0);
    await expect(frame.locator('.run-status', { hasText: 'Starting' })).toHaveCount(0);
  }
  await expect(page.getByRole('heading', { level: 1 })).toHaveCount(1);
}

async function violations(page: Page) {
  const found: string[] = [];
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    const results = await new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).analyze();
    for (const { id, nodes } of results.violations) {
      found.push(...nodes.map(({ html, failureSummary }) => `${colorScheme}, ${id}: ${html}\n${failureSummary}`));
    }
  }
  return found;
}

// The pages of a batch share a tab, and so the browser's cache.
function inBatches(all: string[], size: number) {
  return Array.from({ length: Math.ceil(all.length / size) }, (_, index) =>
    all.slice(index * size, (index + 1) * size),
  );
}

function testPages(batches: string[][], claim: string, check: (page: Page, address: string) => Promise<unknown>) {
  for (const batch of batches) {
    test(`${claim}: /${batch[0]} to /${batch.at(-1)}`, async ({ page }) => {
      test.slow();
      for (const address of batch) await test.step(`/${address}`, () => check(page, address));
    });
  }
}

const writtenPages = addresses.filter((address) => !isClassPage(address));
testPages(inBatches(writtenPages, 10), 'pages open and run with no error', openWithPhonesRunning);
// One template makes the hundreds of pages of classes.
const classPages = addresses.filter(isClassPage).filter((_address, index) => index % 20 === 0);
testPages(inBatches(classPages, 20), 'pages open with no error', (page, address) => page.goto(address));

testPages(inBatches(audited, 4), 'axe finds nothing, light or dark', async (page, address) => {
  await openWithPhonesRunning(page, address);
  for (const pane of await page.locator('.workbench-code:visible').all()) {
    await pane.hover();
    await expect(pane.locator('.cm-content')).toBeVisible();
  }
  expect.soft(await violations(page), `/${address}`).toEqual([]);
});
