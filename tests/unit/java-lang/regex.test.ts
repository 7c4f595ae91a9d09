// The expected values are JDK 17's.
import { expect, it } from 'vitest';
import { JavaString } from '../../../src/lib/java/runtime/lang/string';
import { shown } from './support';

/** The parts between the matches, then the text with its matches marked, then whether all of it matches. */
function uses(pattern: string, text: string): string {
  const parts = JavaString.split(text, pattern).join(', ');
  return `[${parts}]${JavaString.replaceAll(text, pattern, '<$0>')}${JavaString.matches(text, pattern)}`;
}

it.each([
  ['[^\\w\\s]', '(1+2)*[3]-x', '[, 1, 2, , , 3, , x]<(>1<+>2<)><*><[>3<]><->xfalse'],
  ['[\\d-x]', 'Hello, World 42_x', '[Hello, World , , _]Hello, World <4><2>_<x>false'],
  ['+', '(1+2)*[3]-x', "PatternSyntaxException: Dangling meta character '+' near index 0\n+\n^"],
  ['(?s).', 'Hello, World 42_x', '[]<H><e><l><l><o><,>< ><W><o><r><l><d>< ><4><2><_><x>false'],
  ['[a-z&&[^aeiou]]', '(1+2)*[3]-x', '[(1+2)*[3]-](1+2)*[3]-<x>false'],
  ['x{,2}', 'Hello, World 42_x', 'PatternSyntaxException: Illegal repetition near index 2\nx{,2}\n  ^'],
  [')', 'aaa bab AbC é1', "PatternSyntaxException: Unmatched closing ')'\n)"],
  ['*', 'aaa bab AbC é1', "PatternSyntaxException: Dangling meta character '*' near index 0\n*\n^"],
  ['(?m)$', 'Hello, World 42_x', '[Hello, World 42_x]Hello, World 42_x<>false'],
  ['(?>a+)b?', 'aaa bab AbC é1', '[,  b,  AbC é1]<aaa> b<ab> AbC é1false'],
  ['[z-a]', 'Hello, World 42_x', 'PatternSyntaxException: Illegal character range near index 3\n[z-a]\n   ^'],
  ['\\P{Alpha}', '(1+2)*[3]-x', '[, , , , , , , , , , x]<(><1><+><2><)><*><[><3><]><->xfalse'],
  ['[', 'aaa bab AbC é1', 'PatternSyntaxException: Unclosed character class near index 0\n[\n^'],
  ['a)', 'Hello, World 42_x', "PatternSyntaxException: Unmatched closing ')' near index 0\na)\n^"],
  ['a**', 'a.b|c\r\nline2\n', "PatternSyntaxException: Dangling meta character '*' near index 2\na**\n  ^"],
  ['[.|]', 'a.b|c\r\nline2\n', '[a, b, c\r\nline2\n]a<.>b<|>c\r\nline2\nfalse'],
  ['{', 'a.b|c\r\nline2\n', 'PatternSyntaxException: Illegal repetition near index 1\n{'],
  ['^', 'aaa bab AbC é1', '[aaa bab AbC é1]<>aaa bab AbC é1false'],
  ['(?m)^', 'aaa bab AbC é1', '[aaa bab AbC é1]<>aaa bab AbC é1false'],
  ['\\s+', 'Hello, World 42_x', '[Hello,, World, 42_x]Hello,< >World< >42_xfalse'],
  ['\\Z', 'a.b|c\r\nline2\n', '[a.b|c\r\nline2, \n]a.b|c\r\nline2<>\n<>false'],
  ['(?', '(1+2)*[3]-x', 'PatternSyntaxException: Unknown inline modifier near index 2\n(?'],
  ['a{2,1}', 'aaa bab AbC é1', 'PatternSyntaxException: Illegal repetition range near index 5\na{2,1}\n     ^'],
  ['(?<n>l+)', 'a.b|c\r\nline2\n', '[a.b|c\r\n, ine2\n]a.b|c\r\n<l>ine2\nfalse'],
  ['\\W', 'aaa bab AbC é1', '[aaa, bab, AbC, , 1]aaa< >bab< >AbC< ><é>1false'],
  ['(?<=\\d)(?=\\D)', '(1+2)*[3]-x', '[(1, +2, )*[3, ]-x](1<>+2<>)*[3<>]-xfalse'],
  ['\\b', 'aaa bab AbC é1', '[aaa,  , bab,  , AbC,  , é1]<>aaa<> <>bab<> <>AbC<> <>é1<>false'],
  ['[a-]', 'a.b|c\r\nline2\n', '[, .b|c\r\nline2\n]<a>.b|c\r\nline2\nfalse'],
  ['\\p{L}+', 'Hello, World 42_x', '[, , ,  42_]<Hello>, <World> 42_<x>false'],
  ['.', '(1+2)*[3]-x', '[]<(><1><+><2><)><*><[><3><]><-><x>false'],
  ['(?i:h)e', 'Hello, World 42_x', '[, llo, World 42_x]<He>llo, World 42_xfalse'],
  ['(', 'Hello, World 42_x', 'PatternSyntaxException: Unclosed group near index 1\n('],
  ['a+?', 'aaa bab AbC é1', '[, , ,  b, b AbC é1]<a><a><a> b<a>b AbC é1false'],
  ['[\\s\\S]', '(1+2)*[3]-x', '[]<(><1><+><2><)><*><[><3><]><-><x>false'],
  ['a{', 'Hello, World 42_x', 'PatternSyntaxException: Illegal repetition near index 2\na{'],
  ['\\', 'Hello, World 42_x', 'PatternSyntaxException: Unexpected internal error near index 1\n\\'],
  ['[^a[b]]', 'Hello, World 42_x', '[]<H><e><l><l><o><,>< ><W><o><r><l><d>< ><4><2><_><x>false'],
  ['$', 'aaa bab AbC é1', '[aaa bab AbC é1]aaa bab AbC é1<>false'],
  ['[a', '(1+2)*[3]-x', 'PatternSyntaxException: Unclosed character class near index 1\n[a\n ^'],
  ['\\Q.\\E', 'a.b|c\r\nline2\n', '[a, b|c\r\nline2\n]a<.>b|c\r\nline2\nfalse'],
  ['\\p{Punct}', 'a.b|c\r\nline2\n', '[a, b, c\r\nline2\n]a<.>b<|>c\r\nline2\nfalse'],
  ['(a)|(b)', 'a.b|c\r\nline2\n', '[, ., |c\r\nline2\n]<a>.<b>|c\r\nline2\nfalse'],
  [']', '(1+2)*[3]-x', '[(1+2)*[3, -x](1+2)*[3<]>-xfalse'],
  ['(\\w)\\1', 'Hello, World 42_x', '[He, o, World 42_x]He<ll>o, World 42_xfalse'],
  ['\\y', 'aaa bab AbC é1', 'PatternSyntaxException: Illegal/unsupported escape sequence near index 1\n\\y\n ^'],
  ['a{2}', 'aaa bab AbC é1', '[, a bab AbC é1]<aa>a bab AbC é1false'],
  ['(?x) a a # c', 'aaa bab AbC é1', '[, a bab AbC é1]<aa>a bab AbC é1false'],
  ['\\u0041', 'aaa bab AbC é1', '[aaa bab , bC é1]aaa bab <A>bC é1false'],
  ['(?i)ab', 'aaa bab AbC é1', '[aaa b,  , C é1]aaa b<ab> <Ab>C é1false'],
  ['\\R', 'a.b|c\r\nline2\n', '[a.b|c, line2]a.b|c<\r\n>line2<\n>false'],
  ['[+\\-*/]', '(1+2)*[3]-x', '[(1, 2), [3], x](1<+>2)<*>[3]<->xfalse'],
  ['(?=[A-Z])', 'Hello, World 42_x', '[Hello, , World 42_x]<>Hello, <>World 42_xfalse'],
  ['[\\[\\]()]', '(1+2)*[3]-x', '[, 1+2, *, 3, -x]<(>1+2<)>*<[>3<]>-xfalse'],
  ['[]]', '(1+2)*[3]-x', '[(1+2)*[3, -x](1+2)*[3<]>-xfalse'],
])('applies %j to %j', (pattern, text, expected) => {
  expect(shown(() => uses(pattern, text))).toBe(expected);
});

it.each([
  ['\\', 'IllegalArgumentException: character to be escaped is missing'],
  ['${n}', 'abc'],
  ['$1', 'abc'],
  ['$', 'IllegalArgumentException: Illegal group reference: group index is missing'],
  ['$12', 'ab2c'],
  ['\\$', 'a$c'],
  ['$x', 'IllegalArgumentException: Illegal group reference'],
  ['${q}', 'IllegalArgumentException: No group with name {q}'],
  ['$2', 'IndexOutOfBoundsException: No group 2'],
])('expands the replacement %j', (replacement, expected) => {
  expect(shown(() => JavaString.replaceAll('abc', '(?<n>b)', replacement))).toBe(expected);
});
