import { expect, test } from 'vitest';
import '../../../src/lib/android';
import { SourceFile } from '../../../src/lib/diagnostics/source-file';
import { complete, hover, missingImports } from '../../../src/lib/java/service';
import { PATH } from './projects';

const PROGRAM = `import java.util.*;
class Rows<T extends Number> extends ArrayList<T> {
  enum Size { BIG { } } record Pair(int left) {}
  @Override public T get(int at) {
    var all = new int[] { at };
    forEach(item -> { switch (Size.BIG) { case BIG -> item.intValue(); } });
    return new Rows<T>() { Runnable job = this::clear; }.get(all[0]);
  }
}`;
const FRAGMENTS = ['', '.', '(', ')', '{', '}', '<', '"', '::', '->', '@', ' new ', ' class ', ';'];
const SLOW = 60_000;

const EDITS_PER_MUTANT = 3;
const LONGEST_CUT = 12;

function mutant(seed: number): string {
  let state = seed;
  const below = (limit: number): number => (state = (state * 48271) % 0x7fffffff) % limit;
  let text = PROGRAM;
  for (let edit = 0; edit < EDITS_PER_MUTANT; edit++) {
    const at = below(text.length);
    text = text.slice(0, at) + FRAGMENTS[below(FRAGMENTS.length)] + text.slice(at + below(LONGEST_CUT));
  }
  return text;
}

test.each([1, 2])('answers at every offset of mutant %i', { timeout: SLOW }, async (seed) => {
  const text = mutant(seed);
  const workspace = { file: new SourceFile(PATH, text), others: [] };
  for (let offset = 0; offset <= text.length; offset++) {
    const completions = complete(workspace, offset);
    expect(text.slice(completions?.from ?? offset, offset)).toMatch(/^\w*$/);
    expect(completions?.options.find(({ label }) => !label || label.includes('$'))).toBeUndefined();
    expect(hover(workspace, offset)?.signature).not.toBe('');
  }
  for (const { name, start, end } of await missingImports(workspace)) expect(text.slice(start, end)).toBe(name);
});
