// From Java source to a program that a Machine can load.
import { Diagnostics } from '../diagnostics/diagnostic';
import type { SourceFile } from '../diagnostics/source-file';
import { checkProgram, type ParsedFile } from './check';
import type { ClassNode } from './check/typed-tree';
import { emitProgram } from './emit';
import type { EmitOptions } from './emit/output';
import { parse } from './parse';
import { loadPlatform } from './platform';
import './runtime';
import { loadClassesNamedIn } from './runtime/core/class-groups';
import type { CompiledProgram } from './runtime/core/program';

/** Gives undefined if it has reported an error. Only the library classes and groups declared by now exist for the app. */
export async function compileJava(
  sources: readonly SourceFile[],
  diagnostics: Diagnostics,
  options: EmitOptions = {},
): Promise<CompiledProgram | undefined> {
  const files = sources.map((file) => ({ file, unit: parse(file, diagnostics) }));
  if (diagnostics.hasErrors) return undefined;
  await loadClassesNamedIn(sources.map(({ text }) => text));
  const classes = await check(files, diagnostics);
  return diagnostics.hasErrors ? undefined : emitProgram(classes, options);
}

/** Most programs name only what ListLab has, and so never wait for the index of all that a phone has. */
async function check(files: readonly ParsedFile[], diagnostics: Diagnostics): Promise<readonly ClassNode[]> {
  const provisional = new Diagnostics();
  const { classes, needsPlatform } = checkProgram(files, provisional);
  if (needsPlatform) return checkProgram(files, diagnostics, await loadPlatform()).classes;
  diagnostics.all.push(...provisional.all);
  return classes;
}
