import type { CharSequenceValue } from '../../../../java/runtime/lang/char-sequence';
import { IllegalArgumentException } from '../../../../java/runtime/lang/exceptions';
import { View } from '../../../view/view';
import type { Button } from '../../../widget/button';
import { clickListener } from '../../menu/menu-popup';
import type { Dialog } from '../dialog';
import { DialogInterface, type OnDialogClickListener } from '../dialog-interface';
import { partOf } from '../parts';

const IDS = new Map([
  [DialogInterface.BUTTON_POSITIVE, 'button1'],
  [DialogInterface.BUTTON_NEGATIVE, 'button2'],
  [DialogInterface.BUTTON_NEUTRAL, 'button3'],
]);

export interface ButtonSetting {
  readonly text: CharSequenceValue | null;
  readonly listener: OnDialogClickListener | null;
}

/** An alert's three buttons, by their constants. Their views exist only once the dialog has been created. */
export class AlertButtons {
  private readonly settings = new Map<number, ButtonSetting>();
  private readonly views = new Map<number, Button>();

  constructor(private readonly dialog: Dialog) {}

  set(which: number, setting: ButtonSetting): void {
    if (!IDS.has(which)) throw new IllegalArgumentException('Button does not exist');
    this.settings.set(which, setting);
  }

  viewOf(which: number): Button | null {
    return this.views.get(which) ?? null;
  }

  /** Returns whether any button shows. */
  fill(panel: View): boolean {
    for (const [which, id] of IDS) {
      const button = partOf<Button>(panel, id);
      button.setText(this.settings.get(which)?.text ?? null);
      button.setVisibility(button.length() > 0 ? View.VISIBLE : View.GONE);
      button.setOnClickListener(clickListener(() => this.press(which)));
      this.views.set(which, button);
    }
    return [...this.views.values()].some((button) => button.isVisible);
  }

  /** The dismissal is posted right behind the listener, so nothing that the listener does can prevent it. */
  private press(which: number): void {
    const { dialog } = this;
    const listener = this.settings.get(which)?.listener;
    if (listener) dialog.post(() => listener.onDialogClick(dialog, which));
    dialog.post(() => dialog.dismiss());
  }
}
