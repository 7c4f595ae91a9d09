import { expect, test } from 'vitest';
import '../../../src/lib/android';
import { CONSTRUCTOR, loadPlatform } from '../../../src/lib/java/platform';
import { loadAllClasses } from '../../../src/lib/java/runtime/core/class-groups';
import { libraryClasses } from '../../../src/lib/java/runtime/core/library';

const platform = await loadPlatform();

test('real classes are found, and typos and hidden classes are not', () => {
  expect(platform.classNamed('android.webkit.WebView')?.hasKnownMembers).toBe(false);
  expect(platform.classNamed('android.view.View.OnClickListener')?.binaryName).toBe(
    'android.view.View$OnClickListener',
  );
  expect(platform.classNamed('android.widget.Listview')).toBeUndefined();
  expect(platform.classNamed('android.os.SystemProperties')).toBeUndefined();
  expect(platform.classNamed('javax.swing.JButton')).toBeUndefined();
});

test('the real members of each simulated class are known: if not, write the index again', async () => {
  await loadAllClasses();
  const names = [...libraryClasses.keys()].filter((name) => !/\.R(\$|$)/.test(name));
  expect(names.filter((name) => platform.classNamed(name)?.hasKnownMembers === false)).toEqual([]);
});

test('a package exists only if it holds classes', () => {
  expect(['java.util', 'java', 'java.utils', 'constructor'].filter((name) => platform.hasPackage(name))).toEqual([
    'java.util',
  ]);
});

test('members are inherited, but constructors are not', () => {
  const listView = platform.classNamed('android.widget.ListView')!;
  expect(listView.hasField('CHOICE_MODE_SINGLE')).toBe(true);
  expect(listView.overloads('setOnClickListener')).toEqual([['OnClickListener']]);
  expect(listView.overloads('setText')).toEqual([]);
  expect(listView.overloads(CONSTRUCTOR)).not.toContainEqual([]);
  expect(listView.memberClass('OnScrollListener')?.name).toBe('android.widget.AbsListView.OnScrollListener');
});

test('overloads are written as in the source', () => {
  expect(platform.classNamed('java.lang.String')!.overloads('format')).toContainEqual(['String', 'Object...']);
  expect(platform.classNamed('java.lang.StringBuilder')!.overloads('setLength')).toEqual([['int']]);
});

test("Android's own resources are known by kind", () => {
  expect(platform.classNamed('android.R.layout')!.hasField('simple_list_item_1')).toBe(true);
  expect(platform.classNamed('android.R.layout')!.hasField('simple_list_item_3')).toBe(false);
});

test('a simple name leads to its classes', () => {
  expect(platform.classesWithSimpleName('Date')).toEqual(['java.util.Date', 'java.sql.Date']);
});

test('well-known libraries count by whole package names', () => {
  expect(platform.isThirdParty('com.bumptech.glide.Glide')).toBe(true);
  expect(platform.isThirdParty('okhttp33.Call')).toBe(false);
});
