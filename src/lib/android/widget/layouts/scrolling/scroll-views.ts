import { java, javaClass } from '../../../../java/runtime/core/declare';
import { JavaObject } from '../../../../java/runtime/lang/object';
import type { StyledAttributes } from '../../../content/res/styled-attributes';
import { isScrollable } from '../../../system/input-targets';
import { View } from '../../../view/view';
import { HORIZONTAL, VERTICAL, type Axis } from '../axis';
import { marginsOf, ScrollingLayout } from './scrolling-layout';

@javaClass('public class android.widget.ScrollView extends FrameLayout', { constructors: 'inherited' })
export class ScrollView extends ScrollingLayout {
  readonly axis = VERTICAL;
  protected readonly forward = View.FOCUS_DOWN;

  protected override defaultStyle(): string {
    return 'scrollViewStyle';
  }
}

@javaClass('public class android.widget.HorizontalScrollView extends FrameLayout', { constructors: 'inherited' })
export class HorizontalScrollView extends ScrollingLayout {
  readonly axis = HORIZONTAL;
  protected readonly forward = View.FOCUS_RIGHT;
  private hasScrollBar = true;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.hasScrollBar = attributes.integer('scrollbars', 1) !== 0;
  }

  protected override showsScrollBar(): boolean {
    return this.hasScrollBar;
  }

  /** A wheel turns up and down, so it belongs first to anything around this view that scrolls. */
  override scrollByWheel(distance: number): boolean {
    for (let ancestor = this.parent; ancestor; ancestor = ancestor.parent) if (isScrollable(ancestor)) return false;
    return super.scrollByWheel(distance);
  }
}

@javaClass('public interface androidx.core.widget.NestedScrollView$OnScrollChangeListener', {
  abstract: { onScrollChange: 'void onScrollChange(NestedScrollView view, int x, int y, int oldX, int oldY)' },
})
export abstract class NestedScrollListener extends JavaObject {
  abstract onScrollChange(view: NestedScrollView, x: number, y: number, oldX: number, oldY: number): void;
}

@javaClass('public class androidx.core.widget.NestedScrollView extends FrameLayout', { constructors: 'inherited' })
export class NestedScrollView extends ScrollingLayout {
  protected override scrollsWithParents = true;
  readonly axis = VERTICAL;
  protected readonly forward = View.FOCUS_DOWN;
  private scrollListener: NestedScrollListener | null = null;

  @java('public void setOnScrollChangeListener(NestedScrollView.OnScrollChangeListener listener)')
  setNestedScrollListener(listener: NestedScrollListener | null): void {
    this.scrollListener = listener;
  }

  protected override onScrollChanged(x: number, y: number, oldX: number, oldY: number): void {
    super.onScrollChanged(x, y, oldX, oldY);
    this.scrollListener?.onScrollChange(this, x, y, oldX, oldY);
  }

  /** Unlike a ScrollView, it scrolls far enough to show its child's margins. */
  protected override contentLength(content: View, axis: Axis): number {
    return axis.size(content) + axis.margins(marginsOf(content));
  }
}
