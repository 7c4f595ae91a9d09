// aapt2 parses XML with expat. This finds expat's words, and the place that it would name, for our parser's error.
import type { XmlError } from '@rgrove/parse-xml';

export class XmlFault extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

const INVALID_TOKEN = 'not well-formed (invalid token)';
const UNCLOSED_TOKEN = 'unclosed token';
const NO_ELEMENT = 'no element found';

type Translation = (text: string, offset: number) => XmlFault;

const TRANSLATIONS: readonly (readonly [RegExp, Translation])[] = [
  [/^Root element is missing/, withoutRoot],
  [/^Missing end tag/, withoutEndTag],
  [/^Extra content/, afterRoot],
  [/^Duplicate attribute/, (text, offset) => new XmlFault('duplicate attribute', text.lastIndexOf('=', offset))],
  [/^XML declaration isn't allowed/, misplacedDeclaration],
  [/XML (version|declaration)|version number|encoding name|standalone/, faultyDeclaration],
  [/^Named entity/, undefinedEntity],
  [/^Character reference resolves/, (_text, offset) => new XmlFault('reference to invalid character number', offset)],
  [/^Unclosed CDATA/, (text) => new XmlFault('unclosed CDATA section', text.trimEnd().length)],
  [/^Unclosed attribute/, unclosedAttribute],
  [/^Unclosed comment/, (text, offset) => new XmlFault(UNCLOSED_TOKEN, text.lastIndexOf('<!--', offset))],
];

export function translateXmlError(error: XmlError, text: string): XmlFault {
  // The parser counts code points.
  const offset = Array.from(text).slice(0, error.pos).join('').length;
  const translate = TRANSLATIONS.find(([pattern]) => pattern.test(error.message))?.[1] ?? withinTag;
  return translate(text, offset);
}

function withinTag(text: string, offset: number): XmlFault {
  const isCutOff = /^\s*\/?$/.test(text.slice(offset));
  return isCutOff ? new XmlFault(UNCLOSED_TOKEN, text.lastIndexOf('<', offset)) : new XmlFault(INVALID_TOKEN, offset);
}

function unclosedAttribute(text: string, offset: number): XmlFault {
  const nextTag = text.indexOf('<', offset);
  return withinTag(text, nextTag < 0 ? text.length : nextTag);
}

function withoutRoot(text: string, offset: number): XmlFault {
  if (offset >= text.length) return new XmlFault(NO_ELEMENT, offset);
  return new XmlFault(/^(\w+(\s|$)|["'>])/.test(text.slice(offset)) ? 'syntax error' : INVALID_TOKEN, offset);
}

function withoutEndTag(text: string, offset: number): XmlFault {
  if (!text.includes('<', offset)) return new XmlFault(NO_ELEMENT, text.length);
  const endTag = /^<\/[\p{L}_][\p{L}\d_.:-]*\s*/u.exec(text.slice(offset))?.[0];
  if (endTag === undefined) return withinTag(text, /^<\/?$/.test(text.slice(offset)) ? text.length : offset);
  const end = offset + endTag.length;
  return text[end] === '>' ? new XmlFault('mismatched tag', offset) : withinTag(text, end);
}

function afterRoot(text: string, offset: number): XmlFault {
  return new XmlFault(/^(<?\w|>)/.test(text.slice(offset)) ? 'junk after document element' : INVALID_TOKEN, offset);
}

/** A second document that was pasted after the first is junk, whatever it starts with. */
function misplacedDeclaration(text: string, offset: number): XmlFault {
  const before = text.slice(0, offset).replace(/<!--.*?-->|<\?.*?(\?>|$)/gs, '');
  const opened = before.match(/<\w/g)?.length ?? 0;
  const closed = before.match(/<\/|\/>/g)?.length ?? 0;
  const isAfterRoot = opened > 0 && opened === closed;
  return new XmlFault(
    isAfterRoot ? 'junk after document element' : 'XML or text declaration not at start of entity',
    offset,
  );
}

function faultyDeclaration(text: string, offset: number): XmlFault {
  return text.includes('?>')
    ? new XmlFault('XML declaration not well-formed', offset)
    : new XmlFault(UNCLOSED_TOKEN, 0);
}

/** Within an attribute, expat names the start of the tag. */
function undefinedEntity(text: string, offset: number): XmlFault {
  const tagStart = text.lastIndexOf('<', offset);
  return new XmlFault('undefined entity', text.lastIndexOf('>', offset) < tagStart ? tagStart : offset);
}
