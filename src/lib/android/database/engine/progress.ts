// Makes a statement pay as it runs, so that one that would take ages can be stopped in the middle.
import type { Database } from 'sql.js';
import { pointerOf, sqlite, type Pointer } from './library';
import { INSTRUCTIONS_PER_PAYMENT, payForInstructions } from './meter';

/**
 * sql.js leaves out `sqlite3_progress_handler`, so this sets the three fields of the connection that it would.
 * Their place is known for one build of SQLite only. docs/databases.md tells how to find it for another.
 */
const PROGRESS_FIELDS_OFFSET = 380;
const KNOWN_BUILD = '555e07ef33f69a0957d24d8e555b702464a131d6f1607f4c3c1e4551e8e6ca76';
const [GO_ON, INTERRUPT] = [0, 1];

let handler: Pointer | undefined;

export function meterProgress(database: Database): void {
  const [[build]] = database.exec('SELECT sqlite_source_id()')[0].values;
  if (!String(build).endsWith(KNOWN_BUILD)) throw new Error(`ListLab does not know this build of SQLite: ${build}`);
  handler ??= sqlite().addFunction(onProgress, 'ii');
  const fields = Uint32Array.of(handler, 0, INSTRUCTIONS_PER_PAYMENT);
  sqlite().writeArrayToMemory(new Uint8Array(fields.buffer), pointerOf(database) + PROGRESS_FIELDS_OFFSET);
}

/** An exception must not pass through SQLite, which would be left in mid-step. */
function onProgress(): number {
  try {
    payForInstructions();
    return GO_ON;
  } catch {
    return INTERRUPT;
  }
}
