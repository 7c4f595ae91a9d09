import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Toolbar } from '../../app/action-bar/toolbar';
import type { Activity } from '../../app/activity';
import { AppCompatActivity } from '../../app/compat/app-compat-activity';
import type { MenuItem } from '../../app/menu/menu-item';
import { clickListener } from '../../app/menu/menu-popup';
import { builtInId } from '../../r';
import { Gravity } from '../../view/gravity';
import { Glyph } from '../parts/glyph';
import type { DrawerLayout } from './drawer-layout';
import './drawer-layout';
import { QuietDrawerListener } from './drawer-listener';

const PARTS = 'Activity activity, DrawerLayout drawerLayout';
const LABELS = 'int openLabelId, int closeLabelId';

@javaClass('public final class androidx.core.view.GravityCompat')
export class GravityCompat extends JavaObject {
  @constant static readonly START = Gravity.START;
  @constant static readonly END = Gravity.END;
}

/** Puts three bars in the place of the up arrow, and opens the drawer from there. */
@javaClass('public class androidx.appcompat.app.ActionBarDrawerToggle implements DrawerLayout.DrawerListener')
export class ActionBarDrawerToggle extends QuietDrawerListener {
  private activity!: Activity;
  private layout!: DrawerLayout;
  private ownToolbar: Toolbar | null = null;
  private labelIds = { open: 0, close: 0 };
  private isIndicatorEnabled = true;

  @java(`public ActionBarDrawerToggle(${PARTS}, ${LABELS})`)
  init(activity: Activity | null, layout: DrawerLayout, open: number, close: number): void {
    this.activity = requireNonNull(activity);
    this.layout = layout;
    this.labelIds = { open, close };
  }

  @java(`public ActionBarDrawerToggle(${PARTS}, androidx.appcompat.widget.Toolbar toolbar, ${LABELS})`)
  initWithToolbar(
    activity: Activity,
    layout: DrawerLayout,
    toolbar: Toolbar | null,
    open: number,
    close: number,
  ): void {
    this.init(activity, layout, open, close);
    this.ownToolbar = toolbar;
    toolbar?.setNavigationOnClickListener(clickListener(() => this.isIndicatorEnabled && layout.toggle()));
  }

  @java('public void syncState()')
  syncState(): void {
    const { activity, ownToolbar, isIndicatorEnabled } = this;
    const bar = activity instanceof AppCompatActivity ? activity.getSupportActionBar() : activity.getActionBar();
    const toolbar = ownToolbar ?? bar?.toolbar;
    const isOpen = requireNonNull(this.layout).isDrawerOpen();
    if (!toolbar) return;
    const labelId = isOpen ? this.labelIds.close : this.labelIds.open;
    toolbar.navigationLabel = isIndicatorEnabled && labelId !== 0 ? activity.getString(labelId) : undefined;
    toolbar.upIcon = isIndicatorEnabled ? Glyph.of(toolbar.getContext(), isOpen ? 'arrow' : 'bars') : null;
    if (ownToolbar) toolbar.setNavigationIcon(toolbar.upIcon);
    else toolbar.refreshNavigation();
  }

  @java('public void setDrawerIndicatorEnabled(boolean enabled)')
  setDrawerIndicatorEnabled(isEnabled: boolean): void {
    this.isIndicatorEnabled = isEnabled;
    this.syncState();
  }

  @java('public void onConfigurationChanged(Configuration configuration)')
  onConfigurationChanged(): void {
    this.syncState();
  }

  @java('public boolean onOptionsItemSelected(MenuItem item)')
  onOptionsItemSelected(item: MenuItem | null): boolean {
    const isOurs = this.isIndicatorEnabled && item?.getItemId() === builtInId('android:id/home');
    if (isOurs) this.layout.toggle();
    return isOurs;
  }

  override onDrawerOpened(): void {
    this.syncState();
  }

  override onDrawerClosed(): void {
    this.syncState();
  }
}
