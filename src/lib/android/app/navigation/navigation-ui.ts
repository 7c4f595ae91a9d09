// Makes bars, drawers and menus follow a NavController.
import { java, javaClass } from '../../../java/runtime/core/declare';
import { lambda } from '../../../java/runtime/core/lambda';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { IllegalStateException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import { DrawerLayout } from '../../widget/drawer/drawer-layout';
import { DrawerItemListener, type NavigationView } from '../../widget/drawer/navigation-view';
import { BarItemListener, type NavigationBarView } from '../../widget/navigation-bar/bottom-navigation-view';
import { Glyph } from '../../widget/parts/glyph';
import type { Toolbar } from '../action-bar/toolbar';
import type { AppCompatActivity } from '../compat/app-compat-activity';
import type { Menu } from '../menu/menu';
import type { MenuItem } from '../menu/menu-item';
import { clickListener } from '../menu/menu-popup';
import { Graph, type Destination } from './graph';
import { DestinationListener, type NavController } from './nav-controller';
import './nav-host-fragment';

/** Says which destinations show no up arrow, and which drawer opens from them. */
@javaClass('public final class androidx.navigation.ui.AppBarConfiguration')
export class BarConfiguration extends JavaObject {
  constructor(
    readonly topIds: readonly number[] = [],
    readonly drawer: DrawerLayout | null = null,
  ) {
    super();
  }

  isTop(destination: Destination | null): boolean {
    return (
      destination?.lineage.some((each) => each.entrance === destination && this.topIds.includes(each.getId())) ?? false
    );
  }
}

@javaClass('public static final class androidx.navigation.ui.AppBarConfiguration$Builder')
export class BarConfigurationBuilder extends JavaObject {
  private topIds: number[] = [];
  private drawer: DrawerLayout | null = null;

  @java('public Builder(NavGraph graph)')
  @java('public Builder(int... topLevelDestinationIds)')
  init(tops: Graph | Int32Array | null): void {
    this.topIds = tops instanceof Graph ? [tops.entrance.getId()] : [...requireNonNull(tops)];
  }

  @java('public AppBarConfiguration.Builder setOpenableLayout(DrawerLayout layout)')
  @java('public AppBarConfiguration.Builder setDrawerLayout(DrawerLayout layout)')
  setOpenableLayout(drawer: DrawerLayout | null): this {
    this.drawer = drawer;
    return this;
  }

  @java('public AppBarConfiguration build()')
  build(): BarConfiguration {
    return new BarConfiguration(this.topIds, this.drawer);
  }
}

type Settings = BarConfiguration | DrawerLayout | null;

const ACTION_BAR =
  'public static void setupActionBarWithNavController(AppCompatActivity activity, NavController controller';
const TOOLBAR =
  'public static void setupWithNavController(androidx.appcompat.widget.Toolbar toolbar, NavController controller';

@javaClass('public final class androidx.navigation.ui.NavigationUI')
export class NavigationUI extends JavaObject {
  @java(`${ACTION_BAR})`)
  @java(`${ACTION_BAR}, DrawerLayout drawer)`)
  @java(`${ACTION_BAR}, AppBarConfiguration configuration)`)
  static setUpActionBar(
    activity: AppCompatActivity | null,
    controller: NavController | null,
    settings: Settings = null,
  ): void {
    const bar = requireNonNull(activity).getSupportActionBar();
    if (!bar)
      throw new IllegalStateException(`Activity ${activity} does not have an ActionBar set via setSupportActionBar()`);
    keepToolbarInStep(bar.toolbar, requireNonNull(controller), settings);
  }

  @java(`${TOOLBAR})`)
  @java(`${TOOLBAR}, DrawerLayout drawer)`)
  @java(`${TOOLBAR}, AppBarConfiguration configuration)`)
  static setUpToolbar(toolbar: Toolbar | null, controller: NavController | null, settings: Settings = null): void {
    requireNonNull(toolbar).setNavigationOnClickListener(
      clickListener(() => NavigationUI.navigateUp(controller, settings)),
    );
    keepToolbarInStep(toolbar!, requireNonNull(controller), settings);
  }

  @java('public static void setupWithNavController(NavigationBarView bar, NavController controller)')
  static setUpBar(bar: NavigationBarView | null, controller: NavController | null): void {
    const go = (item: MenuItem): boolean => NavigationUI.onNavDestinationSelected(item, controller);
    requireNonNull(bar).setOnItemSelectedListener(lambda(BarItemListener, 'onNavigationItemSelected', go));
    onEachDestination(requireNonNull(controller), (destination) =>
      itemFor(bar!.getMenu(), destination)?.setChecked(true),
    );
  }

  @java('public static void setupWithNavController(NavigationView view, NavController controller)')
  static setUpDrawer(view: NavigationView | null, controller: NavController | null): void {
    function go(item: MenuItem): boolean {
      const hasGone = NavigationUI.onNavDestinationSelected(item, controller);
      if (hasGone && view!.parent instanceof DrawerLayout) view!.parent.closeDrawers();
      return hasGone;
    }
    requireNonNull(view).setNavigationItemSelectedListener(lambda(DrawerItemListener, 'onNavigationItemSelected', go));
    onEachDestination(requireNonNull(controller), (destination) =>
      view!.setCheckedItem(itemFor(view!.getMenu(), destination)?.getItemId() ?? 0),
    );
  }

  @java('public static boolean navigateUp(NavController controller, DrawerLayout drawer)')
  @java('public static boolean navigateUp(NavController controller, AppBarConfiguration configuration)')
  static navigateUp(given: NavController | null, settings: Settings): boolean {
    const controller = requireNonNull(given);
    const configuration = configurationOf(controller, settings);
    if (!configuration.drawer || !configuration.isTop(controller.getCurrentDestination()))
      return controller.popBackStack();
    configuration.drawer.openDrawer();
    return true;
  }

  /** Goes to the destination that has the item's id, with only the start destination under it. */
  @java('public static boolean onNavDestinationSelected(MenuItem item, NavController controller)')
  static onNavDestinationSelected(item: MenuItem | null, controller: NavController | null): boolean {
    const popUpToId = requireNonNull(controller).getGraph().entrance.getId();
    const destinationId = requireNonNull(item).getItemId();
    return destinationId !== 0 && controller!.follow({ destinationId, popUpToId, isSingleTop: true }, null);
  }
}

function configurationOf(controller: NavController, settings: Settings): BarConfiguration {
  if (settings instanceof BarConfiguration) return settings;
  return new BarConfiguration([controller.getGraph().entrance.getId()], settings);
}

function onEachDestination(controller: NavController, follow: (destination: Destination) => void): void {
  const listener = lambda(DestinationListener, 'onDestinationChanged', (_controller, destination) =>
    follow(destination),
  );
  controller.addOnDestinationChangedListener(listener);
}

function keepToolbarInStep(toolbar: Toolbar, controller: NavController, settings: Settings): void {
  const configuration = configurationOf(controller, settings);
  onEachDestination(controller, (destination) => {
    if (destination.getLabel() !== null) toolbar.setOwnTitle(destination.getLabel());
    const isTop = configuration.isTop(destination);
    toolbar.showsUp = !isTop || configuration.drawer !== null;
    toolbar.upIcon = isTop ? Glyph.of(toolbar.getContext(), 'bars') : null;
    toolbar.navigationLabel = isTop ? 'Open navigation drawer' : undefined;
    toolbar.refreshNavigation();
  });
}

function itemFor(menu: Menu, destination: Destination): MenuItem | undefined {
  return destination.lineage.flatMap((each) => menu.findItem(each.getId()) ?? [])[0];
}
