import { java, javaClass } from '../../../java/runtime/core/declare';
import type { Context } from '../../content/context';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { ViewDraft } from '../../frame/view-draft';
import { alignedOffset, horizontalAlignment, verticalAlignment } from '../../view/gravity';
import { MarginLayoutParams, type ParamsType } from '../../view/layout-params';
import { exactly, resolveSize } from '../../view/measure-spec';
import type { View } from '../../view/view';
import { ViewGroup } from '../../view/view-group';

export const NAVIGATION_WIDTH = 56;
const CONTENT_INSET = 16;
const CONTENT_INSET_AFTER_NAVIGATION = 72;

@javaClass('public static class android.widget.Toolbar$LayoutParams extends ViewGroup.MarginLayoutParams', {
  constructors: 'inherited',
})
export class ToolbarParams extends MarginLayoutParams {
  @java('public int gravity') gravity = 0;

  protected override readAttributes(attributes: StyledAttributes, context: Context): void {
    super.readAttributes(attributes, context);
    this.gravity = attributes.integer('layout_gravity', 0);
  }
}

/** The layer of Toolbar that places its views: navigation first, the menu last, and all others between them. */
export abstract class ToolbarLayout extends ViewGroup {
  protected navigationView: View | undefined;
  titlesView: View | undefined;
  protected menuView: View | undefined;
  /** An expanded action view, which hides the titles and the app's own views. */
  protected expandedView: View | undefined;
  private contentInset = CONTENT_INSET;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    const barHeight = this.getContext().getTheme().attributes.dimension('actionBarSize', 0);
    this.setMinimumHeight(attributes.dimension('minHeight', barHeight));
    this.contentInset = attributes.dimension(
      'app:contentInsetStart',
      attributes.dimension('contentInsetStart', CONTENT_INSET),
    );
  }

  protected override get paramsType(): ParamsType {
    return ToolbarParams;
  }

  /** The app's own views get their room before the title does. */
  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    let width = this.contentStart;
    let height = 0;
    for (const child of [this.navigationView, this.menuView, ...this.customViews, this.shownTitles]) {
      if (!child || child.isGone) continue;
      const params = paramsOf(child);
      this.measureChildWithMargins(child, widthSpec, child === this.navigationView ? 0 : width, heightSpec, 0);
      if (child === this.navigationView || child === this.menuView) this.fitToBar(child, heightSpec);
      if (child !== this.navigationView) width += child.getMeasuredWidth() + params.horizontalMargins;
      height = Math.max(height, child.getMeasuredHeight() + params.verticalMargins);
    }
    this.setMeasuredDimension(
      resolveSize(Math.max(width + this.horizontalPadding, this.getSuggestedMinimumWidth()), widthSpec),
      resolveSize(Math.max(height + this.verticalPadding, this.getSuggestedMinimumHeight()), heightSpec),
    );
  }

  protected override onLayout(): void {
    const { navigationView, menuView, shownTitles: titlesView } = this;
    let left = this.getPaddingLeft() + this.contentStart;
    let right = this.getWidth() - this.getPaddingRight() - (menuView?.getMeasuredWidth() ?? 0);
    navigationView?.layOutAt(this.getPaddingLeft(), this.getPaddingTop());
    menuView?.layOutAt(right, this.getPaddingTop());

    for (const child of titlesView ? [titlesView, ...this.customViews] : this.customViews) {
      const params = paramsOf(child);
      const width = child.getMeasuredWidth() + params.horizontalMargins;
      const alignment = horizontalAlignment(params.gravity);
      let start = left;
      if (alignment === 'center') start = Math.max(left, Math.min((this.getWidth() - width) >> 1, right - width));
      else if (alignment === 'end') start = right -= width;
      else left += width;
      child.layOutAt(start + params.leftMargin, this.topOf(child));
    }
  }

  private get contentStart(): number {
    if (this.expandedView) return NAVIGATION_WIDTH;
    return this.navigationView ? Math.max(this.contentInset, CONTENT_INSET_AFTER_NAVIGATION) : this.contentInset;
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    if (!this.expandedView) return;
    const shown = [this.navigationView, this.expandedView, this.menuView];
    draft.children = shown.flatMap((view) => view?.describe() ?? []);
  }

  private get shownTitles(): View | undefined {
    return this.expandedView ? undefined : this.titlesView;
  }

  private get customViews(): View[] {
    if (this.expandedView) return [this.expandedView];
    const own = [this.navigationView, this.titlesView, this.menuView];
    return this.childrenInLayout().filter((child) => !own.includes(child));
  }

  /** Buttons stay in the top part of a toolbar that is taller than usual. */
  private fitToBar(child: View, heightSpec: number): void {
    const height = resolveSize(this.getMinimumHeight(), heightSpec);
    child.measure(exactly(child.getMeasuredWidth()), exactly(Math.min(height, this.getMinimumHeight() || height)));
  }

  private topOf(child: View): number {
    const params = paramsOf(child);
    const alignment = verticalAlignment(params.gravity);
    const spare = this.getHeight() - this.verticalPadding - params.verticalMargins - child.getMeasuredHeight();
    return this.getPaddingTop() + params.topMargin + alignedOffset(alignment === 'none' ? 'center' : alignment, spare);
  }
}

function paramsOf(child: View): ToolbarParams {
  return child.getLayoutParams() as ToolbarParams;
}
