import { java, javaClass } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { View } from '../../view/view';

const DRAWER_LAYOUT = 'androidx.drawerlayout.widget.DrawerLayout';

@javaClass(`public interface ${DRAWER_LAYOUT}$DrawerListener`, {
  abstract: {
    onDrawerSlide: 'void onDrawerSlide(View drawerView, float slideOffset)',
    onDrawerOpened: 'void onDrawerOpened(View drawerView)',
    onDrawerClosed: 'void onDrawerClosed(View drawerView)',
    onDrawerStateChanged: 'void onDrawerStateChanged(int newState)',
  },
})
export abstract class DrawerListener extends JavaObject {
  abstract onDrawerSlide(drawer: View, offset: number): void;
  abstract onDrawerOpened(drawer: View): void;
  abstract onDrawerClosed(drawer: View): void;
  abstract onDrawerStateChanged(state: number): void;
}

/** A layer of the classes whose callbacks are there to be overridden. */
export class QuietDrawerListener extends JavaObject {
  @java('public void onDrawerSlide(View drawerView, float slideOffset)')
  onDrawerSlide(_drawer: View, _offset: number): void {}

  @java('public void onDrawerOpened(View drawerView)')
  onDrawerOpened(_drawer: View): void {}

  @java('public void onDrawerClosed(View drawerView)')
  onDrawerClosed(_drawer: View): void {}

  @java('public void onDrawerStateChanged(int newState)')
  onDrawerStateChanged(_state: number): void {}
}

@javaClass(
  `public abstract static class ${DRAWER_LAYOUT}$SimpleDrawerListener implements DrawerLayout.DrawerListener`,
  {
    constructors: 'default',
  },
)
export class SimpleDrawerListener extends QuietDrawerListener {}
