// The two limits on what a learner downloads. docs/performance.md says how to make room.
import {
  isSqlite,
  LESSONS,
  LIVE_PHONE_BYTES,
  PROSE_BYTES,
  PROSE_PAGES,
  scriptOfPage,
  scriptUntilLive,
  totalOf,
  type Download,
} from './downloads';
import { expect, test } from './workbench';

const SQLITE_LESSONS = /cursor-adapter|contacts-app|million-rows/;

function listing(downloads: Download[]) {
  return downloads.map(({ name, bytes }) => `${bytes} ${name}`).join('\n');
}

for (const address of PROSE_PAGES) {
  test(`${address} has no more script than a page of prose may`, async ({ page }) => {
    const downloads = await scriptOfPage(page, address);
    expect(downloads.length).toBeGreaterThan(1);
    expect(totalOf(downloads), listing(downloads)).toBeLessThanOrEqual(PROSE_BYTES);
  });
}

for (const address of LESSONS) {
  test(`the first phone in ${address} is live within the limit`, async ({ page }) => {
    const downloads = await scriptUntilLive(page, address);
    const counted = downloads.filter((download) => !(SQLITE_LESSONS.test(address) && isSqlite(download)));
    expect(listing(counted), 'the worker’s script was seen').toContain('entry');
    expect(totalOf(counted), listing(counted)).toBeLessThanOrEqual(LIVE_PHONE_BYTES);
  });
}

test('the search box is fetched when it is opened, and takes the keyboard', async ({ page }) => {
  expect(listing(await scriptOfPage(page, PROSE_PAGES[0]))).not.toContain('ui-core');
  await page.keyboard.press('ControlOrMeta+k');
  await expect(page.getByRole('textbox', { name: 'Search' })).toBeFocused();
});
