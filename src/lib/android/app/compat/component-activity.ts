import { java, javaClass } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import { Activity } from '../activity';

@javaClass('public interface androidx.lifecycle.LifecycleOwner')
export abstract class LifecycleOwner extends JavaObject {}

@javaClass('public abstract class androidx.activity.OnBackPressedCallback', {
  abstract: { handleOnBackPressed: 'public abstract void handleOnBackPressed()' },
})
export abstract class BackCallback extends JavaObject {
  isRemoved = false;
  private enabled = false;

  abstract handleOnBackPressed(): void;

  @java('public OnBackPressedCallback(boolean enabled)')
  init(enabled: boolean): void {
    this.enabled = enabled;
  }

  @java('public final boolean isEnabled()')
  isEnabled(): boolean {
    return this.enabled;
  }

  @java('public final void setEnabled(boolean enabled)')
  setEnabled(enabled: boolean): void {
    this.enabled = enabled;
  }

  @java('public final void remove()')
  remove(): void {
    this.isRemoved = true;
  }
}

@javaClass('public final class androidx.activity.OnBackPressedDispatcher')
export class BackDispatcher extends JavaObject {
  private readonly callbacks: BackCallback[] = [];

  constructor(private readonly fallback: () => void) {
    super();
  }

  @java('public void addCallback(OnBackPressedCallback callback)')
  addCallback(callback: BackCallback): void {
    callback.isRemoved = false;
    this.callbacks.push(callback);
  }

  @java('public void addCallback(LifecycleOwner owner, OnBackPressedCallback callback)')
  addCallbackFor(_owner: LifecycleOwner, callback: BackCallback): void {
    this.addCallback(callback);
  }

  /** The callback that was added last has the first say. */
  @java('public void onBackPressed()')
  onBackPressed(): void {
    const callback = this.callbacks.findLast((each) => each.isEnabled() && !each.isRemoved);
    if (callback) callback.handleOnBackPressed();
    else this.fallback();
  }
}

@javaClass('public class androidx.activity.ComponentActivity extends Activity implements LifecycleOwner', {
  constructors: 'default',
})
export class ComponentActivity extends Activity {
  private readonly backDispatcher = new BackDispatcher(() => super.onBackPressed());

  @java('public final OnBackPressedDispatcher getOnBackPressedDispatcher()')
  getOnBackPressedDispatcher(): BackDispatcher {
    return this.backDispatcher;
  }

  override onBackPressed(): void {
    this.backDispatcher.onBackPressed();
  }
}
