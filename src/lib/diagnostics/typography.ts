// Blogs and word processors change characters in code to ones that look alike. A compiler's words do not say so.
import type { MessageCode } from './catalogue';
import type { Span } from './source-file';

const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/[“”„‟″]/, 'a curly quote, as blogs and word processors write. Type a straight " in its place.'],
  [/[‘’‚‛′]/, "a curly quote, as blogs and word processors write. Type a straight ' in its place."],
  [/[\u00a0\u2000-\u200a\u202f\u3000]/, 'a non-breaking space, as text from a web page often has. Type a plain space.'],
  [/[–—−]/, 'a dash, which a blog makes of - or --. Type it again.'],
  [/…/, 'an ellipsis, which a blog makes of three dots. Type them again.'],
  [/\ufeff/, 'an invisible byte-order mark. Delete it, or save the file as UTF-8 without one.'],
  [/[\u200b-\u200f\u2060]/, 'an invisible character, as text from a web page often has. Delete it.'],
  [/\ufffd/, 'a letter that was saved in another encoding than UTF-8. Type it again.'],
];

type Search = (text: string, span: Span) => string;

const atFault: Search = (text, { start, end }) => text.slice(start, Math.max(end, start + 1));

/** A value that a curly quote should have closed runs on, so the fault shows only later in its tag. */
const inTag: Search = (text, { start }) => {
  const sinceTagBegan = text.slice(Math.max(text.lastIndexOf('<', start - 1), 0), start + 1);
  return sinceTagBegan.replace(/"[^"]*"(?=[\s/>])/g, '').replace(/^[^"]*>[^]*/, (whole) => whole.slice(-1));
};

const SEARCHES: Partial<Record<MessageCode, Search>> = {
  'illegal-character': atFault,
  'unclosed-string': atFault,
  'unclosed-character': (text, { start, end }) => text.slice(start, end + 1),
  'malformed-xml': inTag,
  'malformed-values-xml': inTag,
  'text-among-values': (text, span) => atFault(text, span).replace(/^[^]*\w[^]*$/, ''),
};

/** A further line for an error's message, if such a character is its likely cause. Otherwise it is empty. */
export function typographicCause(code: MessageCode, text: string, span: Span): string {
  const suspect = SEARCHES[code]?.(text, span) ?? '';
  const cause = CAUSES.find(([pattern]) => pattern.test(suspect));
  return cause ? `\nThe code here has ${cause[1]}` : '';
}
