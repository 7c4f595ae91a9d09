// Cuts pasted text into pieces of Java and of XML, and passes over the prose between them.
import { codeOf } from '../java-files';
import { Refusal } from '../refusal';
import { straightenJava, straightenXml } from '../text/typography';
import { rootTagOf, withoutXmlComments } from '../xml-files';

export interface Section {
  readonly language: 'java' | 'xml';
  /** One XML element, or one top-level declaration or statement of Java, with the comments before it. */
  readonly text: string;
  /** The name of an XML file that a caption or a comment gives it, without `.xml`. */
  readonly fileName?: string;
}

const XML_START = /^\s*<[?!\p{L}]/u;
const COMMENT_START = /^\s*\/[/*]/;
const JAVA_START = new RegExp(
  [
    /^\s*(@\w|(package|import)\s+[\w.* ]+;|(public|private|protected|static|final|abstract|void)\s)/,
    /^\s*(class|interface|enum|record)\s+\p{Lu}[\w$]*\s*($|[{<(]|extends\b|implements\b)/u,
    /[;{}]\s*(\/\/.*)?$/,
    /^\s*[\w.<>[\], ]+(=\s*(new\s+)?[\w.<>]+)?\(.*[),]\s*$|^\s*[\w.<>[\], ]+=/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'u',
);
const CONTINUES_STATEMENT = /\s*(;|\)|,|\.\w|else\b|catch\b|finally\b)/y;
const XML_TAG = /<(\/?)[\p{L}_](?:"[^"<]*"|'[^'<]*'|[^<>"'])*>/gu;
const XML_FILE_NAME = /\b([a-z][a-z\d_]*)\.xml\b/g;
const MOST_SECTIONS = 500;

export function sectionsOf(pasted: string): Section[] {
  const sections: Section[] = [];
  let rest = pasted;
  let caption = '';
  while (rest.trim() !== '') {
    const line = /^.*\n?/.exec(rest)![0] || rest[0];
    const section = sectionAt(rest, line, caption);
    caption = section ? '' : caption + line;
    rest = section ? section.rest : rest.slice(line.length);
    if (section && hasCode(section.found)) sections.push(section.found);
    if (sections.length > MOST_SECTIONS) throw new Refusal('too-large', 'This is too much at once. Paste it in parts.');
  }
  return sections;
}

/** A comment alone is nothing to place, and neither is a stray closing brace. */
function hasCode({ language, text }: Section): boolean {
  return language === 'xml' ? rootTagOf(text) !== undefined : /\w/.test(codeOf(text));
}

function sectionAt(text: string, line: string, caption: string): { found: Section; rest: string } | undefined {
  if (XML_START.test(line)) {
    const [piece, rest] = cut(text, straightenXml(text), endOfElement);
    const comments = piece.slice(0, withoutXmlComments(piece).search(/<\p{L}/u));
    const fileName = [...(caption + comments).matchAll(XML_FILE_NAME)].at(-1)?.[1];
    return { found: { language: 'xml', text: piece, fileName }, rest };
  }
  const isJava = COMMENT_START.test(line) ? !XML_START.test(codeOf(text)) : JAVA_START.test(line.trimEnd());
  if (!isJava) return undefined;
  const [piece, rest] = cut(text, straightenJava(text), endOfDeclaration);
  return { found: { language: 'java', text: piece }, rest };
}

/** What follows the piece may be in the other language, so from the next line on it is taken from the original. */
function cut(original: string, straightened: string, findEnd: (text: string) => number): [string, string] {
  const end = findEnd(straightened);
  const piece = straightened.slice(0, end);
  const restOfLine = /^.*/.exec(straightened.slice(end))![0];
  const laterLines = original.split('\n').slice(piece.split('\n').length);
  const isTrailingComment = /^\s*\/\//.test(restOfLine);
  return isTrailingComment
    ? [piece + restOfLine, laterLines.join('\n')]
    : [piece, [restOfLine, ...laterLines].join('\n')];
}

function endOfElement(xml: string): number {
  let depth = 0;
  for (const { 0: tag, 1: slash, index } of withoutXmlComments(xml).matchAll(XML_TAG)) {
    if (slash) depth--;
    else if (!tag.endsWith('/>')) depth++;
    if (depth <= 0) return index + tag.length;
  }
  return xml.length;
}

function endOfDeclaration(java: string): number {
  const code = codeOf(java);
  let depth = 0;
  for (const { 0: mark, index } of code.matchAll(/[{}();]/g)) {
    if ('{('.includes(mark)) depth++;
    if ('})'.includes(mark)) depth--;
    CONTINUES_STATEMENT.lastIndex = index + 1;
    if (depth <= 0 && ';}'.includes(mark) && !CONTINUES_STATEMENT.test(code)) return index + 1;
  }
  return java.length;
}
