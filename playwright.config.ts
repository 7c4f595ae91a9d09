import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/find-browser.mjs';

const PORT = Number(process.env.LISTLAB_TEST_PORT ?? 4173);
// Under a sub-path, because an address that forgets the base works at the root and nowhere else.
const SITE = `http://127.0.0.1:${PORT}/listlab/`;

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '*.spec.ts',
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only the second time is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  use: {
    baseURL: SITE,
    actionTimeout: 30_000,
    viewport: { width: 1366, height: 768 },
    launchOptions: { executablePath: findChromium() },
  },
  webServer: { command: `node tests/browser/serve.mjs ${PORT}`, url: SITE },
});
