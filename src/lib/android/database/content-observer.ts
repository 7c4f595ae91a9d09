import { java, javaClass } from '../../java/runtime/core/declare';
import { IllegalArgumentException, IllegalStateException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import { lambda } from '../../java/runtime/core/lambda';
import { Runnable } from '../../java/runtime/lang/runnable';
import type { Uri } from '../net/uri';
import type { Handler } from '../os/handler';

@javaClass('public abstract class android.database.ContentObserver')
export class ContentObserver extends JavaObject {
  private handler: Handler | null = null;

  @java('public ContentObserver(Handler handler)')
  init(handler: Handler | null): void {
    this.handler = handler;
  }

  @java('public boolean deliverSelfNotifications()')
  deliverSelfNotifications(): boolean {
    return false;
  }

  @java('public void onChange(boolean selfChange)')
  onChange(_isOwnChange: boolean): void {}

  @java('public void onChange(boolean selfChange, Uri uri)')
  onChangeAt(isOwnChange: boolean, _uri: Uri | null): void {
    this.onChange(isOwnChange);
  }

  @java('public final void dispatchChange(boolean selfChange)')
  @java('public final void dispatchChange(boolean selfChange, Uri uri)')
  dispatchChange(isOwnChange: boolean, uri: Uri | null = null): void {
    if (this.handler) this.handler.post(lambda(Runnable, 'run', () => this.onChangeAt(isOwnChange, uri)));
    else this.onChangeAt(isOwnChange, uri);
  }
}

/** With no handler, the observer is called on whichever thread announces the change. */
export function contentObserverOf(handler: Handler | null, onChange: () => void): ContentObserver {
  const observer = Object.assign(new ContentObserver(), { onChange });
  observer.init(handler);
  return observer;
}

/** The content observers of one cursor, in the order in which they came. */
export class ContentObservers {
  private observers: readonly ContentObserver[] = [];

  add(observer: ContentObserver | null): void {
    if (!observer) throw new IllegalArgumentException('The observer is null.');
    if (this.observers.includes(observer))
      throw new IllegalStateException(`Observer ${observer} is already registered.`);
    this.observers = [...this.observers, observer];
  }

  remove(observer: ContentObserver | null): void {
    if (!observer) throw new IllegalArgumentException('The observer is null.');
    if (!this.observers.includes(observer)) throw new IllegalStateException(`Observer ${observer} was not registered.`);
    this.observers = this.observers.filter((other) => other !== observer);
  }

  clear(): void {
    this.observers = [];
  }

  notify(): void {
    for (const observer of this.observers) observer.dispatchChange(false);
  }
}
