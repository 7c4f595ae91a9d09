// The share button of an action bar. It has no history of apps to offer, so it opens the chooser.
import { addsTo, java, javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';
import { MenuItem } from '../app/menu/menu-item';
import { Intent } from '../content/intent';
import { MenuItemCompat } from '../widget/search';

const providers = new WeakMap<MenuItem, ActionProvider>();

class ActionProvider extends JavaObject {
  constructor(private readonly item: MenuItem) {
    super();
  }

  share(intent: Intent | null): void {
    this.item.setIntent(intent && Intent.createChooser(intent, null));
  }
}

@javaClass('public abstract class android.view.ActionProvider')
export class PlatformProvider extends ActionProvider {}

@javaClass('public abstract class androidx.core.view.ActionProvider')
export class CompatProvider extends ActionProvider {}

@javaClass('public class android.widget.ShareActionProvider extends android.view.ActionProvider')
export class PlatformShareProvider extends PlatformProvider {
  @java('public void setShareIntent(Intent intent)')
  setShareIntent(intent: Intent | null): void {
    this.share(intent);
  }
}

@javaClass('public class androidx.appcompat.widget.ShareActionProvider extends androidx.core.view.ActionProvider')
export class CompatShareProvider extends CompatProvider {
  @java('public void setShareIntent(Intent intent)')
  setShareIntent(intent: Intent | null): void {
    this.share(intent);
  }
}

@addsTo(MenuItem)
export class ProvidedItem extends MenuItem {
  @java('default android.view.ActionProvider getActionProvider()')
  getActionProvider(): ActionProvider | null {
    return providerOf(this, PlatformShareProvider);
  }
}

@addsTo(MenuItemCompat)
export class ProviderHelper extends JavaObject {
  @java('public static androidx.core.view.ActionProvider getActionProvider(MenuItem item)')
  static getActionProvider(item: MenuItem): ActionProvider | null {
    return providerOf(item, CompatShareProvider);
  }
}

function providerOf(item: MenuItem, kind: typeof ActionProvider): ActionProvider | null {
  if (item.details.shares && !providers.has(item)) providers.set(item, new kind(item));
  return providers.get(item) ?? null;
}
