import { expect, test } from 'vitest';
import { addressOf, classEntries } from '../../../src/components/reference/classes';
import { search, type SearchEntry } from '../../../src/components/reference/search';

test('a class lists its members, its inherited constructors and its ancestors', () => {
  const { members, ancestors } = classEntries.get('android.widget.ListView')!;
  expect(members).toContainEqual({
    name: 'ListView',
    kind: 'constructor',
    signature: 'public ListView(Context context)',
  });
  expect(members).toContainEqual({ name: 'getDivider', kind: 'method', signature: 'public Drawable getDivider()' });
  expect(ancestors.slice(0, 2)).toEqual(['android.widget.AbsListView', 'android.widget.AdapterView']);
});

test('a nested class is on the page of the class around it', () => {
  expect(addressOf(classEntries.get('android.view.View$OnClickListener')!)).toBe(
    'reference/android.view.View/#View.OnClickListener',
  );
});

test('search wants every word, and puts the exact name first', () => {
  const entries: SearchEntry[] = [
    ['getDividerHeight', 'ListView', ''],
    ['android:divider', 'ListView', ''],
    ['android:divider', 'LinearLayout', ''],
  ];
  expect(search(entries, 'listview.divider')).toEqual([entries[1], entries[0]]);
  expect(search(entries, ' ( ')).toEqual([]);
});
