// The X-ray of a workbench that runs one of the apps in ./apps.
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { expect, Workbench } from './workbench';

const EXAMPLE = 'first-list';
const KEPT_FILES = ['AndroidManifest.xml', 'res/layout/activity_main.xml', 'res/values/themes.xml'];

/** Opens an example as a learner who has rewritten its activity would find it. */
export function openApp(page: Page, app: string) {
  return openActivity(page, readFileSync(`tests/browser/apps/${app}.java`, 'utf8'));
}

export async function openActivity(page: Page, source: string, address = `examples/${EXAMPLE}/`) {
  const files = Object.fromEntries(
    KEPT_FILES.map((path) => [path, readFileSync(`src/content/examples/${EXAMPLE}/${path}`, 'utf8')]),
  );
  files['java/com/example/MainActivity.java'] = source;
  await page.addInitScript(
    ([key, value]) => localStorage.setItem(key, value),
    [`listlab:edits:${EXAMPLE}`, JSON.stringify({ version: 1, files })],
  );
  return Workbench.open(page, address, EXAMPLE);
}

export async function openPanel({ root }: Workbench, name: string) {
  const toggle = root.getByRole('group', { name: 'X-ray panels' }).getByRole('button', { name, exact: true });
  if ((await toggle.getAttribute('aria-pressed')) === 'false') await toggle.click();
  const panel = root.locator(`.xray-panel[aria-label="${name}"]`);
  await expect(panel).not.toHaveText(`${name}…`);
  return panel;
}

export async function expectAccessible({ page }: Workbench, name: string) {
  const { violations } = await new AxeBuilder({ page }).include(`.xray-panel[aria-label="${name}"]`).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
}
