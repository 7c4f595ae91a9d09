import fs from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';

/** It has no browser window around the page, so tests take little more than half the time in it. */
export const HEADLESS_SHELL = 'chromium-headless-shell';
export const WHOLE_BROWSERS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The browser that CHROMIUM names, or the first of these that is on PATH, or Playwright's own. */
export function findChromium(names = [HEADLESS_SHELL, ...WHOLE_BROWSERS]) {
  return process.env.CHROMIUM ?? [...placesOnPath(names), chromium.executablePath()].find(fs.existsSync);
}

/** The browser that FIREFOX names, or one on PATH. */
export function findFirefox() {
  return process.env.FIREFOX ?? placesOnPath(['firefox-esr', 'firefox']).find(fs.existsSync);
}

function placesOnPath(names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name)));
}
