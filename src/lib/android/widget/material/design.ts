// The Material library's widgets have three looks, and the app's theme decides which.
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import type { AttributeName } from '../../../resources/model/names';
import type { Context } from '../../content/context';
import type { Argb } from '../../frame/picture';

export type Design = 'compat' | 'material2' | 'material3';

export function designOf(context: Context): Design {
  const { attributes } = context.getTheme();
  if (attributes.has('app:textAppearanceLabelLarge')) return 'material3';
  return attributes.has('app:materialButtonStyle') ? 'material2' : 'compat';
}

export function themeColor(context: Context, name: AttributeName): Argb {
  return context.getTheme().attributes.color(name, 0);
}

export function requireTheme(context: Context, library: 'AppCompat' | 'MaterialComponents'): void {
  const mark = library === 'AppCompat' ? 'app:colorPrimary' : 'app:colorPrimaryVariant';
  if (context.getTheme().attributes.has(mark)) return;
  throw new IllegalArgumentException(
    `The style on this component requires your app theme to be Theme.${library} (or a descendant).`,
  );
}
