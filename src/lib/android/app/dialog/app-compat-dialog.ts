import { java, javaClass } from '../../../java/runtime/core/declare';
import type { Context } from '../../content/context';
import { requireCompatTheme } from '../compat/app-compat-activity';
import type { Window } from '../window/window';
import { Dialog, dialogStyle } from './dialog';

@javaClass('public class androidx.appcompat.app.AppCompatDialog extends Dialog')
export class AppCompatDialog extends Dialog {
  @java('public AppCompatDialog(Context context)')
  @java('public AppCompatDialog(Context context, int themeId)')
  override initDialog(context: Context | null, styleId = 0): void {
    super.initDialog(context, dialogStyle(context, styleId, 'app:dialogTheme'));
    this.window.isCompat = true;
  }

  @java('public boolean supportRequestWindowFeature(int feature)')
  supportRequestWindowFeature(feature: number): boolean {
    return this.requestWindowFeature(feature);
  }

  override windowFor(): Window {
    requireCompatTheme(this.getContext());
    return this.window;
  }
}
