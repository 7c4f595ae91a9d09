import { expect, test } from 'vitest';
import { activity, layout, MAIN, run, SIZE, XMLNS } from './run';

const imports = 'import com.ada.shop.databinding.*;';
const text = (id: string): string => `<TextView android:id="${id}" ${SIZE} />`;

test('a binding has a field for each id, and for each included layout', async () => {
  const onCreate = `ActivityMainBinding binding = ActivityMainBinding.inflate(getLayoutInflater());
    LinearLayout root = binding.getRoot();
    setContentView(root);
    binding.itemCount.setText("3");
    binding.text1.setText("platform");
    binding.header.title.setText("Fruit");
    binding.header.getRoot().setTag(1);
    FooterBinding.bind(root).total.setText("7");
    System.out.println(binding.onlyWide);`;
  const children = `${text('@+id/item_count')} ${text('@android:id/text1')}
    <include android:id="@+id/header" layout="@layout/top_bar" /> <include layout="@layout/footer" />`;
  const files = {
    [MAIN]: activity(onCreate, { imports }),
    'res/layout/activity_main.xml': layout(children),
    'res/layout-land/activity_main.xml': layout(children + text('@+id/only_wide')),
    'res/layout/top_bar.xml': `<TextView ${XMLNS} ${SIZE} android:id="@+id/title" />`,
    'res/layout/footer.xml': `<merge ${XMLNS}>${text('@+id/total')}</merge>`,
  };
  const { lines, said } = await run(files, 'screen');
  expect(said).toEqual([]);
  expect(lines[0]).toBe('null');
  expect(lines.join().match(/#\w+ "\w+"/g)).toEqual([
    '#item_count "3"',
    '#text1 "platform"',
    '#header "Fruit"',
    '#total "7"',
  ]);
});

test('binding to the wrong view names the id that it lacks', async () => {
  const onCreate = 'RowBinding.bind(new View(this));';
  const { lines } = await run({
    [MAIN]: activity(onCreate, { imports }),
    'res/layout/row.xml': layout(text('@+id/name')),
  });
  expect(lines[0]).toBe('crash: java.lang.NullPointerException: Missing required view with ID: com.ada.shop:id/name');
});

test('a fault in a binding class is shown in its layout', async () => {
  const row = layout(`<TextVeiw android:id="@+id/name" ${SIZE} />`);
  const { lines } = await run({ [MAIN]: activity('RowBinding row;', { imports }), 'res/layout/row.xml': row });
  expect(lines).toEqual(['error: row.xml:2: cannot find symbol']);
});

test('data binding is unsupported, and is no error', async () => {
  const row = `<layout ${XMLNS}><data /><TextView ${SIZE} android:visibility="@{item.shown}" /></layout>`;
  const onCreate = 'System.out.println("up"); RowBinding.inflate(getLayoutInflater()).setItem(1);';
  const { lines, said } = await run({ [MAIN]: activity(onCreate, { imports }), 'res/layout/row.xml': row });
  expect(said).toEqual([expect.stringMatching(/^res\/layout\/row.xml:1: This app uses data binding/)]);
  expect(lines).toEqual(['up', expect.stringMatching(/^not simulated/)]);
});

test('BuildConfig describes a debug build', async () => {
  const onCreate =
    'System.out.println(BuildConfig.DEBUG + " " + BuildConfig.APPLICATION_ID + BuildConfig.VERSION_CODE);';
  expect((await run({ [MAIN]: activity(onCreate) })).lines).toEqual(['true com.ada.shop1']);
});
