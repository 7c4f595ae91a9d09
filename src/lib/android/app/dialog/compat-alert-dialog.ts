import { java, javaClass } from '../../../java/runtime/core/declare';
import type { Context } from '../../content/context';
import { AlertBuilder } from './alert/alert-builder';
import { withAlertLayer, type Alert } from './alert/alert-layer';
import { compatLayouts } from './alert/alert-layouts';
import { AppCompatDialog } from './app-compat-dialog';
import { dialogStyle } from './dialog';

@javaClass('public class androidx.appcompat.app.AlertDialog extends AppCompatDialog')
export class CompatAlertDialog extends withAlertLayer(AppCompatDialog, compatLayouts) {
  @java('protected AlertDialog(Context context)')
  @java('protected AlertDialog(Context context, int themeId)')
  override initDialog(context: Context | null, styleId = 0): void {
    super.initDialog(context, dialogStyle(context, styleId, 'app:alertDialogTheme'));
  }

  @java('protected AlertDialog(Context context, boolean cancelable, DialogInterface.OnCancelListener listener)')
  override initCancelable(...settings: Parameters<AppCompatDialog['initCancelable']>): void {
    super.initCancelable(...settings);
  }
}

@javaClass('public static class androidx.appcompat.app.AlertDialog$Builder')
export class CompatAlertBuilder extends AlertBuilder {
  @java('public Builder(Context context)')
  @java('public Builder(Context context, int themeId)')
  initBuilder(context: Context | null, styleId = 0): void {
    this.useStyle(context!, dialogStyle(context, styleId, 'app:alertDialogTheme'));
  }

  protected newDialog(): Alert {
    return new CompatAlertDialog();
  }
}
