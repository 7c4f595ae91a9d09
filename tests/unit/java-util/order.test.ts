// The checksums are what JDK 17 prints for the same steps.
import { expect } from 'vitest';
import { applying, javaTest, seeded } from './support';
import { hashCode } from '../../../src/lib/java/runtime/lang/object';
import { ArrayDeque } from '../../../src/lib/java/runtime/util/array-deque';
import { ConcurrentHashMap } from '../../../src/lib/java/runtime/util/concurrent-hash-map';
import { HashMap } from '../../../src/lib/java/runtime/util/hash-map';
import { Hashtable } from '../../../src/lib/java/runtime/util/hashtable';
import { LinkedHashMap } from '../../../src/lib/java/runtime/util/linked-hash-map';
import { LinkedList } from '../../../src/lib/java/runtime/util/linked-list';
import type { JavaMap } from '../../../src/lib/java/runtime/util/map';
import { PriorityQueue } from '../../../src/lib/java/runtime/util/priority-queue';
import type { Queue } from '../../../src/lib/java/runtime/util/queue';
import { TreeMap } from '../../../src/lib/java/runtime/util/tree-map';

function checksumOfStates(subject: object, steps: number, change: () => void): number {
  let sum = 0;
  for (let step = 0; step < steps; step++) {
    change();
    sum = (Math.imul(sum, 31) + hashCode(subject.toString())) | 0;
  }
  return sum;
}

function churnMap(map: JavaMap): number {
  const random = seeded(7n);
  const lengthen = applying((old, added) => (old.length > 2 ? null : old + added));
  const create = applying(() => 'c');
  return checksumOfStates(map, 1500, () => {
    const key = `k${random.nextIntBelow(400)}`;
    const choice = random.nextIntBelow(6);
    if (choice === 0) map.remove(key);
    else if (choice === 1) map.merge(key, 'm', lengthen);
    else if (choice === 2) map.computeIfAbsent(key, create);
    else if (choice === 3) map.get(key);
    else map.put(key, 'p');
  });
}

function churnQueue(queue: Queue): number {
  const random = seeded(7n);
  return checksumOfStates(queue, 600, () => {
    const value = `v${random.nextIntBelow(50)}`;
    const choice = random.nextIntBelow(5);
    if (choice === 0) queue.poll();
    else if (choice === 1) queue.remove(value);
    else queue.offer(value);
  });
}

javaTest('a HashMap keeps bucket order as it grows', () => {
  const small = new HashMap();
  small.initWithCapacity(2);
  expect([churnMap(new HashMap()), churnMap(small)]).toEqual([1605610603, -1972789013]);
});

javaTest('a LinkedHashMap can keep access order', () => {
  const map = new LinkedHashMap();
  map.initWithCapacity(16, 0.75, true);
  expect(churnMap(map)).toBe(1897516445);
});

javaTest('a TreeMap stays sorted', () => expect(churnMap(new TreeMap())).toBe(1739393605));
javaTest('a Hashtable has an order of its own', () => expect(churnMap(new Hashtable())).toBe(1305497651));
javaTest('so has a ConcurrentHashMap', () => expect(churnMap(new ConcurrentHashMap())).toBe(290951217));
javaTest('a PriorityQueue shows its heap', () => expect(churnQueue(new PriorityQueue())).toBe(2070594332));

javaTest('deques are first in, first out', () => {
  expect([new ArrayDeque(), new LinkedList()].map((deque) => churnQueue(deque as any))).toEqual([454327836, 454327836]);
});

javaTest('a TreeMap of many blocks agrees with a sorted array', () => {
  const random = seeded(1n);
  const map = new TreeMap();
  const keys = new Set<string>();
  for (let step = 0; step < 20_000; step++) {
    const key = String(random.nextIntBelow(5000));
    if (keys.delete(key)) map.remove(key);
    else map.put(key, String(keys.add(key).size));
  }
  expect(map.keySet().toArray()).toEqual([...keys].sort());
  expect(map.descendingKeySet().toArray()).toEqual([...keys].sort().reverse());
});
