import { java, javaClass, OWN_TYPE } from '../../../java/runtime/core/declare';
import { libraryClasses } from '../../../java/runtime/core/library';
import type { JavaClass } from '../../../java/runtime/core/values';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import type { Context } from '../../content/context';
import { ContextThemeWrapper } from '../../content/context-theme-wrapper';
import type { Drawable } from '../../graphics/drawable/drawable';
import { InsetDrawable } from '../../graphics/drawable/inset-drawable';
import { display } from '../../system/display';
import type { Alert } from './alert/alert-layer';
import { chained } from './alert/list-builder';
import { CompatAlertBuilder } from './compat-alert-dialog';
import { dialogStyle } from './dialog';

const CLASS_NAME = 'com.google.android.material.dialog.MaterialAlertDialogBuilder';
const MARGINS = { side: 24, top: 80 };

function requireMaterialTheme(context: Context): void {
  const { attributes } = context.getTheme();
  if (!attributes.has('app:colorPrimary')) {
    throw new IllegalArgumentException(
      'The style on this component requires your app theme to be Theme.AppCompat (or a descendant).',
    );
  }
  if (attributes.has('app:colorSurface')) return;
  throw new IllegalArgumentException(
    `${CLASS_NAME} requires a value for the ${context.getPackageName()}:attr/colorSurface attribute to be set in ` +
      'your app theme. You can either set the attribute in your theme or update your theme to inherit from ' +
      'Theme.MaterialComponents (or a descendant).',
  );
}

/** Declares the inherited chained methods again, so that they return this builder's own type. */
function narrowsChainedMethods(builder: JavaClass): void {
  for (const { signature, key } of libraryClasses.get('androidx.appcompat.app.AlertDialog$Builder')!.members) {
    if (signature.includes(OWN_TYPE)) java(signature)(builder.prototype, key);
  }
}

@javaClass(`public class ${CLASS_NAME} extends androidx.appcompat.app.AlertDialog.Builder`)
@narrowsChainedMethods
export class MaterialAlertBuilder extends CompatAlertBuilder {
  private background: Drawable | null = null;

  @java('public MaterialAlertDialogBuilder(Context context)')
  @java('public MaterialAlertDialogBuilder(Context context, int overrideThemeId)')
  override initBuilder(context: Context | null, styleId = 0): void {
    const overlay = dialogStyle(context, 0, 'app:materialAlertDialogTheme');
    super.initBuilder(ContextThemeWrapper.of(context!, overlay), styleId || overlay);
    requireMaterialTheme(this.context);
  }

  @chained('setBackground(Drawable background)')
  setBackground(background: Drawable | null): this {
    this.background = background;
    return this;
  }

  override create(): Alert {
    const dialog = super.create();
    const window = dialog.getWindow();
    const { attributes } = dialog.getContext().getTheme();
    const card = this.background ?? attributes.style('app:alertDialogStyle')?.drawable('background') ?? null;
    const vertical = display().isLandscape ? MARGINS.side : MARGINS.top;
    const background = new InsetDrawable();
    background.initWithInsets(card, MARGINS.side, vertical, MARGINS.side, vertical);
    window.setBackgroundDrawable(background);
    window.isMarginOutside = true;
    return dialog;
  }
}
