import type { Page } from '@playwright/test';
import { expect, test, Workbench } from './workbench';

const open = (page: Page, example: string) => Workbench.open(page, `examples/${example}/`, example);

test('an alert is answered by a button, or cancelled by a click outside it', async ({ page }) => {
  const bench = await open(page, 'alert-dialog');
  await bench.text('Soup recipe').click();
  await bench.text('DELETE').click();
  await expect(bench.text('Soup recipe')).toBeHidden();
  await expect(bench.logcat).not.toContainText('onCancel');

  const { x, y } = await bench.centreOf(bench.text('Gift ideas'));
  await bench.text('Gift ideas').click();
  await expect(bench.text('Delete this note?')).toBeVisible();
  await page.mouse.click(x, y);
  await expect(bench.logcat).toContainText('onCancel');
});

test('lists in dialogs take a tap, one choice and several', async ({ page }) => {
  const bench = await open(page, 'list-dialogs');
  await bench.text('Harbour Street').click();
  await bench.text('Old Market').click();
  await expect(bench.text('Which branch?')).toBeHidden();
  await expect(bench.text('Old Market')).toBeVisible();

  await bench.text('Medium').click();
  await bench.phone.getByRole('radio', { name: 'Large' }).click();
  await bench.text('OK').click();
  await expect(bench.text('Medium')).toHaveCount(0);

  await bench.text('Basil').click();
  await bench.text('Feta').click();
  await bench.wheel(400);
  await bench.text('Walnuts').click();
  await bench.text('OK').click();
  await expect(bench.text('Basil, Feta, Walnuts')).toBeVisible();
});

test('a plain dialog, a form and a floating activity open and close', async ({ page }) => {
  const bench = await open(page, 'custom-dialog');
  for (const [button, title] of [
    ['BOOK OF THE WEEK', 'Treasure Island'],
    ['OPENING HOURS', 'Opening hours'],
  ]) {
    await bench.text(button).click();
    await expect(bench.text(title)).toBeVisible();
    await bench.text('CLOSE').click();
    await expect(bench.text(title)).toBeHidden();
  }

  await bench.text('SIGN IN').click();
  await bench.phone.getByPlaceholder('Name').fill('Imani');
  await bench.text('CONTINUE').click();
  await expect(bench.phone.getByPlaceholder('PIN')).toHaveAttribute('aria-invalid', 'true');
  await bench.phone.getByPlaceholder('PIN').fill('4821');
  await bench.text('CONTINUE').click();
  await expect(bench.text('Welcome, Imani')).toBeVisible();
});

test('the calendar and the clock are set by mouse, and a progress dialog goes by itself', async ({ page }) => {
  const bench = await open(page, 'pickers-and-progress');
  await bench.text('Friday 14 June 2030').click();
  await bench.button('Next month').click();
  await bench.phone.getByRole('radio', { name: 'July 4, 2030' }).click();
  await bench.text('OK').click();
  await bench.text('9:30 AM').click();
  for (const name of ["4 o'clock", '45 minutes', 'PM']) await bench.phone.getByRole('radio', { name }).click();
  await bench.text('OK').click();
  await expect(bench.text('Thursday 4 July 2030')).toBeVisible();
  await expect(bench.text('4:45 PM')).toBeVisible();

  await bench.text('BOOK').click();
  await expect(bench.text('Finding you a seat')).toBeVisible();
  await expect(bench.text('Finding you a seat')).toBeHidden();
});

test('a date is picked with the keyboard alone', async ({ page }) => {
  const bench = await open(page, 'pickers-and-progress');
  await bench.button('Friday 14 June 2030').press('Enter');
  const month = bench.phone.getByRole('group', { name: /2030$/ });
  await month.press('PageDown');
  await page.keyboard.press('ArrowDown');
  await expect(bench.phone.getByRole('radio', { name: 'July 15, 2030' })).toBeChecked();
  await bench.button('OK').press('Enter');
  await expect(bench.text('Monday 15 July 2030')).toBeVisible();
});
