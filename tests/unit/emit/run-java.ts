// Compiles and runs Java on a bare Machine, whose clock moves only when the program waits.
import { Diagnostics } from '../../../src/lib/diagnostics/diagnostic';
import { SourceFile } from '../../../src/lib/diagnostics/source-file';
import { compileJava } from '../../../src/lib/java/compile';
import { loadProgram } from '../../../src/lib/java/runtime/core/load';
import { Machine } from '../../../src/lib/java/runtime/core/machine';
import type { CompiledProgram, Program } from '../../../src/lib/java/runtime/core/program';

export interface Run {
  readonly machine: Machine;
  readonly program: Program;
  printed(): string[];
}

export async function compile(text: string): Promise<CompiledProgram> {
  const diagnostics = new Diagnostics();
  const compiled = await compileJava([new SourceFile('Main.java', text)], diagnostics);
  if (!compiled) throw new Error(diagnostics.all.map(({ line, message }) => `${line}: ${message}`).join('\n'));
  return compiled;
}

export function load(compiled: CompiledProgram, realTimeMillis?: () => number): Run {
  let output = '';
  let now = 0;
  const machine = new Machine({
    print: (_stream, text) => (output += text),
    currentTimeMillis: () => now,
    uptimeMillis: () => now,
    block: ({ until }) => (now = until ?? now),
    noEffect: (what) => (output += `no effect: ${what}\n`),
    realTimeMillis,
  });
  return { machine, program: loadProgram(machine, compiled), printed: () => output.split('\n').slice(0, -1) };
}

/** The statements are on line 2. */
export function inMain(statements: string, members = ''): string {
  return `import java.util.*; public class Main { public static void main(String[] args) throws Exception {
    ${statements}
  } ${members} }`;
}

export async function printedBy(text: string): Promise<string[]> {
  const { machine, program, printed } = load(await compile(text));
  machine.enter(() => program.runMain());
  return printed();
}
