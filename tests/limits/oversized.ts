// Projects that are far too large or too deep in one way each, with what their transcript must hold.
import type { ProjectFiles } from '../../src/lib/device/files';
import { activityThatRuns } from './runaways';

export type Oversized = readonly [name: string, files: () => ProjectFiles, transcript: RegExp];

const ANDROID = 'xmlns:android="http://schemas.android.com/apk/res/android"';
const SIZE = 'android:layout_width="match_parent" android:layout_height="wrap_content"';
const TOO_DEEP = /^error: .*nested too deeply/;
const REFUSED = /^error: /;
const RUNS = /^done$/m;
const ENDS = /^(error|crash|stopped): /m;

function times(count: number, part: (index: number) => string, separator = '\n'): string {
  return Array.from({ length: count }, (_, index) => part(index)).join(separator);
}

function nested(depth: number, opening: string, core: string, closing: string): string {
  return opening.repeat(depth) + core + closing.repeat(depth);
}

function program(statements: string, members = ''): ProjectFiles {
  const main = `public static void main(String[] arguments) { ${statements} System.out.println("done"); }`;
  return { 'Main.java': `import java.util.*; public class Main { ${members} ${main} }` };
}

function app(statements: string, resources: ProjectFiles): ProjectFiles {
  return { 'MainActivity.java': activityThatRuns(`${statements} System.out.println("done");`), ...resources };
}

function layout(root: string, resources: ProjectFiles = {}): ProjectFiles {
  return app('setContentView(R.layout.main);', { 'res/layout/main.xml': root, ...resources });
}

function frame(children: string, attributes = ''): string {
  return `<FrameLayout ${ANDROID} ${SIZE} ${attributes}>${children}</FrameLayout>`;
}

function values(items: string): ProjectFiles {
  return { 'res/values/values.xml': `<resources>${items}</resources>` };
}

/** Each file refers twice to the next, so the last is reached 2 ** 40 times. */
function doubling(folder: string, content: (next: string) => string, last: string): ProjectFiles {
  const files = Array.from({ length: 40 }, (_, index) => [
    `res/${folder}/f${index}.xml`,
    content(`@${folder}/f${index + 1}`),
  ]);
  return { ...Object.fromEntries(files), [`res/${folder}/f40.xml`]: last };
}

const layers = (next: string): string =>
  `<layer-list ${ANDROID}>${`<item android:drawable="${next}"/>`.repeat(2)}</layer-list>`;
const includes = (next: string): string => frame(`<include layout="${next}"/>`.repeat(2));
const entities = times(30, (index) => `<!ENTITY e${index + 1} "&e${index};&e${index};">`);

export const OVERSIZED_JAVA: readonly Oversized[] = [
  ['a vast file', () => program('', `/* ${'x'.repeat(3_000_000)} */`), /^error: Main.java:1: .* MB/],
  ['brackets', () => program(`int x = ${nested(20_000, '(', '1', ')')};`), TOO_DEEP],
  ['unclosed brackets', () => program(`int x = ${'('.repeat(200_000)}`), TOO_DEEP],
  ['blocks', () => program(nested(20_000, '{', '', '}')), TOO_DEEP],
  ['a sum', () => program(`int x = 1; x = ${times(20_000, () => 'x', '+')};`), TOO_DEEP],
  ['a sum within the limit', () => program(`long x = 1; x = ${times(570, () => 'x', '+')};`), RUNS],
  ['signs', () => program(`boolean x = ${'!'.repeat(50_000)}true;`), TOO_DEEP],
  ['casts', () => program(`Object x = ${'(Object) '.repeat(20_000)}null;`), TOO_DEEP],
  ['assignments', () => program(`int x; ${'x = '.repeat(20_000)}1;`), TOO_DEEP],
  ['chained calls', () => program(`"a"${'.trim()'.repeat(20_000)};`), TOO_DEEP],
  ['else if', () => program(`int x = 0; ${times(5000, (index) => `if (x == ${index}) x++;`, ' else ')}`), TOO_DEEP],
  ['labels', () => program(`${times(20_000, (index) => `l${index}:`)};`), TOO_DEEP],
  ['type arguments', () => program(`${nested(20_000, 'List<', 'String', '>')} x;`), TOO_DEEP],
  ['less-than signs', () => program(`boolean b = ${'a < '.repeat(100_000)}1;`), REFUSED],
  ['array dimensions', () => program(`int${'[]'.repeat(50_000)} x = null;`), REFUSED],
  ['array initialisers', () => program(`int[] x = ${nested(20_000, '{', '', '}')};`), TOO_DEEP],
  ['annotations', () => program('', `${nested(20_000, '@A(', '', ')')} int x;`), TOO_DEEP],
  ['a dotted name', () => program(`${'a.'.repeat(50_000)}B x;`), REFUSED],
  ['a dotted import', () => ({ 'Main.java': `import ${'a.'.repeat(5000)}B; class Main {}` }), REFUSED],
  ['classes', () => program('', times(5000, (index) => `class C${index} {`) + '}'.repeat(5000)), TOO_DEEP],
  [
    'superclasses',
    () =>
      program(
        'new C0();',
        times(5000, (index) => `static class C${index} extends C${index + 1} {}`) + 'static class C5000 {}',
      ),
    REFUSED,
  ],
  [
    'interfaces in diamonds',
    () =>
      program(
        'Comparable<String> c = (Comparable<String>) (I0) null;',
        times(
          40,
          (index) =>
            `interface I${index} extends A${index}, B${index} {} interface A${index} extends I${index + 1} {} interface B${index} extends I${index + 1} {}`,
        ) + 'interface I40 { int X = 1; }',
      ),
    /^(done|error: )/,
  ],
  [
    'constants that need each other',
    () =>
      program(
        'int x = C0;',
        times(3000, (index) => `static final int C${index} = Main.C${index + 1} + 1;`) + 'static final int C3000 = 0;',
      ),
    /^(done|error: )/,
  ],
  [
    'a constant that doubles',
    () =>
      program(
        '',
        'static final String S0 = "ab";' +
          times(40, (index) => `static final String S${index + 1} = S${index} + S${index};`),
      ),
    /^error: .*constant string too long/,
  ],
  ['generic calls', () => program(`Object x = ${nested(60, 'List.of(', '1', ')')};`), /^(done|error: )/],
  [
    'types that double',
    () =>
      program(`var v0 = 1; ${times(40, (index) => `var v${index + 1} = Map.of(v${index}, v${index});`)} int x = v40;`),
    REFUSED,
  ],
  [
    'overloads in lambdas',
    () =>
      program(
        `${nested(40, 'f(() -> ', '1', ')')};`,
        'static int f(java.util.function.IntSupplier s) { return 1; } static long f(java.util.function.Supplier<String> s) { return 1; }',
      ),
    /^(done|error: )/,
  ],
  ['finally blocks', () => program(`int x = 0; ${nested(60, 'try { x++; } finally { ', '', '}')}`), RUNS],
  ['loops', () => program(`int x = 0; ${nested(80, 'while (x < 1) { ', 'x++;', '}')}`), RUNS],
  ['many arguments', () => program(`List.of(${times(100_000, String, ',')});`), /^(done|error: )/],
  ['a long array', () => program(`int[] x = {${times(150_000, () => '1', ',')}};`), /^(done|error: )/],
  ['many parameters', () => program('', `void f(${times(70_000, (index) => `int p${index}`, ',')}) {}`), REFUSED],
  ['many variables', () => program(times(30_000, (index) => `int v${index} = 1;`)), /^(done|error: )/],
  ['many errors', () => program(times(30_000, (index) => `v${index}++;`)), REFUSED],
  [
    'many methods',
    () =>
      program(
        '',
        times(5000, (index) => `void m${index}() {}`),
      ),
    /^(done|error: )/,
  ],
  ['a long number', () => program(`long x = ${'9'.repeat(900_000)}L;`), REFUSED],
  ['a long name', () => program(`${'a'.repeat(900_000)}++;`), REFUSED],
  ['blank lines', () => app('', { 'Other.java': '\n'.repeat(900_000) }), RUNS],
];

export const OVERSIZED_XML: readonly Oversized[] = [
  ['a vast file', () => layout(frame(`<!-- ${'x'.repeat(3_000_000)} -->`)), /^error: main.xml:1: .* MB/],
  ['layouts', () => layout(frame(nested(5000, '<FrameLayout>', '', '</FrameLayout>'))), TOO_DEEP],
  ['layouts within the limit', () => layout(frame(nested(190, `<FrameLayout ${SIZE}>`, '', '</FrameLayout>'))), RUNS],
  ['a layout that includes itself', () => layout(frame('<include layout="@layout/main"/>')), /StackOverflowError/],
  ['includes that double', () => layout(includes('@layout/f0'), doubling('layout', includes, frame(''))), ENDS],
  [
    'a drawable in itself',
    () => layout(frame('', 'android:background="@drawable/a"'), { 'res/drawable/a.xml': layers('@drawable/a') }),
    ENDS,
  ],
  [
    'drawables that double',
    () => layout(frame('', 'android:background="@drawable/f0"'), doubling('drawable', layers, '<shape/>')),
    ENDS,
  ],
  [
    'a colour list in itself',
    () =>
      app('getColorStateList(R.color.a);', {
        'res/color/a.xml': `<selector ${ANDROID}><item android:color="@color/a"/></selector>`,
      }),
    /^(done|error: |crash: )/m,
  ],
  [
    'styles in a ring',
    () => layout(frame('', 'style="@style/A"'), values('<style name="A" parent="B"/><style name="B" parent="A"/>')),
    /^(done|error: |crash: )/m,
  ],
  [
    'a chain of styles',
    () =>
      layout(
        frame('', 'style="@style/S0"'),
        values(times(10_000, (index) => `<style name="S${index}" parent="S${index + 1}"/>`) + '<style name="S10000"/>'),
      ),
    /^(done|error: |crash: )/m,
  ],
  [
    'strings in a ring',
    () =>
      app('getString(R.string.a);', values('<string name="a">@string/b</string><string name="b">@string/a</string>')),
    /^(done|error: |crash: )/m,
  ],
  [
    'many attributes',
    () =>
      layout(
        frame(
          '',
          times(50_000, (index) => `a${index}="1"`),
        ),
      ),
    /^(done|error: )/,
  ],
  [
    'many strings',
    () => app('', values(times(10_000, (index) => `<string name="s${index}">a</string>`))),
    /^(done|error: )/,
  ],
  [
    'entities that double',
    () =>
      app('', {
        'res/values/values.xml': `<!DOCTYPE r [<!ENTITY e0 "ha">${entities}]><resources><string name="a">&e30;</string></resources>`,
      }),
    /^error: values.xml/,
  ],
  [
    'an entity in another file',
    () => layout(`<!DOCTYPE r [<!ENTITY e SYSTEM "other.xml">]>${frame('&e;')}`),
    /^error: main.xml/,
  ],
];
