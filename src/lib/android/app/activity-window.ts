import { java } from '../../java/runtime/core/declare';
import { requireReceiver } from '../../java/runtime/core/nulls';
import type { Reference } from '../../java/runtime/core/values';
import type { CharSequenceValue } from '../../java/runtime/lang/char-sequence';
import { IllegalArgumentException, IllegalStateException } from '../../java/runtime/lang/exceptions';
import type { Bundle } from '../os/bundle';
import { SparseArray } from '../util/sparse-array';
import { KeyEvent } from '../view/key-event';
import type { SavedStates } from '../view/layers/view-saving';
import { LayoutInflater } from '../view/layout-inflater';
import type { LayoutParams } from '../view/layout-params';
import { MotionEvent } from '../view/motion-event';
import type { View } from '../view/view';
import { traceLookup } from '../view/view-tracing';
import { ActivityLifecycle } from './activity-lifecycle';
import type { Window, WindowCallback } from './window/window';
import { WindowManager } from './window/window-manager';

const VIEW_STATES_KEY = 'android:viewHierarchyState';

/** The layer of Activity that holds its views and takes their input. */
export class ActivityWindow extends ActivityLifecycle implements WindowCallback {
  /** Null while the activity's fields are initialised. */
  protected window: Window | null = null;
  private title: CharSequenceValue | null = null;
  private hasSeenBackGoDown = false;

  @java('public Window getWindow()')
  getWindow(): Window {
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

  @java('public final boolean requestWindowFeature(int feature)')
  requestWindowFeature(feature: number): boolean {
    return this.getWindow().requestFeature(feature);
  }

  @java('public void setContentView(int layoutId)')
  setContentView(layoutId: number): void {
    this.windowFor('void android.view.Window.setContentView(int)').setContentView(layoutId);
  }

  @java('public void setContentView(View view)')
  setContent(view: View | null): void {
    this.windowFor('void android.view.Window.setContentView(android.view.View)').setContent(view);
  }

  @java('public void setContentView(View view, ViewGroup.LayoutParams params)')
  setContentWithParams(view: View | null, params: LayoutParams | null): void {
    this.windowFor('void android.view.Window.setContentView(android.view.View)').setContent(view, params);
  }

  @java('public void addContentView(View view, ViewGroup.LayoutParams params)')
  addContentView(view: View | null, params: LayoutParams | null): void {
    this.windowFor('void android.view.Window.addContentView(android.view.View)').addContentView(view, params);
  }

  @java('public void onContentChanged()')
  onContentChanged(): void {}

  @java('public <T extends View> T findViewById(int id)')
  findViewForApp(id: number): View | null {
    return traceLookup(id, this.findViewById(id));
  }

  findViewById<Found extends View = View>(id: number): Found | null {
    return this.windowFor('android.view.View android.view.Window.findViewById(int)').findViewById<Found>(id);
  }

  @java('public final <T extends View> T requireViewById(int id)')
  requireViewById(id: number): View {
    const view = this.findViewById(id);
    if (!view) throw new IllegalArgumentException('ID does not reference a View inside this Activity');
    return view;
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

  @java('public void onAttachedToWindow()')
  onAttachedToWindow(): void {}

  @java('public void onDetachedFromWindow()')
  onDetachedFromWindow(): void {}

  @java('public void onWindowFocusChanged(boolean hasFocus)')
  onWindowFocusChanged(_hasFocus: boolean): void {}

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
    if (this.getWindow().getDecorView().sendKeyToViews(event)) return true;
    const keyCode = event.getKeyCode();
    return event.getAction() === KeyEvent.ACTION_DOWN ? this.onKeyDown(keyCode, event) : this.onKeyUp(keyCode, event);
  }

  @java('public boolean onKeyDown(int keyCode, KeyEvent event)')
  onKeyDown(keyCode: number, _event: KeyEvent): boolean {
    return (this.hasSeenBackGoDown = keyCode === KeyEvent.KEYCODE_BACK);
  }

  /** An override of `onKeyDown` that keeps the back key to itself keeps `onBackPressed` from running. */
  @java('public boolean onKeyUp(int keyCode, KeyEvent event)')
  onKeyUp(keyCode: number, _event: KeyEvent): boolean {
    if (keyCode !== KeyEvent.KEYCODE_BACK || !this.hasSeenBackGoDown) return false;
    this.hasSeenBackGoDown = false;
    this.onBackPressed();
    return true;
  }

  @java('public void onBackPressed()')
  onBackPressed(): void {
    this.finish();
  }

  /** The window, for a call that needs its frame. `call` is how a phone names that call if there is no window yet. */
  protected windowFor(call: string): Window {
    return requireReceiver(this.window, call);
  }
}
