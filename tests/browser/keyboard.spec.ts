// A lesson from top to bottom with no pointer, read through roles and names as a screen reader reads it.
import type { Locator } from '@playwright/test';
import { expect, test, Workbench } from './workbench';

/** Escape first, because that is how Tab gets out of an editor. */
async function tabTo(target: Locator, key = 'Tab') {
  const page = target.page();
  for (let presses = 0; presses < 200; presses++) {
    if (await target.evaluateAll((found) => found.some((element) => element === document.activeElement))) return;
    if (await page.evaluate(() => document.activeElement?.matches('.cm-content'))) await page.keyboard.press('Escape');
    await page.keyboard.press(key);
  }
  throw new Error(`Tab never reached ${target}`);
}

async function press(target: Locator, key?: string) {
  await tabTo(target, key);
  await target.page().keyboard.press('Enter');
}

test('a lesson and its exercise can be done by keyboard', async ({ page }) => {
  test.slow();
  const notes = await Workbench.open(page, 'lessons/alert-dialog/', 'alert-dialog');
  await press(page.getByRole('link', { name: 'Skip to content' }));

  await press(notes.phone.getByRole('listitem').getByRole('button', { name: 'Packing list' }));
  const question = notes.phone.getByRole('dialog', { name: 'Delete this note?' });
  await expect(question).toBeFocused();
  await press(question.getByRole('button', { name: /delete/i }));
  await expect(notes.phone.getByRole('listitem')).toHaveCount(5);

  await tabTo(page.getByRole('radio', { name: 'On the far right' }));
  await page.keyboard.press('ArrowUp');
  await expect(page.getByText('kind decides its place')).toBeVisible();

  const tryIt = page.getByRole('button', { name: 'Try this edit' }).first();
  await press(tryIt);
  await expect(notes.phone).toBeFocused();
  await expect(notes.root.getByText('Edited', { exact: true })).toBeVisible();
  await expect(notes.button('Back to the text')).toBeVisible();
  await press(notes.button('Back to the text'));
  await expect(tryIt).toBeFocused();
  await expect(tryIt).toBeInViewport();

  const exercise = new Workbench(page, 'exercise\\/focus-timer');
  await tabTo(exercise.root.getByRole('tab', { selected: true }));
  await expect(exercise.editor).toBeVisible();
  await tabTo(exercise.editor);
  await exercise.replace(
    'session.end();',
    `session.pause();
     new android.app.AlertDialog.Builder(this).setTitle("End this session?")
         .setPositiveButton("End", (d, w) -> session.end())
         .setNegativeButton("Keep going", (d, w) -> d.cancel())
         .setOnCancelListener(d -> session.resume()).show();`,
  );
  await press(exercise.button('Hint 1 of 3'));
  await press(exercise.button('Check my app'), 'Shift+Tab');
  await expect(exercise.root.getByRole('status').filter({ hasText: 'Solved.' })).toBeVisible();

  await press(page.getByRole('link', { name: /Next 20\./ }));
  await expect(page).toHaveURL(/lists-in-dialogs/);
});

test('a toast arrives in a live region that was already there', async ({ page }) => {
  const bench = await Workbench.open(page, 'lessons/toasts/', 'toasts');
  const region = bench.phone.locator('[aria-live="polite"]').first();
  await expect(region).toBeEmpty();
  await press(bench.phone.getByRole('button', { name: /count a lap/i }));
  await expect(region).toContainText('Lap 1');
});
