// Usage: npm run -s case -- [--counts] FILE...
// Plays each case file and prints its transcript. With --counts, each ends with the calls that the run counted.
import fs from 'node:fs';
import { parseCase } from '../lib/device/case/case-file';
import { runCase } from '../lib/device/case/run-case';

const words = process.argv.slice(2);
const printsCounts = words.includes('--counts');
const files = words.filter((word) => word !== '--counts');
if (files.length === 0) fail('Usage: npm run -s case -- [--counts] FILE...');
for (const file of files) process.stdout.write(`== ${file}\n${await transcriptOf(file)}`);

async function transcriptOf(file: string): Promise<string> {
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) {
    fail(`${file} is not a file.`);
    return '';
  }
  try {
    const testCase = parseCase(fs.readFileSync(file, 'utf8'));
    const { transcript, ending } = await runCase(testCase, { realTimeMillis: processorMillis, printsCounts });
    if (ending?.kind === 'internal') fail(`${file}: ${ending.message}`);
    return transcript;
  } catch (error) {
    fail(`${file}: ${error instanceof Error ? error.stack : error}`);
    return `internal error: ${error}\n`;
  }
}

/** Unlike the time of day, this does not run on while a busy machine keeps us waiting. */
function processorMillis(): number {
  return process.cpuUsage().user / 1000;
}

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}
