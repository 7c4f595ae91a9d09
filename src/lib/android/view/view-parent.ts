import { javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';

@javaClass('public interface android.view.ViewParent', {
  abstract: {
    getParent: 'ViewParent getParent()',
    requestLayout: 'void requestLayout()',
    isLayoutRequested: 'boolean isLayoutRequested()',
    requestDisallowInterceptTouchEvent: 'void requestDisallowInterceptTouchEvent(boolean disallow)',
  },
})
export abstract class ViewParent extends JavaObject {
  abstract getParent(): ViewParent | null;
  abstract requestLayout(): void;
  abstract isLayoutRequested(): boolean;
  abstract requestDisallowInterceptTouchEvent(disallow: boolean): void;
}
