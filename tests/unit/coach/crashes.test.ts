import { expect, test } from 'vitest';
import { explainCrash, GENERAL_EXPLANATION } from '../../../src/lib/coach/explain-crash';
import { crashOf, INFLATE, type Parts } from './list-app';

const HOLDER = 'static class Holder { TextView name; }';

// Mistakes that no conformance case makes. Each is run, so that the message is the one that the phone gives.
test.each<[string, Parts, string]>([
  [
    'a holder that was never stored',
    {
      members: HOLDER,
      obtain: `Holder holder; if (row == null) { row = ${INFLATE}; holder = new Holder(); holder.name = name(row); }
        else holder = (Holder) row.getTag();`,
      bind: 'holder.name.setText("");',
    },
    'The Holder is null. Store it with setTag',
  ],
  [
    'two holders under one view type',
    {
      members: `${HOLDER} static class NoteHolder {}`,
      obtain: `if (row == null) { row = ${INFLATE}; row.setTag(task.urgent ? new NoteHolder() : new Holder()); }`,
      bind: 'if (!task.urgent) { Holder holder = (Holder) row.getTag(); }',
    },
    'built with a NoteHolder came back for an item that needs a Holder',
  ],
  ['a null convertView', { obtain: '' }, 'convertView is null until'],
  [
    'a row’s view sought in the activity',
    { bind: '((TextView) findViewById(R.id.note)).setText("");' },
    'Search the row',
  ],
  [
    'a view of another type',
    { bind: 'Object image = (ImageView) row.findViewById(R.id.name);' },
    'takes it for ImageView',
  ],
  [
    'a wrapped adapter',
    { onTap: 'list.addHeaderView(new View(this)); Object own = (TaskAdapter) list.getAdapter();' },
    'wraps your adapter',
  ],
  [
    'a dialog with the application’s context',
    { onTap: 'new AlertDialog.Builder(getApplicationContext()).show();' },
    'Pass the activity',
  ],
  [
    'a lost listener',
    { members: 'interface SaveListener { void onSave(); } SaveListener listener;', onTap: 'listener.onSave();' },
    'onSave was called on a null SaveListener',
  ],
  ['a click listener on a list', { onTap: 'list.setOnClickListener(view -> {});' }, 'Use setOnItemClickListener'],
  ['an id for a layout', { onTap: 'setContentView(R.id.list);' }, 'R.id where R.layout belongs'],
  [
    'a missing table',
    { onTap: 'SQLiteDatabase.create(null).rawQuery("SELECT * FROM pets", null);' },
    'no table “pets”',
  ],
  ['broken SQL', { onTap: 'SQLiteDatabase.create(null).execSQL("CREATE TABLEpets (name)");' }, '“TABLEpets”'],
  ['a field of null', { onTap: 'Task none = null; String name = none.name;' }, 'the field name of a null Task'],
  ['a second Looper', { onTap: 'Looper.prepare();' }, 'has a Looper already'],
  ['an unmodifiable list', { onTap: 'List.of(1).add(2);' }, 'fixed size'],
  ['a wrong format', { onTap: 'String.format("%d", 1.5);' }, 'format string'],
])('explains %s', async (_, parts, words) => {
  expect(explainCrash(await crashOf(parts, ['scroll 1500', 'tap #go'])).text).toContain(words);
});

test('an exception of the app’s own class gets the general explanation', async () => {
  const chain = await crashOf({ members: 'class Oops extends Error {}', onTap: 'throw new Oops();' }, ['tap #go']);
  expect(explainCrash(chain)).toBe(GENERAL_EXPLANATION);
});
