// The colours of the controls that are drawn from shapes here.
import type { Context } from '../content/context';
import type { Argb } from '../frame/picture';

const TEAL = 0xff008577 | 0;
const BLACK = 0xff000000 | 0;

export function accentColor(context: Context): Argb {
  const { attributes } = context.getTheme();
  return attributes.color('colorControlActivated', attributes.color('colorAccent', TEAL));
}

export function foregroundColor(context: Context): Argb {
  return context.getTheme().attributes.color('colorForeground', BLACK);
}
