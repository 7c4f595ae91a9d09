import { java } from '../../../java/runtime/core/declare';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { Rect } from '../../graphics/rect';
import { State } from '../../graphics/state';
import { KeyEvent } from '../key-event';
import type { OnFocusChangeListener, OnKeyListener } from '../listeners';
import type { View } from '../view';
import { ViewTransform } from './view-transform';

export const NOT_FOCUSABLE = 0;
export const FOCUSABLE = 1;
/** Focusable just when it is clickable. */
export const FOCUSABLE_AUTO = 0x10;
export const FOCUS_DOWN = 0x82;

/** The layer of View that takes the focus and keys. The phone is always in touch mode. */
export abstract class ViewFocus extends ViewTransform {
  private focusability = FOCUSABLE_AUTO;
  private focusableInTouchMode = false;
  private focusChangeListener: OnFocusChangeListener | null = null;
  private keyListener: OnKeyListener | null = null;

  abstract isClickable(): boolean;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    if (attributes.has('focusable') && attributes.enumName('focusable') !== 'auto') {
      this.focusability = attributes.boolean('focusable', false) ? FOCUSABLE : NOT_FOCUSABLE;
    }
    // Saying that a view is not focusable outweighs a style that makes it focusable in touch mode.
    if (attributes.boolean('focusableInTouchMode', false) && this.focusability !== NOT_FOCUSABLE) {
      this.focusableInTouchMode = true;
      this.focusability = FOCUSABLE;
    }
  }

  @java('public boolean isInTouchMode()')
  isInTouchMode(): boolean {
    return true;
  }

  @java('public final boolean isFocusable()')
  isFocusable(): boolean {
    return this.focusability === FOCUSABLE_AUTO ? this.isClickable() : this.focusability === FOCUSABLE;
  }

  @java('public int getFocusable()')
  getFocusable(): number {
    return this.focusability;
  }

  @java('public void setFocusable(boolean focusable)')
  setFocusable(focusable: boolean): void {
    this.setFocusability(focusable ? FOCUSABLE : NOT_FOCUSABLE);
  }

  @java('public void setFocusable(int focusable)')
  setFocusability(focusability: number): void {
    this.focusability = focusability;
    if (focusability === NOT_FOCUSABLE) this.focusableInTouchMode = false;
    if (!this.isFocusable()) this.changeFocus(false);
    this.redescribe();
  }

  @java('public final boolean isFocusableInTouchMode()')
  isFocusableInTouchMode(): boolean {
    return this.focusableInTouchMode;
  }

  @java('public void setFocusableInTouchMode(boolean focusableInTouchMode)')
  setFocusableInTouchMode(focusable: boolean): void {
    this.focusableInTouchMode = focusable;
    if (focusable) this.focusability = FOCUSABLE;
    this.redescribe();
  }

  @java('public boolean hasFocusable()')
  hasFocusable(): boolean {
    return this.holdsFocusable(true);
  }

  /** A row for which this holds gets no item clicks. Being clickable does not count. */
  @java('public boolean hasExplicitFocusable()')
  hasExplicitFocusable(): boolean {
    return this.holdsFocusable(false);
  }

  holdsFocusable(countsAuto: boolean): boolean {
    return this.isVisible && this.isEnabled() && this.countsAsFocusable(countsAuto);
  }

  protected countsAsFocusable(countsAuto: boolean): boolean {
    return this.isFocusable() && (countsAuto || this.focusability !== FOCUSABLE_AUTO);
  }

  @java('public boolean isFocused()')
  isFocused(): boolean {
    return this.hasState(State.focused);
  }

  @java('public boolean hasFocus()')
  hasFocus(): boolean {
    return this.findFocus() !== null;
  }

  @java('public View findFocus()')
  findFocus(): View | null {
    return this.findView((view) => view.isFocused());
  }

  @java('public final boolean requestFocus()')
  requestFocus(): boolean {
    const canTakeFocus = this.isVisible && this.isEnabled() && this.isFocusable() && this.focusableInTouchMode;
    if (!canTakeFocus || this.parent?.blocksFocusWithin()) return false;
    if (this.isFocused()) return true;
    this.getRootView().clearFocus();
    this.parent?.requestChildFocus(this.asView, this.asView);
    this.changeFocus(true);
    return true;
  }

  @java('public void clearFocus()')
  clearFocus(): void {
    this.findFocus()?.changeFocus(false);
  }

  private changeFocus(hasFocus: boolean): void {
    if (!this.changeState(State.focused, hasFocus)) return;
    this.onFocusChanged(hasFocus, hasFocus ? FOCUS_DOWN : 0, null);
    this.parent?.onFocusWithinChanged();
  }

  @java('protected void onFocusChanged(boolean gainFocus, int direction, Rect previouslyFocusedRect)')
  protected onFocusChanged(hasFocus: boolean, _direction: number, _previous: Rect | null): void {
    if (!hasFocus && this.isPressed()) this.setPressed(false);
    this.focusChangeListener?.onFocusChange(this.asView, hasFocus);
  }

  @java('public View.OnFocusChangeListener getOnFocusChangeListener()')
  getOnFocusChangeListener(): OnFocusChangeListener | null {
    return this.focusChangeListener;
  }

  @java('public void setOnFocusChangeListener(View.OnFocusChangeListener listener)')
  setOnFocusChangeListener(listener: OnFocusChangeListener | null): void {
    this.focusChangeListener = listener;
  }

  override setVisibility(visibility: number): void {
    const wasVisible = this.isVisible;
    super.setVisibility(visibility);
    if (wasVisible && !this.isVisible) this.clearFocus();
  }

  override setEnabled(enabled: boolean): void {
    super.setEnabled(enabled);
    if (!enabled) this.changeFocus(false);
  }

  @java('public void setOnKeyListener(View.OnKeyListener listener)')
  setOnKeyListener(listener: OnKeyListener | null): void {
    this.keyListener = listener;
  }

  /** Gives the key to the view that has the focus. */
  @java('public boolean dispatchKeyEvent(KeyEvent event)')
  dispatchKeyEvent(event: KeyEvent | null): boolean {
    const focused = this.findFocus();
    if (!focused || !event) return false;
    if (focused !== this.asView) return focused.dispatchKeyEvent(event);
    const keyCode = event.getKeyCode();
    if (this.isEnabled() && this.keyListener?.onKey(focused, keyCode, event)) return true;
    return event.getAction() === KeyEvent.ACTION_DOWN ? this.onKeyDown(keyCode, event) : this.onKeyUp(keyCode, event);
  }

  @java('public boolean onKeyDown(int keyCode, KeyEvent event)')
  onKeyDown(_keyCode: number, _event: KeyEvent | null): boolean {
    return false;
  }

  @java('public boolean onKeyUp(int keyCode, KeyEvent event)')
  onKeyUp(_keyCode: number, _event: KeyEvent | null): boolean {
    return false;
  }
}
