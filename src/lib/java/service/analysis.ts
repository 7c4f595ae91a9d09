// Runs the compiler's front half over code that may be broken, and keeps what it learns of one file's names.
import { Diagnostics, isError } from '../../diagnostics/diagnostic';
import type { SourceFile } from '../../diagnostics/source-file';
import { checkProgram, type ParsedFile } from '../check';
import type { Mention } from '../check/mentions';
import { parse } from '../parse';
import type { Platform } from '../platform';
import '../runtime';

/** The file that is being edited, and the rest of its project. */
export interface Workspace {
  readonly file: SourceFile;
  readonly others: readonly SourceFile[];
}

export interface Analysis {
  /** By the offset at which each name begins. */
  readonly mentions: ReadonlyMap<number, Mention>;
  readonly errorCount: number;
}

export function parseLeniently(file: SourceFile): ParsedFile {
  return { file, unit: parse(file, new Diagnostics()) };
}

export function analyze(edited: ParsedFile, others: readonly SourceFile[], platform?: Platform): Analysis {
  const diagnostics = new Diagnostics();
  const all: Mention[] = [];
  checkProgram([edited, ...others.map(parseLeniently)], diagnostics, platform, all);
  const own = all.filter(({ name, scope }) => name.text && scope.fileScope.file === edited.file);
  return {
    mentions: new Map(own.map((mention) => [mention.name.start, mention])),
    errorCount: diagnostics.all.filter(isError).length,
  };
}
