// The databases of one run. They last as long as it does, and so outlive any activity.
import type { Database } from 'sql.js';
import { perRun } from '../../../java/runtime/core/machine';
import { stopRun } from '../../../java/runtime/threads/limits';
import { CompiledSql } from './compiled-sql';
import { addRepeatableFunctions } from './functions';
import { sqlite } from './library';
import { meterProgress } from './progress';
import type { Transaction } from './transaction';

export const IN_MEMORY = ':memory:';

const MOST_FILES = 100;
/** 256 MB. Past it a write fails, as it does on a full phone. A new database gets what the others have left. */
const MOST_PAGES = 65_536;
const LEAST_PAGES = 256;
/** For sorting, temporary tables and undoing a transaction. */
const MOST_WORKING_BYTES = 256 * 1024 * 1024;
const SETUP = `
  PRAGMA journal_mode = MEMORY;
  PRAGMA synchronous = OFF;
  PRAGMA locking_mode = EXCLUSIVE;
  PRAGMA temp_store = MEMORY;
  PRAGMA hard_heap_limit = ${MOST_WORKING_BYTES};
  CREATE TABLE android_metadata (locale TEXT);
  INSERT INTO android_metadata VALUES ('en_US');`;

export class DatabaseFile {
  readonly native: Database = new (sqlite().Database)();
  /** Only one thread at a time has one, and the others wait. */
  transaction: Transaction | undefined;
  connectionCount = 0;

  constructor(
    readonly name: string,
    mostPages: number,
  ) {
    this.native.run(`PRAGMA max_page_count = ${mostPages}; ${SETUP}`);
    meterProgress(this.native);
    addRepeatableFunctions(this.native);
  }

  compile(sql: string): CompiledSql {
    return new CompiledSql(this.native, sql);
  }
}

/** The garbage collector cannot see into SQLite's memory, so this frees what a run that was never closed has left. */
const abandoned = new FinalizationRegistry<Set<Database>>(closeAll);

class Storage {
  /** By name. A database in memory, or one that has been deleted while open, is not among them. */
  readonly files = new Map<string, DatabaseFile>();
  private readonly allocated = new Set<Database>();

  constructor() {
    abandoned.register(this, this.allocated);
  }

  open(name: string): DatabaseFile {
    const file = this.files.get(name) ?? this.create(name);
    // Foreign keys are a setting of the connection, which begins without them.
    if (file.connectionCount++ === 0) file.native.run('PRAGMA foreign_keys = OFF');
    return file;
  }

  release(file: DatabaseFile): void {
    file.connectionCount--;
    this.freeIfUnreachable(file);
  }

  delete(name: string): boolean {
    const file = this.files.get(name);
    this.files.delete(name);
    if (file) this.freeIfUnreachable(file);
    return file !== undefined;
  }

  close(): void {
    closeAll(this.allocated);
    this.files.clear();
  }

  private create(name: string): DatabaseFile {
    if (this.allocated.size >= MOST_FILES) stopRun('too-many-databases', MOST_FILES);
    const usedPages = [...this.allocated].reduce((sum, database) => sum + pageCountOf(database), 0);
    const file = new DatabaseFile(name, Math.max(MOST_PAGES - usedPages, LEAST_PAGES));
    this.allocated.add(file.native);
    if (name !== IN_MEMORY) this.files.set(name, file);
    return file;
  }

  private freeIfUnreachable(file: DatabaseFile): void {
    if (file.connectionCount > 0 || this.files.get(file.name) === file) return;
    this.allocated.delete(file.native);
    file.native.close();
  }
}

function pageCountOf(database: Database): number {
  return Number(database.exec('PRAGMA page_count')[0].values[0][0]);
}

function closeAll(databases: Set<Database>): void {
  for (const database of databases) database.close();
  databases.clear();
}

export const storage = perRun(() => new Storage());
