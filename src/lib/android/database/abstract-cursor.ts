import { checkArrayIndex } from '../../java/runtime/core/arrays';
import { java, javaClass } from '../../java/runtime/core/declare';
import { currentMachine, perRun } from '../../java/runtime/core/machine';
import { requireReceiver } from '../../java/runtime/core/nulls';
import { IllegalArgumentException, UnsupportedOperationException } from '../../java/runtime/lang/exceptions';
import type { JavaObject } from '../../java/runtime/lang/object';
import type { Uri } from '../net/uri';
import { uptime } from '../system/clock';
import { systemLog, trace } from '../system/trace';
import { contentObserverOf, ContentObservers, type ContentObserver } from './content-observer';
import { Cursor } from './cursor';
import { DataSetObservable, type DataSetObserver } from './data-set-observer';
import { CursorIndexOutOfBoundsException } from './exceptions';
import { subscriptions } from './provider/subscriptions';

export const BEFORE_FIRST = -1;
/** More than a screen of rows needs, and far fewer than a loop over a large table makes. */
const MOST_MOVES_TRACED_AT_ONCE = 100;

const numbering = perRun(() => ({ last: 0 }));

/** What all cursors share: a position, column names and observers. */
@javaClass('public abstract class android.database.AbstractCursor implements Cursor', {
  constructors: 'default',
  abstract: {
    getCount: 'public abstract int getCount()',
    getColumnNames: 'public abstract String[] getColumnNames()',
    getString: 'public abstract String getString(int column)',
    getShort: 'public abstract short getShort(int column)',
    getInt: 'public abstract int getInt(int column)',
    getLong: 'public abstract long getLong(int column)',
    getFloat: 'public abstract float getFloat(int column)',
    getDouble: 'public abstract double getDouble(int column)',
    isNull: 'public abstract boolean isNull(int column)',
  },
})
export abstract class AbstractCursor extends Cursor {
  /** Names it in the trace. */
  readonly id = ++numbering().last;
  protected position = BEFORE_FIRST;
  private hasBeenClosed = false;
  private notificationUri: Uri | null = null;
  private readonly dataObservers = new DataSetObservable();
  private readonly contentObservers = new ContentObservers();
  private readonly relay = contentObserverOf(null, () => this.contentObservers.notify());
  private recentMoves = { time: 0, count: 0 };

  @java('public boolean onMove(int oldPosition, int newPosition)')
  onMove(_oldPosition: number, _newPosition: number): boolean {
    return true;
  }

  @java('public final int getPosition()')
  getPosition(): number {
    return this.position;
  }

  @java('public final boolean moveToPosition(int position)')
  moveToPosition(position: number): boolean {
    if (position !== this.position) currentMachine().fuel.refuseProbe();
    const count = this.getCount();
    if (position >= count) return this.park(count);
    if (position < 0) return this.park(BEFORE_FIRST);
    if (position === this.position) return true;
    if (!this.onMove(this.position, position)) return this.park(BEFORE_FIRST);
    this.settleAt(position);
    return true;
  }

  @java('public final boolean move(int offset)')
  move(offset: number): boolean {
    return this.moveToPosition((this.position + offset) | 0);
  }

  @java('public final boolean moveToFirst()')
  moveToFirst(): boolean {
    return this.moveToPosition(0);
  }

  @java('public final boolean moveToLast()')
  moveToLast(): boolean {
    return this.moveToPosition(this.getCount() - 1);
  }

  @java('public final boolean moveToNext()')
  moveToNext(): boolean {
    return this.move(1);
  }

  @java('public final boolean moveToPrevious()')
  moveToPrevious(): boolean {
    return this.move(-1);
  }

  @java('public final boolean isFirst()')
  isFirst(): boolean {
    return this.position === 0 && this.getCount() > 0;
  }

  @java('public final boolean isLast()')
  isLast(): boolean {
    return this.getCount() > 0 && this.position === this.getCount() - 1;
  }

  @java('public final boolean isBeforeFirst()')
  isBeforeFirst(): boolean {
    return this.getCount() === 0 || this.position === BEFORE_FIRST;
  }

  @java('public final boolean isAfterLast()')
  isAfterLast(): boolean {
    return this.getCount() === 0 || this.position === this.getCount();
  }

  @java('public int getColumnCount()')
  getColumnCount(): number {
    return this.getColumnNames().length;
  }

  @java('public int getColumnIndex(String columnName)')
  getColumnIndex(name: string | null): number {
    const wanted = withoutTableName(name).toLowerCase();
    return this.getColumnNames().findIndex((each) => each.toLowerCase() === wanted);
  }

  @java('public int getColumnIndexOrThrow(String columnName)')
  getColumnIndexOrThrow(name: string | null): number {
    const column = this.getColumnIndex(name);
    if (column >= 0) return column;
    const available = this.getColumnNames().join(', ');
    throw new IllegalArgumentException(`column '${name}' does not exist. Available columns: [${available}]`);
  }

  @java('public String getColumnName(int columnIndex)')
  getColumnName(column: number): string {
    const names = this.getColumnNames();
    checkArrayIndex(names, column);
    return names[column];
  }

  @java('public int getType(int column)')
  getType(_column: number): number {
    return Cursor.FIELD_TYPE_STRING;
  }

  @java('public byte[] getBlob(int column)')
  getBlob(_column: number): Int8Array | null {
    throw new UnsupportedOperationException('getBlob is not supported');
  }

  @java('public void deactivate()')
  deactivate(): void {
    this.letGo();
  }

  @java('public boolean requery()')
  requery(): boolean {
    this.subscribe();
    this.dataObservers.notifyChanged();
    return true;
  }

  @java('public void close()')
  close(): void {
    this.hasBeenClosed = true;
    this.contentObservers.clear();
    this.letGo();
  }

  @java('public boolean isClosed()')
  isClosed(): boolean {
    return this.hasBeenClosed;
  }

  @java('public void registerContentObserver(ContentObserver observer)')
  registerContentObserver(observer: ContentObserver | null): void {
    this.contentObservers.add(observer);
  }

  @java('public void unregisterContentObserver(ContentObserver observer)')
  unregisterContentObserver(observer: ContentObserver | null): void {
    if (!this.hasBeenClosed) this.contentObservers.remove(observer);
  }

  @java('public void registerDataSetObserver(DataSetObserver observer)')
  registerDataSetObserver(observer: DataSetObserver | null): void {
    this.dataObservers.registerObserver(observer);
  }

  @java('public void unregisterDataSetObserver(DataSetObserver observer)')
  unregisterDataSetObserver(observer: DataSetObserver | null): void {
    this.dataObservers.unregisterObserver(observer);
  }

  @java('public void setNotificationUri(ContentResolver resolver, Uri uri)')
  setNotificationUri(_resolver: JavaObject | null, uri: Uri | null): void {
    this.notificationUri = uri;
    this.subscribe();
  }

  @java('public Uri getNotificationUri()')
  getNotificationUri(): Uri | null {
    return this.notificationUri;
  }

  @java('protected void checkPosition()')
  checkPosition(): void {
    if (this.position !== BEFORE_FIRST && this.position !== this.getCount()) return;
    throw new CursorIndexOutOfBoundsException(`Index ${this.position} requested, with a size of ${this.getCount()}`);
  }

  /** Gives up the rows, on closing or until the next requery. */
  protected letGo(): void {
    subscriptions().remove(this.relay);
    this.dataObservers.notifyInvalidated();
  }

  private subscribe(): void {
    subscriptions().remove(this.relay);
    if (this.notificationUri) subscriptions().add(this.notificationUri, true, this.relay);
  }

  private park(position: number): false {
    this.settleAt(position);
    return false;
  }

  private settleAt(position: number): void {
    this.position = position;
    if (this.recentMoves.time !== uptime()) this.recentMoves = { time: uptime(), count: 0 };
    if (this.recentMoves.count++ < MOST_MOVES_TRACED_AT_ONCE) trace({ kind: 'cursor-move', cursor: this.id, position });
  }
}

export function withoutTableName(given: string | null): string {
  const name = requireReceiver(given, 'int java.lang.String.lastIndexOf(int)');
  if (name.includes('.')) systemLog('E', 'Cursor', `requesting column name with table name -- ${name}`);
  return name.slice(name.lastIndexOf('.') + 1);
}
