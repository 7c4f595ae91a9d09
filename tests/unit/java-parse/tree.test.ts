import { describe, expect, test } from 'vitest';
import { Diagnostics } from '../../../src/lib/diagnostics/diagnostic';
import { SourceFile } from '../../../src/lib/diagnostics/source-file';
import { parse, parseClassHeader, parseMemberSignature } from '../../../src/lib/java/parse';
import { readSnippets } from './snippets';

function parseText(text: string): { unit: any; codes: string[] } {
  const diagnostics = new Diagnostics();
  const unit = parse(new SourceFile('Main.java', text), diagnostics);
  return { unit, codes: diagnostics.all.map(({ code }) => code) };
}

function parseExpression(text: string): any {
  const { unit, codes } = parseText(`class Main { Object field = ${text}; }`);
  expect(codes).toEqual([]);
  return unit.classes[0].body.members[0].variables[0].initializer;
}

/** Shows how operators group. */
function grouped(node: any): string {
  switch (node.kind) {
    case 'binary':
      return `(${grouped(node.left)} ${node.operator} ${grouped(node.right)})`;
    case 'assignment':
      return `(${grouped(node.target)} ${node.operator ?? ''}= ${grouped(node.value)})`;
    case 'conditional':
      return `(${grouped(node.condition)} ? ${grouped(node.whenTrue)} : ${grouped(node.whenFalse)})`;
    case 'unary':
      return `(${node.operator}${grouped(node.operand)})`;
    case 'cast':
    case 'instanceof':
      return `${node.kind}(${grouped(node.operand)})`;
    case 'parenthesized':
      return grouped(node.expression);
    default:
      return node.name.text;
  }
}

test.each([
  ['a - b - c * d', '((a - b) - (c * d))'],
  ['a || b && c | d ^ e & f', '(a || (b && (c | (d ^ (e & f)))))'],
  ['a == b < c << d', '(a == (b < (c << d)))'],
  ['a = b >>>= c', '(a = (b >>>= c))'],
  ['a ? b : c ? d : e', '(a ? b : (c ? d : e))'],
  ['(a) - b', '(a - b)'],
  ['(int) - b * c', '(cast((-b)) * c)'],
  ['(List<List<T>>) a', 'cast(a)'],
  ['(a < b) == (c > d)', '((a < b) == (c > d))'],
  ['a + b instanceof T && c', '(instanceof((a + b)) && c)'],
])('%s groups as %s', (text, expected) => {
  expect(grouped(parseExpression(text))).toBe(expected);
});

test.each([
  ['0xFFFF_FFFF', 'int', -1],
  ['017', 'int', 15],
  ['0b101', 'int', 5],
  ['-2147483648', 'int', -(2 ** 31)],
  ['-9223372036854775808L', 'long', -(2n ** 63n)],
  ['0.1f', 'float', Math.fround(0.1)],
  ['1e3', 'double', 1000],
  ['0x1.8p1', 'double', 3],
  ['0x1p-1074', 'double', Number.MIN_VALUE],
  [String.raw`'\101'`, 'char', 65],
  [String.raw`'\u00e9'`, 'char', 0xe9],
  [String.raw`"a\tb\\u0041\400"`, 'string', 'a\tb\\u0041 0'],
  ['"""\n    a  \n      "b"\\s\n\n    c\\\n    d\n  """', 'string', '  a\n    "b" \n\n  c  d\n'],
  ['"""\r\n  a\r\n  b"""', 'string', 'a\nb'],
])('the literal %s', (text, type, value) => {
  expect(parseExpression(text)).toMatchObject({ kind: 'literal', type, value });
});

test('places count the characters of the file, not of its translated escapes', () => {
  const sum = parseExpression(String.raw`\u0061 + b`);
  expect(sum.left.name.text).toBe('a');
  expect(sum.right.start - sum.start).toBe(String.raw`\u0061 + `.length);
});

describe('after an error', () => {
  test('a dot with nothing after it is a member access, and the rest is kept', () => {
    const { unit, codes } = parseText('class Main { void f() { list.\n int n = 1; } void g() {} }');
    const [first, second] = unit.classes[0].body.members;
    expect(codes).toEqual(['expected']);
    expect(first.body.statements).toMatchObject([
      { expression: { kind: 'member-access', target: { name: { text: 'list' } }, name: { text: '' } } },
      { kind: 'local-variables' },
    ]);
    expect(second.name.text).toBe('g');
  });

  test('a method that lacks its closing brace does not swallow the next', () => {
    const { unit } = parseText('class Main { void f() { if (b) { g(); } public void g() {} }');
    expect(unit.classes[0].body.members.map(({ name }: any) => name.text)).toEqual(['f', 'g']);
  });

  test('a file that is cut off anywhere gives a tree and one error', () => {
    for (const { file } of readSnippets(new URL('syntax-errors.txt', import.meta.url))) {
      if (!file.text.startsWith('class Main {')) continue;
      for (let end = 'class Main {'.length; end < file.text.length; end++) {
        const { unit, codes } = parseText(file.text.slice(0, end));
        expect(unit.classes.length).toBeGreaterThan(0);
        expect(codes.length).toBeLessThanOrEqual(1);
      }
    }
  });
});

test.each(['(', '{', '-+', '(int) ', 'a + ', 'a.', 'a().', 'a = ', 'a ? a : ', 'a -> ', 'f(', 'new A() { int a = '])(
  'an expression of endless %s gives an error, not an overflow',
  (piece) => {
    expect(parseText(`class Main { int a = ${piece.repeat(20_000)}`).codes).toEqual(['nested-too-deeply']);
  },
);

test.each(['{', 'if (b) ', 'if (b) {} else ', 'a: ', 'class A {', 'List<', '@A(', 'else '])(
  'a statement of endless %s gives an error, not an overflow',
  (piece) => {
    expect(parseText(`class Main { void f() { ${piece.repeat(20_000)}`).codes).toEqual(['nested-too-deeply']);
  },
);

test('long lists are not mistaken for deep nesting', () => {
  const many = (piece: string): string => piece.repeat(2000);
  const members = `int[] a = {${many('a.b + c, ')}}; { ${many('a.b().c(); ')} } ${many('void f(int... a) throws E {}')}`;
  expect(parseText(`class Main { ${members} }`).codes).toEqual([]);
});

describe('library signatures', () => {
  test('a header keeps its binary name', () => {
    expect(parseClassHeader('public interface java.util.Map$Entry<K, V> extends A, B')).toMatchObject({
      form: 'interface',
      name: { text: 'java.util.Map$Entry' },
      typeParameters: { length: 2 },
      interfaces: { length: 2 },
    });
  });

  test('members are fields, methods or constructors', () => {
    expect(parseMemberSignature('public static final int[] IDS')).toMatchObject({ type: { kind: 'array-type' } });
    expect(parseMemberSignature('public Toast(Context)')).toMatchObject({ returnType: null });
    expect(parseMemberSignature('static <T> List<T> of(T... items) throws E')).toMatchObject({
      parameters: [{ isVarargs: true, name: { text: 'items' } }],
      thrown: { length: 1 },
    });
  });

  test('a faulty one is thrown', () => {
    expect(() => parseMemberSignature('void show(')).toThrow('Cannot read the signature "void show("');
  });
});
