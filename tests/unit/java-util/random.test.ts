import { expect } from 'vitest';
import { javaTest, seeded } from './support';
import { ArrayList } from '../../../src/lib/java/runtime/util/array-list';
import { Collections } from '../../../src/lib/java/runtime/util/collections';

javaTest('a seeded Random draws what JDK 17 draws', () => {
  const random = seeded(42n);
  expect(random.nextInt()).toBe(-1170105035);
  expect([10, 64, 1.5e9].map((bound) => random.nextIntBelow(bound))).toEqual([3, 43, 102948884]);
  expect([random.nextIntBetween(5, 50), random.nextIntBetween(-8, 8), random.nextIntBetween(-2e9, 2e9)]).toEqual([
    5, 3, 1190043011,
  ]);
  expect([random.nextLong(), random.nextLongBelow(1000n), random.nextBoolean()]).toEqual([
    -5391787952107853122n,
    62n,
    false,
  ]);
  expect([random.nextDouble(), random.nextDoubleBetween(2, 5)]).toEqual([0.36878291341130565, 2.8272442083251073]);
  expect([random.nextGaussian(), random.nextGaussian()]).toEqual([-0.19094451307087512, 1.4862133923906502]);
  expect([...random.ints(6n, 1, 7).consume()]).toEqual([3, 2, 3, 4, 6, 4]);
  expect([...random.longs(3n, 1n, 100n).consume()]).toEqual([67n, 35n, 38n]);
  const letters = new ArrayList([...'abcdef']);
  Collections.shuffle(letters, random);
  expect(letters.toString()).toBe('[b, e, f, d, a, c]');
});
