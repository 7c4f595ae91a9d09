// A workbench, used as a learner would use it.
import { expect, test as base, type Locator, type Page } from '@playwright/test';

export class Workbench {
  root: Locator;
  phone: Locator;
  editor: Locator;
  logcat: Locator;
  problems: Locator;
  status: Locator;

  constructor(
    public page: Page,
    example: string | Locator,
  ) {
    this.root = typeof example === 'string' ? page.locator(`#workbench-${example}`) : example;
    this.phone = this.root.getByRole('group', { name: 'Phone' });
    this.editor = this.root.locator('.cm-content');
    this.logcat = this.root.getByRole('log');
    this.problems = this.root.getByRole('list', { name: 'Problems' });
    this.status = this.root.locator('.run-status');
  }

  static async open(page: Page, address: string, example: string) {
    await page.goto(address);
    const workbench = new Workbench(page, example);
    await workbench.start();
    return workbench;
  }

  async start() {
    await this.root.evaluate((element) => element.scrollIntoView({ behavior: 'instant' }));
    await expect(this.status).not.toHaveText(/Starting/);
  }

  /** Text that shows on the phone. Scrapped rows keep their elements, so hidden ones do not count. */
  text(text: string | RegExp) {
    return this.phone.getByText(text, { exact: true }).filter({ visible: true });
  }

  button(name: string | RegExp) {
    return this.root.getByRole('button', { name, exact: true });
  }

  /** Selects the first occurrence of `old` in the open file, through the editor's search, and types over it. */
  async replace(old: string, replacement: string) {
    const { keyboard } = this.page;
    await this.editor.focus();
    await keyboard.press('ControlOrMeta+Home');
    await keyboard.press('ControlOrMeta+f');
    await keyboard.type(old);
    await keyboard.press('Enter');
    await keyboard.press('Escape');
    await keyboard.insertText(replacement);
  }

  async centreOf(target: Locator) {
    const box = (await target.boundingBox())!;
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }

  async wheel(distance: number) {
    const { x, y } = await this.centreOf(this.phone);
    await this.page.mouse.move(x, y);
    for (let done = 0; done < Math.abs(distance); done += 100)
      await this.page.mouse.wheel(0, Math.sign(distance) * 100);
  }

  async firstPosition() {
    return Number(await this.phone.getByRole('listitem').first().getAttribute('aria-posinset')) - 1;
  }
}

/** Every test also fails on a script error, a console error, a missing file, or a request to another site. */
export const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on(
      'response',
      (response) => response.status() >= 400 && faults.push(`${response.status()} ${response.url()}`),
    );
    page.on('request', (request) => {
      if (request.url().startsWith('http') && !request.url().startsWith(baseURL!)) faults.push(request.url());
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

export { expect };
