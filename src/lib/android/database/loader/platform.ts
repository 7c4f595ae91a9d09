// The platform's loader classes.
import { javaClass } from '../../../java/runtime/core/declare';
import { BACKGROUND_METHODS, withBackgroundWork } from './background-loader';
import { withProviderQuery } from './cursor-loader';
import { Loader } from './loader';
import { callbackMethods, LoaderCallbacks, LoaderManager, managerMethods } from './loader-manager';

const LOADER = 'android.content.Loader';

@javaClass(`public class ${LOADER}<D>`)
export class PlatformLoader extends Loader {}

@javaClass(`public abstract class android.content.AsyncTaskLoader<D> extends ${LOADER}<D>`, {
  abstract: BACKGROUND_METHODS,
})
export abstract class PlatformAsyncTaskLoader extends withBackgroundWork(PlatformLoader) {}

@javaClass('public class android.content.CursorLoader extends android.content.AsyncTaskLoader<Cursor>')
export class PlatformCursorLoader extends withProviderQuery(PlatformAsyncTaskLoader) {}

@javaClass('public interface android.app.LoaderManager$LoaderCallbacks<D>', { abstract: callbackMethods(LOADER) })
export abstract class PlatformLoaderCallbacks extends LoaderCallbacks {}

@javaClass('public abstract class android.app.LoaderManager', { abstract: managerMethods(LOADER) })
export class PlatformLoaderManager extends LoaderManager {
  protected readonly isAndroidX = false;
}
