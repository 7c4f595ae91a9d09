import { describe, expect, test } from 'vitest';
import { assistant } from '../../../src/lib/device/worker/assistant';
import type { Completion } from '../../../src/lib/java/service/answers';
import { activity, cursorIn } from './projects';

async function optionsIn(marked: string, otherFiles?: Record<string, string>): Promise<readonly Completion[]> {
  return (await assistant.complete(cursorIn(marked, otherFiles)))?.options ?? [];
}

async function expectLabels(marked: string, offered: string[], withheld: string[] = []): Promise<void> {
  const labels = (await optionsIn(marked)).map(({ label }) => label);
  expect(offered.filter((label) => !labels.includes(label))).toEqual([]);
  expect(withheld.filter((label) => labels.includes(label))).toEqual([]);
}

describe('in a method', () => {
  test.each<[string, string[], string[]?]>([
    ['list.|', ['setAdapter', 'setVisibility'], ['VISIBLE', 'onMeasure', 'names']],
    ['list.setA|dapter(adapter);', ['setAdapter']],
    ['names.get(0).|', ['length'], ['valueOf']],
    ['new int[0].|', ['length'], ['clone']],
    ['this.|', ['adapter', 'onCreate'], ['twice']],
    ['super.|', ['onCreate'], ['adapter']],
    ['Toast.|', ['makeText', 'LENGTH_SHORT', 'class'], ['show', 'this']],
    ['MainActivity.|', ['twice', 'Size', 'this', 'class'], ['adapter']],
    ['findViewById(R.id.|', ['planets']],
    ['setContentView(R.|)', ['id', 'layout']],
    ['new ArrayAdapter<>(this, android.R.layout.|', ['simple_list_item_1']],
    ['int id = android.|', ['R', 'widget']],
    ['java.util.|', ['List', 'function']],
    ['new AlertDialog.|', ['Builder'], ['BUTTON_POSITIVE']],
    ['new AlertDialog.Builder(this)\n.setTitle("x").|\n.show();', ['setMessage']],
    ['if (names.|', ['isEmpty']],
    ['for (String name : names) name.|', ['trim']],
    ['for (int i = 0; i < names.|', ['size']],
    ['int count = 1\nadapter.add(("" + list.|', ['getCount']],
    ['Object item = null; if (item instanceof String text && text.|', ['trim']],
    ['switch (Size.SMALL) { case | }', ['SMALL', 'LARGE'], ['values', 'names']],
    ['names.forEach(adapter::|', ['add']],
    ['names.stream().map(String::|)', ['length', 'valueOf', 'new']],
    ['list.setOnClickListener(view -> view.|', ['getId']],
    ['list.setOnItemLongClickListener((parent, view, position, id) -> { parent.| })', ['getItemAtPosition']],
    ['list.setOnItemClickListener((parent, view, position, id) -> {\nview.|', ['getId']],
    ['names.sort(Comparator.comparing(name -> name.|))', ['length']],
    ['names.stream().map(name -> name.split(",")).filter(parts -> parts[0].|', ['trim']],
    ['list.post(new Runnable() { public void run() { int own; |', ['own', 'names', 'adapter', 'run', 'finish']],
    ['na|', ['names', 'state', 'adapter', 'twice', 'Size', 'String', 'return', 'this'], ['later', 'public']],
    ['{ int gone; } twice(|', ['names', 'null'], ['gone', 'return']],
    ['Map<String, |> map;', ['Integer'], ['names']],
    ['Object view = (Te|) list;', ['TextView'], ['names']],
  ])('%s', (statements, offered, withheld) => expectLabels(activity(statements), offered, withheld));

  test.each([
    'String |',
    'List<String> na| = null;',
    'for (int |',
    'names.forEach(na| -> {});',
    '// list.|',
    '"a.|"',
    '12|',
  ])('offers nothing at %s', async (statements) =>
    expect(await assistant.complete(cursorIn(activity(statements)))).toBeNull(),
  );
});

describe('among members', () => {
  test.each<[string, string[], string[]?]>([
    ['pri|', ['private', 'void', 'ListView'], ['adapter', 'return']],
    ['private Li|', ['ListView', 'static']],
    ['@Ov|\nvoid run() {}', ['Override'], ['String']],
    ['static void run() { | }', ['twice'], ['adapter', 'this', 'finish']],
    ['class Rows extends Unknown { void run(int own) { twice(| } }', ['own', 'adapter']],
    ['class Rows extends Base|', ['BaseAdapter']],
    ['<Item extends View> void show(Item item) { item.| }', ['getId']],
    ['int count = adapter.|', ['getCount']],
  ])('%s', (members, offered, withheld) => expectLabels(activity('', members), offered, withheld));

  test.each(['void sho|', 'void show(int |) {}', 'class Ro| {}', 'private int |'])(
    'offers nothing at %s',
    async (members) => {
      expect(await optionsIn(activity('', members))).toEqual([]);
    },
  );
});

describe('above the class', () => {
  test.each<[string, string[], string[]?]>([
    ['imp|', ['import']],
    ['import |', ['android', 'java', 'static']],
    ['import android.|', ['widget'], ['ListView']],
    ['import android.widget.Li|;', ['ListView']],
    ['import android.view.View.|', ['OnClickListener'], ['VISIBLE']],
    ['import static java.|', ['lang']],
    ['import static java.lang.Math.|', ['max', 'PI']],
  ])('%s', (line, offered, withheld) => expectLabels(`${line}\npublic class MainActivity {}`, offered, withheld));
});

test('replaces the word from its start', async () => {
  const cursor = cursorIn(activity('list.set|'));
  expect((await assistant.complete(cursor))?.from).toBe(cursor.offset - 'set'.length);
});

test('fills in type arguments', async () => {
  expect(await optionsIn(activity('adapter.|'))).toContainEqual({
    label: 'getItem',
    kind: 'method',
    detail: '(int position): String',
    parameters: ['position'],
  });
});

test('asks for an import only where one is missing', async () => {
  const options = await optionsIn(activity('|'));
  const importsFor = (name: string) =>
    options.filter(({ label }) => label === name).map(({ needsImport }) => needsImport);
  expect(importsFor('Intent')).toEqual(['android.content.Intent']);
  expect(importsFor('AlertDialog')).toEqual([undefined]);
  expect(importsFor('R')).toEqual([undefined]);
});

test('lets a local variable hide a field', async () => {
  const options = await optionsIn(activity('int adapter; |'));
  expect(options.filter(({ label }) => label === 'adapter')).toEqual([
    { label: 'adapter', kind: 'variable', detail: 'int' },
  ]);
});

test('respects access across packages', async () => {
  const planet = 'package data; public class Planet { public int open; protected int kin; int near; private int own; }';
  const options = await optionsIn(activity('new data.Planet().|'), { 'data/Planet.java': planet });
  expect(options.filter(({ kind }) => kind === 'field').map(({ label }) => label)).toEqual(['open']);
});

test('knows the ids while a layout is broken', async () => {
  const options = await optionsIn(activity('R.id.|'), { 'res/layout/row.xml': '<TextView android:' });
  expect(options.map(({ label }) => label)).toContain('planets');
});
