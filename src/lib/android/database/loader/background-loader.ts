import { java } from '../../../java/runtime/core/declare';
import { callSuspendable, type Suspendable } from '../../../java/runtime/core/suspension';
import type { JavaClass, Reference } from '../../../java/runtime/core/values';
import { suspendableRunnable } from '../../../java/runtime/threads/thread';
import type { Context } from '../../content/context';
import { AsyncTask } from '../../os/async-task';
import { postToMain } from '../../system/main-thread';
import type { Loader } from './loader';

export const BACKGROUND_METHODS = { loadInBackground: 'public abstract D loadInBackground()' };

export interface BackgroundLoader extends Loader {
  loadInBackground(): Reference;
  onCanceled(data: Reference): void;
}

/** Makes an AsyncTaskLoader of a Loader. It runs one load at a time, so a new one waits for one that is cancelled. */
export function withBackgroundWork(base: JavaClass<Loader>): JavaClass<BackgroundLoader> {
  abstract class Layer extends (base as typeof Loader) {
    private load: 'none' | 'running' | 'cancelled' = 'none';
    private isAnotherWanted = false;

    abstract loadInBackground(): Reference;

    @java('public AsyncTaskLoader(Context context)')
    override init(context: Context): void {
      super.init(context);
    }

    @java('public void onCanceled(D data)')
    onCanceled(_data: Reference): void {}

    @java('public boolean isLoadInBackgroundCanceled()')
    isLoadInBackgroundCanceled(): boolean {
      return this.load === 'cancelled';
    }

    override onForceLoad(): void {
      this.cancelLoad();
      if (this.load === 'none') this.begin();
      else this.isAnotherWanted = true;
    }

    override onCancelLoad(): boolean {
      if (this.load === 'none') return false;
      this.hasChangedContent ||= !this.isStarted();
      this.isAnotherWanted = false;
      this.load = 'cancelled';
      return true;
    }

    private begin(): void {
      this.load = 'running';
      this.isAnotherWanted = false;
      AsyncTask.THREAD_POOL_EXECUTOR.execute(suspendableRunnable(() => this.work()));
    }

    private *work(): Suspendable {
      const data = yield* callSuspendable(this, this.loadInBackground);
      postToMain(() => this.finish(data));
    }

    private finish(data: Reference): void {
      const wasCancelled = this.load === 'cancelled';
      this.load = 'none';
      if (wasCancelled) this.onCanceled(data);
      else this.deliverResult(data);
      if (wasCancelled && this.isAnotherWanted) this.begin();
    }
  }
  return Layer;
}
