import { java, javaClass } from '../../java/runtime/core/declare';
import { IllegalStateException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import { ListenerList } from './listener-list';

@javaClass('public interface android.view.ViewTreeObserver$OnGlobalLayoutListener', {
  abstract: { onGlobalLayout: 'void onGlobalLayout()' },
})
export abstract class OnGlobalLayoutListener extends JavaObject {
  abstract onGlobalLayout(): void;
}

@javaClass('public interface android.view.ViewTreeObserver$OnPreDrawListener', {
  abstract: { onPreDraw: 'boolean onPreDraw()' },
})
export abstract class OnPreDrawListener extends JavaObject {
  abstract onPreDraw(): boolean;
}

@javaClass('public interface android.view.ViewTreeObserver$OnScrollChangedListener', {
  abstract: { onTreeScrollChanged: 'void onScrollChanged()' },
})
export abstract class OnScrollChangedListener extends JavaObject {
  abstract onTreeScrollChanged(): void;
}

@javaClass('public final class android.view.ViewTreeObserver')
export class ViewTreeObserver extends JavaObject {
  private readonly layoutListeners = new ListenerList<OnGlobalLayoutListener>();
  private readonly preDrawListeners = new ListenerList<OnPreDrawListener>();
  private readonly scrollListeners = new ListenerList<OnScrollChangedListener>();
  private hasScrolled = false;
  private wasMerged = false;

  /** Takes over the listeners that a view collected before it was attached. */
  merge(other: ViewTreeObserver): void {
    this.layoutListeners.addAll(other.layoutListeners);
    this.preDrawListeners.addAll(other.preDrawListeners);
    this.scrollListeners.addAll(other.scrollListeners);
    other.wasMerged = true;
  }

  noteScroll(): void {
    this.hasScrolled = true;
  }

  @java('public boolean isAlive()')
  isAlive(): boolean {
    return !this.wasMerged;
  }

  @java('public void addOnGlobalLayoutListener(ViewTreeObserver.OnGlobalLayoutListener listener)')
  addOnGlobalLayoutListener(listener: OnGlobalLayoutListener | null): void {
    this.ifAlive(this.layoutListeners).add(listener);
  }

  @java('public void removeOnGlobalLayoutListener(ViewTreeObserver.OnGlobalLayoutListener listener)')
  @java('public void removeGlobalOnLayoutListener(ViewTreeObserver.OnGlobalLayoutListener listener)')
  removeOnGlobalLayoutListener(listener: OnGlobalLayoutListener | null): void {
    this.ifAlive(this.layoutListeners).remove(listener);
  }

  @java('public void addOnPreDrawListener(ViewTreeObserver.OnPreDrawListener listener)')
  addOnPreDrawListener(listener: OnPreDrawListener | null): void {
    this.ifAlive(this.preDrawListeners).add(listener);
  }

  @java('public void removeOnPreDrawListener(ViewTreeObserver.OnPreDrawListener listener)')
  removeOnPreDrawListener(listener: OnPreDrawListener | null): void {
    this.ifAlive(this.preDrawListeners).remove(listener);
  }

  @java('public void addOnScrollChangedListener(ViewTreeObserver.OnScrollChangedListener listener)')
  addOnScrollChangedListener(listener: OnScrollChangedListener | null): void {
    this.ifAlive(this.scrollListeners).add(listener);
  }

  @java('public void removeOnScrollChangedListener(ViewTreeObserver.OnScrollChangedListener listener)')
  removeOnScrollChangedListener(listener: OnScrollChangedListener | null): void {
    this.ifAlive(this.scrollListeners).remove(listener);
  }

  /** The window calls this after each layout. */
  @java('public final void dispatchOnGlobalLayout()')
  dispatchOnGlobalLayout(): void {
    this.layoutListeners.forEach((listener) => listener.onGlobalLayout());
  }

  /** The window calls this at the end of each traversal. Returns true if a listener wants the frame tried again. */
  @java('public final boolean dispatchOnPreDraw()')
  dispatchOnPreDraw(): boolean {
    let isCancelled = false;
    this.preDrawListeners.forEach((listener) => {
      if (!listener.onPreDraw()) isCancelled = true;
    });
    if (this.hasScrolled && !isCancelled) {
      this.hasScrolled = false;
      this.scrollListeners.forEach((listener) => listener.onTreeScrollChanged());
    }
    return isCancelled;
  }

  private ifAlive<Listener>(listeners: ListenerList<Listener>): ListenerList<Listener> {
    if (this.isAlive()) return listeners;
    throw new IllegalStateException('This ViewTreeObserver is not alive, call getViewTreeObserver() again');
  }
}
