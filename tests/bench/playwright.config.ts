import { defineConfig } from '@playwright/test';
import browserTests from '../../playwright.config';
import { findChromium, WHOLE_BROWSERS } from '../../scripts/find-browser.mjs';

// The browser tests' site and server, with one page at a time so that nothing competes for the processor.
export default defineConfig({
  ...browserTests,
  testDir: '.',
  testMatch: '*.bench.ts',
  // It takes longer than all the others together, so it runs only when it is named.
  testIgnore: process.argv.includes('runaways') ? [] : 'runaways.bench.ts',
  workers: 1,
  timeout: 300_000,
  // What a learner has, if it is here.
  use: { ...browserTests.use, launchOptions: { executablePath: findChromium(WHOLE_BROWSERS) ?? findChromium() } },
  webServer: { ...browserTests.webServer, cwd: '../..' },
});
