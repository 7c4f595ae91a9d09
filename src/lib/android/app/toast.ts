import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { requireNonNull, requireReceiver } from '../../java/runtime/core/nulls';
import type { CharSequenceValue } from '../../java/runtime/lang/char-sequence';
import { IllegalArgumentException, IllegalStateException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import type { Context } from '../content/context';
import { Looper } from '../os/looper';
import { display } from '../system/display';
import { postToMain } from '../system/main-thread';
import { toastQueue, traceToast } from '../system/toast-queue';
import { systemLog, trace } from '../system/trace';
import { textsIn } from '../system/view-search';
import { WindowParams } from '../system/window-params';
import { windowStack } from '../system/window-stack';
import { Gravity } from '../view/gravity';
import { WRAP_CONTENT } from '../view/layout-params';
import type { View } from '../view/view';

const DEFAULT_Y_OFFSET = 48;

@javaClass('public abstract static class android.widget.Toast$Callback', { constructors: 'default' })
export class ToastCallback extends JavaObject {
  @java('public void onToastShown()')
  onToastShown(): void {}

  @java('public void onToastHidden()')
  onToastHidden(): void {}
}

@javaClass('public class android.widget.Toast')
export class Toast extends JavaObject {
  @constant static readonly LENGTH_SHORT = 0;
  @constant static readonly LENGTH_LONG = 1;

  private context!: Context;
  private packageName = '';
  private margins = { horizontal: 0, vertical: 0 };
  private text: CharSequenceValue | null = null;
  private view: View | null = null;
  private duration: number = Toast.LENGTH_SHORT;
  private callbacks: readonly ToastCallback[] = [];
  private readonly params = Object.assign(new WindowParams(), {
    width: WRAP_CONTENT,
    height: WRAP_CONTENT,
    gravity: Gravity.CENTER_HORIZONTAL | Gravity.BOTTOM,
    y: DEFAULT_Y_OFFSET,
  });

  @java('public Toast(Context context)')
  init(context: Context | null): void {
    requireNonNull(Looper.myLooper(), "Can't toast on a thread that has not called Looper.prepare()");
    this.context = requireReceiver(context, 'java.lang.String android.content.Context.getPackageName()');
    this.packageName = this.context.getPackageName();
    traceToast(this, 'made', typeof this.text === 'string' ? this.text : '');
  }

  @java('public static Toast makeText(Context context, CharSequence text, int duration)', { notesDroppedResult: true })
  static makeText(context: Context | null, text: CharSequenceValue | null, duration: number): Toast {
    const toast = new Toast();
    toast.text = text;
    toast.init(context);
    toast.duration = duration;
    return toast;
  }

  @java('public static Toast makeText(Context context, int textId, int duration)', { notesDroppedResult: true })
  static makeTextFromResource(context: Context | null, textId: number, duration: number): Toast {
    const owner = requireReceiver(context, 'android.content.res.Resources android.content.Context.getResources()');
    return Toast.makeText(owner, owner.getText(textId), duration);
  }

  noteDropped(): void {
    traceToast(this, 'dropped', typeof this.text === 'string' ? this.text : '');
  }

  @java('public void show()')
  show(): void {
    const { view, packageName } = this;
    if (!view && this.text === null) throw new IllegalStateException('You must either set a text or a view');
    const content = view ?? String(this.text);
    const isLong = this.duration === Toast.LENGTH_LONG;
    trace({ kind: 'toast', isLong, isCustom: view !== null, texts: view ? textsIn(view) : [String(content)] });
    toastQueue().enqueue({
      token: this,
      packageName,
      content,
      isLong,
      onShown: () => postToMain(() => this.appear(view)),
      onHidden: () => postToMain(() => this.disappear(view)),
    });
  }

  /** The system draws a text toast and so drops it at once. The app draws a custom one, so that takes a post. */
  @java('public void cancel()')
  cancel(): void {
    const withdraw = (): void => {
      trace({ kind: 'toast-cancel' });
      toastQueue().cancel(this);
    };
    if (this.view) postToMain(withdraw);
    else withdraw();
  }

  @java('public void setText(CharSequence text)')
  setText(text: CharSequenceValue | null): void {
    if (this.view) {
      throw new IllegalStateException(
        'Text provided for custom toast, remove previous setView() calls if you want a text toast instead.',
      );
    }
    this.text = text;
  }

  @java('public void setText(int textId)')
  setTextResource(textId: number): void {
    this.setText(this.context.getText(textId));
  }

  @java('public View getView()')
  getView(): View | null {
    return this.view;
  }

  @java('public void setView(View view)')
  setView(view: View | null): void {
    this.view = view;
  }

  @java('public int getDuration()')
  getDuration(): number {
    return this.duration;
  }

  @java('public void setDuration(int duration)')
  setDuration(duration: number): void {
    this.duration = duration;
  }

  @java('public void setGravity(int gravity, int xOffset, int yOffset)')
  setGravity(gravity: number, x: number, y: number): void {
    this.warnIfText('setGravity');
    Object.assign(this.params, { gravity, x, y });
  }

  @java('public int getGravity()')
  getGravity(): number {
    return this.params.gravity;
  }

  @java('public int getXOffset()')
  getXOffset(): number {
    return this.params.x;
  }

  @java('public int getYOffset()')
  getYOffset(): number {
    return this.params.y;
  }

  /** The margins are fractions of the screen. */
  @java('public void setMargin(float horizontalMargin, float verticalMargin)')
  setMargin(horizontal: number, vertical: number): void {
    this.warnIfText('setMargin');
    this.margins = { horizontal, vertical };
  }

  @java('public void addCallback(Toast.Callback callback)')
  addCallback(callback: ToastCallback | null): void {
    this.callbacks = [...this.callbacks, requireNonNull(callback)];
  }

  @java('public void removeCallback(Toast.Callback callback)')
  removeCallback(callback: ToastCallback | null): void {
    this.callbacks = this.callbacks.filter((other) => other !== callback);
  }

  private warnIfText(method: string): void {
    if (!this.view) systemLog('E', 'Toast', `${method}() shouldn't be called on text toasts, the values won't be used`);
  }

  private appear(view: View | null): void {
    if (view && !windowStack().rootOf(view)) {
      if (view.parent) throw new IllegalArgumentException(`View=${view} not attached to window manager`);
      const params = Object.assign(new WindowParams(), this.params);
      params.x += Math.trunc(this.margins.horizontal * display().width);
      params.y += Math.trunc(this.margins.vertical * display().height);
      windowStack().add(view, { kind: 'toast', params });
    }
    for (const callback of this.callbacks) callback.onToastShown();
  }

  private disappear(view: View | null): void {
    if (view && windowStack().rootOf(view)) windowStack().remove(view);
    for (const callback of this.callbacks) callback.onToastHidden();
  }
}
