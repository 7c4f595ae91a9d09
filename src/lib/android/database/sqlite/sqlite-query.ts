import { javaClass } from '../../../java/runtime/core/declare';
import { CursorWindow, type FillRequest } from '../cursor-window';
import { SQLiteProgram } from './sqlite-program';

@javaClass('public final class android.database.sqlite.SQLiteQuery extends SQLiteProgram')
export class SQLiteQuery extends SQLiteProgram {
  fillWindow(request: FillRequest): { window: CursorWindow; rowsSeen: number } {
    const window = new CursorWindow();
    let rowsSeen = 0;
    this.run((compiled) => (rowsSeen = window.fill(compiled, request)));
    return { window, rowsSeen };
  }

  override toString(): string {
    return `SQLiteQuery: ${this.sql}`;
  }
}
