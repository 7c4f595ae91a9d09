import { it } from 'vitest';
import '../../../src/lib/java/runtime/index';
import { loadAllClasses } from '../../../src/lib/java/runtime/core/class-groups';
import { Machine, type Host } from '../../../src/lib/java/runtime/core/machine';
import { Throwable } from '../../../src/lib/java/runtime/lang/throwable';
import { Random } from '../../../src/lib/java/runtime/util/random';

await loadAllClasses();

/** A test that runs inside a fresh machine. The collections ask nothing of its host. */
export function javaTest(name: string, body: () => void): void {
  it(name, () => new Machine({} as Host).enter(body));
}

/** What Java would print for the exception that `action` throws, or `fine`. */
export function outcome(action: () => unknown): string {
  try {
    action();
    return 'fine';
  } catch (caught) {
    if (caught instanceof Throwable) return caught.toString();
    throw caught;
  }
}

export function seeded(seed: bigint): Random {
  const random = new Random();
  random.initWithSeed(seed);
  return random;
}

/** Stands for a lambda of any interface whose method is `apply`. */
export function applying(apply: (...values: any[]) => unknown): any {
  return { apply };
}
