import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';

@javaClass('public class android.view.KeyEvent implements Parcelable')
export class KeyEvent extends JavaObject {
  @constant static readonly ACTION_DOWN: number = 0;
  @constant static readonly ACTION_UP: number = 1;
  @constant static readonly KEYCODE_UNKNOWN: number = 0;
  @constant static readonly KEYCODE_HOME: number = 3;
  @constant static readonly KEYCODE_BACK: number = 4;
  @constant static readonly KEYCODE_DPAD_UP: number = 19;
  @constant static readonly KEYCODE_DPAD_DOWN: number = 20;
  @constant static readonly KEYCODE_DPAD_LEFT: number = 21;
  @constant static readonly KEYCODE_DPAD_RIGHT: number = 22;
  @constant static readonly KEYCODE_DPAD_CENTER: number = 23;
  @constant static readonly KEYCODE_VOLUME_UP: number = 24;
  @constant static readonly KEYCODE_VOLUME_DOWN: number = 25;
  @constant static readonly KEYCODE_TAB: number = 61;
  @constant static readonly KEYCODE_SPACE: number = 62;
  @constant static readonly KEYCODE_ENTER: number = 66;
  @constant static readonly KEYCODE_DEL: number = 67;
  @constant static readonly KEYCODE_MENU: number = 82;
  @constant static readonly KEYCODE_SEARCH: number = 84;
  @constant static readonly KEYCODE_ESCAPE: number = 111;

  private action = 0;
  private keyCode = 0;

  static of(action: number, keyCode: number): KeyEvent {
    const event = new KeyEvent();
    event.init(action, keyCode);
    return event;
  }

  @java('public KeyEvent(int action, int code)')
  init(action: number, keyCode: number): void {
    this.action = action;
    this.keyCode = keyCode;
  }

  @java('public final int getAction()')
  getAction(): number {
    return this.action;
  }

  @java('public final int getKeyCode()')
  getKeyCode(): number {
    return this.keyCode;
  }

  /** The phone's keys are never held down. */
  @java('public final int getRepeatCount()')
  getRepeatCount(): number {
    return 0;
  }

  @java('public final boolean isCanceled()')
  isCanceled(): boolean {
    return false;
  }
}
