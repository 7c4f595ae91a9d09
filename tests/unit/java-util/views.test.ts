// The expected values are JDK 17's.
import { expect } from 'vitest';
import { javaTest, outcome } from './support';
import { compareTo } from '../../../src/lib/java/runtime/lang/comparable';
import { Integer } from '../../../src/lib/java/runtime/lang/integer';
import { ArrayList } from '../../../src/lib/java/runtime/util/array-list';
import { Arrays } from '../../../src/lib/java/runtime/util/arrays';
import { comparatorOf } from '../../../src/lib/java/runtime/util/comparator';
import { CopyOnWriteArrayList } from '../../../src/lib/java/runtime/util/copy-on-write-array-list';
import { HashSet } from '../../../src/lib/java/runtime/util/hash-set';
import { iterate } from '../../../src/lib/java/runtime/util/iterator';
import { LinkedList } from '../../../src/lib/java/runtime/util/linked-list';
import { List } from '../../../src/lib/java/runtime/util/list';
import { JavaMap } from '../../../src/lib/java/runtime/util/map';
import { JavaSet } from '../../../src/lib/java/runtime/util/set';
import { TreeMap } from '../../../src/lib/java/runtime/util/tree-map';
import { TreeSet } from '../../../src/lib/java/runtime/util/tree-set';

const CHANGED = 'java.util.ConcurrentModificationException';
const UNSUPPORTED = 'java.lang.UnsupportedOperationException';

javaTest('a sublist writes through until its list is resized', () => {
  const list = new ArrayList([...'abcd']);
  const middle = list.subList(1, 3);
  middle.add('x');
  middle.remove('b');
  expect(`${list} ${middle}`).toBe('[a, c, x, d] [c, x]');
  list.add('e');
  expect(outcome(() => middle.size())).toBe(CHANGED);
  expect(outcome(() => list.get(9))).toContain('Index 9 out of bounds for length 5');
  expect(outcome(() => list.addAt(9, 'z'))).toContain('Index: 9, Size: 5');
});

javaTest('fixed and immutable collections refuse changes', () => {
  expect(outcome(() => List.of(['a']).clear())).toBe(UNSUPPORTED);
  expect(outcome(() => Arrays.asList(['a']).add('b'))).toBe(UNSUPPORTED);
  expect(outcome(() => Arrays.asList(['b', 'a']).sort(null))).toBe('fine');
  expect(outcome(() => JavaSet.of(['a', 'a']))).toContain('duplicate element: a');
  expect(outcome(() => JavaMap.of('a', '1', 'a', '2'))).toContain('duplicate key: a');
});

javaTest('removing inside a loop fails where Java notices it', () => {
  const removing = (unwanted: string): string[] =>
    [new ArrayList(), new LinkedList(), new HashSet(), new TreeSet(), new CopyOnWriteArrayList()].map((items) => {
      items.addAll(List.of([...'abc']));
      return outcome(() => {
        for (const item of iterate(items)) if (item === unwanted) items.remove(item);
      });
    });
  expect(removing('a')).toEqual([CHANGED, CHANGED, CHANGED, CHANGED, 'fine']);
  expect(removing('c')).toEqual([CHANGED, 'fine', 'fine', 'fine', 'fine']);
});

javaTest('the ranges of a TreeMap are live and bounded', () => {
  const tree = new TreeMap();
  const box = (value: number): Integer => Integer.valueOf(value);
  for (let key = 10; key <= 60; key += 10) tree.put(box(key), `v${key}`);
  expect(`${tree.floorKey(box(35))} ${tree.higherEntry(box(30))}`).toBe('30 40=v40');
  expect(tree.descendingMap().headMap(box(30)).toString()).toBe('{60=v60, 50=v50, 40=v40}');
  expect(outcome(() => tree.headMap(box(30)).put(box(30), 'no'))).toContain('key out of range');
  tree.subMap(box(20), box(40)).clear();
  tree.values().remove('v60');
  expect(tree.toString()).toBe('{10=v10, 40=v40, 50=v50}');
});

javaTest('a short sort compares the pairs that Java compares', () => {
  const asked: string[] = [];
  const logging = comparatorOf<string>((left, right) => {
    asked.push(left + right);
    return compareTo(left, right);
  });
  new ArrayList([...'cbead']).sort(logging);
  expect(asked).toEqual(['bc', 'eb', 'ec', 'ac', 'ab', 'dc', 'de']);
});

javaTest('arrays of primitives print as their wrappers do', () => {
  const arrays = [Float64Array.of(1, 0.5), Uint16Array.of(97), BigInt64Array.of(5n)];
  expect(Arrays.deepToString(arrays)).toBe('[[1.0, 0.5], [a], [5]]');
});
