// Playwright drives only its own build of Firefox, so Puppeteer drives the installed one, over WebDriver BiDi.
import { expect, test } from '@playwright/test';
import puppeteer, { type Page } from 'puppeteer-core';
import { findFirefox } from '../../scripts/find-browser.mjs';

const executablePath = findFirefox();
const PHONE = '[role=group][aria-label=Phone]';

test.skip(!executablePath, 'Firefox is not installed.');

class FirefoxWorkbench {
  constructor(
    private page: Page,
    private root: string,
  ) {}

  static async open(page: Page, address: string, example: string) {
    await page.goto(address);
    const bench = new FirefoxWorkbench(page, `[id="workbench-${example}"]`);
    await page.$eval(bench.root, (element) => element.scrollIntoView({ behavior: 'instant' }));
    await bench.shown('.run-status').not.toMatch(/Starting/);
    return bench;
  }

  /** An expectation that waits, on the text that can be seen in a part. */
  shown(part = '') {
    return expect.poll(() => this.page.$eval(`${this.root} ${part}`, (element: any) => element.innerText));
  }

  click(label: string) {
    return this.page.locator(`${this.root} button::-p-text(${label})`).click();
  }

  async wheel(distance: number) {
    await this.page.hover(`${this.root} ${PHONE}`);
    for (let done = 0; done < distance; done += 100) await this.page.mouse.wheel({ deltaY: 100 });
  }

  async replace(old: string, replacement: string) {
    const { keyboard } = this.page;
    await this.page.hover(`${this.root} .workbench-code`);
    await this.page.locator(`${this.root} .cm-line`).click();
    await keyboard.down('Control');
    await keyboard.press('Home');
    await keyboard.press('f');
    await keyboard.up('Control');
    await keyboard.type(old);
    await keyboard.press('Enter');
    await keyboard.press('Escape');
    await keyboard.type(replacement);
  }
}

test('in Firefox a learner scrolls, edits, crashes, queries SQLite and solves an exercise', async ({ baseURL }) => {
  test.slow();
  await using browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1366, height: 768 },
    timeout: 90_000,
  });
  const page = await browser.newPage();
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(String(error)));

  await test.step('scroll and edit', async () => {
    const bench = await FirefoxWorkbench.open(page, `${baseURL}lessons/your-first-list/`, 'first-list');
    await bench.replace('Lisbon', 'Porto');
    await bench.shown(PHONE).toContain('Porto');
    await bench.wheel(1200);
    await bench.shown(PHONE).toContain('Taipei');

    await bench.replace('list.setAdapter(adapter);', 'adapter.clear();');
    await bench.shown(PHONE).toContain('Cities has stopped');
    await bench.shown('[role=log]').toContain('java.lang.UnsupportedOperationException');

    // Firefox has its own kind of error for a full stack.
    await bench.replace('adapter.clear();', 'onCreate(null);');
    await bench.shown('[role=log]').toContain('java.lang.StackOverflowError');
  });

  await test.step('SQLite', async () => {
    const bench = await FirefoxWorkbench.open(page, `${baseURL}examples/cursor-list/`, 'cursor-list');
    await bench.wheel(1500);
    await bench.shown(PHONE).toContain('Ben Nevis');
  });

  await test.step('an exercise', async () => {
    const bench = await FirefoxWorkbench.open(page, `${baseURL}clinic/missing-notify/`, 'exercise/fix-missing-notify');
    await bench.click('Check my app');
    await bench.shown().toContain('Not yet');
    await bench.click('Show the solution');
    await bench.click('Use the solution');
    await bench.click('Check my app');
    await bench.shown().toContain('Solved. Every check passes.');
  });

  expect(faults).toEqual([]);
});
