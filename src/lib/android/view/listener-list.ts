import { requireNonNull } from '../../java/runtime/core/nulls';

/** Listeners that may be added and removed while they are being called. A null one fails when its turn comes. */
export class ListenerList<Listener> {
  private listeners: readonly (Listener | null)[] = [];

  get isEmpty(): boolean {
    return this.listeners.length === 0;
  }

  add(listener: Listener | null): void {
    this.listeners = [...this.listeners, listener];
  }

  addAll(other: ListenerList<Listener>): void {
    this.listeners = [...this.listeners, ...other.listeners];
  }

  remove(listener: Listener | null): void {
    const index = this.listeners.indexOf(listener);
    this.listeners = this.listeners.filter((_, position) => position !== index);
  }

  forEach(call: (listener: Listener) => void): void {
    for (const listener of this.listeners) call(requireNonNull(listener));
  }
}
