import { java, javaClass } from '../../../java/runtime/core/declare';
import type { ObjectArray } from '../../../java/runtime/core/values';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';
import type { Uri } from '../../net/uri';
import type { ContentValues } from '../content-values';
import type { Cursor } from '../cursor';

export type Texts = ObjectArray<string | null> | null;
export type Selection = [selection: string | null, selectionArguments: Texts];
export type Question = [projection: Texts, ...Selection, sortOrder: string | null];

export const SELECTION = 'String selection, String[] selectionArgs';
export const QUESTION = `String[] projection, ${SELECTION}, String sortOrder`;

@javaClass('public abstract class android.content.ContentProvider', {
  constructors: 'default',
  abstract: {
    onCreate: 'public abstract boolean onCreate()',
    query: `public abstract Cursor query(Uri uri, ${QUESTION})`,
    getType: 'public abstract String getType(Uri uri)',
    insert: 'public abstract Uri insert(Uri uri, ContentValues values)',
    delete: `public abstract int delete(Uri uri, ${SELECTION})`,
    update: `public abstract int update(Uri uri, ContentValues values, ${SELECTION})`,
  },
})
export abstract class ContentProvider extends JavaObject {
  context: Context | null = null;

  abstract onCreate(): boolean;
  abstract query(uri: Uri, ...question: Question): Cursor | null;
  abstract getType(uri: Uri): string | null;
  abstract insert(uri: Uri, values: ContentValues | null): Uri | null;
  abstract delete(uri: Uri, ...selection: Selection): number;
  abstract update(uri: Uri, values: ContentValues | null, ...selection: Selection): number;

  @java('public final Context getContext()')
  @java('public final Context requireContext()')
  getContext(): Context | null {
    return this.context;
  }

  @java('public int bulkInsert(Uri uri, ContentValues[] values)')
  bulkInsert(uri: Uri, rows: ObjectArray<ContentValues | null>): number {
    for (const row of rows) this.insert(uri, row);
    return rows.length;
  }
}
