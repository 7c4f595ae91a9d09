// The two FragmentManager classes that an app sees.
import { java, javaClass } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Bundle } from '../../os/bundle';
import { Fragment } from './fragment';
import { FragmentManager } from './fragment-manager';
import type { FragmentRecord } from './fragment-record';
import { CompatTransaction, PlatformTransaction, type FragmentTransaction } from './fragment-transaction';
import { Stage } from './stage';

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

@javaClass('public interface androidx.fragment.app.FragmentResultListener', {
  abstract: { onFragmentResult: 'void onFragmentResult(String requestKey, Bundle result)' },
})
export abstract class FragmentResultListener extends JavaObject {
  abstract onFragmentResult(key: string, result: Bundle): void;
}

@javaClass('public abstract class androidx.fragment.app.FragmentManager')
export class CompatFragmentManager extends FragmentManager {
  readonly flavor = 'androidx';
  /** Results that wait for a listener whose owner is started. */
  readonly results = new Map<string, Bundle>();
  private readonly listeners = new Map<string, { owner: JavaObject; listener: FragmentResultListener }>();

  @java('public FragmentTransaction beginTransaction()')
  beginTransaction(): FragmentTransaction {
    return new CompatTransaction(this);
  }

  createChildManager(parent: FragmentRecord): FragmentManager {
    return new CompatFragmentManager(this.activity, parent);
  }

  @java('public final void setFragmentResult(String requestKey, Bundle result)')
  setFragmentResult(key: string, result: Bundle): void {
    this.results.set(key, result);
    this.deliverResults();
  }

  @java(
    'public final void setFragmentResultListener(String key, LifecycleOwner owner, FragmentResultListener listener)',
  )
  setFragmentResultListener(key: string, owner: JavaObject, listener: FragmentResultListener): void {
    this.listeners.set(key, { owner, listener });
    this.deliverResults();
  }

  override moveTo(stage: number): void {
    super.moveTo(stage);
    this.deliverResults();
  }

  override executePendingTransactions(): boolean {
    const hadWork = super.executePendingTransactions();
    this.deliverResults();
    return hadWork;
  }

  private deliverResults(): void {
    for (const [key, result] of this.results) {
      const entry = this.listeners.get(key);
      const stage = entry?.owner instanceof Fragment ? (entry.owner.record?.stage ?? Stage.detached) : this.stage;
      if (!entry || stage < Stage.started) continue;
      this.results.delete(key);
      entry.listener.onFragmentResult(key, result);
    }
  }
}
