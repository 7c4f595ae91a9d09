import { throwableClass } from '../../../java/runtime/lang/throwable-class';
import { SQLException, WITH_MESSAGE_AND_CAUSE } from '../exceptions';

@throwableClass(
  'public class android.database.sqlite.SQLiteException extends android.database.SQLException',
  WITH_MESSAGE_AND_CAUSE,
)
export class SQLiteException extends SQLException {}

@throwableClass('public class android.database.sqlite.SQLiteAbortException extends SQLiteException')
export class SQLiteAbortException extends SQLiteException {}

@throwableClass(
  'public class android.database.sqlite.SQLiteBindOrColumnIndexOutOfRangeException extends SQLiteException',
)
export class SQLiteBindOrColumnIndexOutOfRangeException extends SQLiteException {}

@throwableClass('public class android.database.sqlite.SQLiteBlobTooBigException extends SQLiteException')
export class SQLiteBlobTooBigException extends SQLiteException {}

@throwableClass('public class android.database.sqlite.SQLiteCantOpenDatabaseException extends SQLiteException')
export class SQLiteCantOpenDatabaseException extends SQLiteException {}

@throwableClass('public class android.database.sqlite.SQLiteConstraintException extends SQLiteException')
export class SQLiteConstraintException extends SQLiteException {}

@throwableClass('public class android.database.sqlite.SQLiteDatabaseCorruptException extends SQLiteException')
export class SQLiteDatabaseCorruptException extends SQLiteException {}

@throwableClass('public class android.database.sqlite.SQLiteDatabaseLockedException extends SQLiteException')
export class SQLiteDatabaseLockedException extends SQLiteException {}

@throwableClass('public class android.database.sqlite.SQLiteDatatypeMismatchException extends SQLiteException')
export class SQLiteDatatypeMismatchException extends SQLiteException {}

@throwableClass('public class android.database.sqlite.SQLiteDiskIOException extends SQLiteException')
export class SQLiteDiskIOException extends SQLiteException {}

@throwableClass('public class android.database.sqlite.SQLiteDoneException extends SQLiteException')
export class SQLiteDoneException extends SQLiteException {}

@throwableClass('public class android.database.sqlite.SQLiteFullException extends SQLiteException')
export class SQLiteFullException extends SQLiteException {}

@throwableClass('public class android.database.sqlite.SQLiteMisuseException extends SQLiteException')
export class SQLiteMisuseException extends SQLiteException {}

@throwableClass('public class android.database.sqlite.SQLiteOutOfMemoryException extends SQLiteException')
export class SQLiteOutOfMemoryException extends SQLiteException {}

@throwableClass('public class android.database.sqlite.SQLiteReadOnlyDatabaseException extends SQLiteException')
export class SQLiteReadOnlyDatabaseException extends SQLiteException {}

@throwableClass('public class android.database.sqlite.SQLiteTableLockedException extends SQLiteException')
export class SQLiteTableLockedException extends SQLiteException {}

const EXCEPTIONS: Partial<Record<string, typeof SQLiteException>> = {
  ABORT: SQLiteAbortException,
  RANGE: SQLiteBindOrColumnIndexOutOfRangeException,
  TOOBIG: SQLiteBlobTooBigException,
  CANTOPEN: SQLiteCantOpenDatabaseException,
  CONSTRAINT: SQLiteConstraintException,
  CORRUPT: SQLiteDatabaseCorruptException,
  BUSY: SQLiteDatabaseLockedException,
  MISMATCH: SQLiteDatatypeMismatchException,
  IOERR: SQLiteDiskIOException,
  DONE: SQLiteDoneException,
  FULL: SQLiteFullException,
  MISUSE: SQLiteMisuseException,
  NOMEM: SQLiteOutOfMemoryException,
  READONLY: SQLiteReadOnlyDatabaseException,
  LOCKED: SQLiteTableLockedException,
};

/** One of SQLite's results. An extended name, such as `SQLITE_CONSTRAINT_UNIQUE`, begins with that of its family. */
export interface ResultCode {
  readonly name: string;
  readonly number: number;
}

export const NO_ERROR: ResultCode = { name: 'SQLITE_OK', number: 0 };

export function sqliteException(message: string, code: ResultCode, detail?: string): SQLiteException {
  const exception = EXCEPTIONS[code.name.split('_')[1]] ?? SQLiteException;
  return new exception(`${message} (code ${code.number} ${code.name})${detail ? `: ${detail}` : ''}`);
}

/** For what Android refuses although SQLite has no complaint. */
export function misuse(detail: string): SQLiteException {
  return sqliteException('unknown error', NO_ERROR, detail);
}
