// Usage: npm run runaways -- [--live] [PATTERN]
// Plays each runaway program in a process of its own, with nothing but the engine to stop it, and prints what it cost.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { processorMillis } from '../../src/cli/processor-time';
import { createCoach } from '../../src/lib/coach';
import { buildProject } from '../../src/lib/device/build';
import { playSteps } from '../../src/lib/device/case/run-case';
import { linesOfEnding } from '../../src/lib/device/case/transcript';
import type { Ending } from '../../src/lib/device/report';
import { Session } from '../../src/lib/device/xray/session';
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
else runaways.filter(({ name }) => new RegExp(positionals[0] ?? '').test(name)).forEach(report);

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

async function measure(runaway: Runaway): Promise<Measurement> {
  const { build, diagnostics } = await buildProject(runaway.testCase.files);
  if (!build) return { ending: diagnostics[0].message, seconds: NaN, megabytes: NaN };
  const start = processorMillis();
  const options = { realTimeMillis: processorMillis, createReader: flags.live ? createCoach : undefined };
  const ending = flags.live
    ? watch(new Session(runaway.testCase.files, build, options))
    : playSteps(build, runaway.testCase.steps, options).ending;
  return {
    ending: ending ? linesOfEnding(ending).join(' ') : 'went on',
    seconds: (processorMillis() - start) / 1000,
    megabytes: process.resourceUsage().maxRSS / 1000,
  };
}

/** As the page does, for twelve seconds of the phone's time. */
function watch(session: Session): Ending | undefined {
  let { ending } = structuredClone(session.update());
  for (let tick = 0; tick < 120 && !ending; tick++) {
    ending = structuredClone(session.play([{ kind: 'wait', millis: 100 }])).ending;
  }
  return ending;
}
