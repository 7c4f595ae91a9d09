import { describe, expect, test } from 'vitest';
import { check, headline, importsOf } from './support';

function messagesIn(statements: string): string[] {
  const { diagnostics } = check(`${importsOf('java.util')} class Main { void f(int n) { ${statements} } }`);
  return diagnostics.all.map(({ message }) => message);
}

function firstError(sources: Record<string, string>): string {
  const [first] = check(sources).diagnostics.all;
  return `${first.path}: ${headline(first)}`;
}

describe('details', () => {
  test('a missing symbol is given with where it was looked for', () => {
    expect(messagesIn('String word = ""; word.lenght();')).toEqual([
      'cannot find symbol\n  symbol:   method lenght()\n  location: variable word of type String',
    ]);
  });

  test('a call that does not fit is given with what is required and found', () => {
    expect(messagesIn('f();')[0].split('\n')).toEqual([
      'method f in class Main cannot be applied to given types;',
      '  required: int',
      '  found:    no arguments',
      '  reason: actual and formal argument lists differ in length',
    ]);
  });
});

describe('going on after an error', () => {
  test('one fault gives one message', () => {
    expect(messagesIn('Lisst<String> names = null; f(names.size() + 1); for (String name : names) {}')).toHaveLength(1);
  });

  test('faults inside the arguments of an unknown method are still found', () => {
    expect(messagesIn('post(() -> { int size = "big"; });').map((message) => message.split('\n')[0])).toEqual([
      'cannot find symbol',
      'incompatible types: String cannot be converted to int',
    ]);
  });

  test('a warning does not hide an error at the same spot', () => {
    expect(messagesIn('String word = ""; word = word == "a";')).toHaveLength(2);
  });
});

test('== between strings is warned of, unless both are constants or one is null', () => {
  expect(messagesIn('String word = ""; boolean same = word == "a";')[0]).toContain('Use equals()');
  expect(messagesIn('String word = ""; boolean same = "a" == "b" || word == null;')).toEqual([]);
});

describe('several files', () => {
  const faulty = (name: string): string => `class ${name} { int size = ""; }`;

  test('signatures are checked before any body', () => {
    expect(firstError({ 'A.java': faulty('A'), 'B.java': 'class B { Missing item; }' })).toBe(
      'B.java: cannot find symbol',
    );
  });

  test('a class that a signature names is checked before the next file', () => {
    const sources = { 'A.java': 'class A { C item; }', 'B.java': faulty('B'), 'C.java': faulty('C') };
    expect(firstError(sources)).toMatch(/^C\.java/);
  });

  test.each([
    ['int size;', 'int size = new a.A().size;', 'size is not public in A; cannot be accessed from outside package'],
    ['protected void open() {}', '{ open(); new a.A().open(); }', 'open() has protected access in A'],
    ['void open() {}', '{ open(); }', 'cannot find symbol'],
  ])('%s is out of reach in another package', (member, use, message) => {
    const sources = {
      'a/A.java': `package a; public class A { ${member} }`,
      'b/B.java': `package b; class B extends a.A { ${use} }`,
    };
    expect(firstError(sources)).toBe(`b/B.java: ${message}`);
  });

  test('a static import cannot reach a member that its package keeps', () => {
    const sources = {
      'a/A.java': 'package a; public class A { static int size; }',
      'b/B.java': 'package b; import static a.A.size; class B {}',
    };
    expect(firstError(sources)).toBe('b/B.java: cannot find symbol');
  });
});
