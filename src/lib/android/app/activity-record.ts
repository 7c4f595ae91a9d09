// The system's handle on one activity: it makes the activity and takes it through its life.
import { currentMachine } from '../../java/runtime/core/machine';
import { cast } from '../../java/runtime/core/types';
import type { JavaClass } from '../../java/runtime/core/values';
import {
  ClassNotFoundException,
  IllegalAccessException,
  InstantiationException,
  RuntimeException,
} from '../../java/runtime/lang/exceptions';
import type { ActivityDeclaration } from '../../resources/model/manifest';
import type { Intent } from '../content/intent';
import { Bundle } from '../os/bundle';
import { installedApp } from '../system/installed-app';
import { trace } from '../system/trace';
import { windowStack } from '../system/window-stack';
import { SuperNotCalledException } from '../util/super-not-called';
import { Activity } from './activity';
import type { LifecycleCallback } from './activity-lifecycle';
import type { Application } from './application';

export class ActivityRecord {
  readonly activity: Activity;

  constructor(
    application: Application,
    readonly declaration: ActivityDeclaration,
    intent: Intent,
    /** Present if the activity below waits for this one's result. */
    readonly requestCode: number | undefined,
  ) {
    this.activity = instantiate(declaration.className, Activity, `activity ComponentInfo${this.componentName}`);
    this.activity.attach(application, declaration, intent);
  }

  private get componentName(): string {
    return `{${installedApp().manifest.packageName}/${this.declaration.className}}`;
  }

  create(savedState: Bundle | null): void {
    this.call('onCreate', savedState);
    this.call('onStart');
    if (savedState) {
      this.activity.onRestoreInstanceState(savedState);
      this.activity.restoreDialogs(savedState);
    }
    this.call('onPostCreate', savedState);
  }

  restart(): void {
    if (!this.activity.isStopped) return;
    this.activity.isStopped = false;
    for (const root of windowStack().ownedBy(this.activity)) root.invalidate();
    this.call('onRestart');
    this.call('onStart');
  }

  resume(): void {
    this.call('onResume');
    this.call('onPostResume');
    this.show();
  }

  resumeWith(intent: Intent): void {
    this.restart();
    this.activity.onNewIntent(intent);
    this.resume();
  }

  takeResult(requestCode: number, { code, data }: Activity['result']): void {
    const route = this.activity.resultRoutes.get(requestCode);
    if (route) route(code, data);
    else this.activity.onActivityResult(requestCode, code, data);
  }

  pause(): void {
    this.call('onPause');
  }

  stop(): void {
    if (this.activity.isStopped) return;
    this.activity.isStopped = true;
    this.call('onStop');
  }

  stopAndSave(): Bundle {
    const state = new Bundle();
    this.stop();
    this.activity.onSaveInstanceState(state);
    this.activity.saveDialogs(state);
    return state;
  }

  destroy(): void {
    this.stop();
    this.activity.hasBeenDestroyed = true;
    this.call('onDestroy');
    windowStack().remove(this.activity.getWindow().getDecorView());
    windowStack().closeLeaked(this.activity, this.declaration.className);
  }

  private show(): void {
    const { activity } = this;
    const window = activity.getWindow();
    if (windowStack().rootOf(window.getDecorView())) return;
    windowStack().add(window.getDecorView(), {
      kind: 'activity',
      params: window.getAttributes(),
      owner: activity,
      source: activity,
      title: () => String(activity.getTitle() ?? ''),
      onFocusChange: (hasFocus) => activity.onWindowFocusChanged(hasFocus),
      showContextMenu: (view) => activity.showContextMenuOf(view),
    });
  }

  private call(callback: LifecycleCallback, savedState: Bundle | null = null): void {
    const { activity } = this;
    trace({ kind: 'lifecycle', activity: this.declaration.className, callback });
    for (const observer of activity.observers) observer.before?.(callback);
    activity.reachedCallback = undefined;
    activity[callback](savedState);
    if (activity.reachedCallback === undefined) {
      throw new SuperNotCalledException(`Activity ${this.componentName} did not call through to super.${callback}()`);
    }
    for (const observer of activity.observers) observer.after?.(callback);
  }
}

/** Makes an object of a class that the manifest names. */
export function instantiate<Instance>(className: string, type: JavaClass<Instance>, description: string): Instance {
  const appClass = currentMachine().program!.findClass(className);
  const constructor = appClass?.findConstructor([]);
  if (appClass?.isPublic && !appClass.isAbstract && constructor?.isPublic) return cast(constructor.newInstance(), type);

  let cause = new IllegalAccessException(`java.lang.Class<${className}> is not accessible`);
  if (!appClass) cause = new ClassNotFoundException(`Didn't find class "${className}"`);
  else if (appClass.isAbstract)
    cause = new InstantiationException(`java.lang.Class<${className}> cannot be instantiated`);
  else if (!constructor)
    cause = new InstantiationException(`java.lang.Class<${className}> has no zero argument constructor`);
  throw new RuntimeException(`Unable to instantiate ${description}: ${cause}`, cause);
}
