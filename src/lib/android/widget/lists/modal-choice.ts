import { IllegalStateException } from '../../../java/runtime/lang/exceptions';
import type { Menu } from '../../app/menu/menu';
import type { MenuItem } from '../../app/menu/menu-item';
import { ActionModeCallback, type ActionMode } from '../../view/action-mode';
import type { ListChoosing } from './layers/list-choosing';
import type { MultiChoiceModeListener } from './listeners';

/** Ties a list's checks to an action mode: the first check starts it, and when either goes, so does the other. */
export class ModalChoice extends ActionModeCallback {
  listener: MultiChoiceModeListener | null = null;
  mode: ActionMode | null = null;

  constructor(private readonly list: ListChoosing) {
    super();
  }

  start(): void {
    this.mode ??= this.list.startActionMode(this);
  }

  reportCheck(position: number, id: bigint, isChecked: boolean): void {
    const { mode } = this;
    if (!mode) return;
    this.requireListener().onItemCheckedStateChanged(mode, position, id, isChecked);
    if (this.list.getCheckedItemCount() === 0) mode.finish();
  }

  onCreateActionMode(mode: ActionMode, menu: Menu): boolean {
    const isAccepted = this.requireListener().onCreateActionMode(mode, menu);
    if (isAccepted) this.list.setLongClickable(false);
    return isAccepted;
  }

  onPrepareActionMode(mode: ActionMode, menu: Menu): boolean {
    return this.requireListener().onPrepareActionMode(mode, menu);
  }

  onActionItemClicked(mode: ActionMode, item: MenuItem): boolean {
    return this.requireListener().onActionItemClicked(mode, item);
  }

  onDestroyActionMode(mode: ActionMode): void {
    this.requireListener().onDestroyActionMode(mode);
    this.mode = null;
    this.list.clearChoices();
    this.list.invalidateViews();
    this.list.setLongClickable(true);
  }

  private requireListener(): MultiChoiceModeListener {
    if (this.listener) return this.listener;
    throw new IllegalStateException(
      'AbsListView: attempted to start selection mode for CHOICE_MODE_MULTIPLE_MODAL but no choice mode callback was ' +
        'supplied. Call setMultiChoiceModeListener to set a callback.',
    );
  }
}
