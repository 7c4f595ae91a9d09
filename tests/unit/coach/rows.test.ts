import { describe, expect, test } from 'vitest';
import { INFLATE, remarkOn, SCROLLING, staysSilent, type Parts } from './list-app';

const whenBuilt = (code: string) => `if (row == null) { row = ${INFLATE}; ${code} }`;
const TWO_TYPES = `public int getViewTypeCount() { return 2; }
  public int getItemViewType(int position) { return getItem(position).urgent ? 1 : 0; }`;
const STAR = 'android.R.drawable.btn_star_big';
const addPicture = (id: string) =>
  `ImageView icon = new ImageView(MainActivity.this); ((ViewGroup) row).addView(icon); icon.setImageResource(${id});`;
const TICK_AND_SCROLL = ['tap row 1 #done', ...SCROLLING];

describe('ignored-convert-view', () => {
  test('points at the inflation, and counts the rows turned down', async () => {
    const remark = await remarkOn({ obtain: `row = ${INFLATE};` });
    expect(remark).toMatchObject({ rule: 'ignored-convert-view', tone: 'fault', lesson: 'recycling' });
    expect(remark.source).toContain('inflate');
    expect(remark.evidence).toMatch(/^3\d used rows offered/);
  });

  staysSilent({
    'a row turned down for its layout': {
      obtain: `if (row == null || !row.getTag().equals(task.urgent)) { row = ${INFLATE}; row.setTag(task.urgent); }`,
    },
  });
});

describe('repeated-lookups', () => {
  const FAR = ['scroll 18000 by 300'];

  test('is a tip, after a long scroll', async () => {
    expect(await remarkOn({}, FAR)).toMatchObject({ rule: 'repeated-lookups', tone: 'tip' });
  });

  staysSilent({ 'a short scroll': {} });
  staysSilent(
    {
      'a ViewHolder': {
        members: 'static class Holder { TextView name; }',
        obtain: whenBuilt('Holder holder = new Holder(); holder.name = name(row); row.setTag(holder);'),
        bindsName: false,
        bind: '((Holder) row.getTag()).name.setText(task.name);',
      },
      'a HolderView': {
        members: `class TaskView extends FrameLayout {
          final TextView name;
          TaskView() { super(MainActivity.this); inflate(getContext(), R.layout.row, this); name = name(this); }
        }`,
        obtain: 'if (row == null) row = new TaskView();',
        bindsName: false,
        bind: '((TaskView) row).name.setText(task.name);',
      },
    },
    FAR,
  );
});

describe('leftover-in-row', () => {
  test.each<[string, Parts, RegExp, string]>([
    [
      'a text set only when the row is built',
      { obtain: whenBuilt('name(row).setText(task.name);'), bindsName: false },
      /text, in the TextView “name”.*only when the row is built/,
      'setText(task.name)',
    ],
    [
      'a text that says nothing of its item, set only when the row is built',
      { obtain: whenBuilt('name(row).setText("#" + position * 3);'), bindsName: false },
      /only when the row is built/,
      'position * 3',
    ],
    [
      'a colour chosen only when the row is built',
      { obtain: whenBuilt('name(row).setTextColor(task.urgent ? Color.RED : Color.BLUE);') },
      /text colour.*only when the row is built/,
      'Color.BLUE',
    ],
    [
      'stripes painted only when the row is built',
      { obtain: whenBuilt('row.setBackgroundColor(position % 2 == 0 ? Color.WHITE : Color.LTGRAY);') },
      /background.*only when the row is built/,
      'LTGRAY',
    ],
    [
      'a picture chosen only when the row is built',
      { obtain: whenBuilt(addPicture(`task.urgent ? ${STAR}_on : ${STAR}_off`)) },
      /picture.*only when the row is built/,
      'setImageResource',
    ],
    ['a colour with no else', { bind: 'if (task.urgent) name(row).setTextColor(Color.RED);' }, /colour.*else/, 'RED'],
    ['a text with no else', { bind: 'if (task.note != null) note(row).setText(task.note);' }, /“note”.*else/, 'note'],
    ['a view never shown again', { bind: 'if (task.urgent) box(row).setVisibility(View.GONE);' }, /else/, 'GONE'],
    [
      'a result that stays while the next loads',
      {
        bind: 'View v = row; v.setTag(task); handler.postDelayed(() -> { if (v.getTag() == task) note(v).setText(task.name); }, 900);',
      },
      /before you start loading/,
      'postDelayed',
    ],
  ])('finds %s', async (_, parts, text, source) => {
    const remark = await remarkOn(parts, ['wait 1000', ...SCROLLING]);
    expect(remark.rule).toBe('leftover-in-row');
    expect(remark.text).toMatch(text);
    expect(remark.source).toContain(source);
  });

  test('finds a check that only the row remembers', async () => {
    const remark = await remarkOn({}, TICK_AND_SCROLL);
    expect(remark.text).toMatch(/check mark.*Keep it in your data/);
    expect(remark.evidence).toMatch(/^Position \d+ got the check mark from position 1\./);
    expect(remark.source).toContain('name(row).setText');
  });

  staysSilent({
    'a reset in the else branch': {
      bind: 'if (task.urgent) name(row).setTextColor(Color.RED); else name(row).setTextColor(Color.BLACK);',
    },
    'a reset before the if': { bind: 'row.setBackground(null); if (task.urgent) row.setBackgroundColor(Color.RED);' },
    'a style for each view type': {
      adapterMembers: TWO_TYPES,
      obtain: whenBuilt('if (task.urgent) name(row).setTextColor(Color.RED);'),
    },
    'a badge that a row keeps for life': {
      members: 'int built;',
      obtain: whenBuilt('note(row).setText("View " + ++built); note(row).setBackgroundColor(0xFF000000 + built);'),
    },
    'a badge whose colours come round again': {
      members: 'int built;',
      obtain: whenBuilt('note(row).setText("View " + ++built); note(row).setBackgroundColor(0xFF000000 + built % 3);'),
    },
    'a colour of its own for each row view': {
      members: 'int built;',
      obtain: whenBuilt('row.setBackgroundColor(0xFF000000 + ++built);'),
    },
    'one colour and one picture for all rows': {
      obtain: whenBuilt(`name(row).setTextColor(Color.BLUE); ${addPicture(`${STAR}_on`)}`),
    },
    'rows that the adapter matches to items by their colour': {
      obtain: `if (row == null || !row.getTag().equals(task.urgent)) {
        row = ${INFLATE}; row.setTag(task.urgent); name(row).setTextColor(task.urgent ? Color.RED : Color.BLUE); }`,
    },
    'a colour set only if it is wrong': {
      bind: `int colour = task.urgent ? Color.RED : Color.BLUE;
        if (name(row).getCurrentTextColor() != colour) name(row).setTextColor(colour);`,
    },
    'old text in a hidden view': {
      bind: 'note(row).setVisibility(task.note == null ? View.GONE : View.VISIBLE); if (task.note != null) note(row).setText(task.note);',
    },
    'old text in a hidden parent': {
      bind: 'row.findViewById(R.id.extra).setVisibility(task.note == null ? View.GONE : View.VISIBLE); if (task.note != null) note(row).setText(task.note);',
    },
    'children that are made afresh': {
      bind: `ViewGroup extra = row.findViewById(R.id.extra); extra.removeAllViews();
        if (task.note != null) { TextView chip = new TextView(MainActivity.this); extra.addView(chip); chip.setText(task.note); }`,
    },
    'a view outside the list': { bind: 'if (position == 3) ((Button) findViewById(R.id.go)).setText(task.name);' },
    'a setter skipped when the value is right': {
      bind: 'if (box(row).isChecked() != task.urgent) box(row).setChecked(task.urgent);',
    },
  });
  staysSilent(
    {
      'a check kept in the data': {
        bind: 'box(row).setOnCheckedChangeListener((box, done) -> task.done = done); box(row).setChecked(task.done);',
      },
    },
    TICK_AND_SCROLL,
  );
});

describe('late-result', () => {
  const load = (result: string): Parts => ({
    bind: `View view = row; view.setTag(task); note(view).setText("…");
      new Thread(() -> { SystemClock.sleep(600); runOnUiThread(() -> { ${result} }); }).start();`,
  });
  const FLING = ['scroll 1500 by 100', 'wait 1000'];

  test('follows a result through a thread and a post', async () => {
    const remark = await remarkOn(load('note(view).setText("About " + task.name);'), FLING);
    expect(remark.rule).toBe('late-result');
    expect(remark.evidence).toMatch(/^The text for position \d+ took 6\d\d ms, and went to position \d+\. \d+ results/);
    expect(remark.source).toContain('About');
  });

  staysSilent(
    {
      'a check of the tag': load('if (view.getTag() == task) note(view).setText("About " + task.name);'),
      'a search for the right row': load(
        'View now = list.findViewWithTag(task); if (now != null) note(now).setText("Ready");',
      ),
      'a refresh of every row': load(
        'for (int i = 0; i < list.getChildCount(); i++) note(list.getChildAt(i)).setText("Ready");',
      ),
    },
    FLING,
  );
});

describe('lost-row-height', () => {
  const NO_PARENT = 'getLayoutInflater().inflate(R.layout.row, null)';

  test('gives the height asked for and the height got', async () => {
    const remark = await remarkOn({ obtain: `if (row == null) row = ${NO_PARENT};` }, []);
    expect(remark).toMatchObject({ rule: 'lost-row-height', lesson: 'base-adapter' });
    expect(remark.evidence).toContain('asks for 64dp, and the first row got 32dp');
  });

  staysSilent({
    'a height set in Java': {
      obtain: `if (row == null) { row = ${NO_PARENT}; row.setLayoutParams(new AbsListView.LayoutParams(-1, 80)); }`,
    },
    'a minHeight': { obtain: `if (row == null) row = ${NO_PARENT};`, rowAttributes: 'android:minHeight="64dp"' },
  });
});

describe('swallowed-click', () => {
  const onCreate = 'list.setOnItemClickListener((parent, row, position, id) -> {});';
  const TAPS = ['tap row 1', 'rotate', 'tap row 2'];

  test('names the focusable view, at its line of XML, once across a rotation', async () => {
    const remark = await remarkOn({ onCreate }, TAPS);
    expect(remark.text).toContain('the CheckBox “done”');
    expect(remark.evidence).toMatch(/^2 taps/);
    expect(remark.source).toContain('<CheckBox');
  });

  staysSilent(
    {
      'blocked descendants': { onCreate, rowAttributes: 'android:descendantFocusability="blocksDescendants"' },
      'a list that wants no clicks': {},
    },
    TAPS,
  );
});

describe('data-changed-silently', () => {
  test('sees a stale count', async () => {
    const remark = await remarkOn({ onTap: 'tasks.add(new Task(300));' }, ['tap #go']);
    expect(remark.rule).toBe('data-changed-silently');
    expect(remark.evidence).toBe('There are 301 items now; the list last heard of 300.');
  });

  test('sees a stale row', async () => {
    const remark = await remarkOn({ onTap: 'tasks.get(2).name = "Shopping";' }, ['tap #go']);
    expect(remark.evidence).toMatch(/^Position 2 still shows “Task 2”.*Shopping/);
  });

  staysSilent(
    {
      'a notification': { onTap: 'tasks.remove(0); adapter.notifyDataSetChanged();' },
      'a notification on its way': {
        onTap: 'tasks.remove(0); handler.postDelayed(adapter::notifyDataSetChanged, 800);',
      },
      'a field that no row shows': { onTap: 'tasks.get(2).views++;' },
      'a row put right by hand': { onTap: 'name(list.getChildAt(2)).setText(tasks.get(2).name = "Shopping");' },
    },
    ['tap #go', 'wait 1000'],
  );
});
