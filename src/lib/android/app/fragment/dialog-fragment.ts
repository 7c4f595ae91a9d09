import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { IllegalStateException } from '../../../java/runtime/lang/exceptions';
import type { Context } from '../../content/context';
import type { Bundle } from '../../os/bundle';
import { LayoutInflater } from '../../view/layout-inflater';
import { Dialog } from '../dialog/dialog';
import { Window } from '../window/window';
import { CompatFragment, PlatformFragment, type Fragment } from './fragment';
import type { FragmentManager } from './fragment-manager';
import type { FragmentTransaction } from './fragment-transaction';

const Style = { normal: 0, noTitle: 1 } as const;
const DIALOG_STATE = 'android:savedDialogState';
const STYLE = 'android:style';
const THEME = 'android:theme';
const CANCELABLE = 'android:cancelable';
const ON_BACK_STACK = 'android:onBackStack';

interface DialogHolder {
  getDialog(): Dialog | null;
  getTheme(): number;
  show(manager: FragmentManager | null, tag: string | null): void;
  onCreateDialog(savedState: Bundle | null): Dialog | null;
}

/** The same class is built on each of the two kinds of Fragment. */
function dialogFragmentOn(Base: new () => Fragment): new () => Fragment & DialogHolder {
  class DialogFragment extends Base {
    @constant static readonly STYLE_NORMAL = Style.normal;
    @constant static readonly STYLE_NO_TITLE = Style.noTitle;

    private dialog: Dialog | null = null;
    private style: number = Style.normal;
    private theme = 0;
    private cancelable = true;
    private showsDialog = true;
    private isOnBackStack = false;
    private isDismissed = false;
    /** The dialog is going because the fragment is, so its dismissal must not remove the fragment. */
    private isClosingItself = false;

    @java('public void show(FragmentManager manager, String tag)')
    show(manager: FragmentManager | null, tag: string | null): void {
      this.showIn(requireNonNull(manager).beginTransaction().setReorderingAllowed(true), tag);
    }

    @java('public int show(FragmentTransaction transaction, String tag)')
    showIn(transaction: FragmentTransaction, tag: string | null): number {
      this.isDismissed = false;
      this.isClosingItself = false;
      this.isOnBackStack = transaction.backStackEntry !== undefined;
      return transaction.addWithoutContainer(this, tag).commit();
    }

    @java('public void dismiss()')
    dismiss(): void {
      this.close({ mayLoseState: false, isReported: false });
    }

    @java('public void dismissAllowingStateLoss()')
    dismissAllowingStateLoss(): void {
      this.close({ mayLoseState: true, isReported: false });
    }

    @java('public Dialog getDialog()')
    getDialog(): Dialog | null {
      return this.dialog;
    }

    @java('public void setStyle(int style, int theme)')
    setStyle(style: number, theme: number): void {
      this.style = style;
      this.theme = theme || this.theme;
    }

    @java('public int getTheme()')
    getTheme(): number {
      return this.theme;
    }

    @java('public boolean isCancelable()')
    isCancelable(): boolean {
      return this.cancelable;
    }

    @java('public void setCancelable(boolean cancelable)')
    setCancelable(cancelable: boolean): void {
      this.cancelable = cancelable;
      this.dialog?.setCancelable(cancelable);
    }

    @java('public boolean getShowsDialog()')
    getShowsDialog(): boolean {
      return this.showsDialog;
    }

    @java('public void setShowsDialog(boolean showsDialog)')
    setShowsDialog(showsDialog: boolean): void {
      this.showsDialog = showsDialog;
    }

    @java('public Dialog onCreateDialog(Bundle savedInstanceState)')
    onCreateDialog(_savedState: Bundle | null): Dialog | null {
      const dialog = new Dialog();
      dialog.initDialog(this.attachedActivity(), this.getTheme());
      return dialog;
    }

    @java('public void onCancel(DialogInterface dialog)')
    onCancel(_dialog: Dialog): void {}

    @java('public void onDismiss(DialogInterface dialog)')
    onDismiss(_dialog: Dialog): void {
      if (!this.isClosingItself) this.close({ mayLoseState: true, isReported: true });
    }

    override onAttach(context: Context): void {
      super.onAttach(context);
      this.isDismissed = false;
    }

    override onCreate(savedState: Bundle | null): void {
      super.onCreate(savedState);
      this.showsDialog = this.record?.containerId === 0;
      if (!savedState) return;
      this.setStyle(savedState.getInt(STYLE), savedState.getInt(THEME));
      this.cancelable = savedState.getBoolean(CANCELABLE, true);
      this.isOnBackStack = savedState.getBoolean(ON_BACK_STACK);
    }

    override prepareInflater(savedState: Bundle | null): LayoutInflater {
      if (!this.showsDialog) return super.prepareInflater(savedState);
      const dialog = requireNonNull(this.onCreateDialog(savedState));
      this.dialog = dialog;
      if (this.style !== Style.normal) dialog.requestWindowFeature(Window.FEATURE_NO_TITLE);
      dialog.setCancelable(this.cancelable);
      this.takeOverListeners(dialog);
      return LayoutInflater.from(dialog.getContext());
    }

    /** AndroidX silently replaces the app's listeners, where the platform refuses them. */
    private takeOverListeners(dialog: Dialog): void {
      if (this.flavor === 'platform' && dialog.hasCancelOrDismissListener) {
        throw new IllegalStateException("You can not set Dialog's OnCancelListener or OnDismissListener");
      }
      dialog.setOnCancelListener(this);
      dialog.setOnDismissListener(this);
    }

    override adoptView(savedState: Bundle | null): void {
      const view = this.getView();
      if (view && this.dialog) {
        if (view.parent) throw new IllegalStateException('DialogFragment can not be attached to a container view');
        this.dialog.setContent(view);
      }
      const dialogState = savedState?.getBundle(DIALOG_STATE);
      if (dialogState) this.dialog?.onRestoreInstanceState(dialogState);
    }

    override onStart(): void {
      super.onStart();
      if (this.dialog) this.isClosingItself = false;
      this.dialog?.show();
    }

    override onStop(): void {
      super.onStop();
      this.dialog?.hide();
    }

    override onSaveInstanceState(state: Bundle): void {
      if (this.dialog) state.putBundle(DIALOG_STATE, this.dialog.onSaveInstanceState());
      state.putInt(STYLE, this.style);
      state.putInt(THEME, this.theme);
      state.putBoolean(CANCELABLE, this.cancelable);
      state.putBoolean(ON_BACK_STACK, this.isOnBackStack);
    }

    override onDestroyView(): void {
      super.onDestroyView();
      this.dismissDialog({ isReported: this.isDismissed });
      this.dialog = null;
    }

    private close({ mayLoseState, isReported }: { mayLoseState: boolean; isReported: boolean }): void {
      if (this.isDismissed) return;
      this.isDismissed = true;
      this.dismissDialog({ isReported });
      const manager = this.required(this.getFragmentManager(), 'not associated with a fragment manager.');
      if (this.isOnBackStack) return manager.popBackStack();
      const removal = manager.beginTransaction().setReorderingAllowed(true).remove(this);
      if (mayLoseState) removal.commitAllowingStateLoss();
      else removal.commit();
    }

    /** The platform lets the dialog post `onDismiss`. AndroidX calls it at once. */
    private dismissDialog({ isReported }: { isReported: boolean }): void {
      const { dialog } = this;
      this.isClosingItself = true;
      if (this.flavor === 'platform') return dialog?.dismiss();
      dialog?.setOnDismissListener(null);
      dialog?.dismiss();
      if (dialog && !isReported) this.onDismiss(dialog);
    }
  }
  return DialogFragment;
}

const SUPERTYPES = 'extends Fragment implements DialogInterface.OnCancelListener, DialogInterface.OnDismissListener';

@javaClass(`public class android.app.DialogFragment ${SUPERTYPES}`, { constructors: 'default' })
export class PlatformDialogFragment extends dialogFragmentOn(PlatformFragment) {}

@javaClass(`public class androidx.fragment.app.DialogFragment ${SUPERTYPES}`, { constructors: 'inherited' })
export class CompatDialogFragment extends dialogFragmentOn(CompatFragment) {
  @java('public final Dialog requireDialog()')
  requireDialog(): Dialog {
    const dialog = this.getDialog();
    if (!dialog) throw new IllegalStateException(`DialogFragment ${this} does not have a Dialog.`);
    return dialog;
  }
}

@javaClass('public class androidx.appcompat.app.AppCompatDialogFragment extends androidx.fragment.app.DialogFragment', {
  constructors: 'inherited',
})
export class AppCompatDialogFragment extends CompatDialogFragment {}
