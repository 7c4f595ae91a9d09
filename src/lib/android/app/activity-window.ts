import { java } from '../../java/runtime/core/declare';
import { requireReceiver } from '../../java/runtime/core/nulls';
import type { Reference } from '../../java/runtime/core/values';
import type { CharSequenceValue } from '../../java/runtime/lang/char-sequence';
import { IllegalStateException } from '../../java/runtime/lang/exceptions';
import type { Bundle } from '../os/bundle';
import { SparseArray } from '../util/sparse-array';
import type { KeyEvent } from '../view/key-event';
import type { SavedStates } from '../view/layers/view-saving';
import { LayoutInflater } from '../view/layout-inflater';
import { MotionEvent } from '../view/motion-event';
import type { View } from '../view/view';
import { ActivityLifecycle } from './activity-lifecycle';
import type { Window, WindowCallback } from './window/window';
import { WindowManager } from './window/window-manager';
import { windowOwnerOn } from './window/window-owner';

const VIEW_STATES_KEY = 'android:viewHierarchyState';

/** The layer of Activity that holds its views and takes their input. */
export class ActivityWindow extends windowOwnerOn(ActivityLifecycle, 'Activity') implements WindowCallback {
  /** Null while the activity's fields are initialised. */
  protected window: Window | null = null;
  private title: CharSequenceValue | null = null;

  @java('public Window getWindow()')
  override getWindow(): Window {
    return this.window!;
  }

  @java('public WindowManager getWindowManager()')
  getWindowManager(): WindowManager {
    return new WindowManager();
  }

  @java('public LayoutInflater getLayoutInflater()')
  getLayoutInflater(): LayoutInflater {
    requireReceiver(this.window, 'android.view.LayoutInflater android.view.Window.getLayoutInflater()');
    return LayoutInflater.from(this);
  }

  override getSystemService(name: string): Reference {
    if (!this.wrapped) throw new IllegalStateException('System services not available to Activities before onCreate()');
    return super.getSystemService(name);
  }

  @java('public View getCurrentFocus()')
  getCurrentFocus(): View | null {
    return this.window && this.window.getCurrentFocus();
  }

  @java('public final CharSequence getTitle()')
  getTitle(): CharSequenceValue | null {
    return this.title;
  }

  @java('public void setTitle(CharSequence title)')
  setTitle(title: CharSequenceValue | null): void {
    this.title = title;
    this.window?.setTitle(title);
  }

  @java('public void setTitle(int titleId)')
  setTitleResource(id: number): void {
    this.setTitle(this.getText(id));
  }

  @java('protected void onSaveInstanceState(Bundle outState)')
  onSaveInstanceState(state: Bundle): void {
    const viewStates: SavedStates = new SparseArray();
    this.getWindow().contentView.saveHierarchyState(viewStates);
    state.put(VIEW_STATES_KEY, viewStates);
    for (const observer of this.observers) observer.onSaveState?.(state);
  }

  @java('public void onSaveInstanceState(Bundle outState, PersistableBundle outPersistentState)')
  onSavePersistentState(state: Bundle): void {
    this.onSaveInstanceState(state);
  }

  @java('protected void onRestoreInstanceState(Bundle savedInstanceState)')
  onRestoreInstanceState(state: Bundle): void {
    const viewStates = state.get(VIEW_STATES_KEY);
    if (viewStates instanceof SparseArray) this.getWindow().contentView.restoreHierarchyState(viewStates);
  }

  @java('public void onUserInteraction()')
  onUserInteraction(): void {}

  @java('public boolean dispatchTouchEvent(MotionEvent event)')
  dispatchTouchEvent(event: MotionEvent): boolean {
    if (event.getAction() === MotionEvent.ACTION_DOWN) this.onUserInteraction();
    return this.getWindow().getDecorView().sendTouchToViews(event) || this.onTouchEvent(event);
  }

  @java('public boolean onTouchEvent(MotionEvent event)')
  onTouchEvent(event: MotionEvent): boolean {
    if (!this.getWindow().shouldCloseOnTouch(event)) return false;
    this.finish();
    return true;
  }

  @java('public boolean dispatchKeyEvent(KeyEvent event)')
  dispatchKeyEvent(event: KeyEvent): boolean {
    this.onUserInteraction();
    return this.deliverKey(event);
  }

  @java('public void onBackPressed()')
  override onBackPressed(): void {
    this.finish();
  }

  override windowFor(call: string): Window {
    return requireReceiver(this.window, call);
  }
}
