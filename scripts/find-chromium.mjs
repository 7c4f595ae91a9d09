import fs from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';

/** It has no browser window around the page, so tests take little more than half the time in it. */
export const HEADLESS_SHELL = 'chromium-headless-shell';
export const WHOLE_BROWSERS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The browser that CHROMIUM names, or the first of these that is on PATH, or Playwright's own. */
export function findChromium(names = [HEADLESS_SHELL, ...WHOLE_BROWSERS]) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return process.env.CHROMIUM ?? [...onPath, chromium.executablePath()].find((file) => fs.existsSync(file));
}
