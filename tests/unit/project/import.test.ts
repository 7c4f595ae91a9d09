import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readCase, readSteps } from '../../../src/lib/project/case-text';
import { importFiles, importZip } from '../../../src/lib/project/import';
import { activity, MAIN, run } from './run';
import { bytesOf, imported, JAVA, LAYOUT, MANIFEST, png, under, zipOf } from './samples';

const APP = { [MAIN]: JAVA, 'res/layout/main.xml': LAYOUT, 'AndroidManifest.xml': MANIFEST };
const gradleApp = (folder: string, extra = {}) => under(`${folder}/src/main/`, { ...APP, ...extra });

test('a Gradle project is found at any depth, without its output, tests and litter', async () => {
  const extra = { 'assets/words.txt': 'a\n', 'assets/Page.java': 'not code', 'res/drawable/Thumbs.db': 'x' };
  const { project, notes } = await imported(
    zipOf({
      ...under('Mes élèves/test/My App/', {
        ...gradleApp('app', extra),
        'settings.gradle': "rootProject.name = 'Shop'",
        'app/build/intermediates/merged/AndroidManifest.xml': MANIFEST,
        'app/src/androidTest/java/ATest.java': 'broken',
        '.idea/misc.xml': '<project />',
      }),
      '__MACOSX/Mes élèves/app/src/main/._AndroidManifest.xml': '\0',
    }),
  );
  expect(project).toEqual({
    name: 'Shop',
    files: { ...APP, 'assets/words.txt': 'a\n', 'assets/Page.java': 'not code' },
  });
  expect(notes.map(({ path }) => path.split('My App/')[1])).toEqual(['.idea/', 'app/build/', 'app/src/androidTest/']);
  expect((await run(project.files)).lines).toEqual(['Café € x']);
});

test('an Eclipse project keeps its sources, but not gen or bin', async () => {
  const files = { 'src/com/ada/shop/MainActivity.java': JAVA, 'res/layout/main.xml': LAYOUT, 'gen/R.java': '' };
  const zip = zipOf(under('Old\\', { ...files, 'AndroidManifest.xml': MANIFEST, 'bin/AndroidManifest.xml': MANIFEST }));
  expect((await imported(zip)).project).toEqual({ name: 'Old', files: APP });
});

test('loose files are placed by what they hold', async () => {
  const { project } = await imported(zipOf({ 'MainActivity.java': JAVA, 'main.xml': LAYOUT }));
  expect((await run(project.files)).lines).toEqual(['Café € x']);
});

test.each([
  ['build.gradle', "// namespace 'old'\nnamespace 'com.ada'\napplicationId \"org.shop\"\nversionCode 7"],
  ['build.gradle.kts', 'namespace = "com.ada"\napplicationId = "org.shop"\nversionCode = 7'],
])('%s gives the namespace and BuildConfig', async (name, settings) => {
  const source = activity('System.out.println(com.ada.BuildConfig.APPLICATION_ID + com.ada.BuildConfig.VERSION_CODE);');
  const manifest = MANIFEST.replace('.MainActivity', '.shop.MainActivity');
  const app = gradleApp('app', { [MAIN]: source, 'AndroidManifest.xml': manifest });
  const { project } = await imported(zipOf({ ...app, [`app/${name}`]: settings }));
  expect((await run(project.files)).lines).toEqual(['org.shop7']);
});

test('several apps are a choice, and a library is none', async () => {
  const library = { ...gradleApp('lib'), 'lib/build.gradle': "apply plugin: 'com.android.library'" };
  const zip = zipOf({ ...gradleApp('one'), ...gradleApp('two', { 'assets/two': '2' }), ...library });
  expect(await importZip(zip)).toEqual({ kind: 'choice', modules: ['one', 'two'] });
  expect((await imported(zip, { module: 'two' })).project.files['assets/two']).toBe('2');
});

test('a picture gets the extension of its format', async () => {
  const { project, notes } = await imported(zipOf({ ...APP, 'res/drawable/pear.jpg': png(2, 2) }));
  expect(project.files['res/drawable/pear.png']).toEqual(png(2, 2));
  expect(notes).toMatchObject([{ kind: 'repaired', path: 'res/drawable/pear.png' }]);
});

describe('files as people save them', () => {
  const utf16 = (text: string): Buffer => Buffer.from(text.replace('utf-8', 'UTF-16'), 'utf16le');
  const western = (text: string): Buffer => Buffer.from(text.replace('€', '\x80'), 'latin1');
  const ENCODINGS: Record<string, (text: string) => string | Uint8Array> = {
    'a byte-order mark': (text) => `\ufeff${text}`,
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    'UTF-16': (text) => utf16(`\ufeff${text}`),
    'UTF-16, big-endian': (text) => utf16(`\ufeff${text}`).swap16(),
    'UTF-16 with no mark': utf16,
    'Windows-1252': western,
    'declared Windows-1252': (text) => western(text.replace('utf-8', 'windows-1252')),
  };
  const TYPOGRAPHY: Record<string, (text: string) => string> = {
    'curly quotes': (text) => text.replace(/"([^"]*)"/g, '“$1”').replace(/'(.)'/g, '‘$1’'),
    'closing quotes and primes': (text) => text.replace(/"([^"]*)"/g, '”$1″'),
    'non-breaking spaces': (text) => text.replaceAll(' ', '\u00a0'),
  };

  test.each(Object.entries({ ...ENCODINGS, ...TYPOGRAPHY }))('%s imports as the clean files', async (_name, save) => {
    const saved = Object.fromEntries(Object.entries(APP).map(([path, text]) => [path, save(text)]));
    expect((await imported(zipOf(saved))).project.files).toEqual(APP);
  });

  test.each(Object.entries(ENCODINGS))('a case file with %s reads as the clean one', (_name, save) => {
    const text = `-- Main.java --\n${JAVA}-- steps --\ntap "Café"\n`;
    expect(readCase('a.case', bytesOf(save(text)))).toMatchObject({
      value: { files: { 'Main.java': JAVA }, steps: 'tap "Café"\n' },
    });
  });

  test.each(Object.entries(TYPOGRAPHY))('steps with %s read as the clean ones', (_name, save) => {
    expect(readSteps('steps', bytesOf(save('tap "Add one"\n')))).toMatchObject({ value: 'tap "Add one"\n' });
  });

  test('a guess at the encoding is told, with its line', async () => {
    const { notes } = await imported(zipOf({ ...APP, [MAIN]: western(JAVA) }));
    expect(notes).toMatchObject([{ path: MAIN, line: 6, message: expect.stringContaining('Windows-1252') }]);
  });

  test('such characters stay in strings, comments and texts', async () => {
    const files = {
      [MAIN]: activity(`String said = "“Hi”,\u00a0it’s \\"me\\""; char quote = '“'; // “so”`),
      'res/values/strings.xml':
        '<resources><!-- “a” --><string name="a" note="“b” > c">“Hi”\u00a0!</string></resources>',
    };
    expect(await imported(zipOf(files))).toMatchObject({ project: { files }, notes: [] });
  });

  test.each([
    [MAIN, JAVA.replace('"Café € "', '“Café”'), "illegal character: '\\u201c'", 'curly quote'],
    [MAIN, JAVA.replace('€ "', '”'), 'unclosed string literal', 'curly quote'],
    [MAIN, JAVA.replace('public class', 'public\u00a0class'), "illegal character: '\\u00a0'", 'non-breaking space'],
    ['res/layout/main.xml', LAYOUT.replace('"Crème"', '“Crème”'), 'not well-formed (invalid token).', 'curly quote'],
    [
      'res/layout/main.xml',
      LAYOUT.replace('vertical"', 'vertical”'),
      'not well-formed (invalid token).',
      'curly quote',
    ],
    [
      'res/layout/main.xml',
      LAYOUT.replace('View a', 'View\u00a0a'),
      'not well-formed (invalid token).',
      'non-breaking',
    ],
  ])('typed into %s, the cause is named under the tool’s own words', async (path, text, headline, cause) => {
    const [first, second] = (await run({ ...APP, [path]: text })).said[0].split('\n');
    expect([first.endsWith(headline), second]).toEqual([true, expect.stringContaining(cause)]);
  });
});

describe('refusals', () => {
  const unread = (path: string, size: number) => ({ path, size, read: () => expect.unreachable() });

  test.each([
    ['unsafe-path', { ...APP, '../outside.java': '' }],
    ['unsafe-path', { ...APP, '/etc/outside': '' }],
    ['too-large', { ...APP, 'res/drawable/vast.png': png(30_000, 30_000) }],
    ['not-text', { ...APP, [MAIN]: png(1, 1) }],
    ['no-app', { 'README.md': 'Hello' }],
    ['no-app', { 'AndroidManifest.xml': MANIFEST, 'java/MainActivity.kt': 'class MainActivity' }],
  ])('%s', async (reason, files) => {
    expect(await importZip(zipOf(files))).toMatchObject({ kind: 'refused', reason });
  });

  test.each([
    ['too-large', [unread('A.java', 2e6)]],
    ['too-large', [1, 2, 3, 4].map((number) => unread(`assets/${number}`, 19e6))],
    ['too-many-files', Array.from({ length: 3001 }, (_unused, number) => unread(`A${number}.java`, 1))],
  ])('%s is told before anything is read', async (reason, files) => {
    expect(await importFiles(files)).toMatchObject({ kind: 'refused', reason });
  });

  test('a file that unpacks to more than the zip says is damage', async () => {
    const zip = Buffer.from(zipOf({ 'A.java': ' '.repeat(5e6) }));
    zip.writeUInt32LE(1000, zip.lastIndexOf('PK\x01\x02') + 24);
    expect(await importZip(zip)).toMatchObject({ reason: 'damaged' });
  });

  test('a damaged zip is refused, or gives no text but the original’s', async () => {
    const zip = zipOf(APP);
    const damage = fc.tuple(fc.nat(zip.length - 1), fc.nat(255), fc.boolean());
    const property = fc.asyncProperty(damage, async ([offset, byte, isCut]) => {
      const result = await importZip(isCut ? zip.subarray(0, offset) : zip.with(offset, byte));
      const texts = result.kind === 'imported' ? Object.values(result.project.files) : [];
      expect(Object.values(APP)).toEqual(expect.arrayContaining(texts));
    });
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
