// The `listlab` command. scripts/build-package.mjs bundles it, and puts the built site beside it.
import { isMainThread } from 'node:worker_threads';
import { version } from '../../../package.json';
import { build } from './build';
import { EXIT, InputError, isInputError, type ExitCode } from './exit';
import { HELP } from './help';
import { run } from './run';
import { serve } from './serve';

const COMMANDS = new Map([
  ['serve', serve],
  ['build', build],
  ['run', run],
]);

if (isMainThread) {
  // A reader such as `head` may stop listening early.
  process.stdout.on('error', () => process.exit());
  process.exitCode = await main(process.argv.slice(2)).catch(explain);
}

async function main(words: string[]): Promise<ExitCode> {
  const [name, ...rest] = words;
  if (name === 'help' || words.includes('--help') || words.includes('-h')) return print(HELP);
  if (name === '--version' || name === '-v') return print(version);
  if (name === undefined) throw new InputError(`Name a command.\n\n${HELP}`);
  const command = COMMANDS.get(name);
  if (!command) throw new InputError(`There is no command "${name}". Try serve, build, run or --help.`);
  return command(rest);
}

function print(text: string): ExitCode {
  console.log(text);
  return EXIT.ok;
}

function explain(error: unknown): ExitCode {
  if (!isInputError(error)) {
    console.error('listlab: This is a fault in ListLab.', error);
    return EXIT.ownFault;
  }
  // After its first sentence, an unknown option's message turns to a case that is seldom meant.
  console.error(`listlab: ${error.message.replace(/ To specify a positional.*/s, ' See listlab --help.')}`);
  return EXIT.badInput;
}
