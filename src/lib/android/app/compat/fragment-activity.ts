import { java, javaClass } from '../../../java/runtime/core/declare';
import type { LoaderManager } from '../../database/loader/loader-manager';
import { loaders } from '../../database/parts';
import type { FragmentManager } from '../fragment/fragment-manager';
import { ComponentActivity } from './component-activity';

@javaClass('public class androidx.fragment.app.FragmentActivity extends ComponentActivity', { constructors: 'default' })
export class FragmentActivity extends ComponentActivity {
  private readonly supportFragments = this.hostFragments('androidx');
  private readonly supportLoaders = loaders.ifLoaded?.createManager('androidx', this);

  @java('public androidx.loader.app.LoaderManager getSupportLoaderManager()')
  getSupportLoaderManager(): LoaderManager {
    return this.supportLoaders!;
  }

  @java('public androidx.fragment.app.FragmentManager getSupportFragmentManager()')
  getSupportFragmentManager(): FragmentManager {
    return this.supportFragments!;
  }
}
