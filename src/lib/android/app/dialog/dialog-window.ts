import { java } from '../../../java/runtime/core/declare';
import { noEffect } from '../../../java/runtime/core/halt';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';
import type { KeyEvent } from '../../view/key-event';
import { LayoutInflater } from '../../view/layout-inflater';
import type { MotionEvent } from '../../view/motion-event';
import type { View } from '../../view/view';
import type { Window, WindowCallback } from '../window/window';
import { windowOwnerOn } from '../window/window-owner';
import type { OnDialogKeyListener } from './dialog-interface';

/** The layer of Dialog that holds its views and takes their input. */
export abstract class DialogWindow extends windowOwnerOn(JavaObject, 'Dialog') implements WindowCallback {
  protected window!: Window;
  protected isCancelable = true;
  private keyListener: OnDialogKeyListener | null = null;

  abstract cancel(): void;
  abstract dismiss(): void;

  @java('public Window getWindow()')
  override getWindow(): Window {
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

  @java('public final void setFeatureDrawableResource(int feature, int drawableId)')
  @java('public final void setFeatureDrawable(int feature, Drawable drawable)')
  setFeatureDrawable(): void {
    noEffect("An icon in a Dialog's title");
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
    return Boolean(this.keyListener?.onDialogKey(this, event.getKeyCode(), event)) || this.deliverKey(event);
  }

  @java('public void onBackPressed()')
  override onBackPressed(): void {
    if (this.isCancelable) this.cancel();
  }
}
