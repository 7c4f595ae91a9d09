import { expect, test } from 'vitest';
import '../../../src/lib/android';
import { Resources } from '../../../src/lib/android/content/res/resources';
import { styledAttributes } from '../../../src/lib/android/content/res/styled-attributes';
import type { Theme } from '../../../src/lib/android/content/res/theme';
import { State } from '../../../src/lib/android/graphics/state';
import { SparseIntArray } from '../../../src/lib/android/util/sparse-array';
import { Machine, type Host } from '../../../src/lib/java/runtime/core/machine';
import { builtInIds } from '../../../src/lib/resources/built-in';
import type { Files } from '../../../src/lib/resources/read/read-files';
import { compile, layout, NAMESPACES, values, WITH_LIBRARIES } from './project';

const RED = 0xffff0000 | 0;
const BLUE = 0xff0000ff | 0;

async function withTheme(
  files: Files,
  style: string,
  work: (theme: Theme, resources: Resources) => void,
): Promise<void> {
  const { table, diagnostics } = await compile({ ...files, ...WITH_LIBRARIES });
  expect(diagnostics).toEqual([]);
  new Machine({} as Host).enter(() => {
    const resources = Resources.of(table, { landscape: false });
    const theme = resources.newTheme();
    theme.applyStyle(resources.idOf(style), true);
    work(theme, resources);
  });
}

test('an element beats its style, then the default style, the theme and the text appearance', async () => {
  const files = {
    ...layout('style="@style/Own" android:minWidth="1dp"'),
    ...values(`
      <style name="Own"><item name="android:minWidth">2dp</item><item name="android:minHeight">2dp</item></style>
      <style name="App" parent="android:Theme.Material"><item name="android:gravity">top</item>
        <item name="android:textAllCaps">false</item></style>`),
  };
  await withTheme(files, 'style/App', (theme, resources) => {
    const element = resources.xml(resources.idOf('layout/main'));
    const read = styledAttributes({ getTheme: () => theme }, element, 'buttonStyle').withTextAppearance();
    expect([read.dimension('minWidth', 0), read.dimension('minHeight', 0), read.enumName('gravity')]).toEqual([
      1,
      2,
      'center',
    ]);
    expect([read.boolean('textAllCaps', true), read.dimension('textSize', 0)]).toEqual([false, 14]);
  });
});

test('AppCompat’s accent colours a checked box', async () => {
  const files = values('<style name="App" parent="Theme.AppCompat.Light"><item name="colorAccent">#f00</item></style>');
  await withTheme(files, 'style/App', (theme) => {
    const box = theme.attributes.drawable('listChoiceIndicatorMultiple')!;
    expect(box.toPicture(State.enabled | State.checked)).toMatchObject({ paths: [{ fill: RED }] });
    expect(box.toPicture(State.enabled)).toMatchObject({ paths: [{ fill: 0x99000000 | 0 }] });
  });
});

test('a selector shows its first item that fits', async () => {
  const selector = `<selector ${NAMESPACES}><item android:state_pressed="true"><color android:color="#f00"/></item>
    <item><shape android:shape="oval"><solid android:color="#00f"/></shape></item></selector>`;
  await withTheme({ 'res/drawable/a.xml': selector }, 'android:style/Theme.Material', (theme, resources) => {
    const drawable = theme.getDrawable(resources.idOf('drawable/a'));
    expect(drawable.toPicture(State.pressed)).toEqual({ kind: 'color', color: RED });
    expect(drawable.toPicture(State.enabled)).toMatchObject({ shape: 'oval', fill: BLUE });
  });
});

test('resources that name themselves fail or give up, and never hang', async () => {
  const files = {
    'res/drawable/a.xml': `<inset ${NAMESPACES} android:drawable="@drawable/a"/>`,
    ...values('<string name="a">@string/a</string><style name="A" parent="B"/><style name="B" parent="A"/>'),
  };
  await withTheme(files, 'style/A', (theme, resources) => {
    expect(() => theme.getDrawable(resources.idOf('drawable/a'))).toThrow();
    expect(() => resources.getString(resources.idOf('string/a'))).toThrow();
  });
});

test('an adaptive launcher icon builds and can be shown', async () => {
  const files = {
    'res/mipmap-anydpi-v26/icon.xml': `<adaptive-icon ${NAMESPACES}><foreground android:drawable="@drawable/front"/></adaptive-icon>`,
    'res/drawable-v24/front.xml': `<vector ${NAMESPACES} xmlns:aapt="http://schemas.android.com/aapt" android:width="108dp"
      android:height="108dp" android:viewportWidth="108" android:viewportHeight="108"><path android:pathData="M0 0h9v9z">
      <aapt:attr name="android:fillColor"><gradient android:endX="8" android:type="linear">
      <item android:color="#f00" android:offset="0.0"/></gradient></aapt:attr></path></vector>`,
  };
  await withTheme(files, 'android:style/Theme.Material', (theme, resources) => {
    const icon = theme.getDrawable(resources.idOf('mipmap/icon'));
    expect(icon.getIntrinsicWidth()).toBe(72);
    expect(JSON.stringify(icon.toPicture(0))).toContain(`"fill":${RED}`);
  });
});

test('every built-in drawable loads, and draws or ripples', async () => {
  await withTheme({}, 'style/Theme.Material3.Light', (theme) => {
    const state = State.enabled | State.activated;
    for (const [name, id] of [...builtInIds].filter(([each]) => each.includes('drawable/'))) {
      const drawable = theme.getDrawable(id);
      expect(drawable.toPicture(state) ?? drawable.rippleColor(state), name).toBeDefined();
    }
  });
});

test('a sparse array keeps its keys in order', () => {
  const array = new SparseIntArray();
  for (const key of [7, 2, 9, 2]) array.put(key, key * 10);
  array.delete(9);
  expect([array.toString(), array.get(3), array.indexOfKey(3)]).toEqual(['{2=20, 7=70}', 0, -2]);
});
