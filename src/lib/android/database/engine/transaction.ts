import { IllegalStateException } from '../../../java/runtime/lang/exceptions';
import { currentThread } from '../../../java/runtime/threads/thread';
import { trace } from '../../system/trace';
import type { Connection } from './connection';
import { describeWork, realTime } from './work';

const REFUSAL = 'Cannot perform this operation because';
/** An app that pastes its values into the SQL never repeats a statement. */
const MOST_STATEMENTS_FOLDED = 100;

interface Repeats {
  times: number;
  rows: number;
  skipped: number;
}

/** A thread's transaction, with those nested in it. To SQLite they are one, which fails if any of them does. */
export class Transaction {
  readonly thread = currentThread();
  private readonly startTime = realTime();
  private readonly repeats = new Map<string, Repeats>();
  private depth = 1;
  private isMarked = false;
  private hasFailed = false;

  constructor(readonly connection: Connection) {}

  static missing(): IllegalStateException {
    return new IllegalStateException(`${REFUSAL} there is no current transaction.`);
  }

  nest(): void {
    this.checkNotMarked();
    this.depth++;
  }

  markSuccessful(): void {
    this.checkNotMarked();
    this.isMarked = true;
  }

  /** Ends the innermost. Once the outermost has ended, gives the SQL that concludes it. */
  leave(): 'COMMIT' | 'ROLLBACK' | undefined {
    this.hasFailed ||= !this.isMarked;
    this.isMarked = false;
    if (--this.depth > 0) return undefined;
    return this.hasFailed ? 'ROLLBACK' : 'COMMIT';
  }

  /** Where a statement that has been traced once in this transaction is tallied from then on. */
  repeatsOf(sql: string): Repeats | undefined {
    const repeats = this.repeats.get(sql);
    if (!repeats && this.repeats.size < MOST_STATEMENTS_FOLDED)
      this.repeats.set(sql, { times: 0, rows: 0, skipped: 0 });
    return repeats;
  }

  traceEnd(isCommitted: boolean): void {
    const { name } = this.connection.file;
    for (const [sql, repeats] of this.repeats) {
      if (repeats.times > 0) trace({ kind: 'sql', ...describeWork(name, undefined), sql, values: [], ...repeats });
    }
    trace({ kind: 'transaction', ...describeWork(name, this.startTime), isCommitted });
  }

  private checkNotMarked(): void {
    if (!this.isMarked) return;
    throw new IllegalStateException(
      `${REFUSAL} the transaction has already been marked successful.  ` +
        'The only thing you can do now is call endTransaction().',
    );
  }
}
