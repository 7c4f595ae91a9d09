// Records what Android does. docs/conformance.md describes the cases and what this needs.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { readCourse } from '../../src/cli/read-course';
import { parseCase } from '../../src/lib/device/case/case-file';
import { caseFilesIn, withTranscript } from './case-files';
import { recordSubject, removeStrayRecordings, subjectsNamed } from './course/record-course';
import { ensureDownloaded } from './download';
import { filesUnder } from './files';
import { ensureHarnessCompiled } from './harness';
import { withRecorders, type Recorder, type RecordingOptions } from './recorder';

const USAGE = `Usage: npm run record -- [OPTION...] CASE_OR_FOLDER...
       npm run record -- [OPTION...] --app FOLDER [--steps FILE]
       npm run record -- [OPTION...] --course [NAME...]

Runs each case on Android's own code and writes its transcript into the case file.

  --verify       Write nothing, and fail if a case now records differently
  --app FOLDER   Run an app's folder (Java, res/, manifest) and print its transcript
  --steps FILE   The steps for --app. Without them the first screen is printed
  --course       Record what is new or changed in the named examples and exercises, or in all
  --photos DIR   Save a picture at each "screen" and "bounds" step
  --verbose      Print a crash's whole stack
  --help         Print this`;

const OPTIONS = {
  verify: { type: 'boolean' },
  app: { type: 'string' },
  steps: { type: 'string' },
  course: { type: 'boolean' },
  photos: { type: 'string' },
  verbose: { type: 'boolean' },
  help: { type: 'boolean' },
} as const;

/** A run that ends early is often a mistake in the case, so its last words are shown. */
const EARLY_ENDING = /^(crash|error|stuck): .{0,110}/m;
const LONGEST_COMPLAINT = 3000;

type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

await main().catch((error: unknown) => fail(messageOf(error)));

async function main(): Promise<void> {
  const { values: flags, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (flags.help) return console.log(USAGE);
  if (flags.course) return flags.app || flags.steps || flags.photos ? fail(USAGE) : recordCourse(positionals, flags);
  if (flags.app && positionals.length === 0 && !flags.verify) return recordApp(flags.app, flags);
  if (positionals.length > 0 && !flags.app && !flags.steps) return recordCases(caseFilesIn(positionals), flags);
  fail(USAGE);
}

function prepare({ photos }: Flags): void {
  ensureDownloaded();
  ensureHarnessCompiled();
  if (photos) fs.mkdirSync(photos, { recursive: true });
}

async function recordApp(folder: string, flags: Flags): Promise<void> {
  const files = Object.fromEntries(
    filesUnder(folder).map((file) => [path.relative(folder, file), fs.readFileSync(file)]),
  );
  const steps = flags.steps ? fs.readFileSync(flags.steps, 'utf8') : 'screen\n';
  prepare(flags);
  await withRecorders([files], async (app, recorder) => {
    const [transcript] = await recorder.record(app, [steps], recordingOptions(folder, flags));
    process.stdout.write(transcript);
  });
}

async function recordCases(files: readonly string[], flags: Flags): Promise<void> {
  prepare(flags);
  await withRecorders(files, (file, recorder) =>
    recordCase(file, recorder, flags).catch((error: unknown) => fail(`FAILED ${file}: ${messageOf(error)}`)),
  );
}

async function recordCase(file: string, recorder: Recorder, flags: Flags): Promise<void> {
  const text = fs.readFileSync(file, 'utf8');
  const { files, steps, transcript: earlier } = parseCase(text);
  const [transcript] = await recorder.record(files, [steps], recordingOptions(file, flags));
  if (!flags.verify) fs.writeFileSync(file, withTranscript(text, transcript));
  else if (transcript !== earlier) throw new Error(`now records differently:\n${transcript}`);
  console.log(flags.verify ? 'same' : 'recorded', file, EARLY_ENDING.exec(transcript)?.[0] ?? '');
}

async function recordCourse(names: readonly string[], flags: Flags): Promise<void> {
  const course = readCourse();
  const subjects = subjectsNamed(course, names);
  prepare(flags);
  if (names.length === 0 && !flags.verify) removeStrayRecordings(course);
  await withRecorders(subjects, async (subject, recorder) => {
    try {
      const runs = await recordSubject(course, subject, recorder, { verifies: flags.verify, isVerbose: flags.verbose });
      if (runs > 0) console.log(flags.verify ? 'same' : 'recorded', subject.name, `(runs: ${runs})`);
    } catch (error) {
      fail(`FAILED ${subject.name}: ${messageOf(error)}`);
    }
  });
}

function recordingOptions(source: string, { photos, verbose }: Flags): RecordingOptions {
  return { photoPrefix: photos && path.resolve(photos, path.parse(source).name), isVerbose: verbose };
}

function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).slice(0, LONGEST_COMPLAINT);
}

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}
