// From Java source to a program that a Machine can load.
import { Diagnostics } from '../diagnostics/diagnostic';
import type { SourceFile } from '../diagnostics/source-file';
import { checkProgram } from './check';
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

  // Most programs name only what ListLab has, and so never wait for the index of all that a phone has.
  const provisional = new Diagnostics();
  let checked = checkProgram(files, provisional);
  if (checked.needsPlatform) checked = checkProgram(files, diagnostics, await loadPlatform());
  else diagnostics.all.push(...provisional.all);
  // No await comes between checking and emitting, since another compile may replace the library's symbols.
  return diagnostics.hasErrors ? undefined : emitProgram(checked.classes, options);
}
