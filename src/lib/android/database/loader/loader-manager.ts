import { perRun } from '../../../java/runtime/core/machine';
import type { Reference } from '../../../java/runtime/core/values';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { ActivityLifecycle, LifecycleCallback, LifecycleObserver } from '../../app/activity-lifecycle';
import type { Bundle } from '../../os/bundle';
import type { Loader } from './loader';

export abstract class LoaderCallbacks extends JavaObject {
  abstract onCreateLoader(id: number, values: Bundle | null): Loader | null;
  abstract onLoadFinished(loader: Loader, data: Reference): void;
  abstract onLoaderReset(loader: Loader): void;
}

/** `loader` is the full name of the platform's Loader class, or of AndroidX's. */
export function callbackMethods(loader: string): Record<'onCreateLoader' | 'onLoadFinished' | 'onLoaderReset', string> {
  return {
    onCreateLoader: `${loader}<D> onCreateLoader(int id, Bundle args)`,
    onLoadFinished: `void onLoadFinished(${loader}<D> loader, D data)`,
    onLoaderReset: `void onLoaderReset(${loader}<D> loader)`,
  };
}

export function managerMethods(loader: string): Record<`${'init' | 'restart' | 'destroy' | 'get'}Loader`, string> {
  const parameters = 'int id, Bundle args, LoaderManager.LoaderCallbacks<D> callbacks';
  return {
    initLoader: `public abstract <D> ${loader}<D> initLoader(${parameters})`,
    restartLoader: `public abstract <D> ${loader}<D> restartLoader(${parameters})`,
    destroyLoader: 'public abstract void destroyLoader(int id)',
    getLoader: `public abstract <D> ${loader}<D> getLoader(int id)`,
  };
}

/** A loader, and what its manager knows about it. */
interface Slot {
  readonly loader: Loader;
  /** Absent from a rotation until the new activity asks for the loader. */
  callbacks?: LoaderCallbacks | null;
  /** Undefined until there is a result. */
  data?: Reference;
  isDelivered: boolean;
  /** The loader that this one replaces, whose data is in use until this one has its own. */
  replaced?: Loader;
}

/** What each kind of manager leaves for its successor while an activity is recreated. */
const retained = perRun(() => new Map<unknown, Map<number, Slot>>());

/** Starts and stops an activity's loaders with it, and keeps them through a rotation. */
export abstract class LoaderManager extends JavaObject implements LifecycleObserver {
  /** AndroidX repeats the last result at every start, and lets go of the callbacks before the activity's end. */
  protected abstract readonly isAndroidX: boolean;
  private slots = new Map<number, Slot>();
  private isActive = false;

  constructor(private readonly activity?: Pick<ActivityLifecycle, 'observers' | 'isBeingRecreated'>) {
    super();
    activity?.observers.push(this);
  }

  initLoader(id: number, values: Bundle | null, callbacks: LoaderCallbacks): Loader {
    const slot = this.slots.get(id);
    if (!slot) return this.restartLoader(id, values, callbacks);
    slot.callbacks = callbacks;
    slot.isDelivered = false;
    this.deliver(slot);
    return slot.loader;
  }

  restartLoader(id: number, values: Bundle | null, callbacks: LoaderCallbacks): Loader {
    const loader = callbacks.onCreateLoader(id, values);
    if (!loader) throw new IllegalArgumentException('Object returned from onCreateLoader must not be null');
    const old = this.slots.get(id);
    const slot: Slot = { loader, callbacks, isDelivered: false, replaced: old && retire(old) };
    this.slots.set(id, slot);
    loader.id = id;
    this.listenTo(slot);
    if (this.isActive) loader.startLoading();
    return loader;
  }

  destroyLoader(id: number): void {
    const slot = this.slots.get(id);
    if (!slot) return;
    this.slots.delete(id);
    slot.loader.listener = undefined;
    if (slot.isDelivered) slot.callbacks?.onLoaderReset(slot.loader);
    slot.loader.reset();
    slot.replaced?.reset();
  }

  getLoader(id: number): Loader | null {
    return this.slots.get(id)?.loader ?? null;
  }

  before(callback: LifecycleCallback): void {
    if (callback !== 'onCreate') return;
    this.slots = retained().get(this.constructor) ?? this.slots;
    retained().delete(this.constructor);
    for (const slot of this.slots.values()) this.listenTo(slot);
  }

  after(callback: LifecycleCallback): void {
    if (callback === 'onStart') this.start();
    else if (callback === 'onStop') this.stop();
    else if (callback === 'onDestroy') this.end();
  }

  private start(): void {
    this.isActive = true;
    for (const slot of [...this.slots.values()]) {
      if (!slot.loader.isStarted()) slot.loader.startLoading();
      this.deliver(slot);
    }
  }

  private stop(): void {
    this.isActive = false;
    if (this.activity!.isBeingRecreated) return;
    for (const { loader } of this.slots.values()) loader.stopLoading();
  }

  private end(): void {
    const { isBeingRecreated } = this.activity!;
    for (const [id, slot] of [...this.slots]) {
      if (isBeingRecreated || this.isAndroidX) slot.callbacks = null;
      if (!isBeingRecreated) this.destroyLoader(id);
    }
    if (isBeingRecreated) retained().set(this.constructor, this.slots);
  }

  private listenTo(slot: Slot): void {
    slot.loader.listener = (data) => {
      if (this.isAndroidX || data !== slot.data) slot.isDelivered = false;
      slot.data = data;
      this.deliver(slot);
    };
  }

  private deliver(slot: Slot): void {
    if (!this.isActive || slot.data === undefined || slot.isDelivered || !slot.callbacks) return;
    slot.isDelivered = true;
    slot.callbacks.onLoadFinished(slot.loader, slot.data);
    slot.replaced?.reset();
    slot.replaced = undefined;
  }
}

/** Silences a loader that is being replaced. Gives the one whose data is on show, which has to wait for its reset. */
function retire({ loader, data, replaced }: Slot): Loader | undefined {
  loader.listener = undefined;
  loader.stopLoading();
  if (data !== undefined) return loader;
  loader.reset();
  return replaced;
}
