// The playground, used as a learner would use it.
import fs from 'node:fs';
import type { Download, Page } from '@playwright/test';
import { strToU8, zipSync } from 'fflate';
import { expect, Workbench } from './workbench';

export class Playground extends Workbench {
  constructor(page: Page) {
    super(page, page.locator('.playground'));
  }

  static async at(page: Page, address = 'playground/') {
    await page.goto(address);
    const playground = new Playground(page);
    await expect(playground.editor).toBeVisible();
    return playground;
  }

  get dialog() {
    return this.page.getByRole('dialog').last();
  }

  file(name: string) {
    return this.root.getByRole('treeitem', { name, exact: true });
  }

  async importZip(buffer: Buffer) {
    await this.button('Import').click();
    await this.dialog.locator('input[accept]').setInputFiles({ name: 'app.zip', mimeType: 'application/zip', buffer });
  }

  async projectNames() {
    await this.button(/^Projects:/).click();
    return this.dialog.locator('.project-choice strong');
  }

  /** The link, and the code to embed. */
  async share({ withSteps = false } = {}) {
    await this.button('Share').click();
    if (withSteps) await this.dialog.getByRole('checkbox').check();
    const link = await this.dialog.getByRole('textbox', { name: 'Link' }).inputValue();
    const snippet = await this.dialog.getByRole('textbox', { name: 'Embed in a page' }).inputValue();
    await this.page.keyboard.press('Escape');
    return { link, snippet };
  }
}

export function zipOf(files: Record<string, string | Uint8Array>) {
  const entries = Object.entries(files).map(([path, text]) => [path, typeof text === 'string' ? strToU8(text) : text]);
  return Buffer.from(zipSync(Object.fromEntries(entries)));
}

/** The first lesson's app, as a Gradle module in `folder`. */
export function citiesModule(folder: string) {
  const paths = [
    'AndroidManifest.xml',
    'java/com/example/MainActivity.java',
    'res/layout/activity_main.xml',
    'res/values/themes.xml',
  ];
  const read = (path: string) => fs.readFileSync(`src/content/examples/first-list/${path}`, 'utf8');
  return Object.fromEntries(paths.map((path) => [`${folder}/src/main/${path}`, read(path)]));
}

export async function downloaded(page: Page, act: () => Promise<void>) {
  const [download]: [Download, void] = await Promise.all([page.waitForEvent('download'), act()]);
  return fs.readFileSync(await download.path());
}
