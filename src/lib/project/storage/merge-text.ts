import { diffArrays } from 'diff';

/** What one side did to the lines of the text that both began with. */
interface Side {
  readonly removed: ReadonlySet<number>;
  /** By the line that they come before. */
  readonly inserted: ReadonlyMap<number, readonly string[]>;
}

/** Beyond this the comparison takes too long, and the text counts as rewritten. */
const MOST_CHANGED_LINES = 1000;

/** Joins two edits of one text. Where both changed the same line, both versions of it stay. */
export function mergeText(base: string, first: string, second: string): string {
  const lines = base.split('\n');
  const sides = [first, second].map((text) => compare(lines, text.split('\n')));
  const merged: string[][] = [];
  for (let index = 0; index <= lines.length; index++) {
    const [ours, theirs] = sides.map(({ inserted }) => inserted.get(index) ?? []);
    const isAlike = ours.length === theirs.length && ours.every((line, offset) => line === theirs[offset]);
    merged.push(isAlike ? [...ours] : [...ours, ...theirs]);
    if (index < lines.length && !sides.some(({ removed }) => removed.has(index))) merged.push([lines[index]]);
  }
  return merged.flat().join('\n');
}

/** Serves as the base of two texts that have none. */
export function commonLines(first: string, second: string): string {
  const lines = first.split('\n');
  const { removed } = compare(lines, second.split('\n'));
  return lines.filter((_line, index) => !removed.has(index)).join('\n');
}

function compare(before: string[], after: string[]): Side {
  const parts = diffArrays(before, after, { maxEditLength: MOST_CHANGED_LINES });
  if (!parts) return { removed: new Set(before.keys()), inserted: new Map([[before.length, after]]) };
  const removed = new Set<number>();
  const inserted = new Map<number, string[]>();
  let index = 0;
  for (const part of parts) {
    if (part.removed) part.value.forEach((_line, offset) => removed.add(index + offset));
    if (part.added) inserted.set(index, part.value);
    else index += part.value.length;
  }
  return { removed, inserted };
}
