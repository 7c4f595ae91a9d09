import { java, javaClass } from '../../../java/runtime/core/declare';
import type { Reference } from '../../../java/runtime/core/values';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { JavaObject } from '../../../java/runtime/lang/object';
import { clickListener } from '../../app/menu/menu-popup';
import type { ColorStateList } from '../../content/res/color-state-list';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { addSemantics, type ViewDraft } from '../../frame/view-draft';
import type { Drawable } from '../../graphics/drawable/drawable';
import { Gravity } from '../../view/gravity';
import { isUnspecified, sizeOf, unspecified } from '../../view/measure-spec';
import { createView, View } from '../../view/view';
import { materialClass } from '../app-compat';
import { ImageView } from '../image-view';
import { LinearLayout } from '../layouts/linear-layout';
import { addLabel, LABEL_SIZE } from '../material/choices';
import { designOf } from '../material/design';
import { addPart, showIf } from '../parts/assembly';
import type { TextView } from '../text-view';
import type { TabLayout } from './tab-layout';

const ICON = { width: 24, height: 24, params: { bottomMargin: 8 } };
const SIDE_PADDING = 12;
const SMALL_LABEL_SIZE = 12;
const LETTER_SPACINGS = { compat: 0, material2: 0.0892857, material3: 0.00714286 };

@javaClass('class com.google.android.material.tabs.TabView extends LinearLayout')
export class TabView extends LinearLayout {
  icon!: ImageView;
  label!: TextView;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    const design = designOf(this.context);
    this.setOrientation(LinearLayout.VERTICAL);
    this.setGravity(Gravity.CENTER);
    this.setBackground(this.context.getTheme().attributes.drawable('selectableItemBackground'));
    this.setPadding(SIDE_PADDING, 0, SIDE_PADDING, 0);
    this.icon = addPart(this, ImageView, ICON);
    this.label = addLabel(this, { text: null, colors: null });
    this.label.setAllCaps(design !== 'material3');
    this.label.setLetterSpacing(LETTER_SPACINGS[design]);
    showIf(this.icon, false);
    showIf(this.label, false);
  }

  useColors(colors: ColorStateList): void {
    this.label.setTextColors(colors);
    if (designOf(this.context) !== 'compat') this.icon.setImageTintList(colors);
  }

  /** A label that does not fit is made smaller. */
  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const { label } = this;
    label.measure(unspecified(), unspecified());
    const fullWidth = (label.getMeasuredWidth() * LABEL_SIZE) / label.getTextSize();
    const fits = isUnspecified(widthSpec) || fullWidth <= sizeOf(widthSpec) - this.horizontalPadding;
    label.setTextSize(fits ? LABEL_SIZE : SMALL_LABEL_SIZE);
    super.onMeasure(widthSpec, heightSpec);
  }

  protected override describeContent(draft: ViewDraft): void {
    super.describeContent(draft);
    addSemantics(draft, { role: 'tab', current: this.isSelected() });
  }
}

@javaClass('public static class com.google.android.material.tabs.TabLayout$Tab')
export class Tab extends JavaObject {
  readonly view: TabView;
  private text: CharSequenceValue | null = null;
  private tag: Reference = null;

  constructor(private readonly layout: TabLayout) {
    super();
    this.view = createView(TabView, layout.getContext());
    this.view.setOnClickListener(clickListener(() => this.select()));
  }

  @java('public int getPosition()')
  getPosition(): number {
    return this.layout.tabs.indexOf(this);
  }

  @java('public CharSequence getText()')
  getText(): CharSequenceValue | null {
    return this.text;
  }

  @java('public TabLayout.Tab setText(CharSequence text)')
  setText(text: CharSequenceValue | null): this {
    this.text = text;
    this.view.label.setText(text);
    showIf(this.view.label, this.view.label.length() > 0);
    return this;
  }

  @java('public TabLayout.Tab setText(int textId)')
  setTextResource(id: number): this {
    return this.setText(this.view.getContext().getString(id));
  }

  @java('public Drawable getIcon()')
  getIcon(): Drawable | null {
    return this.view.icon.getDrawable();
  }

  @java('public TabLayout.Tab setIcon(Drawable icon)')
  setIcon(icon: Drawable | null): this {
    this.view.icon.setImageDrawable(icon);
    showIf(this.view.icon, icon !== null);
    return this;
  }

  @java('public TabLayout.Tab setIcon(int iconId)')
  setIconResource(id: number): this {
    return this.setIcon(this.view.getContext().getDrawable(id));
  }

  @java('public Object getTag()')
  getTag(): Reference {
    return this.tag;
  }

  @java('public TabLayout.Tab setTag(Object tag)')
  setTag(tag: Reference): this {
    this.tag = tag;
    return this;
  }

  @java('public boolean isSelected()')
  isSelected(): boolean {
    return this.view.isSelected();
  }

  @java('public void select()')
  select(): void {
    this.layout.selectTab(this);
  }
}

/** Stands for a tab in a layout file. It never becomes a child. */
@materialClass('tabs.TabItem', 'View')
export class TabItem extends View {
  text: CharSequenceValue | null = null;
  icon: Drawable | null = null;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.text = attributes.text('text');
    this.icon = attributes.drawable('icon');
  }
}

@javaClass('public interface com.google.android.material.tabs.TabLayout$OnTabSelectedListener', {
  abstract: {
    onTabSelected: 'void onTabSelected(TabLayout.Tab tab)',
    onTabUnselected: 'void onTabUnselected(TabLayout.Tab tab)',
    onTabReselected: 'void onTabReselected(TabLayout.Tab tab)',
  },
})
export abstract class TabListener extends JavaObject {
  abstract onTabSelected(tab: Tab): void;
  abstract onTabUnselected(tab: Tab): void;
  abstract onTabReselected(tab: Tab): void;
}
