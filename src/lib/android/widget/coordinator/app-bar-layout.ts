import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';
import { ColorStateList } from '../../content/res/color-state-list';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { ColorDrawable } from '../../graphics/drawable/color-drawable';
import { createParams, MATCH_PARENT, WRAP_CONTENT, type ParamsType } from '../../view/layout-params';
import { ListenerList } from '../../view/listener-list';
import { materialClass } from '../app-compat';
import { LinearLayout } from '../layouts/linear-layout';
import { LinearLayoutParams } from '../layouts/linear-layout-params';
import { designOf, requireTheme, themeColor } from '../material/design';
import { Surface } from '../parts/surface';

const ELEVATION = 4;

@javaClass(
  'public static class com.google.android.material.appbar.AppBarLayout$LayoutParams extends LinearLayout.LayoutParams',
  { constructors: 'inherited' },
)
export class AppBarParams extends LinearLayoutParams {
  @constant static readonly SCROLL_FLAG_NO_SCROLL = 0;
  @constant static readonly SCROLL_FLAG_SCROLL = 1;
  @constant static readonly SCROLL_FLAG_EXIT_UNTIL_COLLAPSED = 2;
  @constant static readonly SCROLL_FLAG_ENTER_ALWAYS = 4;

  private scrollFlags: number = AppBarParams.SCROLL_FLAG_SCROLL;

  @java('public int getScrollFlags()')
  getScrollFlags(): number {
    return this.scrollFlags;
  }

  @java('public void setScrollFlags(int flags)')
  setScrollFlags(flags: number): void {
    this.scrollFlags = flags;
  }

  has(flag: number): boolean {
    return (this.scrollFlags & flag) !== 0;
  }

  protected override readAttributes(attributes: StyledAttributes, context: Context): void {
    super.readAttributes(attributes, context);
    this.scrollFlags = attributes.integer('app:layout_scrollFlags', 0);
  }
}

@javaClass('public interface com.google.android.material.appbar.AppBarLayout$OnOffsetChangedListener', {
  abstract: { onOffsetChanged: 'void onOffsetChanged(AppBarLayout appBarLayout, int verticalOffset)' },
})
export abstract class OffsetListener extends JavaObject {
  abstract onOffsetChanged(bar: AppBarLayout, offset: number): void;
}

/** A column at the top of a CoordinatorLayout, whose first children may scroll out of sight. */
@materialClass('appbar.AppBarLayout', 'LinearLayout')
export class AppBarLayout extends LinearLayout {
  /** How much of it is above the top edge. */
  hiddenHeight = 0;
  private readonly offsetListeners = new ListenerList<OffsetListener>();

  protected override readAttributes(attributes: StyledAttributes): void {
    requireTheme(this.context, 'AppCompat');
    super.readAttributes(attributes);
    this.setOrientation(LinearLayout.VERTICAL);
    const isFlat = designOf(this.context) === 'material3';
    this.setElevation(attributes.exactDimension('app:elevation', isFlat ? 0 : ELEVATION));
    const ownColor = themeColor(this.context, isFlat ? 'app:colorSurface' : 'colorPrimary');
    const background = this.getBackground() ?? ColorDrawable.of(ownColor);
    if (!(background instanceof ColorDrawable)) return;
    this.setBackground(new Surface().reshape({ color: ColorStateList.valueOf(background.getColor()) }));
  }

  @java('public final int getTotalScrollRange()')
  getTotalScrollRange(): number {
    let range = 0;
    for (const child of this.childrenInLayout()) {
      const params = child.getLayoutParams() as AppBarParams;
      if (!params.has(AppBarParams.SCROLL_FLAG_SCROLL)) break;
      range += child.getMeasuredHeight() + params.verticalMargins;
      if (params.has(AppBarParams.SCROLL_FLAG_EXIT_UNTIL_COLLAPSED)) return range - child.getMinimumHeight();
    }
    return range;
  }

  /** Whether it comes back at any scroll toward the top, and not only once the content is there. */
  get entersAlways(): boolean {
    return this.childViews.some((child) =>
      (child.getLayoutParams() as AppBarParams).has(AppBarParams.SCROLL_FLAG_ENTER_ALWAYS),
    );
  }

  /** Hides up to `distance` px more of it, or shows as much. Returns how far it moved. */
  slideBy(distance: number): number {
    const before = this.hiddenHeight;
    this.hiddenHeight = Math.max(0, Math.min(before + distance, this.getTotalScrollRange()));
    if (this.hiddenHeight !== before) this.reportOffset();
    return this.hiddenHeight - before;
  }

  reportOffset(): void {
    this.offsetListeners.forEach((listener) => listener.onOffsetChanged(this, 0 - this.hiddenHeight));
  }

  @java('public void setExpanded(boolean expanded)')
  @java('public void setExpanded(boolean expanded, boolean animate)')
  setExpanded(isExpanded: boolean): void {
    this.hiddenHeight = isExpanded ? 0 : Infinity;
    this.requestLayout();
  }

  @java('public void addOnOffsetChangedListener(AppBarLayout.OnOffsetChangedListener listener)')
  addOnOffsetChangedListener(listener: OffsetListener | null): void {
    if (listener) this.offsetListeners.add(listener);
  }

  @java('public void removeOnOffsetChangedListener(AppBarLayout.OnOffsetChangedListener listener)')
  removeOnOffsetChangedListener(listener: OffsetListener | null): void {
    this.offsetListeners.remove(listener);
  }

  override generateDefaultLayoutParams(): AppBarParams {
    return createParams(AppBarParams, MATCH_PARENT, WRAP_CONTENT);
  }

  protected override get paramsType(): ParamsType {
    return AppBarParams;
  }
}
