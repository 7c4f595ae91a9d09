// The two SearchViews. Their listeners are alike but unrelated, so an app that imports the wrong one fails to cast.
import { java, javaClass } from '../../../java/runtime/core/declare';
import { requireReceiver } from '../../../java/runtime/core/nulls';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { MenuItem } from '../../app/menu/menu-item';
import type { View } from '../../view/view';
import { appCompatClass } from '../app-compat';
import { CloseListener, QueryListener, SearchBox } from './search-box';

const QUERY_METHODS = {
  abstract: {
    onQueryTextSubmit: 'boolean onQueryTextSubmit(String query)',
    onQueryTextChange: 'boolean onQueryTextChange(String newText)',
  },
};
const CLOSE_METHODS = { abstract: { onClose: 'boolean onClose()' } };

@javaClass('public interface android.widget.SearchView$OnQueryTextListener', QUERY_METHODS)
export abstract class PlatformQueryListener extends QueryListener {}

@javaClass('public interface android.widget.SearchView$OnCloseListener', CLOSE_METHODS)
export abstract class PlatformCloseListener extends CloseListener {}

@javaClass('public class android.widget.SearchView extends LinearLayout', { constructors: 'inherited' })
export class PlatformSearchView extends SearchBox {
  protected readonly isCompat = false;

  @java('public void setOnQueryTextListener(android.widget.SearchView.OnQueryTextListener listener)')
  setOnQueryTextListener(listener: QueryListener | null): void {
    this.queryListener = listener;
  }

  @java('public void setOnCloseListener(android.widget.SearchView.OnCloseListener listener)')
  setOnCloseListener(listener: CloseListener | null): void {
    this.closeListener = listener;
  }
}

@javaClass('public interface androidx.appcompat.widget.SearchView$OnQueryTextListener', QUERY_METHODS)
export abstract class CompatQueryListener extends QueryListener {}

@javaClass('public interface androidx.appcompat.widget.SearchView$OnCloseListener', CLOSE_METHODS)
export abstract class CompatCloseListener extends CloseListener {}

@appCompatClass('SearchView', 'LinearLayoutCompat')
export class CompatSearchView extends SearchBox {
  protected readonly isCompat = true;

  @java('public void setOnQueryTextListener(androidx.appcompat.widget.SearchView.OnQueryTextListener listener)')
  setOnQueryTextListener(listener: QueryListener | null): void {
    this.queryListener = listener;
  }

  @java('public void setOnCloseListener(androidx.appcompat.widget.SearchView.OnCloseListener listener)')
  setOnCloseListener(listener: CloseListener | null): void {
    this.closeListener = listener;
  }
}

/** How older tutorials reach an item's SearchView. */
@javaClass('public final class androidx.core.view.MenuItemCompat')
export class MenuItemCompat extends JavaObject {
  @java('public static View getActionView(MenuItem item)')
  static getActionView(item: MenuItem | null): View | null {
    return requireReceiver(item, 'android.view.View android.view.MenuItem.getActionView()').getActionView();
  }

  @java('public static boolean expandActionView(MenuItem item)')
  static expandActionView(item: MenuItem | null): boolean {
    return requireReceiver(item, 'boolean android.view.MenuItem.expandActionView()').expandActionView();
  }

  @java('public static boolean collapseActionView(MenuItem item)')
  static collapseActionView(item: MenuItem | null): boolean {
    return requireReceiver(item, 'boolean android.view.MenuItem.collapseActionView()').collapseActionView();
  }
}
