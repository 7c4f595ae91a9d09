import type { CodeLine } from '../code/lines';

/** A line of each version. Where one has more lines than the other, a side is empty. */
export interface LinePair {
  readonly before?: CodeLine;
  readonly after?: CodeLine;
}

/** Sets each run of removed lines beside the added ones that follow it. */
export function sideBySide(changes: readonly CodeLine[]): LinePair[] {
  const pairs: LinePair[] = [];
  let firstUnmatched = 0;
  for (const line of changes) {
    if (line.change === 'removed') {
      pairs.push({ before: line });
    } else if (line.change === 'added') {
      pairs[firstUnmatched] = { ...pairs[firstUnmatched], after: line };
      firstUnmatched++;
    } else {
      firstUnmatched = pairs.push({ before: line, after: line });
    }
  }
  return pairs;
}
