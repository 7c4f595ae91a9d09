// Prints what tests/browser/weight.spec.ts holds to its limits.
import { gzipSync } from 'node:zlib';
import { isSqlite, LESSONS, PROSE_PAGES, scriptOfPage, scriptUntilLive, totalOf } from '../browser/downloads';
import { test } from '../browser/workbench';

const kilobytes = (bytes: number) => Number((bytes / 1000).toFixed(1));

test('what each page downloads, in gzipped kB', async ({ browser, request }) => {
  const rows: Record<string, object> = {};
  for (const address of [...PROSE_PAGES, ...LESSONS]) {
    const page = await browser.newPage();
    const downloads = await (LESSONS.includes(address) ? scriptUntilLive : scriptOfPage)(page, address);
    await page.close();
    const sqlite = totalOf(downloads.filter(isSqlite));
    const html = gzipSync(await (await request.get(address)).body()).length;
    rows[address] = {
      script: kilobytes(totalOf(downloads) - sqlite),
      SQLite: kilobytes(sqlite),
      HTML: kilobytes(html),
    };
  }
  console.table(rows);
});
