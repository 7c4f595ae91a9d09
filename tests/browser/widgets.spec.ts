import { expect, test, Workbench } from './workbench';

const openExample = (page, name: string) => Workbench.open(page, `examples/${name}/`, name);

test('a grid scrolls, takes a tap, and gains columns when the phone is turned', async ({ page }) => {
  const bench = await openExample(page, 'colour-grid');
  const sharesFirstLine = async (name: string) =>
    (await bench.centreOf(bench.text(name))).y === (await bench.centreOf(bench.text('Brick'))).y;
  expect(await sharesFirstLine('Moss')).toBe(false);
  await bench.button('Rotate').click();
  await expect.poll(() => sharesFirstLine('Moss')).toBe(true);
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
