// Reads a cursor adapter's data from its cursor's window. Asking the adapter would move the cursor, or run a query.
import { describeCell } from '../../database/cell';
import { SQLiteCursor } from '../../database/sqlite/sqlite-cursor';
import { shortened } from '../../system/value-text';
import type { CursorRows } from '../cursor-adapters/cursor-adapter';

/** Undefined for a row outside the window, and for a cursor that is not SQLite's. */
export function readCursorRow({ heldCursor: cursor }: CursorRows, position: number): string | undefined {
  if (!(cursor instanceof SQLiteCursor)) return undefined;
  const window = cursor.getWindow();
  if (!window?.holds(position)) return undefined;
  const cells = cursor.state.columns.map((_, column) => window.read(position, column));
  return shortened(cells.map((cell) => (typeof cell === 'string' ? cell : describeCell(cell))).join(' · '));
}
