import { java, javaClass } from '../../../java/runtime/core/declare';
import { noEffect } from '../../../java/runtime/core/halt';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { Gravity } from '../../view/gravity';
import type { View } from '../../view/view';
import { Menu } from './menu';
import type { MenuItem } from './menu-item';
import { showMenuPopup } from './menu-popup';

@javaClass('public interface android.view.ContextMenu extends Menu')
export class ContextMenu extends Menu {
  header: CharSequenceValue | null = null;

  @java('default ContextMenu setHeaderTitle(CharSequence title)')
  setHeaderTitle(title: CharSequenceValue | null): ContextMenu {
    this.header = title;
    return this;
  }

  @java('default ContextMenu setHeaderTitle(int titleId)')
  setHeaderTitleResource(id: number): ContextMenu {
    return this.setHeaderTitle(this.context.getText(id));
  }

  @java('default ContextMenu setHeaderIcon(int iconId)')
  setHeaderIcon(): ContextMenu {
    noEffect('ContextMenu.setHeaderIcon');
    return this;
  }
}

/** The activity or dialog in whose window a context menu opens. */
export interface ContextMenuOwner {
  onContextItemSelected(item: MenuItem): boolean;
  onContextMenuClosed(menu: Menu): void;
}

/** Lets the view that was held, and each view around it, add items. Returns whether there was a menu to show. */
export function showContextMenu(held: View, owner: ContextMenuOwner): boolean {
  const context = held.getRootView().getContext();
  const menu = new ContextMenu(context, { onItemChosen: (item) => owner.onContextItemSelected(item) });
  for (let view: View | null = held; view; view = view.parent) {
    const info = view.getContextMenuInfo();
    view.contextMenuListener?.onCreateContextMenu(menu, view, info);
    menu.host.info ??= info;
  }

  const corner = new Int32Array(2);
  held.getLocationOnScreen(corner);
  const popup = showMenuPopup(context, {
    items: menu.visibleItems,
    header: menu.header,
    gravity: Gravity.TOP | Gravity.START,
    x: corner[0] + (held.getWidth() >> 1),
    y: corner[1] + (held.getHeight() >> 1),
    onDismiss: () => owner.onContextMenuClosed(menu),
  });
  return popup !== undefined;
}
