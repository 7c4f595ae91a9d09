// The worker's script. Learners' code runs only here, where there is no DOM and the page can end it.
import { expose } from 'comlink';
import sqliteAddress from 'sql.js/dist/sql-wasm-browser.wasm?url';
import { locateSqlite } from '../android/database/engine/library';
import { createCoach } from '../coach';
import type { Grader } from '../coach/grader/report';
import { assistant } from '../device/worker/assistant';
import { createEngine } from '../device/worker/engine';
import { withHeartbeat } from '../device/worker/heartbeat';
import type { Engine } from '../device/worker/protocol';
import { withPatches } from './patching-engine';
import { sealFunctionConstructors } from '../device/worker/seal';
import { removeNetworkAndStorage } from './remove-globals';

/** The page pings to learn whether the worker is still answering. */
export type EngineWorker = Engine & Grader & { ping(): Promise<void> };

locateSqlite(sqliteAddress);
removeNetworkAndStorage(sqliteAddress);
sealFunctionConstructors();

const MILLIS_BETWEEN_BREATHS = 200;
let lastBreath = 0;

/** Lets pings and other phones' messages in, now and then, during a long replay. */
async function breathe(): Promise<void> {
  if (performance.now() - lastBreath < MILLIS_BETWEEN_BREATHS) return;
  await new Promise((resolve) => setTimeout(resolve));
  lastBreath = performance.now();
}

const realTimeMillis = withHeartbeat(
  () => performance.now(),
  () => postMessage('heartbeat'),
);
const host = { realTimeMillis, breathe };

const worker: EngineWorker = {
  ...withPatches(createEngine({ ...host, createReader: createCoach })),
  ...assistant,
  async grade(files, checks) {
    const { grade } = await import('../coach/grader/grade');
    return grade(files, checks, host);
  },
  ping: async () => {},
};
expose(worker);
