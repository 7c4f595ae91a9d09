// What an app can learn of the fragments' back stack.
import { addsTo, java, javaClass } from '../../../java/runtime/core/declare';
import { IndexOutOfBoundsException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import { FragmentManager, type BackStackListener } from './fragment-manager';
import { CompatFragmentManager, PlatformFragmentManager } from './managers';

const LISTENER = { abstract: { onBackStackChanged: 'void onBackStackChanged()' } };

class Entry extends JavaObject {
  constructor(
    private readonly id = 0,
    private readonly name: string | null = null,
  ) {
    super();
  }

  @java('default int getId()')
  getId(): number {
    return this.id;
  }

  @java('default String getName()')
  getName(): string | null {
    return this.name;
  }
}

@javaClass('public interface android.app.FragmentManager$BackStackEntry')
export class PlatformEntry extends Entry {}

@javaClass('public interface androidx.fragment.app.FragmentManager$BackStackEntry')
export class CompatEntry extends Entry {}

@javaClass('public interface android.app.FragmentManager$OnBackStackChangedListener', LISTENER)
export abstract class PlatformStackListener extends JavaObject {
  abstract onBackStackChanged(): void;
}

@javaClass('public interface androidx.fragment.app.FragmentManager$OnBackStackChangedListener', LISTENER)
export abstract class CompatStackListener extends JavaObject {
  abstract onBackStackChanged(): void;
}

@addsTo(PlatformFragmentManager)
@addsTo(CompatFragmentManager)
export abstract class WatchedManager extends FragmentManager {
  @java('public FragmentManager.BackStackEntry getBackStackEntryAt(int index)')
  getBackStackEntryAt(index: number): Entry {
    const { length } = this.backStack;
    if (index < 0 || index >= length)
      throw new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
    return new (this.flavor === 'platform' ? PlatformEntry : CompatEntry)(index, this.backStack[index].name);
  }

  @java('public void addOnBackStackChangedListener(FragmentManager.OnBackStackChangedListener listener)')
  addOnBackStackChangedListener(listener: BackStackListener | null): void {
    this.backStackListeners.add(listener);
  }

  @java('public void removeOnBackStackChangedListener(FragmentManager.OnBackStackChangedListener listener)')
  removeOnBackStackChangedListener(listener: BackStackListener | null): void {
    this.backStackListeners.remove(listener);
  }
}
