import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { noEffect } from '../../../java/runtime/core/halt';
import { currentMachine } from '../../../java/runtime/core/machine';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { typeInfoOf } from '../../../java/runtime/core/type-info';
import type { ClassObject } from '../../../java/runtime/lang/class';
import { IllegalArgumentException, IllegalStateException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Bundle } from '../../os/bundle';
import type { Fragment } from './fragment';
import type { FragmentManager } from './fragment-manager';
import { instantiateFragment } from './instantiate';

export type Operation =
  | {
      readonly kind: 'add' | 'replace';
      readonly fragment: Fragment;
      readonly containerId: number;
      readonly tag: string | null;
    }
  | { readonly kind: 'remove' | 'show' | 'hide' | 'attach' | 'detach'; readonly fragment: Fragment };

/** A list of changes, which happen together some time after `commit`. */
export abstract class FragmentTransaction extends JavaObject {
  @constant static readonly TRANSIT_NONE = 0;
  @constant static readonly TRANSIT_FRAGMENT_OPEN = 0x1001;
  @constant static readonly TRANSIT_FRAGMENT_CLOSE = 0x2002;
  @constant static readonly TRANSIT_FRAGMENT_FADE = 0x1003;

  readonly operations: Operation[] = [];
  /** Present if the back key should undo it. */
  backStackEntry: { readonly name: string | null } | undefined;
  /** Neighbours that allow it run as one, so a fragment that one adds and the next removes never starts. */
  allowsReordering: boolean;
  private isCommitted = false;

  constructor(private readonly manager: FragmentManager) {
    super();
    this.allowsReordering = manager.flavor === 'platform';
  }

  @java('public FragmentTransaction add(Fragment fragment, String tag)')
  addWithoutContainer(fragment: Fragment | null, tag: string | null): this {
    return this.add(0, fragment, tag);
  }

  @java('public FragmentTransaction add(int containerViewId, Fragment fragment)')
  @java('public FragmentTransaction add(int containerViewId, Fragment fragment, String tag)')
  add(containerId: number, fragment: Fragment | null, tag: string | null = null): this {
    return this.push({ kind: 'add', fragment: requireRebuildable(fragment), containerId, tag });
  }

  @java('public FragmentTransaction replace(int containerViewId, Fragment fragment)')
  @java('public FragmentTransaction replace(int containerViewId, Fragment fragment, String tag)')
  replace(containerId: number, fragment: Fragment | null, tag: string | null = null): this {
    if (containerId === 0) throw new IllegalArgumentException('Must use non-zero containerViewId');
    return this.push({ kind: 'replace', fragment: requireRebuildable(fragment), containerId, tag });
  }

  @java('public FragmentTransaction remove(Fragment fragment)')
  remove(fragment: Fragment | null): this {
    return this.push({ kind: 'remove', fragment: requireNonNull(fragment) });
  }

  @java('public FragmentTransaction show(Fragment fragment)')
  show(fragment: Fragment | null): this {
    return this.push({ kind: 'show', fragment: requireNonNull(fragment) });
  }

  @java('public FragmentTransaction hide(Fragment fragment)')
  hide(fragment: Fragment | null): this {
    return this.push({ kind: 'hide', fragment: requireNonNull(fragment) });
  }

  @java('public FragmentTransaction attach(Fragment fragment)')
  attach(fragment: Fragment | null): this {
    return this.push({ kind: 'attach', fragment: requireNonNull(fragment) });
  }

  @java('public FragmentTransaction detach(Fragment fragment)')
  detach(fragment: Fragment | null): this {
    return this.push({ kind: 'detach', fragment: requireNonNull(fragment) });
  }

  @java('public FragmentTransaction addToBackStack(String name)')
  addToBackStack(name: string | null): this {
    this.backStackEntry = { name };
    return this;
  }

  @java('public FragmentTransaction setTransition(int transition)')
  @java('public FragmentTransaction setCustomAnimations(int enter, int exit)')
  @java('public FragmentTransaction setCustomAnimations(int enter, int exit, int popEnter, int popExit)')
  setAnimations(): this {
    noEffect('Animating a FragmentTransaction');
    return this;
  }

  @java('public FragmentTransaction setReorderingAllowed(boolean reorderingAllowed)')
  setReorderingAllowed(isAllowed: boolean): this {
    this.allowsReordering = isAllowed;
    return this;
  }

  @java('public boolean isEmpty()')
  isEmpty(): boolean {
    return this.operations.length === 0;
  }

  @java('public int commit()')
  commit(): number {
    this.manager.checkStateNotSaved();
    return this.commitAllowingStateLoss();
  }

  @java('public int commitAllowingStateLoss()')
  commitAllowingStateLoss(): number {
    if (this.isCommitted) throw new IllegalStateException('commit already called');
    this.isCommitted = true;
    return this.manager.enqueue(this);
  }

  @java('public void commitNow()')
  commitNow(): void {
    if (this.backStackEntry)
      throw new IllegalStateException('This transaction is already being added to the back stack');
    this.commit();
    this.manager.executePendingTransactions();
  }

  private push(operation: Operation): this {
    this.operations.push(operation);
    return this;
  }
}

@javaClass('public abstract class android.app.FragmentTransaction')
export class PlatformTransaction extends FragmentTransaction {}

@javaClass('public abstract class androidx.fragment.app.FragmentTransaction')
export class CompatTransaction extends FragmentTransaction {
  @java('public final FragmentTransaction add(int containerViewId, Class<? extends Fragment> type, Bundle args)')
  @java('public final FragmentTransaction add(int id, Class<? extends Fragment> type, Bundle args, String tag)')
  addByClass(containerId: number, type: ClassObject, values: Bundle | null, tag: string | null = null): this {
    return this.add(containerId, fragmentOf(type, values), tag);
  }

  @java('public final FragmentTransaction replace(int containerViewId, Class<? extends Fragment> type, Bundle args)')
  @java('public final FragmentTransaction replace(int id, Class<? extends Fragment> type, Bundle args, String tag)')
  replaceByClass(containerId: number, type: ClassObject, values: Bundle | null, tag: string | null = null): this {
    return this.replace(containerId, fragmentOf(type, values), tag);
  }
}

function fragmentOf(type: ClassObject, values: Bundle | null): Fragment {
  const fragment = instantiateFragment(requireNonNull(type).getName(), 'androidx');
  fragment.setArguments(values);
  return fragment;
}

/** Android must be able to make the fragment again from its class's name. The double space is its own. */
function requireRebuildable(candidate: Fragment | null): Fragment {
  const fragment = requireNonNull(candidate);
  const { binaryName, simpleName, isApp } = typeInfoOf(fragment);
  const appClass = isApp ? currentMachine().program?.findClass(binaryName) : undefined;
  const outerName = binaryName.slice(0, binaryName.lastIndexOf('$'));
  const isInner = binaryName.includes('$') && appClass?.findConstructor([outerName]) && !appClass.findConstructor([]);
  if (!appClass || (simpleName !== '' && appClass.isPublic && !isInner)) return fragment;
  const name = simpleName === '' ? 'null' : binaryName.replaceAll('$', '.');
  throw new IllegalStateException(
    `Fragment ${name} must be a public static class to be  properly recreated from instance state.`,
  );
}
