// Plays one case and prints its transcript, for both `npm run case` and `listlab run`.
import type { Case } from '../lib/device/case/case-file';
import type { CaseOptions, CaseResult } from '../lib/device/case/run-case';
import { isError } from '../lib/diagnostics/diagnostic';
import type { Note } from '../lib/project/project';
import { superviseCase } from './supervisor';
import { printError, printOutput } from './terminal';

/** The steps for an app that comes with none. */
export const FIRST_SCREEN = 'screen\n';

export async function play(
  source: string,
  testCase: Case,
  options: Pick<CaseOptions, 'printsCounts'>,
): Promise<CaseResult> {
  const result = await superviseCase(testCase, options);
  printOutput(result.transcript);
  // A transcript holds only an error's first line. The rest may name its cause.
  const error = result.diagnostics?.find(isError);
  if (error?.message.includes('\n')) printError(`${error.path}:${error.line}: ${error.message}`);
  if (result.ending?.kind === 'internal') printError(`${source}: ${result.ending.message}`);
  return result;
}

export function printNotes(notes: readonly Note[]): void {
  for (const { kind, path, line, message } of notes) {
    printError(`${kind}: ${path}${line === undefined ? '' : `:${line}`}: ${message}`);
  }
}
