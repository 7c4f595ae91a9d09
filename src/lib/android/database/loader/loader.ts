// The platform and AndroidX each have a Loader, an AsyncTaskLoader and a CursorLoader. These layers serve both.
import { java } from '../../../java/runtime/core/declare';
import type { Reference } from '../../../java/runtime/core/values';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';

export class Loader extends JavaObject {
  id = 0;
  /** Set by the manager. */
  listener: ((data: Reference) => void) | undefined;
  protected hasChangedContent = false;
  private context: Context | null = null;
  private phase: 'reset' | 'started' | 'stopped' = 'reset';

  @java('public Loader(Context context)')
  init(context: Context): void {
    this.context = context.getApplicationContext();
  }

  @java('public Context getContext()')
  getContext(): Context | null {
    return this.context;
  }

  @java('public int getId()')
  getId(): number {
    return this.id;
  }

  @java('public boolean isStarted()')
  isStarted(): boolean {
    return this.phase === 'started';
  }

  @java('public boolean isReset()')
  isReset(): boolean {
    return this.phase === 'reset';
  }

  @java('public void deliverResult(D data)')
  deliverResult(data: Reference): void {
    this.listener?.(data);
  }

  @java('public final void startLoading()')
  startLoading(): void {
    this.phase = 'started';
    this.onStartLoading();
  }

  @java('public void stopLoading()')
  stopLoading(): void {
    this.phase = 'stopped';
    this.onStopLoading();
  }

  @java('public void forceLoad()')
  forceLoad(): void {
    this.onForceLoad();
  }

  @java('public boolean cancelLoad()')
  cancelLoad(): boolean {
    return this.onCancelLoad();
  }

  @java('public void reset()')
  reset(): void {
    this.onReset();
    this.phase = 'reset';
    this.hasChangedContent = false;
  }

  /** A stopped loader only takes note, and loads when it is started again. */
  @java('public void onContentChanged()')
  onContentChanged(): void {
    if (this.isStarted()) this.forceLoad();
    else this.hasChangedContent = true;
  }

  @java('public boolean takeContentChanged()')
  takeContentChanged(): boolean {
    const { hasChangedContent } = this;
    this.hasChangedContent = false;
    return hasChangedContent;
  }

  @java('protected void onStartLoading()')
  onStartLoading(): void {}

  @java('protected void onStopLoading()')
  onStopLoading(): void {}

  @java('protected void onForceLoad()')
  onForceLoad(): void {}

  @java('protected boolean onCancelLoad()')
  onCancelLoad(): boolean {
    return false;
  }

  @java('protected void onReset()')
  onReset(): void {}
}
