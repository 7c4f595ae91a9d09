import { constant, javaClass } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { KeyEvent } from '../../view/key-event';

@javaClass('public interface android.content.DialogInterface', {
  abstract: { cancel: 'void cancel()', dismiss: 'void dismiss()' },
})
export abstract class DialogInterface extends JavaObject {
  @constant static readonly BUTTON_POSITIVE: number = -1;
  @constant static readonly BUTTON_NEGATIVE: number = -2;
  @constant static readonly BUTTON_NEUTRAL: number = -3;
  @constant static readonly BUTTON1: number = -1;
  @constant static readonly BUTTON2: number = -2;
  @constant static readonly BUTTON3: number = -3;

  abstract cancel(): void;
  abstract dismiss(): void;
}

@javaClass('public interface android.content.DialogInterface$OnClickListener', {
  abstract: { onDialogClick: 'void onClick(DialogInterface dialog, int which)' },
})
export abstract class OnDialogClickListener extends JavaObject {
  abstract onDialogClick(dialog: DialogInterface, which: number): void;
}

@javaClass('public interface android.content.DialogInterface$OnMultiChoiceClickListener', {
  abstract: { onMultiChoiceClick: 'void onClick(DialogInterface dialog, int which, boolean isChecked)' },
})
export abstract class OnMultiChoiceClickListener extends JavaObject {
  abstract onMultiChoiceClick(dialog: DialogInterface, which: number, isChecked: boolean): void;
}

@javaClass('public interface android.content.DialogInterface$OnShowListener', {
  abstract: { onShow: 'void onShow(DialogInterface dialog)' },
})
export abstract class OnShowListener extends JavaObject {
  abstract onShow(dialog: DialogInterface): void;
}

@javaClass('public interface android.content.DialogInterface$OnCancelListener', {
  abstract: { onCancel: 'void onCancel(DialogInterface dialog)' },
})
export abstract class OnCancelListener extends JavaObject {
  abstract onCancel(dialog: DialogInterface): void;
}

@javaClass('public interface android.content.DialogInterface$OnDismissListener', {
  abstract: { onDismiss: 'void onDismiss(DialogInterface dialog)' },
})
export abstract class OnDismissListener extends JavaObject {
  abstract onDismiss(dialog: DialogInterface): void;
}

@javaClass('public interface android.content.DialogInterface$OnKeyListener', {
  abstract: { onDialogKey: 'boolean onKey(DialogInterface dialog, int keyCode, KeyEvent event)' },
})
export abstract class OnDialogKeyListener extends JavaObject {
  abstract onDialogKey(dialog: DialogInterface, keyCode: number, event: KeyEvent): boolean;
}
