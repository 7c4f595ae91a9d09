import type { Context } from '../../content/context';
import { ContextThemeWrapper } from '../../content/context-theme-wrapper';
import { ColorDrawable } from '../../graphics/drawable/color-drawable';
import { createParams, MATCH_PARENT } from '../../view/layout-params';
import { createView } from '../../view/view';
import { LinearLayoutParams } from '../../widget/layouts/linear-layout-params';
import { CompatToolbar, PlatformToolbar, type Toolbar } from './toolbar';

const ELEVATION = 4;

/** The action bar that a theme asks for. */
export function createActionBarView(context: Context, isCompat: boolean): Toolbar {
  const theme = context.getTheme().attributes;
  const style = theme.style('actionBarStyle');
  const barContext = ContextThemeWrapper.of(context, theme.resourceId('actionBarTheme'));
  const toolbar = createView<Toolbar>(isCompat ? CompatToolbar : PlatformToolbar, barContext);
  toolbar.isHoloBar = theme.has('windowContentOverlay');
  toolbar.popupContext = context;
  toolbar.setBackground(style?.drawable('background') ?? ColorDrawable.of(theme.color('colorPrimary', 0)));
  toolbar.setElevation(style?.dimension('elevation', ELEVATION) ?? ELEVATION);
  toolbar.setLayoutParams(createParams(LinearLayoutParams, MATCH_PARENT, theme.dimension('actionBarSize', 0)));
  return toolbar;
}
