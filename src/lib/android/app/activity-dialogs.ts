import { java } from '../../java/runtime/core/declare';
import { IllegalArgumentException } from '../../java/runtime/lang/exceptions';
import type { Bundle } from '../os/bundle';
import { SparseArray } from '../util/sparse-array';
import type { Activity } from './activity';
import { ActivityMenus } from './activity-menus';
import type { Dialog } from './dialog/dialog';

const STATES_KEY = 'android:savedDialogs';
const ARGUMENTS_KEY = 'android:dialog_args';

interface NumberedDialog {
  readonly dialog: Dialog;
  readonly args: Bundle | null;
}

/** The layer of Activity that keeps dialogs by number, which is how they outlived a rotation before fragments. */
export abstract class ActivityDialogs extends ActivityMenus {
  private readonly dialogs = new Map<number, NumberedDialog>();

  @java('protected Dialog onCreateDialog(int id)')
  onCreateDialog(_id: number): Dialog | null {
    return null;
  }

  @java('protected Dialog onCreateDialog(int id, Bundle args)')
  onCreateDialogWithArguments(id: number, _args: Bundle | null): Dialog | null {
    return this.onCreateDialog(id);
  }

  @java('protected void onPrepareDialog(int id, Dialog dialog)')
  onPrepareDialog(_id: number, dialog: Dialog | null): void {
    dialog?.setOwnerActivity(this as unknown as Activity);
  }

  @java('protected void onPrepareDialog(int id, Dialog dialog, Bundle args)')
  onPrepareDialogWithArguments(id: number, dialog: Dialog | null, _args: Bundle | null): void {
    this.onPrepareDialog(id, dialog);
  }

  @java('public final void showDialog(int id)')
  @java('public final boolean showDialog(int id, Bundle args)')
  showDialog(id: number, args: Bundle | null = null): boolean {
    const dialog = this.prepareDialog(id, args);
    dialog?.show();
    return dialog !== null;
  }

  @java('public final void dismissDialog(int id)')
  dismissDialog(id: number): void {
    const known = this.dialogs.get(id);
    if (!known) throw new IllegalArgumentException(`no dialog with id ${id} was ever shown via Activity#showDialog`);
    known.dialog.dismiss();
  }

  @java('public final void removeDialog(int id)')
  removeDialog(id: number): void {
    this.dialogs.get(id)?.dialog.dismiss();
    this.dialogs.delete(id);
  }

  saveDialogs(state: Bundle): void {
    if (this.dialogs.size === 0) return;
    const states = new SparseArray<Bundle>();
    for (const [id, { dialog, args }] of this.dialogs) {
      const saved = dialog.onSaveInstanceState();
      saved?.put(ARGUMENTS_KEY, args);
      states.put(id, saved);
    }
    state.put(STATES_KEY, states);
  }

  restoreDialogs(state: Bundle): void {
    const states = state.get(STATES_KEY);
    if (!(states instanceof SparseArray)) return;
    for (let index = 0; index < states.size(); index++) {
      const saved = states.valueAt(index) as Bundle | null;
      if (!saved) continue;
      this.prepareDialog(states.keyAt(index), saved.get(ARGUMENTS_KEY) as Bundle | null)?.onRestoreInstanceState(saved);
    }
  }

  override onDestroy(): void {
    for (const { dialog } of this.dialogs.values()) dialog.dismiss();
    this.dialogs.clear();
    super.onDestroy();
  }

  private prepareDialog(id: number, args: Bundle | null): Dialog | null {
    const dialog = this.dialogs.get(id)?.dialog ?? this.onCreateDialogWithArguments(id, args);
    if (!dialog) return null;
    dialog.create();
    this.dialogs.set(id, { dialog, args });
    this.onPrepareDialogWithArguments(id, dialog, args);
    return dialog;
  }
}
