import * as fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import type { ProjectFiles } from '../../../src/lib/device/files';
import { exportProject, type Exported } from '../../../src/lib/project/export';
import { activity, MAIN, run } from './run';
import { imported, JAVA, LAYOUT, MANIFEST, png, zipOf } from './samples';

const exported = (files: ProjectFiles, name = 'Shop'): Exported => exportProject({ name, files }) as Exported;
const textIn = (files: ProjectFiles, path: string): string =>
  strFromU8(unzipSync(exported(files).bytes)[`Shop/${path}`]);

test('sources go to their packages’ folders, beside the files that Gradle needs', () => {
  expect(Object.keys(unzipSync(exported({ 'MainActivity.java': JAVA }, 'Café list!').bytes))).toEqual(
    [
      'settings.gradle.kts',
      'build.gradle.kts',
      'gradle.properties',
      'gradle/wrapper/gradle-wrapper.properties',
      '.gitignore',
      'app/build.gradle.kts',
      `app/src/main/${MAIN}`,
      'app/src/main/AndroidManifest.xml',
      'app/listlab.json',
    ].map((path) => `Cafe-list/${path}`),
  );
});

test('an old manifest is brought up to date', () => {
  const old = MANIFEST.replace('<manifest', '<manifest package="com.ada.shop"').replace(
    '<application>',
    '<uses-sdk android:minSdkVersion="8" /><application>',
  );
  expect(textIn({ [MAIN]: JAVA, 'AndroidManifest.xml': old }, 'app/src/main/AndroidManifest.xml')).toBe(
    MANIFEST.replace('<activity', '<activity android:exported="true"'),
  );
});

test.each([
  ['', []],
  ['androidx.constraintlayout.widget.Group', ['appcompat', 'material', 'constraintlayout']],
  ['android.support.v7.app.AlertDialog', ['appcompat-v7', 'design']],
  ['com.squareup.picasso.Picasso', ['picasso']],
])('an import of "%s" needs %j', (name, artifacts) => {
  const build = textIn({ [MAIN]: activity('', { imports: `import ${name};` }) }, 'app/build.gradle.kts');
  expect(Array.from(build.matchAll(/implementation\(".*:(.*):/g), ([, artifact]) => artifact)).toEqual(artifacts);
});

test('view binding is turned on if it is used, and an unknown library is a note', () => {
  const files = {
    [MAIN]: activity('', { imports: 'import com.ada.shop.databinding.*; import es.dmoral.toasty.Toasty;' }),
  };
  expect(textIn(files, 'app/build.gradle.kts')).toContain('viewBinding = true');
  expect(exported(files).notes).toMatchObject([{ path: MAIN, line: 2, message: expect.stringContaining('toasty') }]);
});

test('an export that was edited imports with its edits, and runs', async () => {
  const files = { 'MainActivity.java': JAVA.replace(/package.*/, ''), 'res/layout/main.xml': LAYOUT };
  const contents = unzipSync(exported(files).bytes);
  const path = 'Shop/app/src/main/java/com/example/app/MainActivity.java';
  const { project } = await imported(zipOf({ ...contents, [path]: strFromU8(contents[path]).replace('Café', 'Tea') }));
  expect((await run(project.files)).lines).toEqual(['Tea € x']);
});

test('a receipt of version 1 is read', async () => {
  const entry = '{ "exported": "java/A.java", "crc": 3904355907, "path": "A.java", "text": "before" }';
  const receipt = `{ "version": 1, "name": "Mine", "files": [${entry}] }`;
  const zip = zipOf({ 'app/src/main/java/A.java': 'a', 'app/listlab.json': receipt });
  expect((await imported(zip)).project).toEqual({ name: 'Mine', files: { 'A.java': 'before' } });
});

test('any project imports back unchanged', async () => {
  const text = fc.string({ unit: 'grapheme' });
  const folder = fc.constantFrom('', 'java/', 'java/com/ada/shop/', 'src/build/', 'é è/');
  const source = fc.tuple(fc.constantFrom('', JAVA, 'package a.test;\r\n', 'package b;“'), text);
  const file = fc.oneof(
    fc.tuple(
      fc
        .tuple(folder, fc.constantFrom('MainActivity.java', 'Item.java', 'R.java', 'Tools.kt'))
        .map((parts) => parts.join('')),
      source.map((parts) => parts.join('')),
    ),
    fc.tuple(fc.constant('AndroidManifest.xml'), fc.oneof(text, fc.constant(MANIFEST))),
    fc.tuple(fc.constantFrom('res/layout/main.xml', 'res/values/a.xml', 'assets/a b.txt', 'notes.md'), text),
    fc.tuple(fc.constantFrom('res/drawable/a.jpg', 'res/drawable/a.png', 'assets/b'), fc.constant(png(3, 4))),
  );
  const property = fc.asyncProperty(text, fc.array(file), async (name, entries) => {
    const files = Object.fromEntries<string | Uint8Array>(entries);
    expect((await imported(exported(files, name).bytes)).project).toEqual({ name, files });
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});
