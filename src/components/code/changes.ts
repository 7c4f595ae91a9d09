import { diffArrays } from 'diff';
import { textOf, type CodeLine } from './lines';

const CONTEXT_LINES = 1;

/** The lines that differ, with their neighbours, less blank ones at the ends. A `skipped` line stands for what lies between. */
export function changedLines(before: readonly CodeLine[], after: readonly CodeLine[]): CodeLine[] {
  const parts = diffArrays([...before], [...after], { comparator: (left, right) => textOf(left) === textOf(right) });
  const all = parts.flatMap(({ value, added, removed }): CodeLine[] => {
    if (!added && !removed) return value;
    return value.map((line) => ({ ...line, change: added ? 'added' : 'removed' }));
  });
  const isShown = (index: number): boolean =>
    all.slice(Math.max(0, index - CONTEXT_LINES), index + CONTEXT_LINES + 1).some(({ change }) => change);
  const hasNews = (line: CodeLine): boolean => line.change !== undefined || textOf(line).trim() !== '';

  const shown: CodeLine[] = [];
  for (const [index, line] of all.entries()) {
    if (!isShown(index)) continue;
    if (shown.length > 0 && !isShown(index - 1)) shown.push({ number: line.number, tokens: [], change: 'skipped' });
    shown.push(line);
  }
  return shown.slice(shown.findIndex(hasNews), shown.findLastIndex(hasNews) + 1);
}
