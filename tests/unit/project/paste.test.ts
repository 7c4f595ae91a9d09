import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildProject } from '../../../src/lib/device/build';
import type { ProjectFiles } from '../../../src/lib/device/files';
import { assistant } from '../../../src/lib/device/worker/assistant';
import { addImports, findMissing, pasteCode, type Created, type Pasted } from '../../../src/lib/project/paste';
import { activity, layout, MAIN, run, SIZE, XMLNS } from './run';
import { MANIFEST } from './samples';

const STRINGS = 'res/values/strings.xml';
const LAYOUT = 'res/layout/main.xml';
const APP = {
  [MAIN]: activity('setContentView(R.layout.main);'),
  [LAYOUT]: layout(''),
  [STRINGS]: '<resources>\n    <string name="title">Old</string>\n</resources>\n',
  'AndroidManifest.xml': MANIFEST,
};

const BLOG_ACTIVITY = `package org.blog.demo;

import android.app.Activity;
import org.blog.demo.model.Fruit;

public class MainActivity extends Activity {
    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(R.layout.activity_list);
        ListView list = findViewById(R.id.list);
        list.setAdapter(new FruitAdapter(this, Arrays.asList(new Fruit("Fig {"))));
    }
}`;
const BLOG_CLASSES = `class Fruit {
    final String name;
    Fruit(String name) { this.name = name; }
}

// Shows one fruit in each row.
public class FruitAdapter extends ArrayAdapter<Fruit> {
    FruitAdapter(Context context, List<Fruit> fruit) { super(context, 0, fruit); }

    @Override
    public View getView(int position, View row, ViewGroup parent) {
        row = LayoutInflater.from(getContext()).inflate(R.layout.row, parent, false);
        ((TextView) row.findViewById(R.id.name)).setText(getItem(position).name);
        ImageView icon = row.findViewById(R.id.icon);
        icon.setImageResource(R.drawable.fig);
        return row;
    }
}`;

function paste(files: ProjectFiles, text: string, openPath?: string): Pasted {
  const result = pasteCode(files, text, openPath);
  if (result.kind === 'refused') throw new Error(result.message);
  return result;
}

async function missingIn(files: ProjectFiles) {
  return findMissing(files, (await buildProject(files)).diagnostics);
}

async function withMissingCreated(files: ProjectFiles): Promise<ProjectFiles> {
  return (await missingIn(files)).reduce((before, { create }) => (create(before) as Created).files, files);
}

test('a whole article lands in the right files, and runs', async () => {
  const article = `Step 1: the row (it's simple).\n${layout(`<TextView android:id="@+id/name" ${SIZE} />
    <ImageView android:id="@+id/icon" ${SIZE} />`)}
Then create activity_list.xml:\n<?xml version="1.0"?>\n<ListView android:id="@+id/list" ${SIZE} />
And a picture:\n<shape ${XMLNS} />
MainActivity.java\n\`\`\`java\n${BLOG_ACTIVITY}\n\`\`\`\nThe adapter is next.\n${BLOG_CLASSES}\nThat is all!`;
  const { files, placements } = await addImports(paste(APP, article), assistant);
  expect(placements.map(({ action, path }) => `${action} ${path}`)).toEqual([
    `replaced ${MAIN}`,
    'added java/com/ada/shop/Fruit.java',
    'added java/com/ada/shop/FruitAdapter.java',
    'added res/layout/row.xml',
    'added res/layout/activity_list.xml',
    'added res/drawable/fig.xml',
  ]);
  expect((await run(files, 'screen')).lines.join()).toContain('#name "Fig {"');
});

const numbered = (format: (number: number) => string) => (text: string) =>
  text
    .split('\n')
    .map((line, index) => format(index + 1) + line)
    .join('\n');

test.each(
  Object.entries({
    'line numbers': numbered((number) => `${number} `),
    'padded numbers with dots': numbered((number) => `${String(number).padStart(2, '0')}.\t`),
    'a gutter of its own': (text: string) =>
      text
        .split('\n')
        .map((_line, index) => `${index + 1}\n`)
        .join('') + text,
    'curly quotes': (text: string) => text.replace(/"([^"]*)"/g, '“$1”'),
    'non-breaking spaces': (text: string) => text.replaceAll(' ', '\u00a0'),
    'a mark and CRLF': (text: string) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
    entities: (text: string) => text.replaceAll('<', '&lt;').replaceAll('>', '&gt;'),
  }),
)('text with %s pastes as the clean text', (_name, mangle) => {
  for (const text of [BLOG_ACTIVITY, BLOG_CLASSES, layout(`<TextView ${SIZE} />`).trim()]) {
    expect(paste(APP, mangle(text)).files).toEqual(paste(APP, text).files);
  }
});

test('a bare method joins its class or replaces its namesake, and statements end onCreate', async () => {
  const method = (word: string): string =>
    `int count = 2;\n\n@Override\nprotected void onStart() {\n    super.onStart();\n    Log.d("a", "${word}" + count);\n}`;
  let { files } = paste(APP, method('first'));
  ({ files } = paste(files, method('second')));
  ({ files } = await addImports(paste(files, 'if (count > 1) Log.d("a", "made");\nelse finish();'), assistant));
  expect((await run(files)).lines).toEqual(['D/a: made', 'D/a: second2']);
});

test('getView goes to the adapter, whichever file is open', () => {
  const { placements } = paste(paste(APP, BLOG_CLASSES).files, 'public int getCount() { return 1; }', MAIN);
  expect(placements).toEqual([{ path: 'java/com/ada/shop/FruitAdapter.java', action: 'merged' }]);
});

test('values are merged by name', () => {
  const { files } = paste(APP, '<resources><string name="title">New</string><color name="a">#fff</color></resources>');
  expect(paste(files, '<string name="more">More</string>').files).toMatchObject({
    [STRINGS]:
      '<resources>\n    <string name="title">New</string>\n    <string name="more">More</string>\n</resources>\n',
    'res/values/colors.xml': expect.stringContaining('<color name="a">#fff</color>'),
  });
});

test('a bare view joins the open layout, and a menu takes the name that the Java wants', () => {
  expect(paste(APP, `<Button ${SIZE} />`, LAYOUT).placements).toEqual([{ path: LAYOUT, action: 'merged' }]);
  const files = { ...APP, [MAIN]: activity('int menu = R.menu.actions;') };
  expect(paste(files, '<menu><item android:title="A" /></menu>').placements[0].path).toBe('res/menu/actions.xml');
});

test('a manifest moves to the app’s package, and an activity replaces its namesake', async () => {
  const manifest = MANIFEST.replace('<manifest', '<manifest package="org.blog"').replace('".Main', '"org.blog.Main');
  const element = /<activity[^]*<\/activity>/.exec(MANIFEST)![0].replace('<activity', '<activity android:label="New"');
  const { files } = paste(paste(APP, manifest).files, element);
  expect(String(files['AndroidManifest.xml']).match(/<activity/g)).toHaveLength(1);
  expect((await run(files, 'screen')).lines[1]).toBe('activity MainActivity "New"');
});

test('what is missing is listed, and creating it makes the app run', async () => {
  const { files } = await addImports(paste(APP, `${BLOG_ACTIVITY}\n${BLOG_CLASSES}`), assistant);
  expect((await missingIn(files)).map(({ description }) => description).sort()).toEqual([
    'the id icon',
    'the id list',
    'the id name',
    'the layout activity_list',
    'the layout row',
    'the picture fig',
  ]);
  expect((await run(await withMissingCreated(files), 'screen')).lines.join()).toContain('#name "Fig {"');
});

test('strings, colours, views and activities are created too', async () => {
  const onCreate = `setContentView(R.layout.main); Button go = findViewById(R.id.go);
    go.setOnClickListener(view -> startActivity(new android.content.Intent(this, Details.class)));`;
  const files = {
    ...APP,
    [MAIN]: activity(onCreate),
    [LAYOUT]: layout(`<TextView ${SIZE} android:text="@string/hello_world" android:textColor="@color/ink" />`),
    'java/Details.java': 'package com.ada.shop; public class Details extends android.app.Activity {}',
  };
  expect((await missingIn(files)).map(({ type }) => type)).toEqual(['string', 'color', 'activity']);
  const { lines } = await run(await withMissingCreated(await withMissingCreated(files)), 'screen\ntap #go\nscreen');
  expect(lines.join()).toMatch(/"Hello world".*activity Details/);
});

test('prose is refused, and any text gives a result', () => {
  expect(pasteCode(APP, 'Thanks for reading.')).toMatchObject({ kind: 'refused', reason: 'no-app' });
  const pieces = `${BLOG_ACTIVITY}\n${BLOG_CLASSES}\n${MANIFEST}${APP[STRINGS]}${APP[LAYOUT]}`.split(/(?<=[\n ])/);
  const text = fc.array(fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 2 })), {
    size: 'medium',
  });
  const property = fc.property(text, (parts) => ['pasted', 'refused'].includes(pasteCode(APP, parts.join('')).kind));
  fc.assert(property, { seed: 1, numRuns: 300 });
});
