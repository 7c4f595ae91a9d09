import fs from 'node:fs';
import path from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { strToU8 } from 'fflate';
import { createLink } from '../../src/lib/project/share';
import { citiesModule, downloaded, Playground, zipOf } from './playground';
import { expect, test, Workbench } from './workbench';

const PNG = fs.readFileSync('docs/xray.png');

function fragmentOf(name: string, files: Record<string, string | Uint8Array>) {
  const link = createLink({ name, files });
  if (link.kind !== 'link') throw new Error(link.kind);
  return link.fragment;
}

function refuseStorage() {
  for (const name of ['localStorage', 'indexedDB']) {
    Object.defineProperty(window, name, {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    });
  }
}

test('a zip is imported, edited, shared with its steps, opened elsewhere, exported and imported again', async ({
  page,
  browser,
}) => {
  const mine = await Playground.at(page);
  await mine.importZip(
    zipOf({
      ...citiesModule('Trips/phone'),
      ...citiesModule('Trips/tablet'),
      'Trips/phone/build/out.txt': '',
      'Trips/phone/src/main/java/com/example/Note.java': 'package com.example; class Note { String text = “Hi”; }',
      'Trips/phone/src/main/java/com/example/Web.java':
        'import okhttp3.OkHttpClient; class Web { OkHttpClient client; }',
    }),
  );
  await mine.button('Trips/phone').click();
  await expect(mine.dialog).toContainText('It builds, and is running.');
  await expect(mine.dialog).toContainText(
    /Not supported.*Web\.java:\d.*Repaired.*Note\.java:1.*Skipped.*Trips\/phone\/build\//,
  );
  await mine.button('Continue').click();

  await mine.replace('Lisbon', 'Porto');
  await expect(mine.text('Porto')).toBeVisible();
  await mine.button('Rotate').click();
  await expect(mine.root.locator('.workbench')).toHaveAttribute('data-landscape', 'true');
  const { link } = await mine.share({ withSteps: true });

  const stranger = await browser.newPage();
  const theirs = await Playground.at(stranger, link);
  await expect(theirs.text('Porto')).toBeVisible();
  await expect(theirs.root.locator('.workbench')).toHaveAttribute('data-landscape', 'true');
  const zip = await downloaded(stranger, () => theirs.button('Export').click());
  await stranger.close();

  await mine.importZip(zip);
  await expect(mine.dialog).toContainText(/Imported phone \(2\).*It has 6 files/);
  await mine.button('Continue').click();
  await expect(mine.text('Porto')).toBeVisible();
});

test('a folder is imported by the picker, and by a drop on the editor', async ({ page, context }) => {
  const folder = path.resolve('src/content/templates/empty-activity');
  const playground = await Playground.at(page);
  await playground.button('Import').click();
  await playground.dialog.locator('input[webkitdirectory]').setInputFiles(folder);
  await expect(playground.dialog).toContainText(/Imported empty-activity.*It has 5 files/);
  await playground.button('Continue').click();

  const session = await context.newCDPSession(page);
  const drag = {
    ...(await playground.centreOf(playground.editor)),
    data: { items: [], files: [folder], dragOperationsMask: 1 },
  };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, ...drag });
  await expect(playground.dialog).toContainText(/Imported empty-activity \(2\).*It has 5 files/);
});

test('when storage is full the learner is told, and the edit is stored once there is room', async ({
  page,
  context,
  baseURL,
}) => {
  const session = await context.newCDPSession(page);
  const { origin } = new URL(baseURL!);
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  const playground = await Playground.at(page);
  await playground.replace('Apple', 'Kept');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await expect(playground.text('Kept')).toBeVisible();

  await session.send('Storage.overrideQuotaForOrigin', { origin });
  await playground.replace('Banana', 'Later');
  await expect(playground.root).toContainText('Saved in this browser');
  await page.reload();
  await expect(playground.editor).toContainText(/Kept.*Later/);
});

test('a link leaves the learner’s own work alone, and a damaged link or zip changes nothing', async ({ page }) => {
  const playground = await Playground.at(page);
  await playground.replace('Apple', 'Mine');
  const fragment = fragmentOf('Simple list', { 'A.java': 'class Theirs {}' });

  await page.evaluate((hash) => (location.hash = hash), fragment.slice(0, -9));
  await expect(page.getByRole('alert')).toContainText('This link is damaged');
  await playground.importZip(zipOf(citiesModule('app')).subarray(0, 500));
  await expect(playground.dialog.getByRole('alert')).toContainText(/damaged.*Nothing was changed/);
  await page.keyboard.press('Escape');
  await expect(playground.editor).toContainText('Mine');

  await page.evaluate((hash) => (location.hash = hash), fragment);
  await expect(playground.editor).toContainText('Theirs');
  await playground.replace('Theirs', 'Edited');
  const names = await playground.projectNames();
  await expect(names).toHaveText(['Simple list (2)', 'Simple list']);
  await playground.button('Duplicate Simple list').click();
  await playground.button('Delete Simple list (2)').click();
  await playground.button('Delete').click();
  await expect(names).toHaveText(['Simple list copy', 'Simple list']);
  await names.last().click();
  await expect(playground.editor).toContainText('Mine');
});

test('pasted code gets its imports, and what it lacks can be created', async ({ page }) => {
  const playground = await Playground.at(page);
  await playground.button('Paste').click();
  await playground.dialog.getByRole('textbox').fill(`public class MainActivity extends AppCompatActivity {
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(R.layout.greeting);
        TextView hello = findViewById(R.id.hello);
        hello.setText(“From a blog”);
    }
}`);
  await expect(playground.dialog).toContainText('Replaces java/com/example/app/MainActivity.java');
  await playground.button('Put it in the project').click();
  await playground.button('Create the layout greeting').click();
  await expect(playground.text('From a blog')).toBeVisible();
});

test('files are renamed, deleted and brought back with the keyboard, and a picture shows on the phone', async ({
  page,
}) => {
  const playground = await Playground.at(page);
  await playground.file('MainActivity.java').press('F2');
  await page.keyboard.type('Home');
  await page.keyboard.press('Enter');
  await expect(playground.editor).toContainText('class Home extends');
  await expect(playground.file('Home.java')).toBeFocused();
  await page.keyboard.press('Delete');
  await expect(playground.file('Home.java')).toHaveCount(0);
  await expect(playground.file('activity_main.xml')).toBeFocused();
  await playground.button('Undo delete').press('Enter');
  await expect(playground.editor).toContainText('class Home extends');

  await playground.replace('list.setAdapter(adapter);', 'list.setBackgroundResource(R.drawable.my_photo);');
  await playground.root
    .locator('input[type=file]')
    .setInputFiles({ name: 'My Photo.jpg', mimeType: 'image/jpeg', buffer: PNG });
  await expect(playground.root.getByRole('img', { name: 'The picture res/drawable/my_photo.png' })).toBeVisible();
  await expect(playground.phone.locator('img')).toHaveJSProperty('naturalWidth', PNG.readUInt32BE(16));

  await playground.button('Share').click();
  await expect(playground.dialog).toContainText('too large for a link');
  const zip = await downloaded(page, () => playground.button('Download as a zip').click());
  expect(zip.includes('res/drawable/my_photo.png')).toBe(true);
});

test('two tabs keep each other’s edits, and the last keystroke outlives its tab', async ({ page, context }) => {
  const first = await Playground.at(page);
  await first.replace('Apple', 'One');
  await expect(page).toHaveURL(/#mine=/);
  const second = await Playground.at(await context.newPage(), page.url());
  await Promise.all([first.replace('Banana', 'Two'), second.replace('Mango', 'Three')]);
  for (const tab of [first, second]) await expect(tab.editor).toContainText(/One.*Two.*Three/);

  // A write that never ends keeps the last edit from reaching the database before its tab closes.
  await second.page.evaluate(async () => {
    const request = indexedDB.open('listlab');
    await new Promise((resolve) => (request.onsuccess = resolve));
    const files = request.result.transaction('files', 'readwrite').objectStore('files');
    const keepBusy = () => (files.count().onsuccess = keepBusy);
    keepBusy();
  });
  await second.replace('Cherry', 'Four');
  await second.page.close();
  await page.reload();
  await expect(first.editor).toContainText(/One.*Two.*Four.*Three/);
});

test('a saved program that never ends can be mended after a reload', async ({ page }) => {
  const playground = await Playground.at(page);
  await playground.replace('list.setAdapter', 'while (fruit != null) {} list.setAdapter');
  await page.reload();
  await playground.replace('while (fruit != null) {}', '');
  await expect(playground.text('Apple')).toBeVisible();
});

test('with storage refused, an embed runs and leads to a playground that says it cannot save', async ({
  page,
  browser,
}) => {
  const { snippet } = await (await Playground.at(page)).share();
  const context = await browser.newContext();
  await context.addInitScript(refuseStorage);
  const host = await context.newPage();
  await host.setContent(snippet);
  const embedded = new Workbench(host, host.frameLocator('iframe').locator('.playground'));
  await embedded.replace('Apple', 'Framed');
  await expect(embedded.text('Framed')).toBeVisible();

  const [tab] = await Promise.all([context.waitForEvent('page'), embedded.button('Open in the playground').click()]);
  const playground = new Playground(tab);
  await playground.replace('Framed', 'Unsaved');
  await expect(tab.getByRole('alert')).toContainText('does not let ListLab save');
  await expect(playground.text('Unsaved')).toBeVisible();
  await context.close();
});

test('a stranger’s names and pictures stay inert', async ({ page }) => {
  const markup = '<img src=x onerror=alert(1)>';
  const svg = strToU8('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script>alert(1)</script></svg>');
  const files = {
    'A.java': 'class A {}',
    [`assets/${markup}`]: 'text',
    constructor: 'plain',
    'res/drawable/a.png': svg,
  };
  const playground = await Playground.at(page, `playground/${fragmentOf(markup, files)}`);
  await playground.file(markup).click();
  await playground.file('constructor').click();
  await playground.replace('plain', 'edited');
  await playground.file('a.png').click();
  await expect(playground.root).toContainText('cannot be shown');
  await expect(await playground.projectNames()).toHaveText([markup]);
  await expect(playground.root.locator('img')).toHaveCount(0);

  await playground.button(`Rename ${markup}`).click();
  await page.keyboard.type('__proto__\n');
  await expect(playground.button('Rename __proto__')).toBeVisible();
  await page.reload();
  await playground.file('constructor').click();
  await expect(playground.editor).toHaveText('edited');
  await expect(playground.button('Projects: __proto__')).toBeVisible();
});

test('a lesson’s edited example downloads, and opens in the playground', async ({ page }) => {
  const lesson = await Workbench.open(page, 'lessons/your-first-list/', 'first-list');
  await lesson.replace('Lisbon', 'Porto');
  const zip = await downloaded(page, () => lesson.button('Download for Android Studio').click());
  expect(zip.includes('First-list/app/build.gradle.kts')).toBe(true);
  await lesson.button('Open in the playground').click();
  await expect(new Playground(page).text('Porto')).toBeVisible();
});

test('axe finds nothing in the playground or its dialogs, light or dark', async ({ page }) => {
  const playground = await Playground.at(page);
  async function check(selector: string) {
    for (const theme of ['light', 'dark']) {
      await page.evaluate((name) => (document.documentElement.dataset.theme = name), theme);
      const { violations } = await new AxeBuilder({ page }).include(selector).analyze();
      expect(violations.map(({ id, nodes }) => `${theme} ${id}: ${nodes[0].html}`)).toEqual([]);
    }
  }
  await playground.replace('activity_main', 'absent');
  await expect(playground.button('Create the layout absent')).toBeVisible();
  await check('main');
  for (const name of [/^Projects:/, 'New', 'Import', 'Paste', 'Share', 'Add a file']) {
    await playground.button(name).click();
    await check('dialog[open]');
    await page.keyboard.press('Escape');
    await expect(playground.button(name)).toBeFocused();
  }
});
