import { java, javaClass } from '../../java/runtime/core/declare';
import { IllegalArgumentException, IllegalStateException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';

@javaClass('public abstract class android.database.DataSetObserver', { constructors: 'default' })
export class DataSetObserver extends JavaObject {
  @java('public void onChanged()')
  onChanged(): void {}

  @java('public void onInvalidated()')
  onInvalidated(): void {}
}

export function observerOf(callbacks: Pick<DataSetObserver, 'onChanged' | 'onInvalidated'>): DataSetObserver {
  return Object.assign(new DataSetObserver(), callbacks);
}

/** Tells its observers at once, the latest to register first. */
@javaClass('public class android.database.DataSetObservable', { constructors: 'default' })
export class DataSetObservable extends JavaObject {
  private observers: readonly DataSetObserver[] = [];

  @java('public void registerObserver(DataSetObserver observer)')
  registerObserver(observer: DataSetObserver | null): void {
    if (!observer) throw new IllegalArgumentException('The observer is null.');
    if (this.observers.includes(observer))
      throw new IllegalStateException(`Observer ${observer} is already registered.`);
    this.observers = [observer, ...this.observers];
  }

  @java('public void unregisterObserver(DataSetObserver observer)')
  unregisterObserver(observer: DataSetObserver | null): void {
    if (!observer) throw new IllegalArgumentException('The observer is null.');
    if (!this.observers.includes(observer)) throw new IllegalStateException(`Observer ${observer} was not registered.`);
    this.observers = this.observers.filter((other) => other !== observer);
  }

  @java('public void notifyChanged()')
  notifyChanged(): void {
    for (const observer of this.observers) observer.onChanged();
  }

  @java('public void notifyInvalidated()')
  notifyInvalidated(): void {
    for (const observer of this.observers) observer.onInvalidated();
  }
}
