import type { CrashCause } from './cause';

export const DATABASE_CAUSES: readonly CrashCause[] = [
  {
    pattern: /column '_id' does not exist/,
    text: 'A cursor’s adapter needs a column called _id. Add it to the query, or rename your own key there: SELECT id AS _id.',
    lesson: 'cursor-adapter',
    clinic: 'no-id-column',
  },
  {
    pattern: /column '(.*?)' does not exist/,
    text: 'The cursor has no column “$1”. It has only those that the query selected, and capital letters matter.',
    lesson: 'simple-cursor-adapter',
    clinic: 'column-not-in-cursor',
  },
  {
    pattern: /Couldn't read row \d+, col -1 /,
    text: 'getColumnIndex gave -1, which means that the cursor has no column of that name. Check that the query selects it, and that it is spelt the same.',
    lesson: 'cursor-adapter',
    clinic: 'column-not-in-cursor',
  },
  {
    pattern: /Couldn't read row \d+, col (\d+) /,
    text: 'The cursor has no column $1. Columns are numbered from 0, in the order in which the query selects them.',
    lesson: 'cursor-adapter',
  },
  {
    pattern: /^CursorIndexOutOfBoundsException: .*with a size of 0/,
    text: 'The query found no rows, so there is nothing to read. Read only if moveToFirst() returns true.',
    lesson: 'cursor-adapter',
    clinic: 'cursor-not-on-a-row',
  },
  {
    pattern: /^CursorIndexOutOfBoundsException: Index -1 /,
    text: 'A new cursor stands before its first row. Call moveToFirst() or moveToNext() before you read from it.',
    lesson: 'cursor-adapter',
    clinic: 'cursor-not-on-a-row',
  },
  {
    pattern: /^CursorIndexOutOfBoundsException/,
    text: 'The cursor has moved past its last row. Read only while moveToNext() returns true.',
    lesson: 'cursor-adapter',
    clinic: 'cursor-not-on-a-row',
  },
  {
    pattern: /already-closed object: SQLiteDatabase|connection pool has been closed/,
    text: 'The database was closed while it was still needed. Leave it open for as long as any of its cursors is in use.',
    lesson: 'cursor-adapter',
    clinic: 'cursor-closed-early',
  },
  {
    pattern: /already-closed object|^StaleDataException/,
    text: 'The cursor was closed while it was still needed. An adapter reads from it as the list scrolls, so close it only in onDestroy, or let changeCursor do it.',
    lesson: 'cursor-adapter',
    clinic: 'cursor-closed-early',
  },
  {
    pattern: /no such (column|table): (\S+)/,
    text: 'The database has no $1 “$2”. Check the spelling. onCreate runs only for a new database, so a later change needs a higher version and onUpgrade.',
    lesson: 'cursor-adapter',
  },
  {
    pattern: /near "(.*?)": syntax error/,
    text: 'SQLite could not read the statement, at or just before “$1”. Look for a missing space or comma where strings are joined.',
    lesson: 'cursor-adapter',
  },
  {
    pattern: /unrecognized token: /,
    text: 'SQLite met a quote that is never closed, or a character that it does not know. If typed text is joined into the SQL, write a ? in its place and pass the text as an argument.',
    lesson: 'cursor-adapter',
  },
  {
    pattern: /UNIQUE constraint failed: (\S+)/,
    text: 'No two rows may have the same $1, and this value is there already. Update that row, or use insertWithOnConflict.',
    lesson: 'cursor-adapter',
  },
  {
    pattern: /NOT NULL constraint failed: (\S+)/,
    text: 'Every row needs a value for $1, and this one has none.',
    lesson: 'cursor-adapter',
  },
  {
    pattern: /Can't downgrade database from version (\d+) to (\d+)/,
    text: 'The database is at version $1, and the helper asks for $2. Versions only go up, unless you override onDowngrade.',
    lesson: 'cursor-adapter',
  },
  {
    pattern: /Unable to convert BLOB to/,
    text: 'This column holds bytes. Read it with getBlob.',
    lesson: 'cursor-adapter',
  },
  {
    pattern: /Cannot bind argument at index|Too many bind arguments/,
    text: 'There are more arguments than the SQL has question marks. Write one ? for each, with no quotes around it.',
    lesson: 'cursor-adapter',
  },
  {
    pattern: /columnNames\.length = (\d+), columnValues\.length = (\d+)/,
    text: 'A row of a MatrixCursor needs one value for each column. The number of columns is $1, and this row gives $2.',
    lesson: 'cursor-adapter',
  },
  {
    pattern: /getDatabase called recursively/,
    text: 'The helper was asked for its database while it was still opening it. In onCreate and onUpgrade, use the db that is passed in.',
    lesson: 'cursor-adapter',
  },
];
