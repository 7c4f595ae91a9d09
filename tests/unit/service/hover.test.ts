import { expect, test } from 'vitest';
import { assistant } from '../../../src/lib/device/worker/assistant';
import { activity, cursorIn } from './projects';

test.each<[string, string, string?]>([
  ['na|mes.clear();', 'List<String> names'],
  ['ada|pter.clear();', 'private ArrayAdapter<String> adapter', 'com.example.MainActivity'],
  ['adapter.get|Item(0);', 'public String getItem(int position)', 'android.widget.ArrayAdapter'],
  ['adapter.get|Item("first");', 'public String getItem(int position)', 'android.widget.ArrayAdapter'],
  ['twi|ce(1);', 'static int twice(int number)', 'com.example.MainActivity'],
  ['var pa|irs = Map.of("a", 1);', 'Map<String, Integer> pairs'],
  ['for (var na|me : names) {}', 'String name'],
  ['list.setOnItemClickListener((par|ent, view, position, id) -> {});', 'AdapterView<?> parent'],
  ['list.setOnItemLongClickListener((parent, view, position, i|d) -> {});', 'long id'],
  ['int id = R.id.pla|nets;', 'public static final int planets', 'com.example.R.id'],
  ['Si|ze size;', 'enum Size', 'com.example.MainActivity'],
  ['Base|Adapter rows;', 'public abstract class BaseAdapter implements ListAdapter, SpinnerAdapter', 'android.widget'],
  ['class Box<T> { Box(T item) {} } new Bo|x<>("a");', 'Box<String>(String item)', 'Box'],
  ['int count = new int[0].len|gth;', 'public final int length'],
])('%s', async (statements, signature, owner) => {
  const hover = await assistant.hover(cursorIn(activity(statements)));
  expect([hover?.signature, hover?.owner]).toEqual([signature, owner]);
});

test('spans the name', async () => {
  const cursor = cursorIn(activity('|names.clear();'));
  expect(await assistant.hover(cursor)).toMatchObject({ start: cursor.offset, end: cursor.offset + 'names'.length });
});

test.each(['miss|ing.clear();', '// na|mes', 'ret|urn;'])('says nothing of %s', async (statements) => {
  expect(await assistant.hover(cursorIn(activity(statements)))).toBeNull();
});
