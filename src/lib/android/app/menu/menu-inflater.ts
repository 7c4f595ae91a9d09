import { java, javaClass } from '../../../java/runtime/core/declare';
import { notSimulated } from '../../../java/runtime/core/halt';
import { lambda } from '../../../java/runtime/core/lambda';
import { currentMachine } from '../../../java/runtime/core/machine';
import { typeInfoOf } from '../../../java/runtime/core/type-info';
import { ClassNotFoundException, RuntimeException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';
import { styledAttributes, type StyledAttributes } from '../../content/res/styled-attributes';
import { builtInId } from '../../r';
import { systemLog } from '../../system/trace';
import type { AttributeSet } from '../../util/attribute-set';
import { InflateException } from '../../content/res/exceptions';
import { constructView } from '../../view/layout-inflater-classes';
import { SubMenu, type Menu } from './menu';
import { MenuItemListener, type ItemDetails, type MenuItem } from './menu-item';

const SHARE_ICON = 'android:drawable/ic_menu_share';

@javaClass('public class android.view.MenuInflater')
export class MenuInflater extends JavaObject {
  private context!: Context;
  /** AppCompat reads `app:showAsAction` and ignores `android:showAsAction`. The platform does the reverse. */
  private prefix = '';

  static of(context: Context, isCompat: boolean): MenuInflater {
    return Object.assign(new MenuInflater(), { context, prefix: isCompat ? 'app:' : '' });
  }

  @java('public MenuInflater(Context context)')
  init(context: Context): void {
    this.context = context;
  }

  @java('public void inflate(int menuId, Menu menu)')
  inflate(id: number, menu: Menu): void {
    const root = this.context.getResources().xml(id);
    if (root.tag !== 'menu') throw new RuntimeException(`Expecting menu, got ${root.tag}`);
    this.addChildren(root, menu, {});
  }

  private addChildren(parent: AttributeSet, menu: Menu, group: Partial<ItemDetails>): void {
    for (const element of parent.children) {
      const attributes = styledAttributes(this.context, element);
      if (element.tag === 'group') this.addChildren(element, menu, readGroup(attributes));
      else if (element.tag === 'item') this.addItem(element, menu, group);
    }
  }

  private addItem(element: AttributeSet, menu: Menu, group: Partial<ItemDetails>): void {
    const attributes = styledAttributes(this.context, element);
    const provider = attributes.string(`${this.prefix}actionProviderClass`);
    if (provider !== null && !provider.endsWith('.widget.ShareActionProvider')) notSimulated(provider);
    const item = menu.addItem({
      ...group,
      id: attributes.resourceId('id'),
      order: attributes.integer('orderInCategory', group.order ?? 0),
      title: attributes.text('title'),
      icon: provider === null ? attributes.drawable('icon') : this.context.getDrawable(builtInId(SHARE_ICON)),
      shares: provider !== null,
      isVisible: attributes.boolean('visible', group.isVisible ?? true),
      isEnabled: attributes.boolean('enabled', group.isEnabled ?? true),
      isCheckable: attributes.boolean('checkable', group.isCheckable ?? false),
      isChecked: attributes.boolean('checked', false),
      showAsAction: attributes.integer(`${this.prefix}showAsAction`, 0),
    });
    this.addActionView(item, attributes, menu.context);
    const methodName = attributes.string('onClick');
    if (methodName !== null) item.setOnMenuItemClickListener(this.declaredListener(methodName));
    const subMenu = element.children.find(({ tag }) => tag === 'menu');
    if (subMenu) this.addChildren(subMenu, new SubMenu(menu, item), {});
  }

  /** Android only logs a class that it cannot find, and leaves the item with no view. */
  private addActionView(item: MenuItem, attributes: StyledAttributes, context: Context): void {
    const className = attributes.string(`${this.prefix}actionViewClass`);
    const layoutId = attributes.resourceId(`${this.prefix}actionLayout`);
    try {
      if (className !== null) item.setActionView(constructView(className, context, null, () => className));
      else if (layoutId !== 0) item.setActionLayout(layoutId);
    } catch (caught) {
      if (!(caught instanceof ClassNotFoundException)) throw caught;
      systemLog('W', 'MenuInflater', `Cannot instantiate class: ${className}`);
    }
  }

  private declaredListener(methodName: string): MenuItemListener {
    let owner = this.context;
    while (!typeInfoOf(owner).isApp && owner.wrapped) owner = owner.wrapped;
    const { binaryName } = typeInfoOf(owner);
    const method = currentMachine().program!.findClass(binaryName)?.findMethod(methodName, ['android.view.MenuItem']);
    if (!method)
      throw new InflateException(`Couldn't resolve menu item onClick handler ${methodName} in class ${binaryName}`);
    return lambda(MenuItemListener, 'onMenuItemClick', (item) => method.invoke(owner, item) !== false);
  }
}

function readGroup(attributes: StyledAttributes): Partial<ItemDetails> {
  const checking = attributes.enumName('checkableBehavior') ?? 'none';
  return {
    group: attributes.resourceId('id'),
    order: attributes.integer('orderInCategory', 0),
    isVisible: attributes.boolean('visible', true),
    isEnabled: attributes.boolean('enabled', true),
    isCheckable: checking !== 'none',
    isExclusive: checking === 'single',
  };
}
