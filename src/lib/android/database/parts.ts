// What the rest of the framework needs of the three groups in this folder.
import { GroupParts } from '../../java/runtime/core/class-groups';
import type { ActivityLifecycle } from '../app/activity-lifecycle';
import type { cursorAdapterFor } from '../app/dialog/alert/cursor-adapters';
import type { Flavor } from '../app/fragment/stage';
import type { readCursorRow } from '../widget/adapters/cursor-reading';
import type { storage } from './engine/database-file';
import type * as inspection from './inspection';
import type { LoaderManager } from './loader/loader-manager';
import type { ContentProvider } from './provider/content-provider';
import type { contentResolver } from './provider/content-resolver';
import type { SQLiteDatabase } from './sqlite/sqlite-database';

export const cursors = new GroupParts<{
  ContentProvider: typeof ContentProvider;
  contentResolver: typeof contentResolver;
  cursorAdapterFor: typeof cursorAdapterFor;
}>('cursor');

export const loaders = new GroupParts<{
  createManager(flavor: Flavor, activity: ActivityLifecycle): LoaderManager;
}>('loader');

export const databases = new GroupParts<{
  SQLiteDatabase: typeof SQLiteDatabase;
  inspection: typeof inspection;
  readCursorRow: typeof readCursorRow;
  storage: typeof storage;
}>('SQLite');
