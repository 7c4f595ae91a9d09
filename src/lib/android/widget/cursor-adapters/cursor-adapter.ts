import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { block, callSuspendable, type Suspendable } from '../../../java/runtime/core/suspension';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { IllegalStateException } from '../../../java/runtime/lang/exceptions';
import type { Context } from '../../content/context';
import { BaseColumns } from '../../database/base-columns';
import { contentObserverOf, type ContentObserver } from '../../database/content-observer';
import type { Cursor } from '../../database/cursor';
import { observerOf, type DataSetObserver } from '../../database/data-set-observer';
import { Handler, requireLooper } from '../../os/handler';
import type { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import { BaseAdapter } from '../adapters/base-adapter';
import type { Filter } from '../adapters/filter';
import { CursorFilter, type FilterQueryProvider } from './cursor-filter';

/** Android's older constructors say only whether to requery, and observe the cursor either way. */
export type Flags = number | boolean;

export const ROW_METHODS = {
  newView: 'public abstract View newView(Context context, Cursor cursor, ViewGroup parent)',
  bindView: 'public abstract void bindView(View view, Context context, Cursor cursor)',
};

/** All that the platform's CursorAdapter and AndroidX's have in common, which is all but the name. */
export abstract class CursorRows extends BaseAdapter {
  @constant static readonly FLAG_AUTO_REQUERY = 1;
  @constant static readonly FLAG_REGISTER_CONTENT_OBSERVER = 2;

  /** For the X-ray, which must not call `getCursor`, since the app may override it. */
  heldCursor: Cursor | null = null;
  private context: Context | null = null;
  private isDataValid = false;
  private idColumn = -1;
  private requeries = false;
  private observers: { readonly content: ContentObserver; readonly data: DataSetObserver } | undefined;
  private filter: Filter | undefined;
  private queryProvider: FilterQueryProvider | null = null;

  abstract newView(context: Context | null, cursor: Cursor, parent: ViewGroup | null): View | null;
  abstract bindView(view: View | null, context: Context | null, cursor: Cursor): void;

  @java('public CursorAdapter(Context context, Cursor cursor)')
  @java('public CursorAdapter(Context context, Cursor cursor, boolean autoRequery)')
  @java('public CursorAdapter(Context context, Cursor cursor, int flags)')
  init(context: Context | null, cursor: Cursor | null, flags: Flags = true): void {
    this.context = context;
    this.requeries = (Number(flags) & CursorRows.FLAG_AUTO_REQUERY) !== 0;
    const observes =
      typeof flags === 'boolean' || this.requeries || (flags & CursorRows.FLAG_REGISTER_CONTENT_OBSERVER) !== 0;
    if (observes) this.createObservers();
    this.hold(cursor);
  }

  @java('public Cursor getCursor()')
  getCursor(): Cursor | null {
    return this.heldCursor;
  }

  @java('public int getCount()')
  getCount(): number {
    return this.validCursor?.getCount() ?? 0;
  }

  /** Every item is the same cursor, moved. */
  @java('public Object getItem(int position)')
  getItem(position: number): Cursor | null {
    this.validCursor?.moveToPosition(position);
    return this.validCursor;
  }

  @java('public long getItemId(int position)')
  getItemId(position: number): bigint {
    const cursor = this.validCursor;
    return cursor?.moveToPosition(position) ? cursor.getLong(this.idColumn) : 0n;
  }

  override hasStableIds(): boolean {
    return true;
  }

  @java('public View getView(int position, View convertView, ViewGroup parent)')
  getView(position: number, convertView: View | null, parent: ViewGroup | null): View | null {
    const cursor = this.validCursor;
    if (!cursor) throw new IllegalStateException('this should only be called when the cursor is valid');
    if (!cursor.moveToPosition(position))
      throw new IllegalStateException(`couldn't move cursor to position ${position}`);
    const view = convertView ?? this.newView(this.context, cursor, parent);
    this.bindView(view, this.context, cursor);
    return view;
  }

  override getDropDownView(position: number, convertView: View | null, parent: ViewGroup | null): View | null {
    const cursor = this.validCursor;
    if (!cursor) return null;
    cursor.moveToPosition(position);
    const view = convertView ?? this.newDropDownView(this.context, cursor, parent);
    this.bindView(view, this.context, cursor);
    return view;
  }

  @java('public View newDropDownView(Context context, Cursor cursor, ViewGroup parent)')
  newDropDownView(context: Context | null, cursor: Cursor, parent: ViewGroup | null): View | null {
    return this.newView(context, cursor, parent);
  }

  @java('public void changeCursor(Cursor cursor)')
  changeCursor(cursor: Cursor | null): void {
    this.swapCursor(cursor)?.close();
  }

  @java('public Cursor swapCursor(Cursor newCursor)')
  swapCursor(cursor: Cursor | null): Cursor | null {
    const old = this.heldCursor;
    if (cursor === old) return null;
    if (this.observers) {
      old?.unregisterContentObserver(this.observers.content);
      old?.unregisterDataSetObserver(this.observers.data);
    }
    this.hold(cursor);
    this.announce(cursor !== null);
    return old;
  }

  @java('public CharSequence convertToString(Cursor cursor)')
  convertToString(cursor: Cursor | null): CharSequenceValue | null {
    return cursor?.toString() ?? '';
  }

  @java('public Cursor runQueryOnBackgroundThread(CharSequence constraint)', {
    suspendable: CursorRows.prototype.askProvider,
  })
  runQueryOnBackgroundThread(query: CharSequenceValue | null): Cursor | null {
    return block(this.askProvider(query));
  }

  @java('public Filter getFilter()')
  getFilter(): Filter {
    return (this.filter ??= new CursorFilter(this));
  }

  @java('public FilterQueryProvider getFilterQueryProvider()')
  getFilterQueryProvider(): FilterQueryProvider | null {
    return this.queryProvider;
  }

  @java('public void setFilterQueryProvider(FilterQueryProvider provider)')
  setFilterQueryProvider(provider: FilterQueryProvider | null): void {
    this.queryProvider = provider;
  }

  @java('protected void onContentChanged()')
  onContentChanged(): void {
    if (this.requeries && this.heldCursor?.isClosed() === false) this.isDataValid = this.heldCursor.requery();
  }

  private get validCursor(): Cursor | null {
    return this.isDataValid ? this.heldCursor : null;
  }

  private *askProvider(query: CharSequenceValue | null): Suspendable<Cursor | null> {
    const provider = this.queryProvider;
    return provider ? yield* callSuspendable(provider, provider.runQuery, query) : this.heldCursor;
  }

  private createObservers(): void {
    this.observers = {
      content: contentObserverOf(Handler.on(requireLooper()), () => this.onContentChanged()),
      data: observerOf({ onChanged: () => this.announce(true), onInvalidated: () => this.announce(false) }),
    };
  }

  private hold(cursor: Cursor | null): void {
    this.heldCursor = cursor;
    this.idColumn = cursor?.getColumnIndexOrThrow(BaseColumns._ID) ?? -1;
    this.isDataValid = cursor !== null;
    if (!this.observers) return;
    cursor?.registerContentObserver(this.observers.content);
    cursor?.registerDataSetObserver(this.observers.data);
  }

  private announce(isDataValid: boolean): void {
    this.isDataValid = isDataValid;
    if (isDataValid) this.notifyDataSetChanged();
    else this.notifyDataSetInvalidated();
  }
}

@javaClass('public abstract class android.widget.CursorAdapter extends BaseAdapter implements Filterable', {
  abstract: ROW_METHODS,
})
export abstract class CursorAdapter extends CursorRows {}
