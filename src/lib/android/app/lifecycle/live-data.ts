import { java, javaClass } from '../../../java/runtime/core/declare';
import { spendFuel } from '../../../java/runtime/core/machine';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import type { Reference } from '../../../java/runtime/core/values';
import { IllegalStateException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import { isMainThread } from '../../../java/runtime/threads/thread';
import { postToMain } from '../../system/main-thread';
import { LifeState, type Owner } from './lifecycle';

@javaClass('public interface androidx.lifecycle.Observer<T>', { abstract: { onChanged: 'void onChanged(T value)' } })
export abstract class ValueObserver extends JavaObject {
  abstract onChanged(value: Reference): void;
}

interface Subscription {
  readonly owner?: Owner;
  isActive: boolean;
  /** That of the last value which it was told of. */
  version: number;
}

const NO_VALUE_YET = 0;

/** A value that tells its observers of changes while their owners are started, and catches them up when they start. */
@javaClass('public abstract class androidx.lifecycle.LiveData<T>')
export class LiveData extends JavaObject {
  private value: Reference = null;
  private version = NO_VALUE_YET;
  private posted: { readonly value: Reference } | undefined;
  private isTelling = false;
  private readonly subscriptions = new Map<ValueObserver, Subscription>();

  @java('public LiveData()')
  @java('public LiveData(T value)')
  init(value?: Reference): void {
    if (value === undefined) return;
    this.value = value;
    this.version++;
  }

  @java('public T getValue()')
  getValue(): Reference {
    return this.value;
  }

  @java('protected void setValue(T value)')
  setValue(value: Reference): void {
    requireMainThread('setValue');
    this.value = value;
    this.version++;
    this.tell();
  }

  /** Of several that are posted before the main thread's turn, only the last arrives. */
  @java('protected void postValue(T value)')
  postValue(value: Reference): void {
    const isFirst = !this.posted;
    this.posted = { value };
    if (!isFirst) return;
    postToMain(() => {
      const latest = this.posted!.value;
      this.posted = undefined;
      this.setValue(latest);
    });
  }

  @java('public void observe(LifecycleOwner owner, androidx.lifecycle.Observer<? super T> observer)')
  observe(owner: Owner | null, observer: ValueObserver): void {
    requireMainThread('observe');
    const lifecycle = requireNonNull(owner).getLifecycle();
    if (this.subscriptions.has(observer) || lifecycle.getCurrentState() === LifeState.DESTROYED) return;
    const subscription = { owner: owner!, isActive: false, version: NO_VALUE_YET };
    this.subscriptions.set(observer, subscription);
    lifecycle.onDestroy(() => this.removeObservers(owner));
    lifecycle.whileAtLeast(LifeState.STARTED, (isStarted) => {
      subscription.isActive = isStarted;
      this.tell();
    });
  }

  @java('public void observeForever(androidx.lifecycle.Observer<? super T> observer)')
  observeForever(observer: ValueObserver): void {
    requireMainThread('observeForever');
    if (!this.subscriptions.has(observer)) this.subscriptions.set(observer, { isActive: true, version: NO_VALUE_YET });
    this.tell();
  }

  @java('public void removeObserver(androidx.lifecycle.Observer<? super T> observer)')
  removeObserver(observer: ValueObserver): void {
    this.subscriptions.delete(observer);
  }

  @java('public void removeObservers(LifecycleOwner owner)')
  removeObservers(owner: Owner | null): void {
    for (const [observer, subscription] of this.subscriptions) {
      if (subscription.owner === owner) this.subscriptions.delete(observer);
    }
  }

  @java('public boolean hasObservers()')
  hasObservers(): boolean {
    return this.subscriptions.size > 0;
  }

  /** An observer that sets the value is not interrupted: the round starts again when it returns. */
  private tell(): void {
    if (this.isTelling) return;
    this.isTelling = true;
    try {
      for (let next = this.firstBehind(); next; next = this.firstBehind()) {
        const [observer, subscription] = next;
        subscription.version = this.version;
        requireNonNull(observer).onChanged(this.value);
      }
    } finally {
      this.isTelling = false;
    }
  }

  private firstBehind(): [ValueObserver, Subscription] | undefined {
    spendFuel(this.subscriptions.size);
    return [...this.subscriptions].find(([, { isActive, version }]) => isActive && version < this.version);
  }
}

@javaClass('public class androidx.lifecycle.MutableLiveData<T> extends LiveData<T>', { constructors: 'inherited' })
export class MutableLiveData extends LiveData {
  @java('public void setValue(T value)')
  override setValue(value: Reference): void {
    super.setValue(value);
  }

  @java('public void postValue(T value)')
  override postValue(value: Reference): void {
    super.postValue(value);
  }
}

function requireMainThread(method: string): void {
  if (!isMainThread()) throw new IllegalStateException(`Cannot invoke ${method} on a background thread`);
}
