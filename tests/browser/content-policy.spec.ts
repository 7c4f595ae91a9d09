import fs from 'node:fs';
import { expect, test } from '@playwright/test';
import { listen } from './hosts';
import { Workbench } from './workbench';

test('every page has a strict policy before its first script', () => {
  const pages = fs.globSync('.cache/site/listlab/**/*.html');
  const isStrict = (file: string) => {
    const [head] = fs.readFileSync(file, 'utf8').split('<script');
    return /"Content-Security-Policy" content="script-src 'self' 'wasm-unsafe-eval'( 'sha256-[^']+')*;/.test(head);
  };
  expect(pages.length).toBeGreaterThan(100);
  expect(pages.filter((file) => !isStrict(file))).toEqual([]);
});

test('a page refuses injected scripts, and requests to another server', async ({ page }) => {
  const requests: string[] = [];
  const other = await listen((request, response) => {
    requests.push(request.url!);
    response.setHeader('Access-Control-Allow-Origin', '*').end();
  });
  const violations: string[] = [];
  await page.exposeFunction('noteViolation', (text: string) => violations.push(text));
  await page.addInitScript(() => {
    document.addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) =>
      (window as any).noteViolation(`${effectiveDirective} ${blockedURI.split('/').at(-1)}`),
    );
  });
  await Workbench.open(page, 'lessons/your-first-list/', 'first-list');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('textbox', { name: 'Search' }).fill('convertView');
  await expect(page.locator('.pagefind-ui__result-link').first()).toBeVisible();
  expect(violations).toEqual([]);

  await page.evaluate((origin) => {
    const markup = `
      <script>document.title = 'injected'</script>
      <svg><image href="data:," onerror="document.title = 'injected'" /></svg>
      <script src="${origin}/script"></script>
      <img src="${origin}/picture">
      <link rel="stylesheet" href="${origin}/styles">
      <base href="${origin}/base">`;
    document.body.append(document.createRange().createContextualFragment(markup));
    setTimeout("document.title = 'injected'");
    fetch(`${origin}/data`).catch(() => {});
  }, other.origin);

  await expect
    .poll(() => [...new Set(violations)].sort())
    .toEqual([
      'base-uri base',
      'connect-src data',
      'img-src picture',
      'script-src eval',
      'script-src-attr inline',
      'script-src-elem inline',
      'script-src-elem script',
      'style-src-elem styles',
    ]);
  await expect(page).not.toHaveTitle('injected');
  expect(requests).toEqual([]);

  // The other server could have been reached.
  await page.goto(`${other.origin}/directly`);
  expect(requests).toContain('/directly');
  other.close();
});
