import { expect, test } from 'vitest';
import type { ViewFrame } from '../../../src/lib/android/frame/view-frame';
import { Html } from '../../../src/lib/android/text/html';
import type { ViewGroup } from '../../../src/lib/android/view/view-group';
import type { CheckBox } from '../../../src/lib/android/widget/check-box';
import type { EditText } from '../../../src/lib/android/widget/edit-text';
import type { TextView } from '../../../src/lib/android/widget/text-view';
import { layOut, sized, withViews, WRAPPED } from './screen';

const PICTURE = {
  'res/drawable/wide.xml': `<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <size android:width="40dp" android:height="20dp" /><solid android:color="#000" /></shape>`,
};

function textsOf(frame: ViewFrame): string[] {
  return frame.text!.runs.map((run) => run.text);
}

test('a change gives new frames to a view and its ancestors, and leaves its siblings theirs', () =>
  withViews<TextView[]>(`<TextView ${WRAPPED} android:text="a" /><TextView ${WRAPPED} />`, ([first], root) => {
    const before = root.describe();
    expect(root.describe()).toBe(before);
    first.setTextColor(0xff00ff00 | 0);
    const after = root.describe();
    expect(after.children![0].text!.runs[0].color).toBe(0xff00ff00 | 0);
    expect(after.children![1]).toBe(before.children![1]);
  }));

test('a view that only moves keeps its text', () =>
  withViews(`<TextView ${WRAPPED} android:text="a" />`, ([label], root) => {
    const { text } = label.describe();
    label.offsetTopAndBottom(7);
    expect(root.describe().children![0].top).toBe(7);
    expect(label.describe().text).toBe(text);
  }));

test('a very tall layout describes only the rows near the part that is scrolled to', () =>
  withViews<ViewGroup[]>(
    `<LinearLayout ${sized(360, 20000)} android:orientation="vertical">${`<View ${sized(9, 100)} />`.repeat(200)}</LinearLayout>`,
    (_, root) => {
      const tops = (): number[] => root.describe().children![0].children!.map((row) => row.top);
      expect([tops()[0], tops().at(-1)]).toEqual([0, 900]);
      root.scrollTo(0, 10000);
      expect([tops()[0], tops().at(-1)]).toEqual([9600, 10900]);
    },
  ));

test('gravity places the text within the padding', () =>
  withViews(
    `<TextView ${sized(100, 59)} android:text="Heron" android:gravity="end|center_vertical" android:paddingRight="10dp" />`,
    ([label]) =>
      expect(label.describe().text!.runs).toMatchObject([
        { left: expect.closeTo(52, 0), width: expect.closeTo(38, 0), baseline: 35 },
      ]),
  ));

test('an ellipsis stands for what does not fit', () =>
  withViews(
    `<TextView ${sized(70, 19)} android:text="Sparrow Magpie Swallow" android:singleLine="true" />`,
    ([label]) => expect(textsOf(label.describe())).toEqual(['Sparrow', '…']),
  ));

test('a button shows capitals and keeps its text', () =>
  withViews<TextView[]>(`<Button ${WRAPPED} android:text="Go" />`, ([button]) => {
    expect([textsOf(button.describe()), button.getText()]).toEqual([['GO'], 'Go']);
    expect(button.describe().semantics).toEqual({ role: 'button', clickable: true });
  }));

test('spans split a line into runs', () =>
  withViews<TextView[]>(`<TextView ${WRAPPED} />`, ([label], root) => {
    label.setText(Html.fromHtml('a <b>bold</b> &amp; <font color="#ff0000"><u>red</u></font>'));
    layOut(root);
    expect(label.describe().text!.runs).toMatchObject([
      { text: 'a ', left: 0, font: { weight: 400 } },
      { text: 'bold', font: { weight: 700 } },
      { text: ' & ' },
      { text: 'red', color: 0xffff0000 | 0, decoration: 'underline' },
    ]);
  }));

test('typing is filtered, takes the focus and clears an error', () =>
  withViews<EditText[]>(`<EditText ${WRAPPED} android:inputType="number" android:hint="Age" />`, ([field]) => {
    field.setError('Needed');
    expect(field.describe().field).toMatchObject({ hint: 'Age', input: 'number', error: 'Needed', focused: false });
    field.replaceByTyping('4x2');
    expect(field.describe().field).toMatchObject({ value: '42', focused: true });
    expect(field.getError()).toBeNull();
  }));

test('a click changes the mark of a check box', () =>
  withViews<CheckBox[]>(`<CheckBox ${WRAPPED} />`, ([box]) => {
    const { drawings } = box.describe();
    box.performClick();
    expect(box.describe().semantics).toMatchObject({ role: 'checkbox', checked: true });
    expect(box.describe().drawings).not.toEqual(drawings);
  }));

test.each([
  ['fitCenter', { left: 0, top: 20, width: 80, height: 40 }],
  ['fitEnd', { left: 0, top: 40, width: 80, height: 40 }],
  ['fitXY', { left: 0, top: 0, width: 80, height: 80 }],
  ['centerInside', { left: 20, top: 30, width: 40, height: 20 }],
  ['centerCrop', { left: -40, top: 0, width: 160, height: 80 }],
])('%s places an image', (scaleType, box) =>
  withViews(
    `<ImageView ${sized(80, 80)} android:src="@drawable/wide" android:scaleType="${scaleType}" />`,
    ([image]) => expect(image.describe().drawings).toMatchObject([box]),
    PICTURE,
  ),
);
