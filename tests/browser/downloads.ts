// Weighs the script that a page really fetches.
import type { Page } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const BUILT_SITE = '.cache/site';
const INLINE_SCRIPT = /<script(?![^>]*type="application)[^>]*>(.*?)<\/script>/gs;

export const PROSE_BYTES = 30_000;
export const LIVE_PHONE_BYTES = 450_000;

export const PROSE_PAGES = ['cheat-sheet/', 'reference/differences/'];
export const LESSONS = readdirSync('src/content/docs/lessons').map((file) => `lessons/${file.replace('.mdx', '')}/`);

export interface Download {
  name: string;
  /** Gzipped, at zlib's default level. */
  bytes: number;
}

export function totalOf(downloads: Download[]) {
  return downloads.reduce((sum, { bytes }) => sum + bytes, 0);
}

export function isSqlite({ name }: Download) {
  return name.startsWith('sql-wasm');
}

/** Up to when the page has nothing more to do. */
export async function scriptOfPage(page: Page, address: string) {
  const fetched = followRequests(page);
  await page.goto(address);
  await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
  await page.waitForLoadState('networkidle');
  return weigh(page, fetched);
}

/** Scrolls to the first phone, as a reader would, and stops counting when the engine's first screen is on it. */
export async function scriptUntilLive(page: Page, address: string) {
  const fetched = followRequests(page);
  let untilLive: string[] = [];
  await page.exposeFunction('noteLive', () => void (untilLive = [...fetched]));
  await page.goto(address);
  await page.locator('.workbench:visible').first().evaluate(scrollToAndAwaitRun);
  return weigh(page, untilLive);
}

/** Runs in the page. */
async function scrollToAndAwaitRun(workbench: Element) {
  const isLive = () => !workbench.querySelector('.run-status')!.textContent.includes('Starting');
  workbench.scrollIntoView({ behavior: 'instant' });
  while (!isLive()) {
    await new Promise((resolve) =>
      new MutationObserver(resolve).observe(workbench, { subtree: true, childList: true, characterData: true }),
    );
  }
  await Reflect.get(window, 'noteLive')();
}

/** The workers' requests come here too. */
function followRequests(page: Page) {
  const paths: string[] = [];
  page.on('request', (request) => paths.push(new URL(request.url()).pathname));
  return paths;
}

function weigh(page: Page, paths: string[]): Download[] {
  const html = readFileSync(`${BUILT_SITE}${new URL(page.url()).pathname}index.html`, 'utf8');
  const inline = [...html.matchAll(INLINE_SCRIPT)].map(([, script]) => script).join('');
  const files = [...new Set(paths)].filter((path) => /\.(m?js|wasm)$/.test(path));
  return [
    { name: 'inline scripts', bytes: gzipSync(inline).length },
    ...files.map((path) => ({
      name: path.split('/').at(-1)!,
      bytes: gzipSync(readFileSync(BUILT_SITE + path)).length,
    })),
  ].sort((first, second) => second.bytes - first.bytes);
}
