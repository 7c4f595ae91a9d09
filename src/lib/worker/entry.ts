// The worker's script. Learners' code runs only here, where there is no DOM and the page can end it.
import { expose } from 'comlink';
import sqliteAddress from 'sql.js/dist/sql-wasm-browser.wasm?url';
import { locateSqlite } from '../android/database/engine/library';
import { createCoach } from '../coach';
import { assistant } from '../device/worker/assistant';
import { createEngine } from '../device/worker/engine';
import type { Engine } from '../device/worker/protocol';

/** The page pings to learn whether the worker is still answering. */
export type EngineWorker = Engine & { ping(): Promise<void> };

locateSqlite(sqliteAddress);

const MILLIS_BETWEEN_BREATHS = 200;
let lastBreath = 0;

/** Lets pings and other phones' messages in, now and then, during a long replay. */
async function breathe(): Promise<void> {
  if (performance.now() - lastBreath < MILLIS_BETWEEN_BREATHS) return;
  await new Promise((resolve) => setTimeout(resolve));
  lastBreath = performance.now();
}

const worker: EngineWorker = {
  ...createEngine({ realTimeMillis: () => performance.now(), breathe, createReader: createCoach }),
  ...assistant,
  ping: async () => {},
};
expose(worker);
