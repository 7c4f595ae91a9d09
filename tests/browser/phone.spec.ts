import { swipe } from './swipe';
import { expect, test, Workbench } from './workbench';
import { openPanel } from './xray';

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

test('on a slow computer a fling goes in strides, shows no gap, and leaves the rows in order', async ({ page }) => {
  const bench = await Workbench.open(page, 'examples/million-items/', 'million-items');
  const recycler = await openPanel(bench, 'Recycler');
  await page.workers()[0].evaluate(delayAnswers, 20);
  // The page learns that it is slow from its first few answers.
  for (let notch = 1; notch <= 6; notch++) {
    await bench.wheel(100);
    await expect.poll(() => bench.firstPosition()).toBe(2 * notch);
  }
  const watching = (await bench.phone.getByRole('list').elementHandle())!.evaluate(watchStrides);
  await swipe(bench);
  const { strideFrames, widestGap } = await watching;
  expect(strideFrames).toBeGreaterThan(0);
  expect(widestGap, 'only a divider lies between two rows').toBeLessThan(2);

  await expect(bench.phone.locator('.list-rows')).toHaveAttribute('data-scrolling', 'false');
  await expect(bench.phone.locator('.left-behind .view')).toHaveCount(0);
  const first = await bench.firstPosition();
  const rows = await bench.phone.getByRole('listitem').locator('.text').allTextContents();
  expect(rows).toEqual(rows.map((_, index) => `Item ${first + index}`));
  await expect(recycler.locator('.data-cell[data-bound="true"] b').first()).toHaveText(String(first));
});

/** Runs in the worker. */
function delayAnswers(millis: number) {
  const post = self.postMessage.bind(self);
  self.postMessage = (...values: [unknown]) => void setTimeout(post, millis, ...values);
}

/** Runs in the page, until the list has coasted and come to rest. */
async function watchStrides(list: Element) {
  const box = list.querySelector<HTMLElement>('.list-rows')!;
  let [strideFrames, widestGap] = [0, 0];
  while (strideFrames === 0 || box.dataset.scrolling === 'true') {
    await new Promise(requestAnimationFrame);
    if (box.getAnimations().length === 0) continue;
    strideFrames++;
    const { top, bottom } = list.getBoundingClientRect();
    const rows = [...box.querySelectorAll('.view:not([hidden])')].map((row) => row.getBoundingClientRect());
    let reached = top;
    for (const row of [...rows, { top: bottom, bottom }].sort((first, second) => first.top - second.top)) {
      if (row.top <= bottom) widestGap = Math.max(widestGap, row.top - reached);
      reached = Math.max(reached, row.bottom);
    }
  }
  return { strideFrames, widestGap };
}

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
