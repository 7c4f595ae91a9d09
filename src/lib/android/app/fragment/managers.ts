// The two FragmentManager classes that an app sees.
import { java, javaClass } from '../../../java/runtime/core/declare';
import { FragmentManager } from './fragment-manager';
import type { FragmentRecord } from './fragment-record';
import { CompatTransaction, PlatformTransaction, type FragmentTransaction } from './fragment-transaction';

@javaClass('public abstract class android.app.FragmentManager')
export class PlatformFragmentManager extends FragmentManager {
  readonly flavor = 'platform';

  @java('public FragmentTransaction beginTransaction()')
  beginTransaction(): FragmentTransaction {
    return new PlatformTransaction(this);
  }

  createChildManager(parent: FragmentRecord): FragmentManager {
    return new PlatformFragmentManager(this.activity, parent);
  }
}

@javaClass('public abstract class androidx.fragment.app.FragmentManager')
export class CompatFragmentManager extends FragmentManager {
  readonly flavor = 'androidx';

  @java('public FragmentTransaction beginTransaction()')
  beginTransaction(): FragmentTransaction {
    return new CompatTransaction(this);
  }

  createChildManager(parent: FragmentRecord): FragmentManager {
    return new CompatFragmentManager(this.activity, parent);
  }
}
