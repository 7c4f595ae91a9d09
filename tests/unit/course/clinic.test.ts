// The ways into the clinic: by a crash, by a coach's remark, by a symptom and by a pasted stack trace.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { readCourse } from '../../../src/cli/read-course';
import { createFinder } from '../../../src/components/clinic/find-entries';
import { explainCrash } from '../../../src/lib/coach/explain-crash';
import { stepsOf } from '../../../src/lib/coach/grader/script';
import { projectFiles } from '../../../src/lib/project/example';
import { coached } from '../coach/coached';

const PAGES = 'src/content/docs';
const course = readCourse();
const entries = fs.readdirSync(`${PAGES}/clinic`).map((file) => {
  const { clinic, ...page } = parse(fs.readFileSync(`${PAGES}/clinic/${file}`, 'utf8').split(/^---$/m)[1]);
  return { ...page, ...clinic, slug: file.replace('.mdx', '') };
});
const find = createFinder(entries);
const slugsFor = (query: string) => find(query).entries.map(({ slug }) => slug);

test('every page that the coach links to exists', () => {
  const sources = fs.globSync('src/lib/coach/**/*.ts').map((file) => fs.readFileSync(file, 'utf8'));
  const links = [...sources.join().matchAll(/\b(lesson|clinic)(?::| =) '([^']+)'/g)];
  const pages = links.map(([, kind, slug]) => `${PAGES}/${kind === 'lesson' ? 'lessons' : kind}/${slug}.mdx`);
  expect(pages.length).toBeGreaterThan(50);
  expect([...new Set(pages)].filter((page) => !fs.existsSync(page))).toEqual([]);
});

test.each(entries)(
  '$slug is found by its symptom, and by its crash or remark if it has one',
  async ({ slug, title }) => {
    expect(slugsFor(title)[0]).toBe(slug);

    const { starter, provoke } = course.exercise(`fix-${slug}`);
    const { ending, remarks } = await coached(
      projectFiles(starter.texts, starter.pictures),
      stepsOf(provoke!).join('\n'),
    );
    const pointers = [...remarks, ...(ending?.kind === 'crash' ? [explainCrash(ending.chain)] : [])];
    if (pointers.length > 0) expect(pointers.map(({ clinic }) => clinic)).toContain(slug);
  },
);

test.each([
  ['checkbox gets ticked while scrolling', 'state-in-the-row'],
  ['onItemClick not working', 'focusable-child'],
  ['wrong month in datepicker', 'month-from-zero'],
  ['toast not showing', 'toast-never-shown'],
  ['duplicate items in listview', 'reload-without-clear'],
  ['only one row is visible', 'list-in-scroll-view'],
])('"%s" finds %s among the first three', (query, slug) => {
  expect(slugsFor(query).slice(0, 3)).toContain(slug);
});

test('a stack trace from a phone is read through its prefixes, wrappers and framework frames', () => {
  const prefix = '2026-03-09 10:15:02.113  8120-8120  AndroidRuntime  com.example.pets  E  ';
  const nullItem =
    "java.lang.NullPointerException: Attempt to invoke virtual method 'java.lang.String java.lang.Object.toString()' on a null object reference";
  const trace = (...lines: string[]) => lines.map((line) => prefix + line).join('\r\n');

  expect(
    slugsFor(
      trace('FATAL EXCEPTION: main', nullItem, '\tat android.widget.ArrayAdapter.getView(ArrayAdapter.java:416)'),
    ),
  ).toEqual(['null-item']);
  expect(find(trace(nullItem, '\tat com.example.pets.Main.save(Main.java:20)')).explanation?.clinic).toBeUndefined();
  expect(
    slugsFor(
      trace(
        'java.lang.RuntimeException: Unable to start activity ComponentInfo{com.example.pets/com.example.pets.Main}',
        '\tat android.app.ActivityThread.performLaunchActivity(ActivityThread.java:3782)',
        "Caused by: java.lang.IllegalArgumentException: column '_id' does not exist. Available columns: [name]",
      ),
    ),
  ).toEqual(['no-id-column']);
});

test('a bare message is enough, and nonsense finds nothing', () => {
  expect(slugsFor('The content of the adapter has changed but ListView did not receive a notification')).toEqual([
    'missing-notify',
  ]);
  expect(slugsFor('qqqq <b>zzzz</b>')).toEqual([]);
});
