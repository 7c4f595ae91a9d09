// Usage: npm run runaways -- [--live] [PATTERN]
// Plays each runaway program in a process of its own, and prints what it cost.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { isMainThread } from 'node:worker_threads';
import { processorMillis } from '../../src/cli/processor-time';
import { superviseCase } from '../../src/cli/supervisor';
import { linesOfEnding } from '../../src/lib/device/case/transcript';
import type { ProjectFiles } from '../../src/lib/device/files';
import type { Ending } from '../../src/lib/device/report';
import { readRunaways, type Runaway } from './runaways';

const MOST_SECONDS = 5;
const MOST_MEGABYTES = 1000;
/** In processor time, which does not depend on how busy the machine is. */
const PATIENCE_SECONDS = 9;

interface Measurement {
  readonly ending: string;
  readonly seconds: number;
  readonly megabytes: number;
}

const OPTIONS = { live: { type: 'boolean' }, only: { type: 'string' } } as const;
const { values: flags, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
const runaways = readRunaways();

if (flags.only) console.log(JSON.stringify(await measure(runaways.find(({ name }) => name === flags.only)!)));
else if (isMainThread) runaways.filter(({ name }) => new RegExp(positionals[0] ?? '').test(name)).forEach(report);

function report({ name, ending: expected }: Runaway): void {
  const command = [fileURLToPath(import.meta.url), '--only', name, ...(flags.live ? ['--live'] : [])];
  const limited = ['-c', `ulimit -t ${PATIENCE_SECONDS}; exec "$0" "$@"`, process.execPath, ...command];
  const { stdout } = spawnSync('sh', limited, { encoding: 'utf8' });
  const { ending, seconds, megabytes }: Measurement = stdout
    ? JSON.parse(stdout)
    : { ending: 'had to be killed', seconds: NaN, megabytes: NaN };
  const isWithinLimits = expected.test(ending) && seconds < MOST_SECONDS && megabytes < MOST_MEGABYTES;
  if (!isWithinLimits) process.exitCode = 1;
  const figures = `${seconds.toFixed(1).padStart(4)} s ${megabytes.toFixed().padStart(4)} MB`;
  console.log(`${isWithinLimits ? '  ' : '! '}${figures}  ${name}: ${ending.slice(0, 70)}`);
}

async function measure({ testCase }: Runaway): Promise<Measurement> {
  const start = processorMillis();
  const ending = flags.live ? await watch(testCase.files) : (await superviseCase(testCase)).ending;
  return {
    ending: ending ? linesOfEnding(ending).join(' ') : 'it did not compile, or went on',
    seconds: (processorMillis() - start) / 1000,
    megabytes: process.resourceUsage().maxRSS / 1000,
  };
}

/** As the page's worker does, for twelve seconds of the phone's time. */
async function watch(files: ProjectFiles): Promise<Ending | undefined> {
  const [{ createEngine }, { createCoach }] = await Promise.all([
    import('../../src/lib/device/worker/engine'),
    import('../../src/lib/coach'),
  ]);
  const engine = createEngine({ realTimeMillis: processorMillis, createReader: createCoach });
  let ending = structuredClone(await engine.launch(1, files)).update?.ending;
  for (let tick = 0; tick < 120 && !ending; tick++) {
    ending = structuredClone(await engine.play(1, [{ kind: 'wait', millis: 100 }])).ending;
  }
  return ending;
}
