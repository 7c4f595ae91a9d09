// Prints transcripts. Notes and the closing summary go to the error stream.
import { parseArgs } from 'node:util';
import type { CaseResult } from '../../lib/device/case/run-case';
import { isError } from '../../lib/diagnostics/diagnostic';
import { readSteps } from '../../lib/project/case-text';
import { unsupportedNotes } from '../../lib/project/unsupported';
import { play, printNotes } from '../play';
import { readFile } from '../read-file';
import { printError, printOutput } from '../terminal';
import { EXIT, InputError, type ExitCode } from './exit';
import { findWork } from './find-work';
import { readWork, type Work } from './read-work';

const OPTIONS = {
  steps: { type: 'string' },
  module: { type: 'string' },
  counts: { type: 'boolean' },
} as const;

const VERDICTS = {
  ok: EXIT.ok,
  'does not compile': EXIT.appFailed,
  crashed: EXIT.appFailed,
  stopped: EXIT.appFailed,
  stuck: EXIT.appFailed,
  'not run': EXIT.badInput,
  'not simulated': EXIT.notSimulated,
  'fault in ListLab': EXIT.ownFault,
} as const;

type Verdict = keyof typeof VERDICTS;

interface Settings {
  readonly steps?: string;
  readonly printsCounts?: boolean;
}

export async function run(args: string[]): Promise<ExitCode> {
  const { values: flags, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (positionals.length === 0) throw new InputError('Name a case file, a Java file, a folder or a zip to run.');
  const settings = { steps: stepsIn(flags.steps), printsCounts: flags.counts };
  const locations = positionals.flatMap(findWork);
  const results: { name: string; verdict: Verdict }[] = [];

  async function runOne(name: string, work: Work, isHeaded: boolean): Promise<void> {
    if (isHeaded) printOutput(`== ${name}\n`);
    results.push({ name, verdict: await runWork(name, work, settings) });
  }

  for (const location of locations) {
    const work = await readWork(location, flags.module);
    if (work.kind !== 'choice' || flags.module !== undefined) await runOne(location, work, locations.length > 1);
    else for (const app of work.modules) await runOne(`${location} (${app})`, await readWork(location, app), true);
  }

  if (results.length > 1) {
    const width = Math.max(...results.map(({ verdict }) => verdict.length));
    printError(['', ...results.map(({ name, verdict }) => `${verdict.padEnd(width)}  ${name}`)].join('\n'));
  }
  return Math.max(...results.map(({ verdict }) => VERDICTS[verdict])) as ExitCode;
}

function stepsIn(file: string | undefined): string | undefined {
  if (file === undefined) return undefined;
  const result = readFile(file, readSteps);
  if (result.kind === 'refused') throw new InputError(result.message);
  printNotes(result.notes);
  return result.value;
}

async function runWork(name: string, work: Work, { steps, printsCounts }: Settings): Promise<Verdict> {
  if (work.kind !== 'playable') {
    const reason = work.kind === 'refused' ? work.message : `--module must be one of: ${work.modules.join(', ')}`;
    printError(`${name}: ${reason}`);
    return 'not run';
  }
  printNotes(work.notes);
  const result = await play(name, { ...work.testCase, steps: steps ?? work.testCase.steps }, { printsCounts });
  printNotes(unsupportedNotes(result.diagnostics ?? []));
  return verdictOn(result);
}

function verdictOn({ ending, diagnostics = [], stuckStep }: CaseResult): Verdict {
  if (diagnostics.some(isError)) return 'does not compile';
  switch (ending?.kind) {
    case 'crash':
      return 'crashed';
    case 'stopped':
      return 'stopped';
    case 'not-simulated':
      return 'not simulated';
    case 'internal':
      return 'fault in ListLab';
    case undefined:
      return stuckStep ? 'stuck' : 'ok';
  }
}
