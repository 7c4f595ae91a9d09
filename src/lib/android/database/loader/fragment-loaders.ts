import { addsTo, java } from '../../../java/runtime/core/declare';
import '../../app/fragment';
import { CompatFragment, Fragment, PlatformFragment } from '../../app/fragment/fragment';
import type { FragmentRecord } from '../../app/fragment/fragment-record';
import { Stage } from '../../app/fragment/stage';
import { CompatLoaderManager } from './androidx';
import type { LoaderManager } from './loader-manager';
import { PlatformLoaderManager } from './platform';

const loaderManagers = new WeakMap<FragmentRecord, LoaderManager>();

@addsTo(PlatformFragment)
export class LoadingPlatformFragment extends Fragment {
  @java('public android.app.LoaderManager getLoaderManager()')
  getLoaderManager(): LoaderManager {
    this.attachedActivity();
    return loadersOf(this.record!, PlatformLoaderManager);
  }
}

@addsTo(CompatFragment)
export class LoadingCompatFragment extends Fragment {
  @java('public androidx.loader.app.LoaderManager getLoaderManager()')
  getLoaderManager(): LoaderManager {
    this.attachedActivity();
    return loadersOf(this.record!, CompatLoaderManager);
  }
}

/** They end with their fragment, so they load again after a rotation. */
function loadersOf(
  record: FragmentRecord,
  kind: typeof PlatformLoaderManager | typeof CompatLoaderManager,
): LoaderManager {
  const known = loaderManagers.get(record);
  if (known) return known;
  const manager = new kind({ observers: record.observers, isBeingRecreated: false });
  if (record.stage >= Stage.started) manager.after('onStart');
  loaderManagers.set(record, manager);
  return manager;
}
