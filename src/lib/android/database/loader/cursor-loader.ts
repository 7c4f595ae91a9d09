import { java } from '../../../java/runtime/core/declare';
import { block, type Suspendable } from '../../../java/runtime/core/suspension';
import type { JavaClass } from '../../../java/runtime/core/values';
import type { Context } from '../../content/context';
import type { Uri } from '../../net/uri';
import { Handler } from '../../os/handler';
import { Looper } from '../../os/looper';
import { contentObserverOf } from '../content-observer';
import type { Cursor } from '../cursor';
import { QUESTION, type Question, type Texts } from '../provider/content-provider';
import { contentResolver } from '../provider/content-resolver';
import type { BackgroundLoader } from './background-loader';

/** Makes a CursorLoader of an AsyncTaskLoader. It owns its cursors, and closes each when the next has been delivered. */
export function withProviderQuery(base: JavaClass<BackgroundLoader>): JavaClass<BackgroundLoader> {
  class Layer extends base {
    private uri: Uri | null = null;
    private projection: Texts = null;
    private selection: string | null = null;
    private selectionArguments: Texts = null;
    private sortOrder: string | null = null;
    private cursor: Cursor | null = null;
    private readonly observer = contentObserverOf(Handler.on(Looper.getMainLooper()), () => this.onContentChanged());

    @java('public CursorLoader(Context context)')
    override init(context: Context): void {
      super.init(context);
    }

    @java(`public CursorLoader(Context context, Uri uri, ${QUESTION})`)
    initWithQuery(context: Context, uri: Uri | null, ...question: Question): void {
      super.init(context);
      this.uri = uri;
      [this.projection, this.selection, this.selectionArguments, this.sortOrder] = question;
    }

    @java('public Uri getUri()')
    getUri(): Uri | null {
      return this.uri;
    }

    @java('public void setUri(Uri uri)')
    setUri(uri: Uri | null): void {
      this.uri = uri;
    }

    @java('public String[] getProjection()')
    getProjection(): Texts {
      return this.projection;
    }

    @java('public void setProjection(String[] projection)')
    setProjection(projection: Texts): void {
      this.projection = projection;
    }

    @java('public String getSelection()')
    getSelection(): string | null {
      return this.selection;
    }

    @java('public void setSelection(String selection)')
    setSelection(selection: string | null): void {
      this.selection = selection;
    }

    @java('public String[] getSelectionArgs()')
    getSelectionArgs(): Texts {
      return this.selectionArguments;
    }

    @java('public void setSelectionArgs(String[] selectionArguments)')
    setSelectionArgs(selectionArguments: Texts): void {
      this.selectionArguments = selectionArguments;
    }

    @java('public String getSortOrder()')
    getSortOrder(): string | null {
      return this.sortOrder;
    }

    @java('public void setSortOrder(String sortOrder)')
    setSortOrder(sortOrder: string | null): void {
      this.sortOrder = sortOrder;
    }

    @java('public Cursor loadInBackground()', { suspendable: Layer.prototype.query })
    override loadInBackground(): Cursor | null {
      return block(this.query());
    }

    @java('public void deliverResult(Cursor cursor)')
    override deliverResult(cursor: Cursor | null): void {
      if (this.isReset()) return cursor?.close();
      const old = this.cursor;
      this.cursor = cursor;
      if (this.isStarted()) super.deliverResult(cursor);
      if (old !== cursor) closeIfOpen(old);
    }

    @java('public void onCanceled(Cursor cursor)')
    override onCanceled(cursor: Cursor | null): void {
      closeIfOpen(cursor);
    }

    override onStartLoading(): void {
      if (this.cursor) this.deliverResult(this.cursor);
      if (this.takeContentChanged() || !this.cursor) this.forceLoad();
    }

    override onStopLoading(): void {
      this.cancelLoad();
    }

    override onReset(): void {
      this.onStopLoading();
      closeIfOpen(this.cursor);
      this.cursor = null;
    }

    private *query(): Suspendable<Cursor | null> {
      const { uri, projection, selection, selectionArguments, sortOrder } = this;
      const cursor = yield* contentResolver().querySuspendably(
        uri,
        projection,
        selection,
        selectionArguments,
        sortOrder,
      );
      cursor?.registerContentObserver(this.observer);
      return cursor;
    }
  }
  return Layer;
}

function closeIfOpen(cursor: Cursor | null): void {
  if (cursor && !cursor.isClosed()) cursor.close();
}
