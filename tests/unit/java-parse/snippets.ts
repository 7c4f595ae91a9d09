// Reads a file of Java snippets with javac's verdicts. A heading such as `== members` says where those below it stand.
import { readFileSync } from 'node:fs';
import { isError, type Diagnostics } from '../../../src/lib/diagnostics/diagnostic';
import { SourceFile } from '../../../src/lib/diagnostics/source-file';

export interface Snippet {
  readonly code: string;
  readonly file: SourceFile;
  readonly expected: string;
  /** The first error as the file would record it, with lines counted from the snippet's first. */
  verdict(diagnostics: Diagnostics): string;
}

const SECTION = /^== (\w+)\n([^]*?)(?=^== |(?![^]))/gm;
const ENTRY = /\n([^]*?)\n=> (.*)\n/g;

/** `given` holds members, on one line, that the snippets may use. */
export function readSnippets(url: URL, given = ''): Snippet[] {
  const surroundings: Record<string, [string, string]> = {
    statements: [`class Main { ${given} void f() {\n`, '\n} }\n'],
    members: [`class Main { ${given}\n`, '\n}\n'],
    file: ['', ''],
  };
  return [...readFileSync(url, 'utf8').matchAll(SECTION)].flatMap(([, heading, entries]) => {
    const [before, after] = surroundings[heading];
    return Array.from(entries.matchAll(ENTRY), ([, code, expected]) => ({
      code,
      file: new SourceFile('Main.java', before + code + after),
      expected,
      verdict: (diagnostics: Diagnostics) => verdictOf(diagnostics, before === '' ? 0 : 1),
    }));
  });
}

function verdictOf(diagnostics: Diagnostics, linesBefore: number): string {
  const first = diagnostics.all.find(isError);
  return first ? `${first.line - linesBefore}: ${first.message.split('\n')[0]}` : 'accepted';
}
