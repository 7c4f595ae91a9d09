import { IllegalStateException } from '../../java/runtime/lang/exceptions';
import { stringOf } from '../../java/runtime/lang/object';
import type { LifecycleCallback, LifecycleObserver } from '../app/activity-lifecycle';
import type { Cursor } from './cursor';

/** The cursors that an activity rests while it is stopped, runs again when it returns, and closes at its end. */
export class ManagedCursors implements LifecycleObserver {
  private readonly cursors = new Set<Cursor>();
  private resting: readonly Cursor[] = [];

  constructor(activityObservers: LifecycleObserver[]) {
    activityObservers.push(this);
  }

  add(cursor: Cursor): void {
    this.cursors.add(cursor);
  }

  remove(cursor: Cursor): void {
    this.cursors.delete(cursor);
  }

  before(callback: LifecycleCallback): void {
    if (callback !== 'onRestart') return;
    for (const cursor of this.resting) {
      if (!this.cursors.has(cursor) || cursor.requery()) continue;
      throw new IllegalStateException(`trying to requery an already closed cursor  ${stringOf(cursor)}`);
    }
  }

  during(callback: LifecycleCallback): void {
    if (callback !== 'onDestroy') return;
    for (const cursor of this.cursors) cursor?.close();
  }

  after(callback: LifecycleCallback): void {
    if (callback !== 'onStop') return;
    this.resting = [...this.cursors];
    for (const cursor of this.resting) cursor.deactivate();
  }
}
