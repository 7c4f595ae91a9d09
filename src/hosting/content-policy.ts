// Gives a page its Content-Security-Policy. Astro can too, but only while it builds, and `listlab build` comes later.
import { Parser } from 'htmlparser2';
import { hashOf } from './site.ts';

const HEADER = 'Content-Security-Policy';

/** Search falls back on running its WebAssembly in the page. The keyword allows no JavaScript. */
const SCRIPT_SOURCES = "script-src 'self' 'wasm-unsafe-eval'";
const OTHER_DIRECTIVES = [
  "default-src 'self'",
  // The phone is drawn with style attributes, and the editor and the toasts add style elements.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
];

interface Findings {
  readonly inlineScripts: Set<string>;
  /** Where the policy belongs: in place of an earlier one, or else after the charset, which must come first. */
  place?: { readonly start: number; readonly end: number };
}

/** The policy allows the inline scripts that the page has now, by their hashes, and no others. */
export function withContentPolicy(html: string): string {
  const { inlineScripts, place } = examine(html);
  if (!place) throw new Error('A page needs <meta charset="utf-8"> before its scripts. Its policy goes after that.');
  const hashes = [...inlineScripts].map((script) => `'${hashOf(script)}'`);
  const policy = [[SCRIPT_SOURCES, ...hashes].join(' '), ...OTHER_DIRECTIVES].join('; ');
  return `${html.slice(0, place.start)}<meta http-equiv="${HEADER}" content="${policy}">${html.slice(place.end)}`;
}

function examine(html: string): Findings {
  const findings: Findings = { inlineScripts: new Set() };
  let scriptStart = 0;
  const parser = new Parser({
    onopentag(name, attributes) {
      const end = parser.endIndex + 1;
      if (name === 'script') scriptStart = end;
      if (name !== 'meta' || scriptStart > 0) return;
      if ('charset' in attributes) findings.place = { start: end, end };
      if (attributes['http-equiv'] === HEADER) findings.place = { start: parser.startIndex, end };
    },
    onclosetag(name) {
      if (name !== 'script' || parser.startIndex <= scriptStart) return;
      // A browser changes line ends before it hashes.
      findings.inlineScripts.add(html.slice(scriptStart, parser.startIndex).replace(/\r\n?/g, '\n'));
    },
  });
  parser.end(html);
  return findings;
}
