import { diffArrays } from 'diff';
import { textOf, type CodeLine } from './lines';

const CONTEXT_LINES = 1;

/** The lines that differ, with their neighbours. A `skipped` line stands for what lies between. */
export function changedLines(before: readonly CodeLine[], after: readonly CodeLine[]): CodeLine[] {
  const parts = diffArrays([...before], [...after], { comparator: (left, right) => textOf(left) === textOf(right) });
  const all = parts.flatMap(({ value, added, removed }): CodeLine[] => {
    if (!added && !removed) return value;
    return value.map((line) => ({ ...line, change: added ? 'added' : 'removed' }));
  });
  const isNear = (index: number): boolean =>
    all.slice(Math.max(0, index - CONTEXT_LINES), index + CONTEXT_LINES + 1).some(({ change }) => change);
  // A blank neighbour says nothing, unless it joins two changes.
  const isFiller = (index: number): boolean =>
    !all[index].change && textOf(all[index]).trim() === '' && !(all[index - 1]?.change && all[index + 1]?.change);
  const isShown = (index: number): boolean => isNear(index) && !isFiller(index);

  const shown: CodeLine[] = [];
  for (const [index, line] of all.entries()) {
    if (!isShown(index)) continue;
    if (shown.length > 0 && !isShown(index - 1)) shown.push({ number: line.number, tokens: [], change: 'skipped' });
    shown.push(line);
  }
  return shown;
}

/** As `changedLines`, but with no word of imports unless nothing else changes. They only distract from an edit's point. */
export function tellingChanges(before: readonly CodeLine[], after: readonly CodeLine[]): CodeLine[] {
  const isNoImport = (line: CodeLine): boolean => !textOf(line).startsWith('import ');
  const telling = changedLines(before.filter(isNoImport), after.filter(isNoImport));
  return telling.length > 0 ? telling : changedLines(before, after);
}
