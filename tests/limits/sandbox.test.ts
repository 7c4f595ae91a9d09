// Whatever an app calls its things, they are its own.
import { describe, expect, test } from 'vitest';
import { buildProject } from '../../src/lib/device/build';
import { supportFor } from '../../src/lib/java/runtime/core/support';
import { Machine, type Host } from '../../src/lib/java/runtime/core/machine';
import { playFiles } from './play';
import { activityThatRuns } from './runaways';

const XML = 'xmlns:android="http://schemas.android.com/apk/res/android"';
const SIZE = 'android:layout_width="match_parent" android:layout_height="wrap_content"';

const INHERITED = ['constructor', '__proto__', 'prototype', 'hasOwnProperty', 'valueOf', '__defineGetter__'];
const JAVASCRIPT = 'eval globalThis self arguments undefined NaN function let await typeof delete in Math BigInt'.split(
  ' ',
);
const EMITTER = [
  't0',
  'frame',
  'caught',
  'support',
  'defineClass',
  'suspendable',
  '$',
  '$0',
  'a$1',
  'Object$0',
  'é',
  '𝒳',
];
const SUPPORT = Object.keys(supportFor(new Machine({} as Host))).filter((name) => name !== 'equals');

function runApp(statements: string, members = '', files = {}, steps = ''): Promise<string> {
  return playFiles({ 'MainActivity.java': activityThatRuns(statements, members), ...files }, steps);
}

function linesOf(values: readonly string[]): string {
  return values.map((value) => `${value}\n`).join('');
}

describe('names in Java', () => {
  const names = [...INHERITED, ...JAVASCRIPT, ...EMITTER, ...SUPPORT, '\\u0065val2'];

  test('serve as classes, fields, methods, variables, labels and constants', async () => {
    const classes = names.map(
      (name, index) => `class Use${index} {
        static class ${name} { int ${name} = 1; int ${name}() { return ${name}; } }
        enum Kind { ${name} }
        record Pair(int ${name}) {}
        static int ${name}(int ${name}) { Thread.yield(); return ${name}; }
        static int sum() {
          ${name} ${name} = new ${name}();
          java.util.function.IntSupplier read = () -> ${name}.${name}();
          ${name}: for (;;) { for (;;) break ${name}; }
          return ${name}(read.getAsInt()) + new Pair(1).${name}() + Kind.valueOf("${name}").ordinal();
        }
      }`,
    );
    const sums = names.map((_, index) => `Use${index}.sum()`).join(' + ');
    const main = `class Main { public static void main(String[] a) { new Thread(() -> System.out.println(${sums})).start(); } }`;
    expect(await playFiles({ 'Main.java': [main, ...classes].join('\n') })).toBe(`${2 * names.length}\n`);
  });

  test('serve as packages and files', async () => {
    const source = `package __proto__.constructor;
      class prototype { public static void main(String[] a) { throw new Error(prototype.class.getName()); } }`;
    expect(await playFiles({ '__proto__/`${self}`"*/\u2028.java': source })).toBe(
      'crash: java.lang.Error: __proto__.constructor.prototype\nat \u2028.java:2\n',
    );
  });

  test.each([
    'globalThis',
    'eval("1")',
    'this.constructor',
    '"".__proto__',
    'new int[0].constructor',
    'stack',
    'fuel.left',
  ])('that the app has not declared are errors: %s', async (expression) =>
    expect(await runApp(`Object found = ${expression};`)).toMatch(/^error: .*cannot find symbol/),
  );

  test('all end in a number of their own in the output', async () => {
    const source = 'class zz { static int zz; int zz(int zz) { zz: for (;;) { for (;;) break zz; } return zz; } }';
    const { build } = await buildProject({ 'zz.java': source });
    const outsideStrings = build!.program.code.replace(/"[^"]*"/g, '');
    expect(outsideStrings).toContain('zz$');
    expect(outsideStrings).not.toMatch(/zz(?!\$\d)/);
  });
});

test('strings stay strings, as constants, as cases and in sums', async () => {
  const texts = [
    '"; throw 1; //',
    "'",
    '`${self}`',
    '*/',
    '\\',
    '\u2028',
    '\u2029x',
    '</script>',
    '$&',
    '\ud800',
    ...INHERITED,
  ];
  const literals = texts.map((text) => JSON.stringify(text));
  const cases = literals.map((literal) => `case ${literal} -> System.out.println(${literal} + text);`);
  const loop = `for (String text : new String[] {${literals}}) switch (text) { ${cases.join('\n')} }`;
  expect(await runApp(loop)).toBe(linesOf(texts.map((text) => text + text)));
});

describe('keys', () => {
  const forEachKey = (statements: string): string =>
    `for (String key : new String[] {${INHERITED.map((key) => `"${key}"`)}}) { ${statements} }`;

  test.each([
    ['HashMap', 'var it = new HashMap<String, String>();', 'it.containsKey(key)', 'it.put(key, "v")', 'it.get(key)'],
    ['ArrayMap', 'var it = new ArrayMap<String, String>();', 'it.containsKey(key)', 'it.put(key, "v")', 'it.get(key)'],
    ['Bundle', 'var it = new Bundle();', 'it.containsKey(key)', 'it.putString(key, "v")', 'it.getString(key)'],
    ['Intent', 'var it = new Intent();', 'it.hasExtra(key)', 'it.putExtra(key, "v")', 'it.getStringExtra(key)'],
    ['ContentValues', 'var it = new ContentValues();', 'it.containsKey(key)', 'it.put(key, "v")', 'it.get(key)'],
    [
      'JSONObject',
      'var it = new JSONObject();',
      'it.has(key)',
      'it = new JSONObject("{" + key + ": v}")',
      'it.get(key)',
    ],
    [
      'preferences',
      'var it = getPreferences(0);',
      'it.contains(key)',
      'it.edit().putString(key, "v").commit()',
      'it.getAll().get(key)',
    ],
    [
      'a cursor',
      'var it = db().rawQuery("SELECT 1", null);',
      'it.getColumnIndex(key) >= 0',
      `(it = db().rawQuery("SELECT 'v' AS " + key, null)).moveToFirst()`,
      'it.getString(it.getColumnIndex(key))',
    ],
  ])('of %s are absent until they are put', async (_name, create, has, put, get) => {
    const use = `${create} System.out.print(${has}); ${put}; System.out.println(${get});`;
    const transcript = await runApp(`try { ${forEachKey(use)} } catch (Exception e) { throw new Error(e); }`);
    expect(transcript).toBe(linesOf(INHERITED.map(() => 'falsev')));
  });

  test.each([
    'Class.forName(key)',
    'TimeUnit.valueOf(key)',
    'getSystemService(key)',
    'System.getProperty(key)',
    'getAssets().open(key)',
    'getResources().getIdentifier(key, "id", getPackageName())',
    'getResources().getIdentifier("main", key, "android")',
    'android.graphics.Color.parseColor(key)',
    'java.nio.charset.Charset.forName(key)',
    'Pattern.compile("\\\\p{" + key + "}")',
    'java.text.NumberFormat.getCurrencyInstance(new Locale(key))',
    'TimeZone.getTimeZone(key)',
    'android.net.Uri.parse("a://b?c=d").getQueryParameter(key)',
  ])('find nothing in %s', async (lookup) => {
    const attempt = `try { System.out.println((Object) ${lookup}); } catch (Exception e) { System.out.println("refused"); }`;
    expect(await runApp(forEachKey(attempt))).toMatch(/^((null|0|refused|not simulated: .*)\n)+$/);
  });
});

describe.each(['constructor', '__proto__'])('%s in XML', (name) => {
  const show = (layout: string, members = '', steps = ''): Promise<string> =>
    runApp('setContentView(R.layout.main);', members, { 'res/layout/main.xml': layout }, steps);
  const button = `<Button ${XML} ${SIZE} android:text="Go" android:onClick="${name}"/>`;

  test('is a click handler only if the app has one', async () => {
    const handler = `public void ${name}(View view) { System.out.println("clicked"); }`;
    expect(await show(button, handler, 'tap "Go"')).toContain('clicked');
    expect(await show(button, '', 'tap "Go"')).toContain(`IllegalStateException: Could not find method ${name}(View)`);
  });

  test.each([`<${name} ${XML} ${SIZE}/>`, `<view class="${name}" ${XML} ${SIZE}/>`])(
    'is no class: %s',
    async (layout) => {
      expect(await show(layout)).toContain('ClassNotFoundException');
    },
  );

  test.each([
    `android:${name}="1"`,
    `android:gravity="${name}"`,
    `android:visibility="${name}"`,
    `android:background="@${name}/a"`,
    `android:tag="@android:string/${name}"`,
    `android:tag="?attr/${name}"`,
  ])('is no attribute or value: %s', async (attribute) => {
    expect(await show(`<TextView ${XML} ${SIZE} ${attribute}/>`)).toMatch(/^error: main.xml:1: /);
  });

  test('names resources', async () => {
    const files = {
      [`res/layout/${name}.xml`]: `<TextView ${XML} ${SIZE} android:id="@+id/${name}" style="@style/${name}"/>`,
      'res/values/values.xml': `<resources><string name="${name}">mine</string><attr name="${name}" format="string"/>
        <style name="${name}"><item name="android:text">@string/${name}</item><item name="${name}">a</item></style></resources>`,
    };
    const use = `setContentView(R.layout.${name}); System.out.println(((TextView) findViewById(R.id.${name})).getText());`;
    expect(await runApp(use, '', files)).toBe('mine\n');
  });
});

describe('text cannot pass for an index', () => {
  test('through two methods that share a name', async () => {
    const texts = `interface Texts extends java.util.function.Consumer<String> { default void accept(String text) {} }`;
    const confusion =
      'Texts texts = (Texts & java.util.function.IntConsumer) index -> System.out.println(index); texts.accept("constructor");';
    expect(await runApp(confusion, texts)).toMatch(/^not simulated: One class with both Consumer.\w+ and IntConsumer/);
  });

  test('through a raw collection', async () => {
    const confusion = `List raw = new ArrayList(Map.of("key", "constructor").entrySet());
      Integer[] boxes = (Integer[]) raw.toArray(new Integer[1]);
      System.out.println(new String[] {"element"}[boxes[0]]);`;
    expect(await runApp(confusion)).toMatch(/^(element\n|crash: .*ArrayStoreException)/s);
  });

  test('and everyday listeners that share a name can share a class', async () => {
    const listener = `static class Both implements RadioGroup.OnCheckedChangeListener, CompoundButton.OnCheckedChangeListener {
      public void onCheckedChanged(RadioGroup group, int id) { System.out.println("group " + id); }
      public void onCheckedChanged(CompoundButton button, boolean isChecked) { System.out.println("box " + isChecked); } }`;
    const use = `CheckBox check = new CheckBox(this); check.setOnCheckedChangeListener(new Both()); check.toggle();
      RadioGroup group = new RadioGroup(this); group.setOnCheckedChangeListener(new Both()); group.check(7);`;
    expect(await runApp(use, listener)).toBe('box true\ngroup 7\n');
  });
});
