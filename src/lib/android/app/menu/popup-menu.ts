import { java, javaClass } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';
import { Gravity } from '../../view/gravity';
import type { View } from '../../view/view';
import { Menu } from './menu';
import { MenuInflater } from './menu-inflater';
import type { MenuItemListener } from './menu-item';
import type { PopupFrame } from '../../widget/popup-frame';
import { showMenuPopup } from './menu-popup';

interface DismissListener {
  onMenuDismiss(menu: PopupMenu): void;
}

/** Declares a PopupMenu, with its two listeners, in one package. The platform and AppCompat each have their own. */
function popupMenuIn(packageName: string): (type: typeof PopupMenu) => void {
  const name = `${packageName}.PopupMenu`;
  return (type) => {
    for (const [listener, key, signature] of [
      ['OnMenuItemClickListener', 'onMenuItemClick', 'boolean onMenuItemClick(MenuItem item)'],
      ['OnDismissListener', 'onMenuDismiss', `void onDismiss(${name} menu)`],
    ]) {
      javaClass(`public interface ${name}$${listener}`, { abstract: { [key]: signature } })(
        class extends JavaObject {} as never,
      );
      java(`public void set${listener}(${name}.${listener} listener)`)(type.prototype, `set${listener}`);
    }
    java('public PopupMenu(Context context, View anchor)')(type.prototype, 'init');
    java('public PopupMenu(Context context, View anchor, int gravity)')(type.prototype, 'init');
    javaClass(`public class ${name}`)(type);
  };
}

class PopupMenu extends JavaObject {
  private menu!: Menu;
  private anchor!: View;
  private popup: PopupFrame | undefined;
  private itemListener: MenuItemListener | null = null;
  private dismissListener: DismissListener | null = null;

  init(context: Context, anchor: View): void {
    this.anchor = anchor;
    this.menu = new Menu(context, { onItemChosen: (item) => this.itemListener?.onMenuItemClick(item) ?? false });
  }

  setOnMenuItemClickListener(listener: MenuItemListener | null): void {
    this.itemListener = listener;
  }

  setOnDismissListener(listener: DismissListener | null): void {
    this.dismissListener = listener;
  }

  @java('public Menu getMenu()')
  getMenu(): Menu {
    return this.menu;
  }

  @java('public MenuInflater getMenuInflater()')
  getMenuInflater(): MenuInflater {
    return MenuInflater.of(this.menu.context, false);
  }

  @java('public void inflate(int menuId)')
  inflate(id: number): void {
    this.getMenuInflater().inflate(id, this.menu);
  }

  @java('public void show()')
  show(): void {
    const corner = new Int32Array(2);
    this.anchor.getLocationOnScreen(corner);
    this.popup ??= showMenuPopup(this.menu.context, {
      items: this.menu.visibleItems,
      gravity: Gravity.TOP | Gravity.START,
      x: corner[0],
      y: corner[1] + this.anchor.getHeight(),
      onDismiss: () => {
        this.popup = undefined;
        this.dismissListener?.onMenuDismiss(this);
      },
    });
  }

  @java('public void dismiss()')
  dismiss(): void {
    this.popup?.dismiss();
  }
}

@popupMenuIn('android.widget')
export class PlatformPopupMenu extends PopupMenu {}

@popupMenuIn('androidx.appcompat.widget')
export class CompatPopupMenu extends PopupMenu {}
