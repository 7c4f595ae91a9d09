import { expect, test } from 'vitest';
import { Halt } from '../../../src/lib/java/runtime/core/halt';
import { compile, inMain, load, printedBy, type Run } from './run-java';

function haltOf({ machine, program }: Run): Halt {
  try {
    machine.enter(() => program.runMain());
  } catch (caught) {
    if (caught instanceof Halt) return caught;
    throw caught;
  }
  throw new Error('The program ended by itself.');
}

/** A clock on which all work is slow, so that a test need not burn a whole budget. */
function slowClock(): () => number {
  let now = 0;
  return () => (now += 1000);
}

const RECURSIVE = 'static void again() { try { again(); } finally { again(); } }';

test.each([
  'while (true) {}',
  'for (;;) { try { while (true) {} } catch (Throwable e) { System.out.println("caught"); } }',
  'do { try { for (;;) {} } finally { System.out.println("finally"); continue; } } while (true);',
  'try (AutoCloseable door = () -> System.out.println("closed")) { while (true) {} }',
  'for (Object each : (Iterable<Integer>) java.util.stream.Stream.generate(() -> 1)::iterator) {}',
  'again();',
])('stops without running any handler: %s', async (statement) => {
  const run = load(await compile(inMain(statement, RECURSIVE)), slowClock());
  const halt = haltOf(run);
  expect(halt.kind).toBe('stopped');
  expect(halt.frames.length).toBeGreaterThan(0);
  expect(run.printed()).toEqual([]);
});

test('fuel alone stops a loop, at the same place in every run, and stays out', async () => {
  const compiled = await compile(
    inMain('while (true) { byte[] block = new byte[1 << 24]; made++; }', 'static int made;'),
  );
  const counts = [load(compiled), load(compiled)].map((run) => {
    expect(haltOf(run).frames).toEqual([{ className: 'Main', methodName: 'main', path: 'Main.java', line: 2 }]);
    run.machine.fuel.startTurn();
    expect(() => run.machine.fuel.spend(1)).toThrow(Halt);
    return run.program.findClass('Main')!.readStaticField('made');
  });
  expect(counts[0]).toBeGreaterThan(10);
  expect(counts[1]).toBe(counts[0]);
});

test('a hundred million simple turns finish', async () => {
  const loop = 'int sum = 0; for (int i = 0; i < 100_000_000; i++) sum += i & 3; System.out.println(sum);';
  expect(await printedBy(inMain(loop))).toEqual(['150000000']);
});

test('a string that outgrows memory is an OutOfMemoryError', async () => {
  const doubling =
    'try { for (String text = "a";;) text += text; } catch (Error e) { System.out.println(e.getClass()); }';
  expect(await printedBy(inMain(doubling))).toEqual(['class java.lang.OutOfMemoryError']);
});

test('what is not simulated stops the program only when it is reached', async () => {
  const statements = `System.out.println("before");
    try { new java.util.zip.Adler32(); } catch (Throwable e) { System.out.println("caught"); }`;
  const run = load(await compile(inMain(statements)));
  const halt = haltOf(run);
  expect([halt.kind, halt.frames[0].line]).toEqual(['not-simulated', 3]);
  expect(halt.message).toContain('Adler32');
  expect(run.printed()).toEqual(['before']);
});
