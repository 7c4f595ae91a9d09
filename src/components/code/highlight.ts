import { highlightCode } from '@lezer/highlight';
import { parser as javaParser } from '@lezer/java';
import { parser as xmlParser } from '@lezer/xml';
import { codeHighlighter } from './highlighter';
import type { CodeLine, Token } from './lines';

/** Colours a whole file at build time. Excerpts are cut from the result, since a fragment would not parse. */
export function highlightedLines(path: string, text: string): CodeLine[] {
  const parser = path.endsWith('.java') ? javaParser : xmlParser;
  const lines: Token[][] = [[]];
  highlightCode(
    text,
    parser.parse(text),
    codeHighlighter,
    (tokenText, className) => lines[lines.length - 1].push({ text: tokenText, className }),
    () => lines.push([]),
  );
  return lines.map((tokens, index) => ({ number: index + 1, tokens }));
}
