import { expect, test, Workbench } from './workbench';

const openContacts = (page) => Workbench.open(page, 'lessons/recycling/', 'recycled-contacts');

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the page shows the first frame and the code, and questions can be answered', async ({ page }) => {
    await page.goto('lessons/your-first-list/');
    const bench = new Workbench(page, 'first-list');
    await expect(bench.text('Lisbon')).toBeVisible();
    await expect(bench.root.getByRole('tabpanel')).toContainText('list.setAdapter(adapter);');
    await page.getByLabel('The screen is blank').check();
    await expect(page.getByText('The list has nobody to ask for rows')).toBeVisible();
  });
});

test('a recycled row keeps its element', async ({ page }) => {
  const bench = await openContacts(page);
  const firstRow = (await bench.phone.getByRole('listitem').first().elementHandle())!;
  await bench.wheel(700);
  await expect.poll(() => bench.firstPosition()).toBe(12);
  expect(await firstRow.evaluate((row) => row.isConnected)).toBe(true);
  expect(await firstRow.textContent()).toMatch(/^[12]\d\D/);
});

test('the list follows a dragging mouse, and glides on after a fling', async ({ page }) => {
  await page.clock.install();
  const bench = await openContacts(page);
  const { x, y } = await bench.centreOf(bench.phone);
  // The gesture's speed comes from the page's clock, which the test holds, so a busy machine cannot change it.
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.mouse.move(x, y + 150);
  await page.mouse.down();
  for (let moved = 40; moved <= 200; moved += 40) {
    await page.clock.runFor(16);
    await page.mouse.move(x, y + 150 - moved);
  }
  await page.mouse.up();
  await page.clock.resume();
  // The finger alone covers four rows.
  await expect.poll(() => bench.firstPosition()).toBeGreaterThan(20);
});

test('keys scroll the list', async ({ page }) => {
  const bench = await openContacts(page);
  const list = bench.phone.getByRole('list');
  await list.press('PageDown');
  await expect.poll(() => bench.firstPosition()).toBe(9);
  await list.press('End');
  await expect(bench.text('999')).toBeVisible();
});

test('a row shows that it is pressed, and is clicked by mouse or keyboard', async ({ page }) => {
  const bench = await Workbench.open(page, 'lessons/base-adapter/', 'playlist');
  await bench.text('Copper Sky').hover();
  await page.mouse.down();
  await expect(bench.phone.locator('.ripple[data-pressed="true"]')).toHaveCount(1);
  await page.mouse.up();
  await expect(bench.logcat).toContainText('Copper Sky: position 2, id 964');
  await bench.phone.getByRole('button', { name: /Harbour Lights/ }).press('Enter');
  await expect(bench.logcat).toContainText('Harbour Lights: position 0, id 507');
});

test('a learner types in a field, taps a button, and rotates and restarts the phone', async ({ page }) => {
  const bench = await Workbench.open(page, 'lessons/your-first-list/', 'shopping-list');
  const field = bench.phone.getByRole('textbox');
  await field.pressSequentially('Olive oil');
  await bench.text('ADD').click();
  await expect(bench.text('Olive oil')).toBeVisible();
  await expect(field).toHaveValue('');

  await field.pressSequentially('Rice');
  await bench.button('Rotate').click();
  await expect(bench.text('Olive oil')).toBeHidden();
  await expect(field).toHaveValue('Rice');
  await bench.button('Back').click();
  await expect(bench.text('Shopping is closed')).toBeVisible();
  await bench.button('Restart').click();
  await expect(bench.text('Coffee')).toBeVisible();
});

test.describe('on a small touch screen', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('the page fits, and a finger taps a row', async ({ page }) => {
    const bench = await Workbench.open(page, 'lessons/base-adapter/', 'playlist');
    await bench.text('Slow Tram Home').tap();
    await expect(bench.logcat).toContainText('Slow Tram Home: position 1, id 112');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
