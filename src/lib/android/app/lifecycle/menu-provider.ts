import { addsTo, java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { JavaObject } from '../../../java/runtime/lang/object';
import { ComponentActivity } from '../compat/component-activity';
import type { Menu } from '../menu/menu';
import type { MenuInflater } from '../menu/menu-inflater';
import type { MenuItem } from '../menu/menu-item';
import { LifeState, type Owner } from './lifecycle';

@javaClass('public interface androidx.core.view.MenuProvider', {
  abstract: {
    onCreateMenu: 'void onCreateMenu(Menu menu, MenuInflater inflater)',
    onMenuItemSelected: 'boolean onMenuItemSelected(MenuItem item)',
  },
})
export abstract class MenuProvider extends JavaObject {
  abstract onCreateMenu(menu: Menu, inflater: MenuInflater): void;
  abstract onMenuItemSelected(item: MenuItem): boolean;
}

@addsTo(ComponentActivity)
export class ProvidedMenus extends ComponentActivity {
  @java('public void addMenuProvider(MenuProvider provider)')
  addMenuProvider(provider: MenuProvider | null): void {
    this.menuProviders.add(requireNonNull(provider));
    this.invalidateOptionsMenu();
  }

  @java('public void addMenuProvider(MenuProvider provider, LifecycleOwner owner)')
  @java('public void addMenuProvider(MenuProvider provider, LifecycleOwner owner, Lifecycle.State state)')
  addOwnedMenuProvider(provider: MenuProvider, owner: Owner | null, least = LifeState.INITIALIZED): void {
    const lifecycle = requireNonNull(owner).getLifecycle();
    lifecycle.whileAtLeast(least, (isReached) =>
      isReached ? this.addMenuProvider(provider) : this.removeMenuProvider(provider),
    );
  }

  @java('public void removeMenuProvider(MenuProvider provider)')
  removeMenuProvider(provider: MenuProvider): void {
    this.menuProviders.delete(provider);
    this.invalidateOptionsMenu();
  }

  @java('public void invalidateMenu()')
  invalidateMenu(): void {
    this.invalidateOptionsMenu();
  }
}
