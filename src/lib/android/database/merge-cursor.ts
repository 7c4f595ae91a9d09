import { java, javaClass } from '../../java/runtime/core/declare';
import { checkArrayIndex } from '../../java/runtime/core/arrays';
import { requireArray } from '../../java/runtime/core/nulls';
import { libraryClass } from '../../java/runtime/core/types';
import { arrayOf, type ObjectArray } from '../../java/runtime/core/values';
import { AbstractCursor, BEFORE_FIRST } from './abstract-cursor';
import type { ContentObserver } from './content-observer';
import type { Cursor } from './cursor';
import { observerOf, type DataSetObserver } from './data-set-observer';

/** Shows several cursors as one. Its columns are those of the cursor that it stands in. */
@javaClass('public class android.database.MergeCursor extends AbstractCursor')
export class MergeCursor extends AbstractCursor {
  private parts: readonly Cursor[] = [];
  private current: Cursor | null = null;

  @java('public MergeCursor(Cursor[] cursors)')
  initWithCursors(cursors: ObjectArray<Cursor | null>): void {
    checkArrayIndex(requireArray(cursors), 0);
    this.parts = cursors.filter((cursor) => cursor !== null);
    this.current = cursors[0];
    const rewind = (): void => void (this.position = BEFORE_FIRST);
    for (const part of this.parts)
      part.registerDataSetObserver(observerOf({ onChanged: rewind, onInvalidated: rewind }));
  }

  @java('public int getCount()')
  getCount(): number {
    return this.parts.reduce((count, part) => count + part.getCount(), 0);
  }

  override onMove(_oldPosition: number, newPosition: number): boolean {
    let position = newPosition;
    for (const part of this.parts) {
      this.current = part;
      if (position < part.getCount()) return part.moveToPosition(position);
      position -= part.getCount();
    }
    return false;
  }

  @java('public String[] getColumnNames()')
  getColumnNames(): ObjectArray<string> {
    return this.current?.getColumnNames() ?? arrayOf(libraryClass('java.lang.String'), []);
  }

  @java('public String getString(int columnIndex)')
  getString(column: number): string | null {
    return this.current!.getString(column);
  }

  @java('public short getShort(int columnIndex)')
  getShort(column: number): number {
    return this.current!.getShort(column);
  }

  @java('public int getInt(int columnIndex)')
  getInt(column: number): number {
    return this.current!.getInt(column);
  }

  @java('public long getLong(int columnIndex)')
  getLong(column: number): bigint {
    return this.current!.getLong(column);
  }

  @java('public float getFloat(int columnIndex)')
  getFloat(column: number): number {
    return this.current!.getFloat(column);
  }

  @java('public double getDouble(int columnIndex)')
  getDouble(column: number): number {
    return this.current!.getDouble(column);
  }

  @java('public boolean isNull(int columnIndex)')
  isNull(column: number): boolean {
    return this.current!.isNull(column);
  }

  override getBlob(column: number): Int8Array | null {
    return this.current!.getBlob(column);
  }

  override getType(column: number): number {
    return this.current!.getType(column);
  }

  override requery(): boolean {
    return this.parts.every((part) => part.requery());
  }

  override deactivate(): void {
    for (const part of this.parts) part.deactivate();
    super.deactivate();
  }

  override close(): void {
    for (const part of this.parts) part.close();
    super.close();
  }

  override registerContentObserver(observer: ContentObserver | null): void {
    for (const part of this.parts) part.registerContentObserver(observer);
  }

  override unregisterContentObserver(observer: ContentObserver | null): void {
    for (const part of this.parts) part.unregisterContentObserver(observer);
  }

  override registerDataSetObserver(observer: DataSetObserver | null): void {
    for (const part of this.parts) part.registerDataSetObserver(observer);
  }

  override unregisterDataSetObserver(observer: DataSetObserver | null): void {
    for (const part of this.parts) part.unregisterDataSetObserver(observer);
  }
}
