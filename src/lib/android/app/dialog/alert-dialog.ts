import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import type { Context } from '../../content/context';
import { builtInId } from '../../r';
import { AlertBuilder } from './alert/alert-builder';
import { withAlertLayer, type Alert } from './alert/alert-layer';
import { PLATFORM_LAYOUTS } from './alert/alert-layouts';
import { Dialog, dialogStyle } from './dialog';
import { DialogInterface, type OnDialogClickListener } from './dialog-interface';

/** What the THEME constants stand for, from 1. */
const NUMBERED_THEMES = [
  'Theme.Dialog',
  'Theme.Holo.Dialog.Alert',
  'Theme.Holo.Light.Dialog.Alert',
  'Theme.DeviceDefault.Dialog.Alert',
  'Theme.DeviceDefault.Light.Dialog.Alert',
];

export function alertStyle(context: Context | null, styleId: number, attribute = 'alertDialogTheme'): number {
  const numbered = NUMBERED_THEMES[styleId - 1];
  return numbered ? builtInId(`android:style/${numbered}`) : dialogStyle(context, styleId, attribute);
}

@javaClass('public class android.app.AlertDialog extends Dialog')
export class AlertDialog extends withAlertLayer(Dialog, () => PLATFORM_LAYOUTS) {
  @constant static readonly THEME_TRADITIONAL = 1;
  @constant static readonly THEME_HOLO_DARK = 2;
  @constant static readonly THEME_HOLO_LIGHT = 3;
  @constant static readonly THEME_DEVICE_DEFAULT_DARK = 4;
  @constant static readonly THEME_DEVICE_DEFAULT_LIGHT = 5;

  @java('protected AlertDialog(Context context)')
  @java('protected AlertDialog(Context context, int themeId)')
  override initDialog(context: Context | null, styleId = 0): void {
    super.initDialog(context, alertStyle(context, styleId));
  }

  @java('protected AlertDialog(Context context, boolean cancelable, DialogInterface.OnCancelListener listener)')
  override initCancelable(...settings: Parameters<Dialog['initCancelable']>): void {
    super.initCancelable(...settings);
  }

  @java('public void setButton(CharSequence text, DialogInterface.OnClickListener listener)')
  setButton1(text: CharSequenceValue | null, listener: OnDialogClickListener | null): void {
    this.setButton(DialogInterface.BUTTON_POSITIVE, text, listener);
  }

  @java('public void setButton2(CharSequence text, DialogInterface.OnClickListener listener)')
  setButton2(text: CharSequenceValue | null, listener: OnDialogClickListener | null): void {
    this.setButton(DialogInterface.BUTTON_NEGATIVE, text, listener);
  }

  @java('public void setButton3(CharSequence text, DialogInterface.OnClickListener listener)')
  setButton3(text: CharSequenceValue | null, listener: OnDialogClickListener | null): void {
    this.setButton(DialogInterface.BUTTON_NEUTRAL, text, listener);
  }
}

@javaClass('public static class android.app.AlertDialog$Builder')
export class AlertDialogBuilder extends AlertBuilder {
  @java('public Builder(Context context)')
  @java('public Builder(Context context, int themeId)')
  initBuilder(context: Context | null, styleId = 0): void {
    this.useStyle(context!, alertStyle(context, styleId));
  }

  protected newDialog(): Alert {
    return new AlertDialog();
  }
}
