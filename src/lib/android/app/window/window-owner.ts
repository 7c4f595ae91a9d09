import { java } from '../../../java/runtime/core/declare';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import type { JavaObject } from '../../../java/runtime/lang/object';
import { KeyEvent } from '../../view/key-event';
import type { LayoutParams } from '../../view/layout-params';
import type { View } from '../../view/view';
import { traceLookup } from '../../view/view-tracing';
import type { Window } from './window';

export interface WindowOwner {
  getWindow(): Window;
  onBackPressed(): void;
  /** The window, for a call that needs its frame. `call` is how a phone names that call if there is no window yet. */
  windowFor(call: string): Window;
  setContentView(layoutId: number): void;
  setContent(view: View | null): void;
  setContentWithParams(view: View | null, params: LayoutParams | null): void;
  findViewById<Found extends View = View>(id: number): Found | null;
  requestWindowFeature(feature: number): boolean;
  onContentChanged(): void;
  onAttachedToWindow(): void;
  onDetachedFromWindow(): void;
  onWindowFocusChanged(hasFocus: boolean): void;
  /** Offers a key to the views, and then to `onKeyDown` or `onKeyUp`. */
  deliverKey(event: KeyEvent): boolean;
  onKeyDown(keyCode: number, event: KeyEvent): boolean;
  onKeyUp(keyCode: number, event: KeyEvent): boolean;
}

/** The layer that Activity and Dialog share, built on the base of each: their content, and the back key. */
export function windowOwnerOn<Base extends JavaObject>(
  base: new () => Base,
  kind: 'Activity' | 'Dialog',
): new () => Base & WindowOwner {
  abstract class Owner extends (base as new () => JavaObject) implements WindowOwner {
    private hasSeenBackGoDown = false;

    abstract getWindow(): Window;
    abstract onBackPressed(): void;

    windowFor(_call: string): Window {
      return this.getWindow();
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
      if (!view) throw new IllegalArgumentException(`ID does not reference a View inside this ${kind}`);
      return view;
    }

    @java('public void onAttachedToWindow()')
    onAttachedToWindow(): void {}

    @java('public void onDetachedFromWindow()')
    onDetachedFromWindow(): void {}

    @java('public void onWindowFocusChanged(boolean hasFocus)')
    onWindowFocusChanged(_hasFocus: boolean): void {}

    deliverKey(event: KeyEvent): boolean {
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
  }
  return Owner as unknown as new () => Base & WindowOwner;
}
