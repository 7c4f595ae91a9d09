import { java, javaClass } from '../../java/runtime/core/declare';
import type { ObjectArray } from '../../java/runtime/core/values';
import type { JavaObject } from '../../java/runtime/lang/object';
import type { Uri } from '../net/uri';
import type { ContentObserver } from './content-observer';
import { Cursor } from './cursor';
import type { DataSetObserver } from './data-set-observer';

/** Passes every call to another cursor, so that an app can override a few. */
@javaClass('public class android.database.CursorWrapper implements Cursor')
export class CursorWrapper extends Cursor {
  private cursor!: Cursor;

  @java('public CursorWrapper(Cursor cursor)')
  init(cursor: Cursor): void {
    this.cursor = cursor;
  }

  @java('public Cursor getWrappedCursor()')
  getWrappedCursor(): Cursor {
    return this.cursor;
  }

  @java('public int getCount()')
  getCount(): number {
    return this.cursor.getCount();
  }

  @java('public int getPosition()')
  getPosition(): number {
    return this.cursor.getPosition();
  }

  @java('public boolean move(int offset)')
  move(offset: number): boolean {
    return this.cursor.move(offset);
  }

  @java('public boolean moveToPosition(int position)')
  moveToPosition(position: number): boolean {
    return this.cursor.moveToPosition(position);
  }

  @java('public boolean moveToFirst()')
  moveToFirst(): boolean {
    return this.cursor.moveToFirst();
  }

  @java('public boolean moveToLast()')
  moveToLast(): boolean {
    return this.cursor.moveToLast();
  }

  @java('public boolean moveToNext()')
  moveToNext(): boolean {
    return this.cursor.moveToNext();
  }

  @java('public boolean moveToPrevious()')
  moveToPrevious(): boolean {
    return this.cursor.moveToPrevious();
  }

  @java('public boolean isFirst()')
  isFirst(): boolean {
    return this.cursor.isFirst();
  }

  @java('public boolean isLast()')
  isLast(): boolean {
    return this.cursor.isLast();
  }

  @java('public boolean isBeforeFirst()')
  isBeforeFirst(): boolean {
    return this.cursor.isBeforeFirst();
  }

  @java('public boolean isAfterLast()')
  isAfterLast(): boolean {
    return this.cursor.isAfterLast();
  }

  @java('public int getColumnIndex(String columnName)')
  getColumnIndex(name: string | null): number {
    return this.cursor.getColumnIndex(name);
  }

  @java('public int getColumnIndexOrThrow(String columnName)')
  getColumnIndexOrThrow(name: string | null): number {
    return this.cursor.getColumnIndexOrThrow(name);
  }

  @java('public String getColumnName(int columnIndex)')
  getColumnName(column: number): string {
    return this.cursor.getColumnName(column);
  }

  @java('public String[] getColumnNames()')
  getColumnNames(): ObjectArray<string> {
    return this.cursor.getColumnNames();
  }

  @java('public int getColumnCount()')
  getColumnCount(): number {
    return this.cursor.getColumnCount();
  }

  @java('public byte[] getBlob(int columnIndex)')
  getBlob(column: number): Int8Array | null {
    return this.cursor.getBlob(column);
  }

  @java('public String getString(int columnIndex)')
  getString(column: number): string | null {
    return this.cursor.getString(column);
  }

  @java('public short getShort(int columnIndex)')
  getShort(column: number): number {
    return this.cursor.getShort(column);
  }

  @java('public int getInt(int columnIndex)')
  getInt(column: number): number {
    return this.cursor.getInt(column);
  }

  @java('public long getLong(int columnIndex)')
  getLong(column: number): bigint {
    return this.cursor.getLong(column);
  }

  @java('public float getFloat(int columnIndex)')
  getFloat(column: number): number {
    return this.cursor.getFloat(column);
  }

  @java('public double getDouble(int columnIndex)')
  getDouble(column: number): number {
    return this.cursor.getDouble(column);
  }

  @java('public int getType(int columnIndex)')
  getType(column: number): number {
    return this.cursor.getType(column);
  }

  @java('public boolean isNull(int columnIndex)')
  isNull(column: number): boolean {
    return this.cursor.isNull(column);
  }

  @java('public void deactivate()')
  deactivate(): void {
    this.cursor.deactivate();
  }

  @java('public boolean requery()')
  requery(): boolean {
    return this.cursor.requery();
  }

  @java('public void close()')
  close(): void {
    this.cursor.close();
  }

  @java('public boolean isClosed()')
  isClosed(): boolean {
    return this.cursor.isClosed();
  }

  @java('public void registerContentObserver(ContentObserver observer)')
  registerContentObserver(observer: ContentObserver | null): void {
    this.cursor.registerContentObserver(observer);
  }

  @java('public void unregisterContentObserver(ContentObserver observer)')
  unregisterContentObserver(observer: ContentObserver | null): void {
    this.cursor.unregisterContentObserver(observer);
  }

  @java('public void registerDataSetObserver(DataSetObserver observer)')
  registerDataSetObserver(observer: DataSetObserver | null): void {
    this.cursor.registerDataSetObserver(observer);
  }

  @java('public void unregisterDataSetObserver(DataSetObserver observer)')
  unregisterDataSetObserver(observer: DataSetObserver | null): void {
    this.cursor.unregisterDataSetObserver(observer);
  }

  @java('public void setNotificationUri(ContentResolver resolver, Uri uri)')
  setNotificationUri(resolver: JavaObject | null, uri: Uri | null): void {
    this.cursor.setNotificationUri(resolver, uri);
  }

  @java('public Uri getNotificationUri()')
  getNotificationUri(): Uri | null {
    return this.cursor.getNotificationUri();
  }
}
