import { expect, test, Workbench } from './workbench';

const openExample = (page, name: string) => Workbench.open(page, `examples/${name}/`, name);

test('a grid scrolls, takes a tap, and gains columns when the phone is turned', async ({ page }) => {
  const bench = await openExample(page, 'colour-grid');
  const sharesFirstLine = async (name: string) =>
    (await bench.centreOf(bench.text(name))).y === (await bench.centreOf(bench.text('Brick'))).y;
  expect(await sharesFirstLine('Moss')).toBe(false);
  await bench.button('Rotate').click();
  await expect(async () => expect(await sharesFirstLine('Moss')).toBe(true)).toPass();
  await bench.wheel(900);
  await bench.text('Soot').click();
  await expect(bench.text('Soot it is')).toBeVisible();
});

test('a spinner opens its list, by mouse and by keyboard', async ({ page }) => {
  const bench = await openExample(page, 'sorting-spinner');
  const firstRow = bench.phone.getByRole('listitem').first();
  await expect(firstRow).toHaveText('Aconcagua, 6,961 m');
  await bench.text('By name').click();
  await bench.text('Highest first').click();
  await expect(firstRow).toHaveText('Everest, 8,849 m');

  await bench.phone.getByRole('button', { name: 'Highest first' }).press('Enter');
  await bench.phone.getByRole('dialog').getByRole('listitem').last().locator('[tabindex="0"]').press('Enter');
  await expect(firstRow).toHaveText('Ben Nevis, 1,345 m');
});

test('the fast-scroll thumb is dragged across a million rows', async ({ page }) => {
  await page.clock.install();
  const bench = await openExample(page, 'million-items');
  const list = (await bench.phone.getByRole('list').boundingBox())!;
  // The thumb shows only for a moment after a scroll, so the clock is held while it is taken.
  await page.clock.pauseAt(Date.now() + 60_000);
  await bench.wheel(100);
  await page.clock.runFor(100);
  await page.mouse.move(list.x + list.width - 4, list.y + 12);
  await page.mouse.down();
  await page.mouse.move(list.x + list.width - 4, list.y + list.height, { steps: 4 });
  await page.mouse.up();
  await page.clock.resume();
  await expect(bench.text('Item 999,999')).toBeVisible();
});
