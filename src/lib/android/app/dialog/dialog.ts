import { java, javaClass } from '../../../java/runtime/core/declare';
import { requireReceiver } from '../../../java/runtime/core/nulls';
import { typeInfoOf } from '../../../java/runtime/core/type-info';
import type { Context } from '../../content/context';
import { ContextThemeWrapper } from '../../content/context-theme-wrapper';
import { Bundle } from '../../os/bundle';
import { requireLooper } from '../../os/handler';
import { Looper } from '../../os/looper';
import { uptime } from '../../system/clock';
import { windowStack } from '../../system/window-stack';
import { SparseArray } from '../../util/sparse-array';
import type { SavedStates } from '../../view/layers/view-saving';
import { View } from '../../view/view';
import { Activity } from '../activity';
import { Window } from '../window/window';
import { BadTokenException } from '../window/window-manager';
import type { OnCancelListener, OnDismissListener, OnShowListener } from './dialog-interface';
import { showContextMenu } from '../menu/context-menu';
import { DialogWindow } from './dialog-window';

const FIRST_RESOURCE_ID = 0x01000000;
const SHOWING_KEY = 'android:dialogShowing';
const VIEW_STATES_KEY = 'android:dialogHierarchy';

/** The style that a dialog lays over its context's theme: the one asked for, or the one that an attribute names. */
export function dialogStyle(context: Context | null, styleId: number, attribute: string): number {
  const base = requireReceiver(context, 'android.content.res.Resources$Theme android.content.Context.getTheme()');
  return styleId < FIRST_RESOURCE_ID ? base.getTheme().attributes.resourceId(attribute, 0) : styleId;
}

/** A window above an activity. Its listeners are always posted, so they run after the call that caused them. */
@javaClass('public class android.app.Dialog implements DialogInterface, View.OnCreateContextMenuListener')
export class Dialog extends DialogWindow {
  private cancelListener: OnCancelListener | null = null;
  private dismissListener: OnDismissListener | null = null;
  private showListener: OnShowListener | null = null;
  /** That of the thread which made the dialog. */
  private looper!: Looper;
  private ownerActivity: Activity | null = null;
  private hasBeenCreated = false;
  private isOpen = false;
  private isCancelled = false;

  @java('public Dialog(Context context)')
  @java('public Dialog(Context context, int themeId)')
  initDialog(context: Context | null, styleId = 0): void {
    this.looper = requireLooper();
    this.window = new Window(ContextThemeWrapper.of(context!, dialogStyle(context, styleId, 'dialogTheme')), this);
  }

  @java('protected Dialog(Context context, boolean cancelable, DialogInterface.OnCancelListener cancelListener)')
  initCancelable(context: Context | null, isCancelable: boolean, listener: OnCancelListener | null): void {
    this.initDialog(context);
    this.isCancelable = isCancelable;
    this.cancelListener = listener;
  }

  get hasCancelOrDismissListener(): boolean {
    return this.cancelListener !== null || this.dismissListener !== null;
  }

  @java('public final void setOwnerActivity(Activity activity)')
  setOwnerActivity(activity: Activity | null): void {
    this.ownerActivity = activity;
  }

  @java('public final Activity getOwnerActivity()')
  getOwnerActivity(): Activity | null {
    return this.ownerActivity;
  }

  @java('public void setOnShowListener(DialogInterface.OnShowListener listener)')
  setOnShowListener(listener: OnShowListener | null): void {
    this.showListener = listener;
  }

  @java('public void setOnCancelListener(DialogInterface.OnCancelListener listener)')
  setOnCancelListener(listener: OnCancelListener | null): void {
    this.cancelListener = listener;
  }

  @java('public void setOnDismissListener(DialogInterface.OnDismissListener listener)')
  setOnDismissListener(listener: OnDismissListener | null): void {
    this.dismissListener = listener;
  }

  @java('protected void onCreate(Bundle savedInstanceState)')
  onCreate(_savedState: Bundle | null): void {}

  @java('protected void onStart()')
  onStart(): void {}

  @java('protected void onStop()')
  onStop(): void {}

  @java('public void registerForContextMenu(View view)')
  registerForContextMenu(view: View): void {
    view.setOnCreateContextMenuListener(this);
  }

  @java('public void onCreateContextMenu(ContextMenu menu, View view, ContextMenu.ContextMenuInfo menuInfo)')
  onCreateContextMenu(): void {}

  @java('public boolean onContextItemSelected(MenuItem item)')
  onContextItemSelected(): boolean {
    return false;
  }

  @java('public void onContextMenuClosed(Menu menu)')
  onContextMenuClosed(): void {}

  @java('public boolean isShowing()')
  isShowing(): boolean {
    return this.isOpen && this.window.getDecorView().isVisible;
  }

  @java('public void create()')
  create(): void {
    this.createOnce(null);
  }

  @java('public void show()')
  show(): void {
    if (this.isOpen) return this.window.getDecorView().setVisibility(View.VISIBLE);
    this.isCancelled = false;
    this.createOnce(null);
    this.onStart();
    this.addWindow();
    this.isOpen = true;
    const listener = this.showListener;
    if (listener) this.post(() => listener.onShow(this));
  }

  @java('public void hide()')
  hide(): void {
    if (this.isOpen) this.window.getDecorView().setVisibility(View.GONE);
  }

  @java('public void cancel()')
  cancel(): void {
    const listener = this.cancelListener;
    if (listener && !this.isCancelled) {
      this.isCancelled = true;
      this.post(() => listener.onCancel(this));
    }
    this.dismiss();
  }

  /** Safe from any thread. */
  @java('public void dismiss()')
  dismiss(): void {
    if (Looper.myLooper() === this.looper) this.close();
    else this.post(() => this.close());
  }

  @java('public Bundle onSaveInstanceState()')
  onSaveInstanceState(): Bundle {
    const state = new Bundle();
    state.putBoolean(SHOWING_KEY, this.isOpen);
    if (!this.hasBeenCreated) return state;
    const viewStates: SavedStates = new SparseArray();
    this.window.contentView.saveHierarchyState(viewStates);
    state.put(VIEW_STATES_KEY, viewStates);
    return state;
  }

  @java('public void onRestoreInstanceState(Bundle savedInstanceState)')
  onRestoreInstanceState(state: Bundle): void {
    requireReceiver(state, 'android.os.Bundle android.os.Bundle.getBundle(java.lang.String)');
    const viewStates = state.get(VIEW_STATES_KEY);
    if (!(viewStates instanceof SparseArray)) return;
    this.createOnce(state);
    this.window.contentView.restoreHierarchyState(viewStates);
    if (state.getBoolean(SHOWING_KEY)) this.show();
  }

  /** Runs the action later, on the dialog's own thread. */
  post(run: () => void): void {
    this.looper.queue.add({ when: uptime(), token: run, run });
  }

  /** What a screen reader calls the dialog. */
  protected get spokenTitle(): string {
    return String(this.window.title ?? '');
  }

  private createOnce(savedState: Bundle | null): void {
    if (this.hasBeenCreated) return;
    this.onCreate(savedState);
    this.hasBeenCreated = true;
  }

  private addWindow(): void {
    const decor = this.window.getDecorView();
    const activity = livingActivityOf(this.getContext());
    this.window.name = String(this.window.title ?? '') || typeInfoOf(activity).simpleName;
    windowStack().add(decor, {
      kind: 'dialog',
      params: this.window.getAttributes(),
      owner: activity,
      source: this,
      showContextMenu: (view) => showContextMenu(view, this),
      title: () => this.spokenTitle,
      onFocusChange: (hasFocus) => this.onWindowFocusChanged(hasFocus),
    });
  }

  /** A leaked dialog still believes that it is open, so this is where dismissing it crashes. */
  private close(): void {
    if (!this.isOpen) return;
    try {
      windowStack().remove(this.window.getDecorView());
    } finally {
      this.isOpen = false;
      this.onStop();
      const listener = this.dismissListener;
      if (listener) this.post(() => listener.onDismiss(this));
    }
  }
}

/** The system gives a window only to an activity that it still knows. */
function livingActivityOf(context: Context): Activity {
  const activity = context.find(Activity);
  if (activity && !activity.hasBeenDestroyed) return activity;
  const token = activity ? `android.os.BinderProxy@${activity.hashCode().toString(16)}` : 'null';
  throw new BadTokenException(`Unable to add window -- token ${token} is not valid; is your activity running?`);
}
