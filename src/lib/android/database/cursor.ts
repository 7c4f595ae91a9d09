import { constant, javaClass } from '../../java/runtime/core/declare';
import type { ObjectArray } from '../../java/runtime/core/values';
import { Closeable } from '../../java/runtime/io/closeable';
import type { JavaObject } from '../../java/runtime/lang/object';
import type { Uri } from '../net/uri';
import type { ContentObserver } from './content-observer';
import type { DataSetObserver } from './data-set-observer';

@javaClass('public interface android.database.Cursor extends Closeable', {
  abstract: {
    getCount: 'int getCount()',
    getPosition: 'int getPosition()',
    move: 'boolean move(int offset)',
    moveToPosition: 'boolean moveToPosition(int position)',
    moveToFirst: 'boolean moveToFirst()',
    moveToLast: 'boolean moveToLast()',
    moveToNext: 'boolean moveToNext()',
    moveToPrevious: 'boolean moveToPrevious()',
    isFirst: 'boolean isFirst()',
    isLast: 'boolean isLast()',
    isBeforeFirst: 'boolean isBeforeFirst()',
    isAfterLast: 'boolean isAfterLast()',
    getColumnIndex: 'int getColumnIndex(String columnName)',
    getColumnIndexOrThrow: 'int getColumnIndexOrThrow(String columnName)',
    getColumnName: 'String getColumnName(int columnIndex)',
    getColumnNames: 'String[] getColumnNames()',
    getColumnCount: 'int getColumnCount()',
    getBlob: 'byte[] getBlob(int columnIndex)',
    getString: 'String getString(int columnIndex)',
    getShort: 'short getShort(int columnIndex)',
    getInt: 'int getInt(int columnIndex)',
    getLong: 'long getLong(int columnIndex)',
    getFloat: 'float getFloat(int columnIndex)',
    getDouble: 'double getDouble(int columnIndex)',
    getType: 'int getType(int columnIndex)',
    isNull: 'boolean isNull(int columnIndex)',
    deactivate: 'void deactivate()',
    requery: 'boolean requery()',
    close: 'void close()',
    isClosed: 'boolean isClosed()',
    registerContentObserver: 'void registerContentObserver(ContentObserver observer)',
    unregisterContentObserver: 'void unregisterContentObserver(ContentObserver observer)',
    registerDataSetObserver: 'void registerDataSetObserver(DataSetObserver observer)',
    unregisterDataSetObserver: 'void unregisterDataSetObserver(DataSetObserver observer)',
    setNotificationUri: 'void setNotificationUri(ContentResolver resolver, Uri uri)',
    getNotificationUri: 'Uri getNotificationUri()',
  },
})
export abstract class Cursor extends Closeable {
  @constant static readonly FIELD_TYPE_NULL = 0;
  @constant static readonly FIELD_TYPE_INTEGER = 1;
  @constant static readonly FIELD_TYPE_FLOAT = 2;
  @constant static readonly FIELD_TYPE_STRING = 3;
  @constant static readonly FIELD_TYPE_BLOB = 4;

  abstract getCount(): number;
  abstract getPosition(): number;
  abstract move(offset: number): boolean;
  abstract moveToPosition(position: number): boolean;
  abstract moveToFirst(): boolean;
  abstract moveToLast(): boolean;
  abstract moveToNext(): boolean;
  abstract moveToPrevious(): boolean;
  abstract isFirst(): boolean;
  abstract isLast(): boolean;
  abstract isBeforeFirst(): boolean;
  abstract isAfterLast(): boolean;
  abstract getColumnIndex(name: string | null): number;
  abstract getColumnIndexOrThrow(name: string | null): number;
  abstract getColumnName(column: number): string;
  abstract getColumnNames(): ObjectArray<string>;
  abstract getColumnCount(): number;
  abstract getBlob(column: number): Int8Array | null;
  abstract getString(column: number): string | null;
  abstract getShort(column: number): number;
  abstract getInt(column: number): number;
  abstract getLong(column: number): bigint;
  abstract getFloat(column: number): number;
  abstract getDouble(column: number): number;
  abstract getType(column: number): number;
  abstract isNull(column: number): boolean;
  abstract deactivate(): void;
  abstract requery(): boolean;
  abstract override close(): void;
  abstract isClosed(): boolean;
  abstract registerContentObserver(observer: ContentObserver | null): void;
  abstract unregisterContentObserver(observer: ContentObserver | null): void;
  abstract registerDataSetObserver(observer: DataSetObserver | null): void;
  abstract unregisterDataSetObserver(observer: DataSetObserver | null): void;
  abstract setNotificationUri(resolver: JavaObject | null, uri: Uri | null): void;
  abstract getNotificationUri(): Uri | null;
}
