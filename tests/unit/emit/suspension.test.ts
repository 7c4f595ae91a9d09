import { expect, test } from 'vitest';
import { callSuspendable, type Suspendable } from '../../../src/lib/java/runtime/core/suspension';
import type { Runnable } from '../../../src/lib/java/runtime/lang/runnable';
import { compile, inMain, load } from './run-java';

function generatorsIn(code: string): string[] {
  return Array.from(code.matchAll(/(\w+)\$\d+\.suspendable =/g), ([, name]) => name).sort();
}

test('a program with no blocking call has no generators', async () => {
  const { code } = await compile(inMain('synchronized (args) { new ArrayList<>(List.of(1)).get(0); }'));
  expect(code).not.toContain('function*');
});

test('only what can reach a blocking call is written twice', async () => {
  const members = `
    interface Task { void perform() throws Exception; }
    static class Slow implements Task { public void perform() throws Exception { Thread.sleep(1); } }
    static class Quick implements Task { public void perform() {} }
    static void viaInterface(Task task) throws Exception { task.perform(); }
    static void viaQuick(Quick task) { task.perform(); }
    static synchronized void locks() {}
    static Task makesLambda() { return () -> viaInterface(null); }`;
  const { code } = await compile(inMain('', members));
  expect(generatorsIn(code)).toEqual(['locks', 'perform', 'perform', 'viaInterface']);
});

test('a thread is put aside with its frames, wherever the blocking call stands', async () => {
  const run = load(
    await compile(`
      public class Main extends Base implements Runnable {
        static class Made { int value = nap(2); }
        public void run() {
          java.util.function.IntSupplier later = () -> super.rest();
          try {
            System.out.println(nap(1) + new Made().value + switch (nap(3)) { default -> { nap(4); yield later.getAsInt(); } });
          } finally {
            nap(6);
          }
        }
      }
      class Base {
        int rest() { return nap(5); }
        static int nap(int millis) {
          try { Thread.sleep(millis); } catch (InterruptedException e) { throw new AssertionError(e); }
          return millis;
        }
      }`),
  );
  const stops = run.machine.enter(() => {
    const task = run.program.findClass('Main')!.findConstructor([])!.newInstance() as Runnable;
    const thread: Suspendable = callSuspendable(task, task.run);
    return Array.from(thread, (wait) => {
      const callers = run.machine.stack.capture().map(({ methodName }) => methodName);
      run.machine.host.block(wait);
      return `${wait.until} ${callers.join(' ')}`;
    });
  });
  expect(stops).toEqual([
    '1 nap run',
    '3 nap <init> run',
    '6 nap run',
    '10 nap run',
    '15 nap rest lambda$run$0 run',
    '21 nap run',
  ]);
  expect(run.printed()).toEqual(['8']);
  expect(run.machine.stack.depth).toBe(0);
});
