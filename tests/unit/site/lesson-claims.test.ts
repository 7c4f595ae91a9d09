// What the lessons say will happen, played on their own examples.
import { describe, expect, test } from 'vitest';
import { exampleNames, loadExample, loadVariant, variantNames } from '../../../src/components/lesson/examples';
import { buildProject } from '../../../src/lib/device/build';
import { playSteps } from '../../../src/lib/device/case/run-case';
import { projectFiles } from '../../../src/lib/project/example';

/** `name` is an example, or `example/variant`. */
async function build(name: string) {
  const [example, variant] = name.split('/');
  const { texts, pictures } = loadExample(example);
  return buildProject(projectFiles({ ...texts, ...(variant && loadVariant(example, variant)) }, pictures));
}

async function play(name: string, ...steps: string[]) {
  return playSteps((await build(name)).build!, steps.join('\n')).transcript;
}

const viewsBuilt = (transcript: string) =>
  Math.max(...[...transcript.matchAll(/built (\d+)/g)].map(([, count]) => +count));

test.each(exampleNames)('%s builds with no remark and starts', async (name) => {
  const built = await build(name);
  expect(built.diagnostics).toEqual([]);
  expect(playSteps(built.build!, 'screen').ending).toBeUndefined();
});

const variants = exampleNames.flatMap((name) => variantNames(name).map((variant) => `${name}/${variant}`));

test.each(variants)('%s builds with no remark', async (name) => {
  expect((await build(name)).diagnostics).toEqual([]);
});

describe('Your first list', () => {
  test('with no adapter the list is blank', async () => {
    expect(await play('first-list/no-adapter', 'screen')).toMatch(/ListView #list count=0\n$/);
  });

  test('a row shows toString()', async () => {
    expect(await play('reading-list', 'screen')).toMatch(/"com\.example\.Book@[0-9a-f]+"/);
    expect(await play('reading-list/to-string', 'screen')).toContain('"The Salt Orchard (312 pages)"');
  });

  test('addAll works on an ArrayList, and crashes on an array', async () => {
    expect(await play('shopping-list', 'tap #pancakes', 'screen')).toContain('count=5');
    expect(await play('shopping-list/from-an-array', 'tap #pancakes')).toContain(
      '> tap #pancakes\ncrash: java.lang.UnsupportedOperationException',
    );
  });

  test('the two-line row crashes at once', async () => {
    expect(await play('first-list/two-line-row')).toContain('ArrayAdapter requires the resource ID to be a TextView');
  });
});

describe('Recycling', () => {
  test('eleven views at first, and never more than twelve', async () => {
    expect(viewsBuilt(await play('recycled-contacts'))).toBe(11);
    expect(viewsBuilt(await play('recycled-contacts', 'scroll 60000 by 333', 'scroll -3000 by 7'))).toBe(12);
  });

  test('tall rows need five and then six', async () => {
    expect(viewsBuilt(await play('recycled-contacts/tall-rows'))).toBe(5);
    expect(viewsBuilt(await play('recycled-contacts/tall-rows', 'scroll 3000'))).toBe(6);
  });

  test('the ScrollView builds every row', async () => {
    expect(viewsBuilt(await play('scrollview-contacts'))).toBe(1000);
  });

  test('turning down convertView builds a view for each row, even on the way back', async () => {
    expect(viewsBuilt(await play('recycled-contacts/never-reuse', 'scroll 570', 'scroll -570'))).toBeGreaterThan(28);
  });

  test('binding once repeats the first names', async () => {
    expect(await play('recycled-contacts/bind-once', 'scroll 3000', 'screen')).toContain('"Ada Ashby"');
  });

  test('a jump takes the count past twenty', async () => {
    expect(viewsBuilt(await play('recycled-contacts/jump', 'tap row 1'))).toBe(22);
  });
});

describe('BaseAdapter', () => {
  test('a tap logs the position and the id', async () => {
    expect(await play('playlist', 'tap row 0')).toContain('Harbour Lights: position 0, id 507');
  });

  test('getCount decides how many rows there are', async () => {
    expect(await play('playlist/three-songs', 'screen')).toContain('count=3');
    expect(await play('playlist/count-left-at-zero', 'screen')).toMatch(/count=0\n$/);
  });

  test('a null parent shrinks the rows from 76 to 48, and keeps their padding', async () => {
    expect(await play('playlist', 'bounds')).toContain('0: v1 LinearLayout [0,0 360x76]');
    expect(await play('playlist/null-parent', 'bounds')).toMatch(
      /0: v1 LinearLayout \[0,0 360x48\]\n.*#cover.*\[16,0 /,
    );
  });

  test('attaching to the list crashes, with the reason as the cause', async () => {
    expect(await play('playlist/attach-to-list')).toMatch(/crash: .*InflateException.*\ncaused by: .*not supported/);
  });

  test('the century ends on its last day', async () => {
    expect(await play('century-of-days', 'scroll 1800000 by 583', 'screen')).toContain('"Thursday, 31 December 2099"');
  });
});
