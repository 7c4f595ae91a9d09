import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from './workbench';

const SITE = '.cache/site';

test('every link within the site leads to a file', () => {
  const pages = fs.globSync(`${SITE}/**/*.html`);
  const targets = pages.flatMap((file) => {
    const base = new URL(path.relative(SITE, file), 'http://site/');
    const links = [...fs.readFileSync(file, 'utf8').matchAll(/<a [^>]*href="([^"]+)"/g)];
    return links.map(([, href]) => new URL(href, base)).filter(({ host }) => host === 'site');
  });
  const files = new Set(targets.map(({ pathname }) => decodeURI(pathname).replace(/\/$/, '/index.html')));
  expect(files.size).toBeGreaterThan(100);
  expect([...files].filter((file) => !fs.existsSync(SITE + file))).toEqual([]);
});

test('the reference finds a method and opens its class', async ({ page }) => {
  await page.goto('reference/');
  await expect(page.locator('astro-island[ssr]')).toHaveCount(0);
  await page.getByRole('searchbox', { name: 'Search the reference' }).fill('listview addheader');
  await page.getByRole('link', { name: 'addHeaderView' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('ListView');
  await expect(page.locator(':target')).toContainText('public void addHeaderView(View view');
});

test('a chosen theme outlasts the page, and can be chosen with storage refused', async ({ page }) => {
  const html = page.locator('html');
  const menu = page.getByRole('banner').getByRole('combobox', { name: 'Theme' });
  await page.goto('cheat-sheet/');
  await menu.selectOption('Dark');
  await page.reload();
  await expect(html).toHaveAttribute('data-theme', 'dark');
  await expect(menu).toHaveValue('dark');

  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    });
  });
  await page.reload();
  await expect(html).toHaveAttribute('data-theme', 'light');
  await menu.selectOption('Dark');
  await expect(html).toHaveAttribute('data-theme', 'dark');
});
