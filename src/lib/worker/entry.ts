// The worker's script. Learners' code runs only here, where there is no DOM and the page can end it.
import { expose } from 'comlink';
import sqliteAddress from 'sql.js/dist/sql-wasm-browser.wasm?url';
import { locateSqlite } from '../android/database/engine/library';
import { createCoach } from '../coach';
import type { Grader } from '../coach/grader/report';
import { assistant } from '../device/worker/assistant';
import { createEngine } from '../device/worker/engine';
import { Heartbeat } from '../device/worker/heartbeat';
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

const { realTimeMillis, beforeBuilding } = new Heartbeat(
  () => performance.now(),
  (phase) => postMessage(phase),
);
const host = { realTimeMillis, breathe };

/** For a request that begins with the compiler. */
function building<Values extends unknown[], Answer>(request: (...values: Values) => Answer): typeof request {
  return (...values) => {
    beforeBuilding();
    return request(...values);
  };
}

const engine = withPatches(createEngine({ ...host, createReader: createCoach }));
const worker: EngineWorker = {
  ...engine,
  launch: building(engine.launch),
  lines: building(engine.lines),
  complete: building(assistant.complete),
  hover: building(assistant.hover),
  missingImports: building(assistant.missingImports),
  grade: building(async (files, checks) => {
    const { grade } = await import('../coach/grader/grade');
    return grade(files, checks, host);
  }),
  ping: async () => {},
};
expose(worker);
