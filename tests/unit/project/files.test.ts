import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { treeRows } from '../../../src/components/playground/files/tree-rows';
import { TEMPLATES } from '../../../src/components/playground/templates';
import type { ProjectFiles } from '../../../src/lib/device/files';
import { addFile, addPicture, type FileKind, type FilesChanged } from '../../../src/lib/project/files/add';
import { renameFile } from '../../../src/lib/project/files/rename';
import type { Refused } from '../../../src/lib/project/refusal';
import { withOneDensity } from '../../../src/lib/project/share/lighter';
import { activity, MAIN, run } from './run';

const APP = 'java/com/example/app/';
const PNG = new Uint8Array(fs.readFileSync('docs/xray.png'));
const template = (name: string) => TEMPLATES.find((each) => each.name === name)!.files;
const planets = template('Custom rows');

function changed(result: FilesChanged | Refused) {
  if (result.kind === 'refused') throw new Error(result.message);
  return result;
}

async function screenOf(files: ProjectFiles, steps = '') {
  const { lines, said } = await run(files, `${steps}\nscreen`);
  expect(said).toEqual([]);
  return lines.join('\n');
}

describe('templates', () => {
  const USES: Record<string, [steps: string, shown: RegExp]> = {
    'Simple list': ['tap "Banana"', /You chose Banana/],
    'Custom rows': ['tap "Mars"', /You chose Mars[^]*The red planet/],
    'To-do list': ['hold "Call home"\ntap "Delete"\nrotate', /Deleted Call home[^]*Water the plants(?![^]*Call)/],
    'Database list': ['tap "Roll the dice"', /\d and \d[^]*3 and 4/],
    'Empty activity': ['', /My app/],
  };

  test.each(TEMPLATES)('$name builds cleanly, and does what it says', async ({ name, files }) => {
    const [steps, shown] = USES[name];
    expect(await screenOf(files, steps)).toMatch(shown);
  });
});

describe('renaming', () => {
  test.each([
    [`${APP}Planet.java`, 'World', `${APP}World.java`],
    [`${APP}MainActivity.java`, 'Home$.java', `${APP}Home$.java`],
    ['res/layout/row_planet.xml', 'row', 'res/layout/row.xml'],
    ['res/drawable/circle.xml', 'disc.xml', 'res/drawable/disc.xml'],
    ['res/values/strings.xml', 'words', 'res/values/words.xml'],
  ])('%s to %s leaves the app working', async (path, name, expected) => {
    const renamed = changed(renameFile(planets, path, name));
    expect(renamed.path).toBe(expected);
    expect(renamed.files).not.toHaveProperty([path]);
    expect(await screenOf(renamed.files)).toContain('The red planet');
  });

  test('a class leaves strings, comments and its namesakes alone', () => {
    const files = {
      'a/Row.java': 'package a; class Row { Row() { f("Row", Rows.Row); } } // Row',
      'b/Own.java': 'package b; class Own { Row own; a.Row other; }',
      'b/User.java': 'package b; import a.Row; class User { Row row; }',
      'res/layout/x.xml': '<a.Row text="a.Row"><b.a.Row /></a.Row>',
    };
    expect(changed(renameFile(files, 'a/Row.java', 'Line')).files).toEqual({
      'a/Line.java': 'package a; class Line { Line() { f("Row", Rows.Row); } } // Row',
      'b/Own.java': 'package b; class Own { Row own; a.Line other; }',
      'b/User.java': 'package b; import a.Line; class User { Line row; }',
      'res/layout/x.xml': '<a.Line text="a.Row"><b.a.Row /></a.Line>',
    });
  });

  test('the launcher of a project with no manifest stays the launcher', async () => {
    const files = { [MAIN]: activity('TextView v = new TextView(this); v.setText("Here"); setContentView(v);') };
    expect(await screenOf(changed(renameFile(files, MAIN, 'Home')).files)).toContain('Here');
  });

  test('a layout takes its other versions and its binding along, but not Android’s of that name', () => {
    const files = {
      'res/layout/my_row.xml': '',
      'res/layout-land/my_row.xml': '',
      'A.java': 'R.layout.my_row android.R.layout.my_row R.id.my_row MyRowBinding',
    };
    expect(changed(renameFile(files, 'res/layout/my_row.xml', 'item')).files).toEqual({
      'res/layout/item.xml': '',
      'res/layout-land/item.xml': '',
      'A.java': 'R.layout.item android.R.layout.my_row R.id.my_row ItemBinding',
    });
  });

  test.each([
    [`${APP}Planet.java`, 'planetadapter', /already/],
    [`${APP}Planet.java`, '../x', /slash/],
    [`${APP}Planet.java`, 'class', /Java’s own/],
    ['res/layout/row_planet.xml', 'Row', /a to z/],
    ['res/layout/row_planet.xml', 'activity_main', /already/],
    ['AndroidManifest.xml', 'a.xml', /cannot change/],
  ])('%s to %s is refused', (path, name, message) => {
    expect(renameFile(planets, path, name)).toMatchObject({ kind: 'refused', message: expect.stringMatching(message) });
  });
});

describe('adding', () => {
  test('a file of each kind builds, and a new activity can be started', async () => {
    const wanted: [FileKind, string][] = [
      ['class', 'constructor'],
      ['activity', 'Detail'],
      ['layout', 'row.xml'],
      ['drawable', 'dot'],
      ['menu', 'main'],
      ['values', 'colors'],
      ['path', 'java/com/example/app/data/Store.java'],
      ['path', 'res/layout-land/activity_main.xml'],
      ['path', 'assets/toString'],
    ];
    const files = wanted.reduce(
      (all, [kind, name]) => changed(addFile(all, kind, name)).files,
      template('Empty activity'),
    );
    const starting = (files[`${APP}MainActivity.java`] as string).replace(
      'activity_main);',
      '$& startActivity(new android.content.Intent(this, Detail.class));',
    );
    expect(files).toHaveProperty(['res/layout/activity_detail.xml']);
    expect(await screenOf({ ...files, [`${APP}MainActivity.java`]: starting })).toContain('Detail');
  });

  test.each([
    ['class', '<b>'],
    ['class', 'Planet'],
    ['layout', '__proto__'],
    ['path', '__proto__'],
    ['path', 'assets/__proto__/a'],
    ['path', 'assets/../a'],
    ['path', 'res/layout'],
    ['path', 'res/drawable/a.svg'],
  ] as const)('the %s %s is refused', (kind, name) => {
    expect(addFile(planets, kind, name).kind).toBe('refused');
  });

  test('a picture gets its true extension, and a free name that Java can use', () => {
    const pathFor = (name: string) => changed(addPicture(planets, name, PNG)).path;
    expect(['Café Menu.JPG', 'circle.png', '2024.png', 'new.png'].map(pathFor)).toEqual(
      ['cafe_menu', 'circle_2', 'picture_2024', 'picture_new'].map((name) => `res/drawable/${name}.png`),
    );
    expect(addPicture(planets, 'a.png', new TextEncoder().encode('<svg></svg>')).kind).toBe('refused');
  });
});

test('a lighter project has the smallest density of each picture', () => {
  const kept = {
    'res/mipmap-mdpi/a.png': new Uint8Array(1),
    'res/drawable-night/a.png': new Uint8Array(9),
    'A.java': '',
  };
  expect(withOneDensity({ 'res/mipmap-hdpi/a.png': new Uint8Array(2), ...kept })).toEqual(kept);
});

test('the tree joins a package’s folders, and hides what is in a folded one', () => {
  const paths = ['M.xml', 'java/a/b/A.java', 'java/a/b/c/B.java', 'res/layout/x.xml', 'constructor/y'];
  const rows = treeRows(paths, (folder) => folder !== 'res/');
  expect(rows.map(({ level, label }) => `${level} ${label}`)).toEqual([
    '1 constructor',
    '2 y',
    '1 java/a/b',
    '2 c',
    '3 B.java',
    '2 A.java',
    '1 res',
    '1 M.xml',
  ]);
});
