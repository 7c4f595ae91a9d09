import '../../../src/lib/java/runtime/index';
import { loadAllClasses } from '../../../src/lib/java/runtime/core/class-groups';
import { Machine, type Host } from '../../../src/lib/java/runtime/core/machine';
import { Throwable } from '../../../src/lib/java/runtime/lang/throwable';

await loadAllClasses();

const host = { currentTimeMillis: () => Date.UTC(2026, 0, 1) } as Host;

/** Runs the work in a fresh machine, and gives its result as text, or else the Java exception that it throws. */
export function shown(work: () => unknown): string {
  return new Machine(host).enter(() => {
    try {
      return String(work());
    } catch (caught) {
      if (caught instanceof Throwable) return `${caught.getClass().getSimpleName()}: ${caught.getMessage()}`;
      throw caught;
    }
  });
}
