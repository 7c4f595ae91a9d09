// The widgets that are fetched on demand, in the apps of their recorded cases.
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { parseCase } from '../../src/lib/device/case/case-file';
import { expect, test, Workbench } from './workbench';

const EXAMPLE = 'first-list';

async function openCase(page: Page, name: string) {
  const { files } = parseCase(readFileSync(`tests/conformance/cases/widget/${name}.case`, 'utf8'));
  await page.addInitScript(
    ([key, value]) => localStorage.setItem(key, value),
    [`listlab:edits:${EXAMPLE}`, JSON.stringify({ version: 1, files })],
  );
  return Workbench.open(page, `examples/${EXAMPLE}/`, EXAMPLE);
}

async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).include('.screen').disableRules(['color-contrast']).analyze();
  // The cases' own buttons are blank views with no names.
  expect(violations.map(({ id }) => id).filter((id) => id !== 'aria-command-name')).toEqual([]);
}

test('suggestions are reached with the arrow key, and the field gets the keyboard back', async ({ page }) => {
  const { phone } = await openCase(page, 'auto-complete-suggests-as-one-types');
  const town = phone.getByRole('combobox', { name: 'town' });
  await town.pressSequentially('New');
  await expect(phone.getByRole('listitem')).toHaveText(['New Bath']);
  await expect(town).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(town).toHaveValue('New Bath');
  await expect(town).toBeFocused();
});

test('a menu’s SearchView takes the keyboard when it opens, and Escape closes it', async ({ page }) => {
  const { phone } = await openCase(page, 'appcompat-search-view-is-an-action-view');
  await phone.getByRole('button', { name: 'Search' }).click();
  await expect(phone.getByRole('textbox', { name: 'Search query' })).toBeFocused();
  await page.keyboard.type('2');
  await expect(phone.getByRole('listitem')).toHaveText(['Row 2']);
  await page.keyboard.press('Escape');
  await expect(phone.getByRole('listitem')).toHaveCount(3);
});

test('a group of rows says whether it is open', async ({ page }) => {
  const { phone } = await openCase(page, 'expandable-list-opens-and-closes-groups');
  await phone.getByRole('button', { name: 'Fruit+', expanded: false }).press('Enter');
  await expect(phone.getByRole('button', { name: 'Fruit-', expanded: true })).toBeVisible();
  await expectAccessible(page);
});

test('a Snackbar is announced, and its action can be pressed', async ({ page }) => {
  const { phone, logcat } = await openCase(page, 'snackbars-lift-the-floating-button-in-material-3');
  await phone.getByRole('button', { name: 'fab' }).click();
  await phone.getByRole('alert').getByRole('button', { name: 'Undo' }).press('Enter');
  await expect(logcat).toContainText('dismissed 1');
});

test('a TextInputLayout names its field, and shows a password on request', async ({ page }) => {
  const { phone } = await openCase(page, 'text-input-layouts-have-these-sizes-in-material-3');
  const password = phone.getByLabel('Password', { exact: true });
  await password.fill('swordfish');
  await phone.getByRole('button', { name: 'Show password' }).click();
  await expect(password).not.toHaveAttribute('type', 'password');
  await expectAccessible(page);
});

test('a slider follows the arrow keys, and a number picker tells its value', async ({ page }) => {
  const { phone } = await openCase(page, 'seek-and-rating-bars-follow-a-tap-in-platform');
  const stars = phone.getByRole('slider', { name: 'stars' });
  await stars.press('ArrowRight');
  await expect(stars).toHaveAttribute('aria-valuetext', '2 of 5 stars');
  await expect(phone.getByRole('spinbutton', { name: 'picker' })).toHaveAttribute('aria-valuenow', '0');
  await expectAccessible(page);
});

test('tabs say which is chosen, and the arrow keys turn their pages', async ({ page }) => {
  const { phone } = await openCase(page, 'tabs-page-through-lists');
  await phone.getByRole('group', { name: 'Page 1 of 4' }).press('ArrowDown');
  await expect(phone.getByRole('tab', { selected: true })).toHaveText('FAMILY');
  await expect(phone.getByRole('listitem')).toHaveText(['Family 1']);
  await expectAccessible(page);
});

test('what lies behind an open drawer is out of the keyboard’s reach', async ({ page }) => {
  const { phone } = await openCase(page, 'drawer-holds-a-list-of-planets');
  const opener = phone.locator('[data-id="open"] > .view-content');
  await opener.press('Enter');
  await expect(phone.locator('[inert] [data-id="open"]')).toHaveCount(1);
  await expect(phone.locator('.window')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(phone.locator('.view[inert]')).toHaveCount(0);
});
