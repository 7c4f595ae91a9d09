import { java } from '../../java/runtime/core/declare';
import type { Reference } from '../../java/runtime/core/values';
import type { CharSequenceValue } from '../../java/runtime/lang/char-sequence';
import { IllegalStateException } from '../../java/runtime/lang/exceptions';
import type { Bundle } from '../os/bundle';
import { builtInId } from '../r';
import type { ActionMode, ActionModeCallback } from '../view/action-mode';
import type { View } from '../view/view';
import { PlatformActionBar, type ActionBar } from './action-bar/action-bar';
import type { Toolbar } from './action-bar/toolbar';
import { ActivityWindow } from './activity-window';
import type { FragmentHost } from './fragment/fragment-host';
import type { MenuProvider } from './lifecycle/menu-provider';
import { showContextMenu, type ContextMenu } from './menu/context-menu';
import { MenuInflater } from './menu/menu-inflater';
import type { Menu } from './menu/menu';
import { MenuItem } from './menu/menu-item';

/** The layer of Activity that has an action bar, an options menu and context menus. */
export abstract class ActivityMenus extends ActivityWindow {
  /** One for each flavour of fragment that this kind of activity can hold. */
  protected readonly fragmentHosts: FragmentHost[] = [];
  readonly menuProviders = new Set<MenuProvider>();
  private bar: ActionBar | undefined;
  private isMenuStale = false;

  abstract onNavigateUp(): boolean;
  protected abstract get hasParentActivity(): boolean;

  /** The theme's action bar, or the toolbar that the app put in its place. */
  protected get actionBar(): ActionBar | null {
    const window = this.windowFor('android.view.View android.view.Window.getDecorView()');
    window.getDecorView();
    if (!this.bar && window.actionBarView) this.adopt(window.actionBarView);
    return this.bar ?? null;
  }

  @java('public android.app.ActionBar getActionBar()')
  getActionBar(): ActionBar | null {
    return this.actionBar;
  }

  @java('public void setActionBar(android.widget.Toolbar toolbar)')
  setActionBar(toolbar: Toolbar | null): void {
    this.useToolbar(toolbar, 'FEATURE_ACTION_BAR and set android:windowActionBar');
  }

  override setTitle(title: CharSequenceValue | null): void {
    super.setTitle(title);
    this.bar?.toolbar.setWindowTitle(title);
  }

  override onPostCreate(savedState: Bundle | null): void {
    super.onPostCreate(savedState);
    this.actionBar?.toolbar.setWindowTitle(this.getTitle());
  }

  /** The platform brings its menu back with the views. AppCompat leaves it to the first frame. */
  override onRestoreInstanceState(state: Bundle): void {
    super.onRestoreInstanceState(state);
    if (this.getWindow().isCompat || !this.actionBar) return;
    this.rebuildMenu();
    this.onPrepareOptionsMenu(this.actionBar.toolbar.getMenu());
  }

  /** Returns whether an expanded action view took the back key. */
  protected collapseActionView(): boolean {
    return this.bar?.toolbar.collapseExpandedItem() ?? false;
  }

  @java('public MenuInflater getMenuInflater()')
  getMenuInflater(): MenuInflater {
    return MenuInflater.of(this, this.getWindow().isCompat);
  }

  @java('public boolean onCreateOptionsMenu(Menu menu)')
  onCreateOptionsMenu(_menu: Menu): boolean {
    return true;
  }

  @java('public boolean onPrepareOptionsMenu(Menu menu)')
  onPrepareOptionsMenu(_menu: Menu): boolean {
    return true;
  }

  @java('public boolean onOptionsItemSelected(MenuItem item)')
  onOptionsItemSelected(_item: MenuItem): boolean {
    return false;
  }

  /** The menu is made again in the next frame. */
  @java('public void invalidateOptionsMenu()')
  invalidateOptionsMenu(): void {
    if (this.isMenuStale || !this.bar) return;
    this.isMenuStale = true;
    this.getWindow()
      .getDecorView()
      .postFrameWork(() => this.rebuildMenu());
  }

  @java('public void registerForContextMenu(View view)')
  registerForContextMenu(view: View): void {
    view.setOnCreateContextMenuListener(this);
  }

  @java('public void unregisterForContextMenu(View view)')
  unregisterForContextMenu(view: View): void {
    view.setOnCreateContextMenuListener(null);
  }

  @java('public void openContextMenu(View view)')
  openContextMenu(view: View): void {
    view.showContextMenu();
  }

  @java('public void onCreateContextMenu(ContextMenu menu, View view, ContextMenu.ContextMenuInfo menuInfo)')
  onCreateContextMenu(_menu: ContextMenu, _view: View, _info: Reference): void {}

  @java('public boolean onContextItemSelected(MenuItem item)')
  onContextItemSelected(_item: MenuItem): boolean {
    return false;
  }

  @java('public void onContextMenuClosed(Menu menu)')
  onContextMenuClosed(_menu: Menu): void {}

  @java('public ActionMode startActionMode(ActionMode.Callback callback)')
  startActionMode(callback: ActionModeCallback | null): ActionMode | null {
    return this.getWindow().getDecorView().startActionMode(callback);
  }

  showContextMenuOf(view: View): boolean {
    return showContextMenu(view, {
      onContextItemSelected: (item) =>
        this.onContextItemSelected(item) || this.fragmentHosts.some((host) => host.offerContextItem(item)),
      onContextMenuClosed: (menu) => this.onContextMenuClosed(menu),
    });
  }

  protected useToolbar(toolbar: Toolbar | null, advice: string): void {
    if (this.actionBar && this.getWindow().actionBarView) {
      throw new IllegalStateException(
        'This Activity already has an action bar supplied by the window decor. ' +
          `Do not request Window.${advice} to false in your theme to use a Toolbar instead.`,
      );
    }
    this.bar = undefined;
    if (toolbar) this.adopt(toolbar);
  }

  protected createActionBar(toolbar: Toolbar): ActionBar {
    return new PlatformActionBar(toolbar);
  }

  private adopt(toolbar: Toolbar): void {
    this.bar = this.createActionBar(toolbar);
    toolbar.serveAsActionBar({
      windowTitle: this.getTitle(),
      onUp: () => this.chooseUp(toolbar.getMenu()),
      onItemChosen: (item) => this.offerMenuItem(item),
      onMenuOpening: (menu) => this.onPrepareOptionsMenu(menu),
    });
    if (this.hasParentActivity && toolbar === this.getWindow().actionBarView) this.bar.setDisplayHomeAsUpEnabled(true);
    this.invalidateOptionsMenu();
  }

  private chooseUp(menu: Menu): void {
    const home = new MenuItem(menu, { id: builtInId('android:id/home'), title: this.getTitle() });
    if (!this.offerMenuItem(home)) this.onNavigateUp();
  }

  private rebuildMenu(): void {
    const menu = this.bar?.toolbar.getMenu();
    if (!menu || !this.isMenuStale) return;
    this.isMenuStale = false;
    menu.clear();
    const isWanted = this.onCreateOptionsMenu(menu);
    for (const host of this.fragmentHosts) host.addMenuItems(menu);
    for (const provider of this.menuProviders) provider.onCreateMenu(menu, this.getMenuInflater());
    if (!isWanted || !this.onPrepareOptionsMenu(menu)) menu.clear();
  }

  private offerMenuItem(item: MenuItem): boolean {
    if (this.onOptionsItemSelected(item) || this.fragmentHosts.some((host) => host.offerMenuItem(item))) return true;
    return [...this.menuProviders].some((provider) => provider.onMenuItemSelected(item));
  }
}
