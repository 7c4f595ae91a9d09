// Runs an app of the benchmarks' in an example's workbench, as if a learner had typed it there.
import type { Page } from '@playwright/test';
import { globSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { expect, Workbench } from '../browser/workbench';

const EXAMPLE = 'million-items';

export type Texts = Record<string, string>;

export function textsIn(folder: string): Texts {
  const files = globSync('**/*.{java,xml}', { cwd: folder }).filter((file) => statSync(`${folder}/${file}`).isFile());
  return Object.fromEntries(
    files.map((file) => [file.replaceAll(path.sep, '/'), readFileSync(path.join(folder, file), 'utf8')]),
  );
}

export const MILLION_ITEMS = textsIn(`src/content/examples/${EXAMPLE}`);

/** The app in a folder of ./apps, with the example's manifest and theme. */
export function appNamed(name: string): Texts {
  const kept = Object.entries(MILLION_ITEMS).filter(([file]) => file.endsWith('.xml'));
  return { ...Object.fromEntries(kept), ...textsIn(`tests/bench/apps/${name}`) };
}

export async function openOwnApp(page: Page, files: Texts) {
  await page.addInitScript(
    ([key, value]) => localStorage.setItem(key, value),
    [`listlab:edits:${EXAMPLE}`, JSON.stringify({ version: 1, files })],
  );
  const bench = await Workbench.open(page, `examples/${EXAMPLE}/`, EXAMPLE);
  await expect(bench.editor).toBeVisible();
  await expect(bench.status).toHaveText(/Running/);
  return bench;
}
