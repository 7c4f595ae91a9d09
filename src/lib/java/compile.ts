// From Java source to a program that a Machine can load.
import type { Diagnostics } from '../diagnostics/diagnostic';
import type { SourceFile } from '../diagnostics/source-file';
import './runtime';
import type { CompiledProgram } from './runtime/core/program';

/** Gives undefined if it has reported an error. Only the library classes imported by now exist for the app. */
export async function compileJava(
  sources: readonly SourceFile[],
  diagnostics: Diagnostics,
): Promise<CompiledProgram | undefined> {
  throw new Error(`The compiler is not connected yet (${sources.length} files, ${diagnostics.all.length} messages).`);
}
