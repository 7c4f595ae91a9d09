import '../../../src/lib/android';
import { Diagnostics, type Diagnostic } from '../../../src/lib/diagnostics/diagnostic';
import { SourceFile } from '../../../src/lib/diagnostics/source-file';
import { checkProgram, type CheckedProgram } from '../../../src/lib/java/check';
import type { Mention } from '../../../src/lib/java/check/mentions';
import { parse } from '../../../src/lib/java/parse';
import { loadPlatform } from '../../../src/lib/java/platform';
import { loadAllClasses } from '../../../src/lib/java/runtime/core/class-groups';

await loadAllClasses();
const platform = await loadPlatform();

export interface Checked extends CheckedProgram {
  readonly diagnostics: Diagnostics;
  readonly mentions: readonly Mention[];
}

/** Takes the text of Main.java, or several texts by their paths. */
export function check(sources: string | Record<string, string>, { hasPlatform = true } = {}): Checked {
  const diagnostics = new Diagnostics();
  const mentions: Mention[] = [];
  const files = Object.entries(typeof sources === 'string' ? { 'Main.java': sources } : sources).map(([path, text]) => {
    const file = new SourceFile(path, text);
    return { file, unit: parse(file, diagnostics) };
  });
  return { ...checkProgram(files, diagnostics, hasPlatform ? platform : undefined, mentions), diagnostics, mentions };
}

export function headline({ message }: Diagnostic): string {
  return message.split('\n')[0];
}

export function importsOf(...packages: string[]): string {
  return packages.map((name) => `import ${name}.*; `).join('');
}
