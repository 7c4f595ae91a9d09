import { addsTo, constant, java, javaClass } from '../../../java/runtime/core/declare';
import { ActionBar, CompatActionBar, PlatformActionBar } from '../../app/action-bar/action-bar';
import { ToolbarParams } from '../../app/action-bar/toolbar-layout';
import { LayoutInflater } from '../../view/layout-inflater';
import type { View } from '../../view/view';

class BarParams extends ToolbarParams {
  @java('public LayoutParams(int width, int height, int gravity)')
  initWithGravity(width: number, height: number, gravity: number): void {
    Object.assign(this, { width, height, gravity });
  }
}

@javaClass('public static class android.app.ActionBar$LayoutParams extends ViewGroup.MarginLayoutParams', {
  constructors: 'inherited',
})
export class PlatformBarParams extends BarParams {}

@javaClass('public static class androidx.appcompat.app.ActionBar$LayoutParams extends ViewGroup.MarginLayoutParams', {
  constructors: 'inherited',
})
export class CompatBarParams extends BarParams {}

@addsTo(PlatformActionBar)
@addsTo(CompatActionBar)
export class ActionBarMembers extends ActionBar {
  @constant static readonly DISPLAY_USE_LOGO = 1;

  @java('public View getCustomView()')
  getCustomView(): View | null {
    return this.customView;
  }

  @java('public void setCustomView(int layoutId)')
  setCustomLayout(layoutId: number): void {
    this.setCustomView(LayoutInflater.from(this.getThemedContext()).inflate(layoutId, this.toolbar, false));
  }

  @java('public void setCustomView(View view)')
  @java('public void setCustomView(View view, ActionBar.LayoutParams params)')
  setCustomView(view: View | null, params?: BarParams | null): void {
    if (params) view?.setLayoutParams(params);
    this.placeCustomView(view, this.showsCustomView);
  }

  @java('public void setDisplayShowCustomEnabled(boolean showsCustomView)')
  setDisplayShowCustomEnabled(showsCustomView: boolean): void {
    this.placeCustomView(this.customView, showsCustomView);
  }
}
