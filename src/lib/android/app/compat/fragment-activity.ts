import { java, javaClass } from '../../../java/runtime/core/declare';
import { CompatLoaderManager } from '../../database/loader/androidx';
import type { FragmentManager } from '../fragment/fragment-manager';
import { CompatFragmentManager } from '../fragment/managers';
import { ComponentActivity } from './component-activity';

@javaClass('public class androidx.fragment.app.FragmentActivity extends ComponentActivity', { constructors: 'default' })
export class FragmentActivity extends ComponentActivity {
  private readonly supportFragments = this.hostFragments(new CompatFragmentManager(this));
  private readonly supportLoaders = new CompatLoaderManager(this);

  @java('public androidx.loader.app.LoaderManager getSupportLoaderManager()')
  getSupportLoaderManager(): CompatLoaderManager {
    return this.supportLoaders;
  }

  @java('public androidx.fragment.app.FragmentManager getSupportFragmentManager()')
  getSupportFragmentManager(): FragmentManager {
    return this.supportFragments;
  }
}
