// AndroidX's loader classes.
import { java, javaClass } from '../../../java/runtime/core/declare';
import { notSimulated } from '../../../java/runtime/core/halt';
import type { FragmentActivity } from '../../app/compat/fragment-activity';
import { BACKGROUND_METHODS, withBackgroundWork } from './background-loader';
import { withProviderQuery } from './cursor-loader';
import type { LoadingCompatFragment } from './fragment-loaders';
import { Loader } from './loader';
import { callbackMethods, LoaderCallbacks, LoaderManager, managerMethods } from './loader-manager';

const LOADER = 'androidx.loader.content.Loader';

@javaClass(`public class ${LOADER}<D>`)
export class CompatLoader extends Loader {}

@javaClass(`public abstract class androidx.loader.content.AsyncTaskLoader<D> extends ${LOADER}<D>`, {
  abstract: BACKGROUND_METHODS,
})
export abstract class CompatAsyncTaskLoader extends withBackgroundWork(CompatLoader) {}

@javaClass('public class androidx.loader.content.CursorLoader extends androidx.loader.content.AsyncTaskLoader<Cursor>')
export class CompatCursorLoader extends withProviderQuery(CompatAsyncTaskLoader) {}

@javaClass('public interface androidx.loader.app.LoaderManager$LoaderCallbacks<D>', {
  abstract: callbackMethods(LOADER),
})
export abstract class CompatLoaderCallbacks extends LoaderCallbacks {}

@javaClass('public abstract class androidx.loader.app.LoaderManager', { abstract: managerMethods(LOADER) })
export class CompatLoaderManager extends LoaderManager {
  protected readonly isAndroidX = true;

  @java('public static androidx.loader.app.LoaderManager getInstance(LifecycleOwner owner)')
  static getInstance(
    owner: Partial<Pick<FragmentActivity, 'getSupportLoaderManager'> & LoadingCompatFragment>,
  ): LoaderManager {
    return (
      owner.getSupportLoaderManager?.() ?? owner.getLoaderManager?.() ?? notSimulated('This owner of a LoaderManager')
    );
  }
}
