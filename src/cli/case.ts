// Plays case files, or an app's folder or zip, and prints the transcripts. Notes go to the error stream.
import { parseArgs } from 'node:util';
import { isMainThread } from 'node:worker_threads';
import type { Case } from '../lib/device/case/case-file';
import { readCase, readSteps, type Read } from '../lib/project/case-text';
import type { Refused } from '../lib/project/refusal';
import { unsupportedNotes } from '../lib/project/unsupported';
import { FIRST_SCREEN, play, printNotes } from './play';
import { readApp } from './read-app';
import { readFile } from './read-file';

const USAGE = `Usage: npm run -s case -- [--counts] FILE...
       npm run -s case -- [--counts] --app FOLDER_OR_ZIP [--module FOLDER] [--steps FILE]

Plays each case file, or an Android Studio or Eclipse project, and prints its transcript.

  --app FOLDER_OR_ZIP  The project to import and run
  --module FOLDER      Which app to run, if the project has several
  --steps FILE         The steps for --app. Without them the first screen is printed
  --counts             End each transcript with the calls that the run counted
  --help               Print this`;

const OPTIONS = {
  app: { type: 'string' },
  module: { type: 'string' },
  steps: { type: 'string' },
  counts: { type: 'boolean' },
  help: { type: 'boolean' },
} as const;

type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

if (isMainThread) await main().catch((error: unknown) => fail(error instanceof Error ? error.message : String(error)));

async function main(): Promise<void> {
  const { values: flags, positionals: files } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (flags.help) return console.log(USAGE);
  if (flags.app && files.length === 0) return playApp(flags.app, flags);
  if (files.length === 0 || flags.app || flags.steps || flags.module) return fail(USAGE);
  for (const file of files) {
    process.stdout.write(`== ${file}\n`);
    const testCase = valueOf(readFile(file, readCase));
    if (testCase) await playCase(file, testCase, flags);
  }
}

async function playApp(location: string, flags: Flags): Promise<void> {
  const steps = flags.steps === undefined ? FIRST_SCREEN : valueOf(readFile(flags.steps, readSteps));
  if (steps === undefined) return;
  const result = await readApp(location, flags.module);
  if (result.kind === 'refused') return fail(`${location}: ${result.message}`);
  if (result.kind === 'choice') {
    return fail([`${location} holds several apps. Choose one with --module:`, ...result.modules].join('\n  '));
  }
  printNotes(result.notes);
  await playCase(location, { about: '', files: result.project.files, steps, transcript: undefined }, flags);
}

async function playCase(source: string, testCase: Case, flags: Flags): Promise<void> {
  const { ending, diagnostics = [] } = await play(source, testCase, { printsCounts: flags.counts });
  if (flags.app) printNotes(unsupportedNotes(diagnostics));
  if (ending?.kind === 'internal') process.exitCode = 1;
}

function valueOf<Value>(result: Read<Value> | Refused): Value | undefined {
  if (result.kind === 'refused') return fail(result.message);
  printNotes(result.notes);
  return result.value;
}

function fail(message: string): undefined {
  console.error(message);
  process.exitCode = 1;
}
