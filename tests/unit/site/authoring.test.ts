// Lesson authors are users too: what they get, and what they are told when they slip.
import { expect, test } from 'vitest';
import { changedLines, tellingChanges } from '../../../src/components/code/changes';
import { excerpt } from '../../../src/components/code/excerpt';
import { highlightedLines } from '../../../src/components/code/highlight';
import { dedented, textOf } from '../../../src/components/code/lines';
import { course } from '../../../src/components/lesson/content';
import { findFile } from '../../../src/lib/course/course';
import { checkButtons } from '../../../src/components/lesson/page-source';
import { runAtBuildTime } from '../../../src/components/lesson/first-run';

const SOURCE = `class A {
    int size() {
        log("}");
        return add(1,
                2);
    }
}`;
const lines = highlightedLines('A.java', SOURCE);
const cut = (from: string, to?: string) => dedented(excerpt(lines, from, to)).map(textOf);

test('a snippet is a whole statement or method, whatever its strings hold', () => {
  expect(cut('return add')).toEqual(['return add(1,', '        2);']);
  expect(cut('int size')).toHaveLength(5);
  expect(cut('int size', 'log')).toEqual(['int size() {', '    log("}");']);
});

test('a snippet that is gone or ambiguous says how to mend it', () => {
  expect(() => cut('length')).toThrow('no line contains "length". Set from= to text that is in the file.');
  expect(() => cut('{')).toThrow('2 lines contain "{". Make from= longer.');
  expect(() => cut('return', 'class')).toThrow('no line after "return" contains "class"');
});

test('an edit shows the changed lines between their neighbours', () => {
  const changed = changedLines(lines, highlightedLines('A.java', SOURCE.replace('log', 'print')));
  expect(changed.map(({ change }) => change)).toEqual([undefined, 'removed', 'added', undefined]);
});

test('an edit leaves out blank neighbours, and imports unless they are all that changes', () => {
  const shown = (before: string, after: string) =>
    tellingChanges(highlightedLines('A.java', before), highlightedLines('A.java', after)).map(textOf);
  expect(shown('import a.B;\n\nclass A {}', 'import a.C;\n\nclass D {}')).toEqual(['class A {}', 'class D {}']);
  expect(shown('import a.B;\n\nclass A {}', 'import a.C;\n\nclass A {}')).toEqual(['import a.B;', 'import a.C;']);
});

test('a missing example, variant or file names what there is', () => {
  expect(() => course.example('frist-list')).toThrow(/no example "frist-list".*first-list/);
  expect(() => course.variant('first-list', 'x')).toThrow('Put the files that differ in');
  expect(() => findFile(course.example('first-list'), 'Main.java')).toThrow(
    /has no file "Main.java".*MainActivity.java/,
  );
});

test('an example that does not compile stops the build', async () => {
  const example = { name: 'broken', texts: { 'Main.java': 'class Main { int x }' }, pictures: {} };
  await expect(runAtBuildTime(example)).rejects.toThrow(`"broken" does not compile:\nMain.java:1: ';' expected`);
});

test('a button needs its workbench on the page', () => {
  const button = `<ShowMe steps={['tap row 1']}\n  example="songs">Tap</ShowMe>`;
  expect(() => checkButtons('lessons/x', `<Workbench example="songs" />${button}`)).not.toThrow();
  expect(() => checkButtons('lessons/x', button)).toThrow('Add <Workbench example="songs" />');
});
