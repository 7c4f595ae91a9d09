import type { Context } from '../../content/context';
import { Typeface } from '../../graphics/typeface';
import { display } from '../../system/display';
import { Gravity } from '../../view/gravity';
import { createParams, MATCH_PARENT, WRAP_CONTENT } from '../../view/layout-params';
import { createView, type View } from '../../view/view';
import { LinearLayout } from '../../widget/layouts/linear-layout';
import { LinearLayoutParams, linearParamsOf } from '../../widget/layouts/linear-layout-params';
import { TextView } from '../../widget/text-view';
import type { Menu } from '../menu/menu';
import { MenuItem } from '../menu/menu-item';
import { clickListener, showMenuPopup } from '../menu/menu-popup';
import { IconButton, toolbarIcon } from './icon-button';

const ACTION_WIDTH = 48;
const OVERFLOW_WIDTH = 40;
const LABEL = { textSize: 14, padding: 12, disabledAlpha: 0.38 };
/** The overflow button counts as one. */
const MOST_BUTTONS = { portrait: 3, landscape: 5 };

/** The right end of a toolbar: the items that it has room for, and a button that opens the rest. */
export class ActionMenuView extends LinearLayout {
  /** The context in which the overflow's popup is themed. */
  popupContext!: Context;

  show(menu: Menu, onOpening: () => void): void {
    const actions = actionsOf(menu);
    const actionViews = actions.map(viewInPlaceOf);
    // An action view that stays keeps its place, and with that the focus.
    for (const child of [...this.children]) if (!actionViews.includes(child)) this.removeView(child);
    actions.forEach((item, index) => this.addAction(item, index));
    if (overflowOf(menu).length === 0) return;

    const icon = toolbarIcon(this.getContext(), 'overflow');
    const overflow = IconButton.of(this.getContext(), icon, 'More options', () => {
      const place = this.placeOnScreen();
      onOpening();
      showMenuPopup(this.popupContext, { items: overflowOf(menu), gravity: Gravity.TOP | Gravity.END, ...place });
    });
    this.addViewWithSize(overflow, OVERFLOW_WIDTH, MATCH_PARENT);
  }

  private placeOnScreen(): { x: number; y: number } {
    const inset = 4;
    const corner = new Int32Array(2);
    this.getLocationOnScreen(corner);
    return { x: display().width - corner[0] - this.getWidth() + inset, y: corner[1] + inset };
  }

  private addAction(item: MenuItem, index: number): void {
    const actionView = viewInPlaceOf(item);
    if (actionView?.parent === this) return;
    actionView?.parent?.removeView(actionView);
    const view = actionView ?? this.createButton(item);
    this.addViewAt(view, index);
    linearParamsOf(view).gravity = Gravity.CENTER_VERTICAL;
  }

  private createButton(item: MenuItem): View {
    const title = String(item.getTitle() ?? '');
    const choose = (): void => item.choose(this.popupContext);
    const icon = item.getIcon();
    const button = icon ? IconButton.of(this.getContext(), icon, title, choose) : this.createLabel(title, choose);
    button.setEnabled(item.isEnabled());
    if (!item.isEnabled()) button.setAlpha(LABEL.disabledAlpha);
    if (item.getItemId() > 0) button.setId(item.getItemId());
    button.setLayoutParams(createParams(LinearLayoutParams, icon ? ACTION_WIDTH : WRAP_CONTENT, MATCH_PARENT));
    return button;
  }

  private createLabel(title: string, onClick: () => void): TextView {
    const theme = this.getContext().getTheme().attributes;
    const label = createView(TextView, this.getContext());
    label.setText(title);
    label.setAllCaps(true);
    label.setTextSize(LABEL.textSize);
    label.setTypeface(Typeface.named('sans-serif-medium', Typeface.NORMAL));
    label.setTextColor(theme.color('textColorPrimary', 0));
    label.setGravity(Gravity.CENTER);
    label.setBackground(theme.drawable('selectableItemBackground'));
    label.setPadding(LABEL.padding, 0, LABEL.padding, 0);
    label.setOnClickListener(clickListener(onClick));
    return label;
  }
}

function viewInPlaceOf(item: MenuItem): View | null {
  return item.isCollapsible ? null : item.getActionView();
}

function overflowOf(menu: Menu): MenuItem[] {
  const actions = actionsOf(menu);
  return menu.visibleItems.filter((item) => !actions.includes(item) && item !== menu.expandedItem);
}

function actionsOf(menu: Menu): MenuItem[] {
  const items = menu.visibleItems.filter((item) => item !== menu.expandedItem);
  const required = items.filter((item) => item.wants(MenuItem.SHOW_AS_ACTION_ALWAYS));
  const hopeful = items.filter((item) => item.wants(MenuItem.SHOW_AS_ACTION_IF_ROOM));
  if (menu.expandedItem) return required;
  const slots = display().isLandscape ? MOST_BUTTONS.landscape : MOST_BUTTONS.portrait;
  const candidates = required.length + hopeful.length;
  const needsOverflow = candidates < items.length || candidates > slots;
  const admitted = hopeful.slice(0, Math.max(0, slots - required.length - Number(needsOverflow)));
  return items.filter((item) => required.includes(item) || admitted.includes(item));
}
