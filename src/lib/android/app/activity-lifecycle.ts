import { java } from '../../java/runtime/core/declare';
import type { JavaObject } from '../../java/runtime/lang/object';
import { ContextThemeWrapper } from '../content/context-theme-wrapper';
import type { Configuration } from '../content/res/configuration';
import type { Bundle } from '../os/bundle';

/** The callbacks in which an override must call `super`. */
export type LifecycleCallback =
  | 'onCreate'
  | 'onRestart'
  | 'onStart'
  | 'onPostCreate'
  | 'onResume'
  | 'onPostResume'
  | 'onPause'
  | 'onStop'
  | 'onDestroy';

/** Follows an activity through its life, as its fragments do. */
export interface LifecycleObserver {
  /** Before the activity's own callback runs. */
  before?(callback: LifecycleCallback): void;
  /** When the activity's callback calls `super`. */
  during?(callback: LifecycleCallback, savedState: Bundle | null): void;
  after?(callback: LifecycleCallback): void;
  onSaveState?(state: Bundle): void;
}

/** The lowest layer of Activity: the callbacks of its life. ActivityRecord calls them. */
export class ActivityLifecycle extends ContextThemeWrapper {
  readonly observers: LifecycleObserver[] = [];
  /** The last callback in which `super` was called. */
  reachedCallback: LifecycleCallback | undefined;
  /** Its view models, which pass to the activity that takes its place after a rotation. */
  retained = new Map<string, JavaObject>();
  isStopped = false;
  hasBeenDestroyed = false;
  isBeingRecreated = false;
  wantsToFinish = false;
  wantsToBeRecreated = false;

  @java('protected void onCreate(Bundle savedInstanceState)')
  onCreate(savedState: Bundle | null): void {
    this.reach('onCreate', savedState);
  }

  /** For activities that outlive a reboot. Overriding it by mistake leaves the screen blank, here as on a phone. */
  @java('public void onCreate(Bundle savedInstanceState, PersistableBundle persistentState)')
  onCreatePersistently(savedState: Bundle | null): void {
    this.onCreate(savedState);
  }

  @java('protected void onRestart()')
  onRestart(): void {
    this.reach('onRestart');
  }

  @java('protected void onStart()')
  onStart(): void {
    this.reach('onStart');
  }

  @java('protected void onPostCreate(Bundle savedInstanceState)')
  onPostCreate(savedState: Bundle | null): void {
    this.reach('onPostCreate', savedState);
  }

  @java('protected void onResume()')
  onResume(): void {
    this.reach('onResume');
  }

  @java('protected void onPostResume()')
  onPostResume(): void {
    this.reach('onPostResume');
  }

  @java('protected void onPause()')
  onPause(): void {
    this.reach('onPause');
  }

  @java('protected void onStop()')
  onStop(): void {
    this.reach('onStop');
  }

  @java('protected void onDestroy()')
  onDestroy(): void {
    this.reach('onDestroy');
  }

  /** Called in place of a recreation, if the manifest's `configChanges` asks for that. */
  @java('public void onConfigurationChanged(Configuration configuration)')
  onConfigurationChanged(_configuration: Configuration): void {}

  @java('public void finish()')
  finish(): void {
    this.wantsToFinish = true;
  }

  @java('public void recreate()')
  recreate(): void {
    this.wantsToBeRecreated = true;
  }

  @java('public boolean isFinishing()')
  isFinishing(): boolean {
    return this.wantsToFinish;
  }

  @java('public boolean isDestroyed()')
  isDestroyed(): boolean {
    return this.hasBeenDestroyed;
  }

  @java('public boolean isChangingConfigurations()')
  isChangingConfigurations(): boolean {
    return this.isBeingRecreated;
  }

  private reach(callback: LifecycleCallback, savedState: Bundle | null = null): void {
    this.reachedCallback = callback;
    for (const observer of this.observers) observer.during?.(callback, savedState);
  }
}
