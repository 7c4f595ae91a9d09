import { java } from '../../../java/runtime/core/declare';
import { noEffect } from '../../../java/runtime/core/halt';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';
import { KeyEvent } from '../../view/key-event';
import { LayoutInflater } from '../../view/layout-inflater';
import type { LayoutParams } from '../../view/layout-params';
import type { MotionEvent } from '../../view/motion-event';
import type { View } from '../../view/view';
import { traceLookup } from '../../view/view-tracing';
import type { Window, WindowCallback } from '../window/window';
import type { OnDialogKeyListener } from './dialog-interface';

/** The layer of Dialog that holds its views and takes their input. */
export abstract class DialogWindow extends JavaObject implements WindowCallback {
  protected window!: Window;
  protected isCancelable = true;
  private keyListener: OnDialogKeyListener | null = null;
  private hasSeenBackGoDown = false;

  abstract cancel(): void;
  abstract dismiss(): void;

  @java('public Window getWindow()')
  getWindow(): Window {
    return this.window;
  }

  @java('public final Context getContext()')
  getContext(): Context {
    return this.window.getContext();
  }

  @java('public LayoutInflater getLayoutInflater()')
  getLayoutInflater(): LayoutInflater {
    return LayoutInflater.from(this.getContext());
  }

  @java('public final boolean requestWindowFeature(int feature)')
  requestWindowFeature(feature: number): boolean {
    return this.window.requestFeature(feature);
  }

  @java('public final void setFeatureDrawableResource(int feature, int drawableId)')
  @java('public final void setFeatureDrawable(int feature, Drawable drawable)')
  setFeatureDrawable(): void {
    noEffect("An icon in a Dialog's title");
  }

  @java('public void setContentView(int layoutId)')
  setContentView(layoutId: number): void {
    this.framedWindow().setContentView(layoutId);
  }

  @java('public void setContentView(View view)')
  setContent(view: View | null): void {
    this.framedWindow().setContent(view);
  }

  @java('public void setContentView(View view, ViewGroup.LayoutParams params)')
  setContentWithParams(view: View | null, params: LayoutParams | null): void {
    this.framedWindow().setContent(view, params);
  }

  @java('public void addContentView(View view, ViewGroup.LayoutParams params)')
  addContentView(view: View | null, params: LayoutParams | null): void {
    this.framedWindow().addContentView(view, params);
  }

  @java('public void onContentChanged()')
  onContentChanged(): void {}

  @java('public <T extends View> T findViewById(int id)')
  findViewForApp(id: number): View | null {
    return traceLookup(id, this.findViewById(id));
  }

  findViewById<Found extends View = View>(id: number): Found | null {
    return this.framedWindow().findViewById<Found>(id);
  }

  @java('public final <T extends View> T requireViewById(int id)')
  requireViewById(id: number): View {
    const view = this.findViewById(id);
    if (!view) throw new IllegalArgumentException('ID does not reference a View inside this Dialog');
    return view;
  }

  @java('public View getCurrentFocus()')
  getCurrentFocus(): View | null {
    return this.window.getCurrentFocus();
  }

  @java('public void setTitle(CharSequence title)')
  setTitle(title: CharSequenceValue | null): void {
    this.window.setTitle(title);
  }

  @java('public void setTitle(int titleId)')
  setTitleResource(id: number): void {
    this.setTitle(this.getContext().getText(id));
  }

  @java('public void setCancelable(boolean cancelable)')
  setCancelable(isCancelable: boolean): void {
    this.isCancelable = isCancelable;
  }

  @java('public void setCanceledOnTouchOutside(boolean cancel)')
  setCanceledOnTouchOutside(cancels: boolean): void {
    this.isCancelable ||= cancels;
    this.window.closesOnTouchOutside = cancels;
  }

  @java('public void setOnKeyListener(DialogInterface.OnKeyListener listener)')
  setOnKeyListener(listener: OnDialogKeyListener | null): void {
    this.keyListener = listener;
  }

  @java('public void onAttachedToWindow()')
  onAttachedToWindow(): void {}

  @java('public void onDetachedFromWindow()')
  onDetachedFromWindow(): void {}

  @java('public void onWindowFocusChanged(boolean hasFocus)')
  onWindowFocusChanged(_hasFocus: boolean): void {}

  @java('public boolean dispatchTouchEvent(MotionEvent event)')
  dispatchTouchEvent(event: MotionEvent): boolean {
    return this.window.getDecorView().sendTouchToViews(event) || this.onTouchEvent(event);
  }

  @java('public boolean onTouchEvent(MotionEvent event)')
  onTouchEvent(event: MotionEvent): boolean {
    if (!this.isCancelable || !this.window.shouldCloseOnTouch(event)) return false;
    this.cancel();
    return true;
  }

  @java('public boolean dispatchKeyEvent(KeyEvent event)')
  dispatchKeyEvent(event: KeyEvent): boolean {
    const keyCode = event.getKeyCode();
    if (this.keyListener?.onDialogKey(this, keyCode, event)) return true;
    if (this.window.getDecorView().sendKeyToViews(event)) return true;
    return event.getAction() === KeyEvent.ACTION_DOWN ? this.onKeyDown(keyCode, event) : this.onKeyUp(keyCode, event);
  }

  @java('public boolean onKeyDown(int keyCode, KeyEvent event)')
  onKeyDown(keyCode: number, _event: KeyEvent): boolean {
    return (this.hasSeenBackGoDown = keyCode === KeyEvent.KEYCODE_BACK);
  }

  @java('public boolean onKeyUp(int keyCode, KeyEvent event)')
  onKeyUp(keyCode: number, _event: KeyEvent): boolean {
    if (keyCode !== KeyEvent.KEYCODE_BACK || !this.hasSeenBackGoDown) return false;
    this.hasSeenBackGoDown = false;
    this.onBackPressed();
    return true;
  }

  @java('public void onBackPressed()')
  onBackPressed(): void {
    if (this.isCancelable) this.cancel();
  }

  /** The window, for a call that needs its frame. */
  protected framedWindow(): Window {
    return this.window;
  }
}
