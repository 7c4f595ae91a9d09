import { expect, test, Workbench } from './workbench';

const openLesson = (page) => Workbench.open(page, 'lessons/your-first-list/', 'first-list');
const LAST_LINE = 'list.setAdapter(adapter);';

test('a learner edits, scrolls, breaks and crashes the first lesson, and finds the edit after a reload', async ({
  page,
}) => {
  const bench = await openLesson(page);
  await bench.replace('Lisbon', 'Porto');
  await expect(bench.text('Porto')).toBeVisible();
  await expect(bench.root.getByText('Edited', { exact: true })).toBeVisible();

  await bench.wheel(800);
  await expect(bench.text('Taipei')).toBeVisible();
  await expect(bench.text('Porto')).toBeHidden();

  await bench.replace(LAST_LINE, 'list.setAdapter(adaptor);');
  await expect(bench.problems).toContainText('MainActivity.java:24 error: cannot find symbol');
  await expect(bench.editor.locator('.cm-lintRange-error')).toHaveText('adaptor');
  await expect(bench.text('Taipei')).toBeVisible();

  await bench.replace('adaptor);', 'adapter); adapter.add("Rome");');
  await expect(bench.text('Cities has stopped')).toBeVisible();
  await expect(bench.logcat).toContainText('java.lang.UnsupportedOperationException');
  await expect(bench.logcat.getByRole('link', { name: 'This bug in the clinic' })).toBeVisible();
  await bench.editor.press('ControlOrMeta+Home');
  await bench.logcat.getByRole('button', { name: 'MainActivity.java:24' }).click();
  await expect(bench.editor.locator('.cm-activeLine')).toContainText('adapter.add("Rome")');

  await bench.replace('adapter.add("Rome");', '// mended');
  await page.reload();
  await bench.start();
  await expect(bench.text('Porto')).toBeVisible();
  await expect(bench.editor).toContainText('// mended');
});

test('a learner changes the layout, and gets aapt2’s words for a mistake in it', async ({ page }) => {
  const bench = await openLesson(page);
  await bench.root.getByRole('tab', { name: 'activity_main.xml' }).click();
  await bench.replace('android:id', 'android:stackFromBottom="true" android:id');
  await expect(bench.text('Taipei')).toBeVisible();
  await bench.replace('stackFromBottom', 'stackFromBotom');
  await expect(bench.problems).toContainText('attribute android:stackFromBotom not found.');
});

test('a learner resets an example, and takes that back', async ({ page }) => {
  const bench = await openLesson(page);
  await bench.replace('Lisbon', 'Porto');
  await bench.button('Reset').click();
  await expect(bench.text('Lisbon')).toBeVisible();
  await expect(bench.root.getByText('Edited', { exact: true })).toBeHidden();
  await bench.button('Undo').click();
  await expect(bench.text('Porto')).toBeVisible();
});

test('an edit in one tab shows in another', async ({ page, context }) => {
  const bench = await openLesson(page);
  const other = await openLesson(await context.newPage());
  await other.replace('Lisbon', 'Porto');
  await page.bringToFront();
  await expect(bench.text('Porto')).toBeVisible();
});

test('a learner whose browser refuses storage is told, and keeps working', async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = (key) => {
      if (key.startsWith('listlab')) throw new DOMException('full', 'QuotaExceededError');
    };
  });
  const bench = await openLesson(page);
  await bench.replace('Lisbon', 'Porto');
  await expect(bench.root.getByRole('alert')).toContainText('would not save your edits');
  await expect(bench.text('Porto')).toBeVisible();
});

test('an endless loop is stopped with a message, and the next edit runs', async ({ page }) => {
  const bench = await openLesson(page);
  await bench.replace(LAST_LINE, `${LAST_LINE} while (cities.length > 0) { }`);
  await expect(bench.text('ListLab stopped the app')).toBeVisible();
  await expect(bench.logcat.getByRole('button', { name: 'MainActivity.java:24' })).toBeVisible();
  await bench.replace('while (', 'if (');
  await expect(bench.text('ListLab stopped the app')).toBeHidden();
  await expect(bench.text('Lisbon')).toBeVisible();
});

test('valid Android that is not simulated is called that, with a link to the reference', async ({ page }) => {
  const bench = await openLesson(page);
  await bench.replace(LAST_LINE, `${LAST_LINE} new android.media.MediaRecorder().start();`);
  await expect(bench.text('Not simulated')).toBeVisible();
  await expect(bench.problems).toContainText(/MediaRecorder is valid Android, but ListLab does not simulate it/);
  await bench.problems.getByRole('link').first().click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('What ListLab simulates');
});

test('imports are folded, and a missing one is added with one click', async ({ page }) => {
  const bench = await openLesson(page);
  await expect(bench.editor).toContainText('import …');
  await bench.replace(LAST_LINE, `${LAST_LINE} Log.d("Cities", "rows: " + adapter.getCount());`);
  await bench.button('Import Log').click();
  await expect(bench.logcat).toContainText('D/Cities: rows: 24');
  // The console has just grown, and the editor scrolls to keep the cursor in view.
  await bench.editor.press('ControlOrMeta+Home');
  await bench.editor.getByText('…').click();
  await expect(bench.editor).toContainText('import android.util.Log;');
});

test('completion and hover know the types', async ({ page }) => {
  const bench = await openLesson(page);
  await bench.replace(LAST_LINE, `${LAST_LINE} `);
  await page.keyboard.type('adapter.getIte');
  await expect(page.getByRole('option', { name: /^getItem\W.*String/ })).toBeVisible();
  await page.keyboard.press('Escape');
  // The error in the half-typed line makes the console grow, which moves the text under the mouse.
  await expect(bench.problems).toBeVisible();
  await bench.editor.getByText('setContentView').hover();
  await expect(page.locator('.hover-card')).toContainText('void setContentView(int');
});

test('a learner’s text stays text', async ({ page }) => {
  const bench = await openLesson(page);
  const markup = '<img src=x onerror=alert(1)>';
  await bench.replace('Lisbon', markup);
  await expect(bench.text(markup)).toBeVisible();
  await expect(bench.phone.locator('img')).toHaveCount(0);
});

test('a button in the prose makes an edit, even in a workbench that has not started', async ({ page }) => {
  await page.goto('lessons/your-first-list/');
  await page.locator('.try-it[data-bench="reading-list"]').dispatchEvent('click');
  await expect(new Workbench(page, 'reading-list').text('The Salt Orchard (312 pages)')).toBeVisible();
});
