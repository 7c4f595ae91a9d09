import { defineConfig } from '@playwright/test';
import browserTests from '../../playwright.config';

// The browser tests' site and server, with one page at a time so that nothing competes for the processor.
export default defineConfig({
  ...browserTests,
  testDir: '.',
  testMatch: '*.bench.ts',
  workers: 1,
  timeout: 300_000,
  webServer: { ...browserTests.webServer, cwd: '../..' },
});
