// aapt2's rules for text: escapes everywhere, and in values files also quotes, white space and style tags.
import type { StringValue, StyleSpan } from '../model/value';
import type { Report } from '../xml/reporter';
import type { XmlNode, XmlTextNode } from '../xml/xml-node';

const ESCAPE = /\\(u[\da-fA-F]{4}|.|$)/gs;
const TOKEN = new RegExp(`${ESCAPE.source}|[ \\t\\n\\r]+|.`, 'gs');
const WHITE_SPACE = /^[ \t\n\r]/;

/** The text of an attribute, in which spaces and quotes stand for themselves. */
export function unescapeAttribute(text: string): string {
  return text.replace(ESCAPE, unescape);
}

/** The text of a `<string>` or an `<item>`. */
export function readText(node: XmlNode, report: Report): StringValue | undefined {
  const reader = new TextReader(node, report);
  reader.readContent(node);
  if (reader.hasFailed) return undefined;
  const { text, spans } = reader;
  return spans.length > 0 ? { kind: 'string', text, spans } : { kind: 'string', text };
}

class TextReader {
  text = '';
  readonly spans: StyleSpan[] = [];
  hasFailed = false;
  private isQuoted = false;
  private followsSpace = false;

  constructor(
    private readonly root: XmlNode,
    private readonly report: Report,
  ) {}

  readContent(node: XmlNode): void {
    for (const part of node.content) {
      if (!('tag' in part)) this.readPart(part);
      // A tag with a namespace, such as <xliff:g>, is a note to translators.
      else if (part.namespace) this.readContent(part);
      else this.readSpan(part);
    }
  }

  private readSpan(node: XmlNode): void {
    const start = this.text.length;
    this.isQuoted = this.followsSpace = false;
    this.readContent(node);
    this.isQuoted = this.followsSpace = false;
    const attributes = Object.fromEntries(node.attributes.map(({ name, text }) => [name, text]));
    this.spans.push({ tag: node.tag, attributes, start, end: this.text.length });
  }

  private readPart(part: XmlTextNode): void {
    const text = this.trimmed(part);
    for (const [token] of text.matchAll(TOKEN)) {
      if (token === '\\u') return this.fail(part, 'invalid-string-escape', text);
      if (token === "'" && !this.isQuoted) return this.fail(part, 'unescaped-apostrophe', text);
      this.readToken(token);
    }
  }

  private readToken(token: string): void {
    const isSpace = !this.isQuoted && WHITE_SPACE.test(token);
    if (isSpace) this.text += this.followsSpace ? '' : ' ';
    else if (token === '"') this.isQuoted = !this.isQuoted;
    else this.text += token.startsWith('\\') ? unescape(token) : token;
    this.followsSpace = isSpace;
  }

  /** Only a string with no style tags loses the space at its ends. */
  private trimmed(part: XmlTextNode): string {
    const { children, content } = this.root;
    if (children.some((child) => !child.namespace)) return part.text;
    const text = part === content[0] ? part.text.replace(/^[ \t\n\r]+/, '') : part.text;
    return part === content.at(-1) ? text.replace(/[ \t\n\r]+$/, '') : text;
  }

  private fail(
    { file, place }: XmlTextNode,
    code: 'invalid-string-escape' | 'unescaped-apostrophe',
    text: string,
  ): void {
    this.hasFailed = true;
    this.report({ file, place: { ...place, point: place.end } }, code, text);
  }
}

function unescape(escape: string): string {
  if (escape === '\\n') return '\n';
  if (escape === '\\t') return '\t';
  return escape.length === '\\u0000'.length ? String.fromCharCode(parseInt(escape.slice(2), 16)) : escape.slice(1);
}
