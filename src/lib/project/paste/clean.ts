// Removes what a web page adds to the code that is copied from it.
import { withPlainLineEnds } from '../text/decode';

const NUMBERED = /^\s*(\d{1,4})(?:[.:)|]|\b)[ \t\u00a0]?/;
const ONLY_A_NUMBER = /^\s*\d{1,4}\.?\s*$/;
const FENCE = /^\s*(```|~~~)\w*\s*$/;
const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', quot: '"', amp: '&', nbsp: ' ', '#39': "'" };
/** Fewer numbers in a row than this may be the code's own. */
const SHORTEST_GUTTER = 3;

export function cleanPaste(pasted: string): string {
  const lines = withPlainLineEnds(unescaped(pasted)).split('\n');
  return withoutLineNumbers(withoutGutters(lines.filter((line) => !FENCE.test(line)))).join('\n');
}

/** Some pages escape their code twice. Such text has no real angle bracket. */
function unescaped(text: string): string {
  if (text.includes('<') || !/&lt;|&amp;&amp;/.test(text.replace(/"[^"\n]*"/g, ''))) return text;
  return text.replace(/&(lt|gt|quot|amp|nbsp|#39);/g, (_entity, name: string) => ENTITIES[name]);
}

/** A gutter that was a column of its own comes as a block of numbers, before the code. */
function withoutGutters(lines: readonly string[]): string[] {
  const runs = runsOfNumbers(lines, ONLY_A_NUMBER);
  const isAmongNumberedCode = (run: readonly number[]): boolean => NUMBERED.test(lines[run[0] - 1] ?? '');
  const dropped = new Set(runs.filter((run) => !isAmongNumberedCode(run)).flat());
  return lines.filter((_line, index) => !dropped.has(index));
}

function withoutLineNumbers(lines: readonly string[]): string[] {
  // The rows of an array of numbers count up too, but a comma follows each number.
  const numbered = new Set(runsOfNumbers(lines, new RegExp(`${NUMBERED.source}(?!\\s*,)`)).flat());
  return lines.map((line, index) => (numbered.has(index) ? line.replace(NUMBERED, '') : line));
}

/** The indexes of each run of lines that match and count up by one. Blank lines do not end a run. */
function runsOfNumbers(lines: readonly string[], pattern: RegExp): number[][] {
  const runs: number[][] = [];
  let expected: number | undefined;
  lines.forEach((line, index) => {
    if (line.trim() === '') return;
    const number = pattern.test(line) ? Number.parseInt(line, 10) : undefined;
    if (number !== undefined && number === expected) runs.at(-1)!.push(index);
    else if (number !== undefined) runs.push([index]);
    expected = number === undefined ? undefined : number + 1;
  });
  const filled = lines.filter((line) => line.trim() !== '').length;
  return runs.filter(({ length }) => length >= Math.min(SHORTEST_GUTTER, filled));
}
