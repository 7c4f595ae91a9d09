import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { LayoutParams, MATCH_PARENT } from '../view/layout-params';

/** A window's size, and its place on the screen. */
@javaClass(
  'public static class android.view.WindowManager$LayoutParams extends ViewGroup.LayoutParams implements Parcelable',
)
export class WindowParams extends LayoutParams {
  @constant static readonly TYPE_APPLICATION = 2;
  @constant static readonly TYPE_APPLICATION_PANEL = 1000;
  @constant static readonly TYPE_PHONE = 2002;
  @constant static readonly TYPE_SYSTEM_ALERT = 2003;
  @constant static readonly TYPE_TOAST = 2005;
  @constant static readonly TYPE_APPLICATION_OVERLAY = 2038;
  @constant static readonly FLAG_DIM_BEHIND = 0x2;
  @constant static readonly FLAG_NOT_FOCUSABLE = 0x8;
  @constant static readonly FLAG_NOT_TOUCHABLE = 0x10;
  @constant static readonly FLAG_NOT_TOUCH_MODAL = 0x20;
  @constant static readonly FLAG_KEEP_SCREEN_ON = 0x80;
  @constant static readonly FLAG_LAYOUT_IN_SCREEN = 0x100;
  @constant static readonly FLAG_LAYOUT_NO_LIMITS = 0x200;
  @constant static readonly FLAG_FULLSCREEN = 0x400;
  @constant static readonly FLAG_TRANSLUCENT_STATUS = 0x4000000;
  @constant static readonly FLAG_TRANSLUCENT_NAVIGATION = 0x8000000;
  @constant static readonly FLAG_DRAWS_SYSTEM_BAR_BACKGROUNDS = 1 << 31;
  @constant static readonly SOFT_INPUT_STATE_HIDDEN = 2;
  @constant static readonly SOFT_INPUT_STATE_ALWAYS_HIDDEN = 3;
  @constant static readonly SOFT_INPUT_STATE_VISIBLE = 4;
  @constant static readonly SOFT_INPUT_STATE_ALWAYS_VISIBLE = 5;
  @constant static readonly SOFT_INPUT_ADJUST_RESIZE = 0x10;
  @constant static readonly SOFT_INPUT_ADJUST_PAN = 0x20;

  /** With none, the window is centred. */
  @java('public int gravity') gravity = 0;
  /** Offsets from where the gravity puts it. */
  @java('public int x') x = 0;
  @java('public int y') y = 0;
  @java('public int type') type: number = WindowParams.TYPE_APPLICATION;
  @java('public int format') format = -1;
  @java('public float alpha') alpha = 1;
  @java('public int flags') flags = 0;
  @java('public float dimAmount') dimAmount = 1;
  @java('public int windowAnimations') windowAnimations = 0;
  @java('public int softInputMode') softInputMode = 0;

  override width = MATCH_PARENT;
  override height = MATCH_PARENT;

  @java('public LayoutParams()')
  init(): void {}

  @java('public LayoutParams(int width, int height, int type, int flags, int format)')
  initInFull(width: number, height: number, type: number, flags: number, format: number): void {
    Object.assign(this, { width, height, type, flags, format });
  }

  @java('public final int copyFrom(WindowManager.LayoutParams other)')
  copyWindowParams(other: WindowParams): number {
    Object.assign(this, other);
    return 0;
  }

  hasFlag(flag: number): boolean {
    return (this.flags & flag) !== 0;
  }
}
