import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import type { Context } from '../../content/context';
import { ContextThemeWrapper } from '../../content/context-theme-wrapper';
import { TruncateAt } from '../../text/text-utils';
import { Gravity } from '../../view/gravity';
import { createParams, MATCH_PARENT, WRAP_CONTENT } from '../../view/layout-params';
import { createView } from '../../view/view';
import { GONE, VISIBLE } from '../../view/visibility';
import { LinearLayout, LinearLayoutParams } from '../../widget/layouts/linear-layout';
import { TextView } from '../../widget/text-view';
import type { Menu } from '../menu/menu';
import { ActionMenuView } from './action-menu-view';
import { IconButton, toolbarIcon } from './icon-button';

const CLOSE_BUTTON_WIDTH = 56;
const TITLE_INSET = 16;
const ELEVATION = 4;

type Line = 'title' | 'subtitle';

/** What an action mode shows: a button that ends it, its titles and its menu. */
export class ActionModeBar extends LinearLayout {
  private lines!: Record<Line, TextView>;
  private menuView!: ActionMenuView;

  static of(windowContext: Context, onClose: () => void): ActionModeBar {
    const context = ContextThemeWrapper.of(
      windowContext,
      windowContext.getTheme().attributes.resourceId('actionBarTheme'),
    );
    const bar = createView(ActionModeBar, context);
    bar.setBackgroundColor(context.getTheme().attributes.color('colorBackground', 0));
    bar.setElevation(ELEVATION);
    bar.setGravity(Gravity.CENTER_VERTICAL);
    // Touches must not reach what lies under it.
    bar.setLongClickable(true);
    bar.addViewWithSize(
      IconButton.of(context, toolbarIcon(context, 'up_arrow'), 'Done', onClose),
      CLOSE_BUTTON_WIDTH,
      MATCH_PARENT,
    );
    bar.addTitles();
    bar.menuView = createView(ActionMenuView, context);
    bar.menuView.popupContext = windowContext;
    bar.addViewWithSize(bar.menuView, WRAP_CONTENT, MATCH_PARENT);
    return bar;
  }

  showLine(line: Line, text: CharSequenceValue | null): void {
    this.lines[line].setText(text);
    this.lines[line].setVisibility(text ? VISIBLE : GONE);
  }

  showMenu(menu: Menu): void {
    this.menuView.show(menu, () => {});
  }

  private addTitles(): void {
    const titles = createView(LinearLayout, this.context);
    titles.setOrientation(LinearLayout.VERTICAL);
    titles.setPadding(TITLE_INSET, 0, 0, 0);
    this.lines = { title: this.addLine(titles, 'title'), subtitle: this.addLine(titles, 'subtitle') };
    this.addViewWithParams(titles, Object.assign(createParams(LinearLayoutParams, 0, WRAP_CONTENT), { weight: 1 }));
  }

  private addLine(titles: LinearLayout, line: Line): TextView {
    const theme = this.context.getTheme().attributes;
    const appearance = theme.style('actionBarStyle')?.resourceId(`${line}TextStyle`);
    const label = createView(TextView, this.context);
    if (appearance) label.setTextAppearance(appearance);
    label.setTextColors(theme.colors(line === 'title' ? 'textColorPrimary' : 'textColorSecondary'));
    label.setSingleLine();
    label.setEllipsize(TruncateAt.END);
    label.setVisibility(GONE);
    titles.addView(label);
    return label;
  }
}
