import { java } from '../../java/runtime/core/declare';
import { requireReceiver } from '../../java/runtime/core/nulls';
import { libraryClass } from '../../java/runtime/core/types';
import { arrayOf, type ObjectArray } from '../../java/runtime/core/values';
import { JavaObject } from '../../java/runtime/lang/object';
import { cursors, databases } from './parts';
import type { ContentResolver } from './provider/content-resolver';
import type { CursorFactory, SQLiteDatabase } from './sqlite/sqlite-database';

const OPEN_PARAMETERS = 'String name, int mode, SQLiteDatabase.CursorFactory factory';
const DATABASE = 'android.database.sqlite.SQLiteDatabase';

/** The lowest layer of Context: its ways to the app's databases and content providers. */
export class DataContext extends JavaObject {
  /** Throws what the given call would, in an activity whose fields are still being initialised. */
  checkAttached(_result: string, _call: string): void {}

  @java(`public SQLiteDatabase openOrCreateDatabase(${OPEN_PARAMETERS})`)
  @java(`public SQLiteDatabase openOrCreateDatabase(${OPEN_PARAMETERS}, DatabaseErrorHandler errorHandler)`)
  openOrCreateDatabase(name: string | null, _mode: number, factory: CursorFactory | null): SQLiteDatabase {
    this.checkAttached(DATABASE, `openOrCreateDatabase(java.lang.String, int, ${DATABASE}$CursorFactory)`);
    return databases.loaded.SQLiteDatabase.open(requireReceiver(name, 'char java.lang.String.charAt(int)'), factory);
  }

  @java('public boolean deleteDatabase(String name)')
  deleteDatabase(name: string): boolean {
    this.checkAttached('boolean', 'deleteDatabase(java.lang.String)');
    return databases.loaded.storage().delete(name);
  }

  @java('public String[] databaseList()')
  databaseList(): ObjectArray<string> {
    this.checkAttached('java.lang.String[]', 'databaseList()');
    return arrayOf(libraryClass('java.lang.String'), [...databases.loaded.storage().files.keys()]);
  }

  @java('public ContentResolver getContentResolver()')
  getContentResolver(): ContentResolver {
    this.checkAttached('android.content.ContentResolver', 'getContentResolver()');
    return cursors.loaded.contentResolver();
  }
}
