import { java, javaClass } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Intent } from '../../content/intent';
import { Activity } from '../activity';
import { ActivityResult, ResultLauncher, type ResultCallback, type ResultContract } from './activity-results';

/** Above the codes that an app may choose for itself. */
const FIRST_LAUNCHER_CODE = 0x10000;

@javaClass('public interface androidx.lifecycle.LifecycleOwner')
export abstract class LifecycleOwner extends JavaObject {}

@javaClass('public interface androidx.lifecycle.ViewModelStoreOwner')
export abstract class ViewModelStoreOwner extends JavaObject {}

@javaClass('public abstract class androidx.activity.OnBackPressedCallback', {
  abstract: { handleOnBackPressed: 'public abstract void handleOnBackPressed()' },
})
export abstract class BackCallback extends JavaObject {
  isRemoved = false;
  /** Its owner is not started. */
  isAsleep = false;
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

  /** The callback that was added last has the first say. */
  @java('public void onBackPressed()')
  onBackPressed(): void {
    const callback = this.callbacks.findLast((each) => each.isEnabled() && !each.isRemoved && !each.isAsleep);
    if (callback) callback.handleOnBackPressed();
    else this.fallback();
  }
}

@javaClass(
  'public class androidx.activity.ComponentActivity extends Activity implements LifecycleOwner, ViewModelStoreOwner',
  {
    constructors: 'default',
  },
)
export class ComponentActivity extends Activity {
  private readonly backDispatcher = new BackDispatcher(() => super.onBackPressed());
  private readonly resultCallbacks: ResultCallback[] = [];

  @java(
    'public final <I, O> ActivityResultLauncher<I> registerForActivityResult(' +
      'ActivityResultContract<I, O> contract, ActivityResultCallback<O> callback)',
  )
  registerForActivityResult(_contract: ResultContract | null, callback: ResultCallback): ResultLauncher {
    const requestCode = FIRST_LAUNCHER_CODE + this.resultCallbacks.length;
    this.resultCallbacks.push(callback);
    return new ResultLauncher((intent) => this.startActivityForResult(intent, requestCode));
  }

  override onActivityResult(requestCode: number, resultCode: number, data: Intent | null): void {
    this.resultCallbacks[requestCode - FIRST_LAUNCHER_CODE]?.onResult(new ActivityResult(resultCode, data));
  }

  @java('public final OnBackPressedDispatcher getOnBackPressedDispatcher()')
  getOnBackPressedDispatcher(): BackDispatcher {
    return this.backDispatcher;
  }

  override onBackPressed(): void {
    this.backDispatcher.onBackPressed();
  }
}
