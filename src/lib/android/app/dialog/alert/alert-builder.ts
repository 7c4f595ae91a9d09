import { java } from '../../../../java/runtime/core/declare';
import type { CharSequenceValue } from '../../../../java/runtime/lang/char-sequence';
import type { Context } from '../../../content/context';
import { ContextThemeWrapper } from '../../../content/context-theme-wrapper';
import type { Drawable } from '../../../graphics/drawable/drawable';
import type { View } from '../../../view/view';
import {
  DialogInterface,
  type OnCancelListener,
  type OnDialogClickListener,
  type OnDialogKeyListener,
  type OnDismissListener,
} from '../dialog-interface';
import { iconOf, themedIconOf, type Alert } from './alert-layer';
import { AlertList } from './alert-list';
import { chained, ListBuilder, ON_CLICK } from './list-builder';
import { describesList } from './list-settings';

/** Text, or the id of a string. */
type Label = CharSequenceValue | number | null;

/** The members of every AlertDialog.Builder. It only remembers the calls, and repeats them on each dialog it makes. */
export abstract class AlertBuilder extends ListBuilder {
  private styleId = 0;
  private isCancelable = true;
  private readonly settings: ((dialog: Alert) => void)[] = [];

  protected abstract newDialog(): Alert;

  protected useStyle(context: Context, styleId: number): void {
    this.styleId = styleId;
    this.context = ContextThemeWrapper.of(context, styleId);
  }

  @java('public Context getContext()')
  getContext(): Context {
    return this.context;
  }

  @chained('setTitle(CharSequence title)')
  setTitle(title: CharSequenceValue | null): this {
    return this.remember(({ content }) => content.setTitle(title));
  }

  @chained('setTitle(int titleId)')
  setTitleResource(id: number): this {
    return this.setTitle(this.context.getText(id));
  }

  @chained('setCustomTitle(View customTitleView)')
  setCustomTitle(view: View | null): this {
    return this.remember(({ content }) => (content.customTitle = view));
  }

  @chained('setMessage(CharSequence message)')
  setMessage(message: CharSequenceValue | null): this {
    return this.remember(({ content }) => content.setMessage(message));
  }

  @chained('setMessage(int messageId)')
  setMessageResource(id: number): this {
    return this.setMessage(this.context.getText(id));
  }

  @chained('setIcon(Drawable icon)')
  setIcon(icon: Drawable | null): this {
    return this.remember(({ content }) => content.setIcon(icon));
  }

  @chained('setIcon(int iconId)')
  setIconResource(id: number): this {
    return this.remember(({ content }) => content.setIcon(iconOf(this.context, id)));
  }

  @chained('setIconAttribute(int attrId)')
  setIconAttribute(attributeId: number): this {
    return this.setIcon(themedIconOf(this.context, attributeId));
  }

  @chained('setView(View view)')
  @chained('setView(int layoutId)')
  setView(view: View | number | null): this {
    return this.remember(({ content }) => (content.customView = view));
  }

  @chained(`setPositiveButton(CharSequence text, ${ON_CLICK})`)
  @chained(`setPositiveButton(int textId, ${ON_CLICK})`)
  setPositiveButton(label: Label, listener: OnDialogClickListener | null): this {
    return this.setButton(DialogInterface.BUTTON_POSITIVE, label, listener);
  }

  @chained(`setNegativeButton(CharSequence text, ${ON_CLICK})`)
  @chained(`setNegativeButton(int textId, ${ON_CLICK})`)
  setNegativeButton(label: Label, listener: OnDialogClickListener | null): this {
    return this.setButton(DialogInterface.BUTTON_NEGATIVE, label, listener);
  }

  @chained(`setNeutralButton(CharSequence text, ${ON_CLICK})`)
  @chained(`setNeutralButton(int textId, ${ON_CLICK})`)
  setNeutralButton(label: Label, listener: OnDialogClickListener | null): this {
    return this.setButton(DialogInterface.BUTTON_NEUTRAL, label, listener);
  }

  @chained('setCancelable(boolean cancelable)')
  setCancelable(isCancelable: boolean): this {
    this.isCancelable = isCancelable;
    return this;
  }

  @chained('setOnCancelListener(DialogInterface.OnCancelListener listener)')
  setOnCancelListener(listener: OnCancelListener | null): this {
    return this.remember((dialog) => dialog.setOnCancelListener(listener));
  }

  @chained('setOnDismissListener(DialogInterface.OnDismissListener listener)')
  setOnDismissListener(listener: OnDismissListener | null): this {
    return this.remember((dialog) => dialog.setOnDismissListener(listener));
  }

  @chained('setOnKeyListener(DialogInterface.OnKeyListener listener)')
  setOnKeyListener(listener: OnDialogKeyListener | null): this {
    return this.remember((dialog) => dialog.setOnKeyListener(listener));
  }

  /** Android has ignored it since the Material theme. */
  @java('public Builder setInverseBackgroundForced(boolean useInverseBackground)')
  setInverseBackgroundForced(): this {
    return this;
  }

  @java('public AlertDialog create()')
  create(): Alert {
    const dialog = this.newDialog();
    dialog.initDialog(this.context, this.styleId);
    for (const apply of this.settings) apply(dialog);
    if (describesList(this.list)) dialog.content.list = new AlertList(dialog, this.list, dialog.content.layouts);
    dialog.setCancelable(this.isCancelable);
    if (this.isCancelable) dialog.setCanceledOnTouchOutside(true);
    return dialog;
  }

  @java('public AlertDialog show()')
  show(): Alert {
    const dialog = this.create();
    dialog.show();
    return dialog;
  }

  private setButton(which: number, label: Label, listener: OnDialogClickListener | null): this {
    const text = typeof label === 'number' ? this.context.getText(label) : label;
    return this.remember((dialog) => dialog.setButton(which, text, listener));
  }

  private remember(setting: (dialog: Alert) => void): this {
    this.settings.push(setting);
    return this;
  }
}
