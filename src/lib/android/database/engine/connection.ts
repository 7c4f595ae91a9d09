import { currentMachine } from '../../../java/runtime/core/machine';
import { IllegalStateException } from '../../../java/runtime/lang/exceptions';
import { currentThread } from '../../../java/runtime/threads/thread';
import { trace } from '../../system/trace';
import { describeCell, type Cell } from '../cell';
import type { DatabaseEvents } from '../events';
import { SQLiteException, sqliteException } from '../sqlite/exceptions';
import type { CompiledSql } from './compiled-sql';
import { storage, type DatabaseFile } from './database-file';
import { payForStatement } from './meter';
import { offsetOf } from './offset';
import { Transaction } from './transaction';
import { describeWork, realTime } from './work';

const CACHE_SIZE = 25;
const IS_CACHED = /^\s*(?:SEL|INS|UPD|REP|DEL)/i;
const IS_READ = /^\s*(?:SEL|PRA|WIT)/i;
const BUSY = { name: 'SQLITE_BUSY', number: 5 };
const LONGEST_TRACED_VALUE = 200;

type SqlEvent = DatabaseEvents['sql'] & { readonly kind: 'sql' };

/** What an open SQLiteDatabase is to its file. Every statement of the app passes through here. */
export class Connection {
  readonly file: DatabaseFile;
  private isOpen = true;
  /** As on Android, a statement that is found here fails only when it is run, if its table has gone. */
  private readonly cache = new Map<string, CompiledSql>();
  private lastIdQuery: CompiledSql | undefined;

  constructor(name: string) {
    this.file = storage().open(name);
  }

  /** The one that the running thread has on this connection. */
  get transaction(): Transaction | undefined {
    const { transaction } = this.file;
    return transaction?.connection === this && transaction.thread === currentThread() ? transaction : undefined;
  }

  get changedRows(): number {
    return this.file.native.getRowsModified();
  }

  get lastInsertedId(): bigint {
    const query = (this.lastIdQuery ??= this.file.compile('SELECT last_insert_rowid()'));
    query.step();
    const id = query.cell(0) as bigint;
    query.reset();
    return id;
  }

  /** Compiles a statement without running it. */
  describe(sql: string): Pick<CompiledSql, 'columnNames' | 'parameterCount'> {
    this.awaitTurn();
    const startTime = this.cache.has(sql) ? undefined : realTime();
    try {
      const compiled = this.borrow(sql);
      this.giveBack(compiled);
      return compiled;
    } catch (error) {
      this.traceFailure(error, sql, [], startTime);
      throw error;
    }
  }

  /** `work` steps through the statement, and returns how many rows it read or changed. */
  run(sql: string, values: readonly Cell[], work: (compiled: CompiledSql) => number): void {
    this.awaitTurn();
    this.checkNotLocked(sql);
    payForStatement(this.file.transaction !== undefined);
    const repeats = this.file.transaction?.repeatsOf(sql);
    const startTime = repeats ? undefined : realTime();
    const compiled = this.borrow(sql);
    try {
      compiled.bind(values);
      const rows = work(compiled);
      // With no row to show for it, there is no telling how far short of its offset the query ended.
      const skipped = rows > 0 && compiled.columnNames.length > 0 ? offsetOf(sql, values) : 0;
      if (!repeats) return trace({ ...this.eventFor(sql, values, startTime), rows, skipped });
      repeats.times++;
      repeats.rows += rows;
      repeats.skipped += skipped;
    } catch (error) {
      this.traceFailure(error, sql, values, startTime);
      throw error;
    } finally {
      this.giveBack(compiled);
    }
  }

  beginTransaction(): void {
    if (this.transaction) return this.transaction.nest();
    this.awaitTurn();
    this.checkNotLocked('BEGIN');
    this.command('BEGIN');
    this.file.transaction = new Transaction(this);
  }

  markTransactionSuccessful(): void {
    this.requireTransaction().markSuccessful();
  }

  endTransaction(): void {
    const transaction = this.requireTransaction();
    const conclusion = transaction.leave();
    if (!conclusion) return;
    this.file.transaction = undefined;
    transaction.traceEnd(conclusion === 'COMMIT');
    this.command(conclusion);
  }

  close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    if (this.file.transaction?.connection === this) this.abandonTransaction(this.file.transaction);
    for (const compiled of this.cache.values()) compiled.free();
    this.cache.clear();
    this.lastIdQuery?.free();
    storage().release(this.file);
  }

  private abandonTransaction(transaction: Transaction): void {
    this.file.transaction = undefined;
    transaction.traceEnd(false);
    this.command('ROLLBACK');
  }

  private requireTransaction(): Transaction {
    if (!this.transaction) throw Transaction.missing();
    return this.transaction;
  }

  private command(sql: string): void {
    const compiled = this.file.compile(sql);
    try {
      compiled.step();
    } finally {
      compiled.free();
    }
  }

  /** Waits until no other thread is in a transaction. */
  private awaitTurn(): void {
    if (this.file.transaction && this.file.transaction.thread !== currentThread()) {
      currentMachine().host.block({ isOver: () => !this.file.transaction });
    }
    if (this.isOpen) return;
    throw new IllegalStateException('Cannot perform this operation because the connection pool has been closed.');
  }

  /** A thread that writes through a second helper, while it has a transaction on the first, waits for itself. */
  private checkNotLocked(sql: string): void {
    const isHeldElsewhere = this.file.transaction && this.file.transaction.connection !== this;
    if (isHeldElsewhere && !IS_READ.test(sql)) throw sqliteException('database is locked', BUSY);
  }

  private borrow(sql: string): CompiledSql {
    const cached = this.cache.get(sql);
    if (cached) return cached;
    const compiled = this.file.compile(sql);
    if (IS_CACHED.test(sql)) this.remember(compiled);
    return compiled;
  }

  private giveBack(compiled: CompiledSql): void {
    if (this.cache.has(compiled.sql)) compiled.reset();
    else compiled.free();
  }

  private remember(compiled: CompiledSql): void {
    if (this.cache.size >= CACHE_SIZE) {
      const [oldest] = this.cache.values();
      this.cache.delete(oldest.sql);
      oldest.free();
    }
    this.cache.set(compiled.sql, compiled);
  }

  private traceFailure(error: unknown, sql: string, values: readonly Cell[], startTime: number | undefined): void {
    if (error instanceof SQLiteException) trace({ ...this.eventFor(sql, values, startTime), error: error.toString() });
  }

  private eventFor(sql: string, cells: readonly Cell[], startTime: number | undefined): SqlEvent {
    const values = cells.map((cell) =>
      describeCell(typeof cell === 'string' ? cell.slice(0, LONGEST_TRACED_VALUE) : cell),
    );
    return { kind: 'sql', ...describeWork(this.file.name, startTime), sql, values, rows: 0, skipped: 0, times: 1 };
  }
}
