// Replaces the SQL functions that would make two runs differ: those that read the clock, and the random ones.
import type { Database, SqlValue } from 'sql.js';
import { currentMachine, perRun } from '../../../java/runtime/core/machine';
import { pointerOf, sqlite, type Pointer } from './library';
import { payForInstructions } from './meter';

const DATE_FUNCTIONS = ['date', 'time', 'datetime', 'julianday', 'strftime'];
const CURRENT_VALUES = { current_date: 'date', current_time: 'time', current_timestamp: 'datetime' };
const ZONE_MODIFIER = /^(?:localtime|utc)$/i;
const ANY_ARGUMENT_COUNT = -1;
const UTF8 = 1;
const LONGEST_RANDOM_BLOB = 4 * 1024 * 1024;
const RANDOM_BYTES_PER_PAYMENT = 256;

// The constants of SplitMix64.
const RANDOM_STEP = 0x9e3779b97f4a7c15n;
const RANDOM_MIXERS = [0xbf58476d1ce4e5b9n, 0x94d049bb133111ebn];
const RANDOM_SHIFT = 31n;

export const randomness = perRun(() => ({ state: 0n }));

/** These hold nothing of any run, so all runs share them. */
let calendar: Database | undefined;
const callbacks = new Map<() => bigint, Pointer>();

export function addRepeatableFunctions(database: Database): void {
  for (const name of DATE_FUNCTIONS) addFunction(database, name, (...values) => computeDate(name, values));
  for (const [name, source] of Object.entries(CURRENT_VALUES))
    addFunction(database, name, () => computeDate(source, []));
  addFunction(database, 'unixepoch', (...values) => computeDate('unixepoch', values));
  addFunction(database, 'randomblob', randomBlob);
  addIntegerFunction(database, 'random', nextRandom);
}

/** Leaves the work to SQLite's own function, with the virtual clock's time for `now`. The phone is on UTC. */
function computeDate(name: string, given: readonly SqlValue[]): SqlValue {
  payForInstructions();
  const timeIndex = name === 'strftime' ? 1 : 0;
  const values = given.filter((value, index) => index <= timeIndex || !ZONE_MODIFIER.test(String(value)));
  if (values.length === timeIndex || String(values[timeIndex]).toLowerCase() === 'now') {
    values[timeIndex] = new Date(currentMachine().host.currentTimeMillis()).toISOString();
  }
  calendar ??= new (sqlite().Database)();
  return calendar.exec(`SELECT ${name}(${values.map(() => '?').join()})`, values)[0].values[0][0];
}

function nextRandom(): bigint {
  const state = (randomness().state = BigInt.asUintN(64, randomness().state + RANDOM_STEP));
  const mix = (value: bigint, mixer: bigint): bigint => BigInt.asUintN(64, (value ^ (value >> RANDOM_SHIFT)) * mixer);
  const mixed = RANDOM_MIXERS.reduce(mix, state);
  return BigInt.asIntN(64, mixed ^ (mixed >> RANDOM_SHIFT));
}

function randomBlob(size: SqlValue): Uint8Array {
  const length = Math.max(Math.trunc(Number(size)) || 1, 1);
  if (length > LONGEST_RANDOM_BLOB) throw new RangeError('string or blob too big');
  for (let paid = 0; paid < length; paid += RANDOM_BYTES_PER_PAYMENT) payForInstructions();
  return Uint8Array.from({ length }, () => Number(BigInt.asUintN(8, nextRandom())));
}

function addFunction(database: Database, name: string, compute: (...values: SqlValue[]) => SqlValue): void {
  const anyArity = Object.defineProperty((...values: SqlValue[]) => compute(...values), 'length', {
    value: ANY_ARGUMENT_COUNT,
  });
  database.create_function(name, anyArity);
}

/** A function made through sql.js can only give a REAL. */
function addIntegerFunction(database: Database, name: string, compute: () => bigint): void {
  const parameters = ['number', 'string', 'number', 'number', 'number', 'number', 'number', 'number', 'number'];
  const create = sqlite().cwrap('sqlite3_create_function_v2', 'number', parameters);
  if (!callbacks.has(compute)) callbacks.set(compute, callbackFor(compute));
  create(pointerOf(database), name, 0, UTF8, 0, callbacks.get(compute), 0, 0, 0);
}

/** An exception must not pass through SQLite, which would be left in mid-step. */
function callbackFor(compute: () => bigint): Pointer {
  const native = sqlite();
  return native.addFunction((call) => {
    try {
      native._sqlite3_result_int64(call, compute());
    } catch {
      native._sqlite3_result_error(call, 0, 0);
    }
  }, 'viii');
}
