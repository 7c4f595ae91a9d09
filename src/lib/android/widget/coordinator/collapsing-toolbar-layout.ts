import { java } from '../../../java/runtime/core/declare';
import { lambda } from '../../../java/runtime/core/lambda';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { Toolbar } from '../../app/action-bar/toolbar';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { ViewDraft } from '../../frame/view-draft';
import type { ViewFrame } from '../../frame/view-frame';
import type { Drawable } from '../../graphics/drawable/drawable';
import { TruncateAt } from '../../text/text-utils';
import { atMost, unspecified } from '../../view/measure-spec';
import { createView } from '../../view/view';
import { materialClass } from '../app-compat';
import { FrameLayout } from '../layouts/frame-layout';
import { TextView } from '../text-view';
import { foregroundColor } from '../theme-colors';
import { AppBarLayout, OffsetListener } from './app-bar-layout';
import './coordinator-layout';

const EXPANDED_TITLE = { size: 32, margin: 16 };

/** A tall header that shrinks to its toolbar as the app bar scrolls. The toolbar stays at the top. */
@materialClass('appbar.CollapsingToolbarLayout', 'FrameLayout')
export class CollapsingToolbarLayout extends FrameLayout {
  private title: CharSequenceValue | null = null;
  private isTitleEnabled = true;
  private scrim: Drawable | null = null;
  private hiddenHeight = 0;
  /** It is drawn, but is no child. */
  private heading!: TextView;
  private readonly follower = lambda(OffsetListener, 'onOffsetChanged', (_bar, offset) => {
    this.hiddenHeight = -offset;
    this.toolbar?.setTranslationY(this.hiddenHeight);
    this.redescribe();
  });

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.title = attributes.text('app:title');
    this.isTitleEnabled = attributes.boolean('app:titleEnabled', true);
    this.scrim = attributes.drawable('app:contentScrim');
    this.heading = createView(TextView, this.context);
    this.heading.setMaxLines(1);
    this.heading.setEllipsize(TruncateAt.END);
    this.heading.setTextColor(foregroundColor(this.context));
  }

  private get toolbar(): Toolbar | undefined {
    return this.childViews.find((child) => child instanceof Toolbar);
  }

  @java('public CharSequence getTitle()')
  getTitle(): CharSequenceValue | null {
    return this.isTitleEnabled ? (this.title ?? this.toolbar?.getTitle() ?? null) : null;
  }

  @java('public void setTitle(CharSequence title)')
  setTitle(title: CharSequenceValue | null): void {
    this.title = title;
    this.redescribe();
  }

  @java('public void setTitleEnabled(boolean enabled)')
  setTitleEnabled(isEnabled: boolean): void {
    this.isTitleEnabled = isEnabled;
    this.requestLayout();
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    super.onMeasure(widthSpec, heightSpec);
    const least = this.toolbar?.getMeasuredHeight() ?? 0;
    if (least !== this.getMinimumHeight()) this.setMinimumHeight(least);
    this.toolbar?.titlesView?.setAlpha(Number(!this.isTitleEnabled));
    if (!(this.parent instanceof AppBarLayout)) return;
    this.parent.removeOnOffsetChangedListener(this.follower);
    this.parent.addOnOffsetChangedListener(this.follower);
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    const range = draft.height - this.getMinimumHeight();
    const collapse = range > 0 ? Math.min(this.hiddenHeight / range, 1) : 1;
    if (this.scrim && collapse === 1) {
      draft.background = this.pictureOf(this.scrim);
      draft.children = draft.children?.filter(({ key }) => key === this.toolbar?.key);
    }
    if (this.getTitle()) draft.children = [...(draft.children ?? []), this.describeHeading(collapse)];
  }

  /** Between its place at the foot and that of the toolbar's own title. */
  private describeHeading(collapse: number): ViewFrame {
    const { heading } = this;
    const titles = this.toolbar?.titlesView;
    const toolbarTitle = titles?.findView((view) => view instanceof TextView) as TextView | null | undefined;
    const { size, margin } = EXPANDED_TITLE;
    const between = (expanded: number, collapsed = expanded): number =>
      Math.round(expanded + (collapsed - expanded) * collapse);
    const left = between(margin, titles?.getLeft());
    heading.setText(this.getTitle());
    heading.setTextSize(between(size, toolbarTitle?.getTextSize()));
    heading.measure(atMost(Math.max(0, this.getWidth() - left - margin)), unspecified());
    const height = heading.getMeasuredHeight();
    heading.layOutAt(left, this.getHeight() - height - between(margin, (this.getMinimumHeight() - height) / 2));
    return heading.describe({ top: 0, bottom: height });
  }
}
