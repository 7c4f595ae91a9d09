import { java, javaClass } from '../../../java/runtime/core/declare';
import { noEffect } from '../../../java/runtime/core/halt';
import { currentMachine } from '../../../java/runtime/core/machine';
import { requireReceiver } from '../../../java/runtime/core/nulls';
import { AutoCloseable } from '../../../java/runtime/lang/auto-closeable';
import { IllegalArgumentException, IllegalStateException } from '../../../java/runtime/lang/exceptions';
import { currentThread, type Thread } from '../../../java/runtime/threads/thread';
import type { Context } from '../../content/context';
import { SQLiteException } from './exceptions';
import { SQLiteDatabase, type CursorFactory } from './sqlite-database';

const PARAMETERS = 'Context context, String name, SQLiteDatabase.CursorFactory factory, int version';
const NEVER_CREATED = 0;

/** Opens a database when it is first asked for, and brings it to the app's version. */
@javaClass('public abstract class android.database.sqlite.SQLiteOpenHelper implements AutoCloseable', {
  abstract: {
    onCreate: 'public abstract void onCreate(SQLiteDatabase db)',
    onUpgrade: 'public abstract void onUpgrade(SQLiteDatabase db, int oldVersion, int newVersion)',
  },
})
export abstract class SQLiteOpenHelper extends AutoCloseable {
  private context: Context | null = null;
  private name: string | null = null;
  private factory: CursorFactory | null = null;
  private version = 1;
  private database: SQLiteDatabase | undefined;
  /** The thread that is opening the database now. */
  private opener: Thread | undefined;

  abstract onCreate(database: SQLiteDatabase): void;
  abstract onUpgrade(database: SQLiteDatabase, oldVersion: number, newVersion: number): void;

  @java(`public SQLiteOpenHelper(${PARAMETERS})`)
  @java(`public SQLiteOpenHelper(${PARAMETERS}, DatabaseErrorHandler errorHandler)`)
  init(context: Context | null, name: string | null, factory: CursorFactory | null, version: number): void {
    if (version < 1) throw new IllegalArgumentException(`Version must be >= 1, was ${version}`);
    this.context = context;
    this.name = name;
    this.factory = factory;
    this.version = version;
  }

  @java('public void onConfigure(SQLiteDatabase db)')
  onConfigure(_database: SQLiteDatabase): void {}

  @java('public void onDowngrade(SQLiteDatabase db, int oldVersion, int newVersion)')
  onDowngrade(_database: SQLiteDatabase, oldVersion: number, newVersion: number): void {
    throw new SQLiteException(`Can't downgrade database from version ${oldVersion} to ${newVersion}`);
  }

  @java('public void onOpen(SQLiteDatabase db)')
  onOpen(_database: SQLiteDatabase): void {}

  @java('public String getDatabaseName()')
  getDatabaseName(): string | null {
    return this.name;
  }

  @java('public void setWriteAheadLoggingEnabled(boolean enabled)')
  setWriteAheadLoggingEnabled(): void {
    noEffect('SQLiteOpenHelper.setWriteAheadLoggingEnabled');
  }

  @java('public SQLiteDatabase getWritableDatabase()')
  getWritableDatabase(): SQLiteDatabase {
    return this.obtainDatabase();
  }

  @java('public SQLiteDatabase getReadableDatabase()')
  getReadableDatabase(): SQLiteDatabase {
    return this.obtainDatabase();
  }

  @java('public void close()')
  close(): void {
    this.awaitOpener('Closed during initialization');
    this.database?.close();
  }

  private obtainDatabase(): SQLiteDatabase {
    this.awaitOpener('getDatabase called recursively');
    if (this.database?.isOpen()) return this.database;
    const database = this.openFile();
    this.opener = currentThread();
    try {
      this.onConfigure(database);
      this.migrate(database);
      this.onOpen(database);
      this.database = database;
      return database;
    } finally {
      this.opener = undefined;
      if (this.database !== database) database.close();
    }
  }

  /** Another thread can be waited for. The opener itself is refused, as when `onCreate` asks for the database. */
  private awaitOpener(refusal: string): void {
    if (this.opener === currentThread()) throw new IllegalStateException(refusal);
    if (this.opener) currentMachine().host.block({ isOver: () => !this.opener });
  }

  private openFile(): SQLiteDatabase {
    if (this.name !== null) {
      const method = 'getDatabasePath(java.lang.String)';
      requireReceiver(this.context, `java.io.File android.content.Context.${method}`).checkAttached(
        'java.io.File',
        method,
      );
    }
    return SQLiteDatabase.open(this.name, this.factory);
  }

  private migrate(database: SQLiteDatabase): void {
    const found = database.getVersion();
    if (found === this.version) return;
    database.beginTransaction();
    try {
      if (found === NEVER_CREATED) this.onCreate(database);
      else if (found < this.version) this.onUpgrade(database, found, this.version);
      else this.onDowngrade(database, found, this.version);
      database.setVersion(this.version);
      database.setTransactionSuccessful();
    } finally {
      database.endTransaction();
    }
  }
}
