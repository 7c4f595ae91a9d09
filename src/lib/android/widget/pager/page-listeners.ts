import { java, javaClass } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';

const VIEW_PAGER = 'androidx.viewpager.widget.ViewPager';

@javaClass(`public interface ${VIEW_PAGER}$OnPageChangeListener`, {
  abstract: {
    onPageScrolled: 'void onPageScrolled(int position, float positionOffset, int positionOffsetPixels)',
    onPageSelected: 'void onPageSelected(int position)',
    onPageScrollStateChanged: 'void onPageScrollStateChanged(int state)',
  },
})
export abstract class PageListener extends JavaObject {
  abstract onPageScrolled(position: number, offset: number, pixels: number): void;
  abstract onPageSelected(position: number): void;
  abstract onPageScrollStateChanged(state: number): void;
}

/** A layer of the classes whose callbacks are there to be overridden. */
export class QuietPageListener extends JavaObject {
  @java('public void onPageScrolled(int position, float positionOffset, int positionOffsetPixels)')
  onPageScrolled(_position: number, _offset: number, _pixels: number): void {}

  @java('public void onPageSelected(int position)')
  onPageSelected(_position: number): void {}

  @java('public void onPageScrollStateChanged(int state)')
  onPageScrollStateChanged(_state: number): void {}
}

@javaClass(`public static class ${VIEW_PAGER}$SimpleOnPageChangeListener implements ViewPager.OnPageChangeListener`, {
  constructors: 'default',
})
export class SimplePageListener extends QuietPageListener {}

@javaClass('public abstract static class androidx.viewpager2.widget.ViewPager2$OnPageChangeCallback', {
  constructors: 'default',
})
export class PageCallback extends QuietPageListener {}
