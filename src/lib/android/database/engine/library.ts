// SQLite itself, which is large, and so is loaded only for an app that can reach it.
import type { SqlJsStatic } from 'sql.js';
import type { CompiledProgram } from '../../../java/runtime/core/program';

/** An address in SQLite's memory. */
export type Pointer = number;

/** The part of SQLite's C interface that we use where the objects of sql.js lose a type or cost too much. */
export interface Sqlite extends SqlJsStatic {
  _sqlite3_bind_double(statement: Pointer, index: number, value: number): number;
  _sqlite3_column_type(statement: Pointer, column: number): number;
  _sqlite3_column_bytes(statement: Pointer, column: number): number;
  _sqlite3_column_double(statement: Pointer, column: number): number;
  _sqlite3_column_text(statement: Pointer, column: number): Pointer;
  _sqlite3_result_int64(call: Pointer, value: bigint): void;
  _sqlite3_result_error(call: Pointer, message: Pointer, length: number): void;
  cwrap(name: string, result: string, parameters: readonly string[]): (...values: unknown[]) => number;
  writeArrayToMemory(bytes: Uint8Array, address: Pointer): void;
  addFunction(callback: (argument: Pointer) => number | void, signature: string): Pointer;
  UTF8ToString(text: Pointer, length: number, keepsZeros: boolean): string;
}

const SQLITE_PACKAGE = 'android.database.sqlite.';
/** The one way to a database that names no class of that package. */
const CONTEXT_METHOD = 'openOrCreateDatabase';

let binaryAddress: string | undefined;
let loaded: Sqlite | undefined;

/** A browser must be told where the WebAssembly file is. Node finds it by itself. */
export function locateSqlite(address: string): void {
  binaryAddress = address;
}

export function usesSqlite({ libraryClasses, code }: CompiledProgram): boolean {
  return libraryClasses.some((name) => name.startsWith(SQLITE_PACKAGE)) || code.includes(CONTEXT_METHOD);
}

export async function loadSqliteFor(program: CompiledProgram): Promise<void> {
  if (loaded || !usesSqlite(program)) return;
  const { default: start } = await import('sql.js');
  const address = binaryAddress;
  const location = address === undefined ? {} : { locateFile: () => address };
  loaded = (await start({ ...location, useOldExtensionFunctions: false })) as Sqlite;
}

export function sqlite(): Sqlite {
  if (!loaded) throw new Error('SQLite has not been loaded.');
  return loaded;
}

/** The address behind a database or a statement of sql.js, which is its only number but for a later counter. */
export function pointerOf(wrapper: object): Pointer {
  return Object.values(wrapper).find((field) => typeof field === 'number')!;
}
