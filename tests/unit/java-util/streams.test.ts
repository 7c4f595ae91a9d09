// The expected values are JDK 17's.
import { expect } from 'vitest';
import { applying, javaTest, outcome } from './support';
import { predicateOf } from '../../../src/lib/java/runtime/function/predicate';
import { Integer } from '../../../src/lib/java/runtime/lang/integer';
import { Collectors } from '../../../src/lib/java/runtime/stream/collectors';
import { generatedNumbers, numberStreamOf } from '../../../src/lib/java/runtime/stream/sources';
import type { Stream } from '../../../src/lib/java/runtime/stream/stream';
import { List } from '../../../src/lib/java/runtime/util/list';

const words = (): Stream<any> => List.of(['wren', 'owl', 'crow', 'kite', 'emu', 'swift']).stream();
const length = applying((word) => Integer.valueOf(word.length));

javaTest('each element passes through all steps before the next is drawn', () => {
  const log: unknown[] = [];
  const note = { accept: (word: unknown) => log.push(word) };
  const fourLetters = words()
    .peek(note)
    .filter({ test: (word) => word.length === 4 });
  const shouted = fourLetters.map(applying((word) => word.toUpperCase())).peek(note);
  expect(shouted.limit(2n).toList().toString()).toBe('[WREN, CROW]');
  expect(log).toEqual(['wren', 'WREN', 'owl', 'crow', 'CROW']);
});

javaTest('counting a stream of known size runs no step, and uses it up', () => {
  const stream = words()
    .peek({ accept: () => expect.unreachable() })
    .skip(1n);
  expect(stream.count()).toBe(5n);
  expect(outcome(() => stream.count())).toContain('stream has already been operated upon or closed');
});

javaTest('collectors nest', () => {
  const hasW = predicateOf((word: any) => word.includes('w'));
  const sameWord = applying((word) => word);
  expect(String(words().collect(Collectors.groupingBy(length, Collectors.joining('+'))))).toBe(
    '{3=owl+emu, 4=wren+crow+kite, 5=swift}',
  );
  expect(String(words().collect(Collectors.partitioningBy(hasW, Collectors.counting())))).toBe('{false=2, true=4}');
  expect(outcome(() => words().collect(Collectors.toMap(length, sameWord)))).toContain(
    'Duplicate key 4 (attempted merging values wren and crow)',
  );
});

javaTest('sums wrap for ints and are compensated for doubles', () => {
  const summarizing = (Collectors as any).summarizingInt({ applyAsInt: (word: string) => word.length });
  expect(String(words().collect(summarizing))).toBe(
    'IntSummaryStatistics{count=6, sum=23, min=3, average=3.833333, max=5}',
  );
  expect((numberStreamOf('Double', [0.1, 0.2, 0.3]) as any).sum()).toBe(0.6);
  expect((generatedNumbers('Int', 100_000, (index) => index + 1) as any).sum()).toBe(705082704);
  expect(String((numberStreamOf('Int', []) as any).max())).toBe('OptionalInt.empty');
});
