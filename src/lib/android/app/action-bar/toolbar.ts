import { java, javaClass } from '../../../java/runtime/core/declare';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';
import { ContextThemeWrapper } from '../../content/context-theme-wrapper';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { ColorDrawable } from '../../graphics/drawable/color-drawable';
import type { Drawable } from '../../graphics/drawable/drawable';
import { GradientDrawable } from '../../graphics/drawable/gradient-drawable';
import { display } from '../../system/display';
import { TruncateAt } from '../../text/text-utils';
import { WRAP_CONTENT } from '../../view/layout-params';
import type { OnClickListener } from '../../view/listeners';
import { createView, type View } from '../../view/view';
import { LinearLayout } from '../../widget/layouts/linear-layout';
import { TextView } from '../../widget/text-view';
import { Menu } from '../menu/menu';
import { MenuInflater } from '../menu/menu-inflater';
import type { MenuItem } from '../menu/menu-item';
import { ActionMenuView } from './action-menu-view';
import { IconButton, toolbarIcon } from './icon-button';
import { NAVIGATION_WIDTH, ToolbarLayout } from './toolbar-layout';

type Text = CharSequenceValue | null;

const LANDSCAPE_TEXT_SIZES = { title: 14, subtitle: 12 };
const CLICK_SIGNATURE = { abstract: { onMenuItemClick: 'boolean onMenuItemClick(MenuItem item)' } };

@javaClass('public interface android.widget.Toolbar$OnMenuItemClickListener', CLICK_SIGNATURE)
export abstract class ToolbarItemListener extends JavaObject {
  abstract onMenuItemClick(item: MenuItem): boolean;
}

@javaClass('public interface androidx.appcompat.widget.Toolbar$OnMenuItemClickListener', CLICK_SIGNATURE)
export abstract class CompatToolbarItemListener extends ToolbarItemListener {}

/** The activity that a toolbar serves as its action bar. */
export interface ActionBarHost {
  readonly windowTitle: Text;
  onUp(): void;
  onItemChosen(item: MenuItem): boolean;
  onMenuOpening(menu: Menu): void;
}

/** All that the platform's toolbar and AppCompat's have in common. */
export class Toolbar extends ToolbarLayout {
  /** It stands in for the action bar of a Holo theme, which on Android is no toolbar. */
  isHoloBar = false;
  showsTitle = true;
  showsUp = false;
  upIcon: Drawable | null = null;
  navigationLabel: string | undefined;
  popupContext: Context | undefined;
  private title: Text = null;
  private subtitle: Text = null;
  private titleColor = 0;
  private subtitleColor = 0;
  private followsWindowTitle = false;
  private navigationIcon: Drawable | null = null;
  private navigationListener: OnClickListener | null = null;
  private itemListener: ToolbarItemListener | null = null;
  private host: ActionBarHost | undefined;
  private menu: Menu | undefined;

  /** AppCompat's attributes are the library's, and the platform's are Android's. */
  protected get attributePrefix(): string {
    return '';
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    const prefix = this.attributePrefix;
    const theme = this.getContext().getTheme().attributes;
    this.title = attributes.text(`${prefix}title`);
    this.subtitle = attributes.text(`${prefix}subtitle`);
    this.titleColor = attributes.color(`${prefix}titleTextColor`, theme.color('textColorPrimary', 0));
    this.subtitleColor = attributes.color(`${prefix}subtitleTextColor`, theme.color('textColorSecondary', 0));
    this.navigationIcon = attributes.drawable(`${prefix}navigationIcon`);
    this.setPopupTheme(attributes.resourceId(`${prefix}popupTheme`));
    this.refreshTitles();
    this.refreshNavigation();
    if (attributes.has('app:menu')) this.inflateMenu(attributes.resourceId('app:menu'));
  }

  serveAsActionBar(host: ActionBarHost): void {
    this.host = host;
    this.navigationListener = null;
    this.followsWindowTitle = this.title === null || this.followsWindowTitle;
    this.setWindowTitle(host.windowTitle);
  }

  /** Shown until the app gives the action bar a title of its own. */
  setWindowTitle(title: Text): void {
    if (this.followsWindowTitle) this.setTitle(title);
  }

  setOwnTitle(title: Text): void {
    this.followsWindowTitle = false;
    this.setTitle(title);
  }

  @java('public CharSequence getTitle()')
  getTitle(): Text {
    return this.showsTitle ? this.title : null;
  }

  @java('public void setTitle(CharSequence title)')
  setTitle(title: Text): void {
    if (title === this.title) return;
    this.title = title;
    this.refreshTitles();
  }

  @java('public void setTitle(int titleId)')
  setTitleResource(id: number): void {
    this.setTitle(this.getContext().getText(id));
  }

  @java('public CharSequence getSubtitle()')
  getSubtitle(): Text {
    return this.showsTitle ? this.subtitle : null;
  }

  @java('public void setSubtitle(CharSequence subtitle)')
  setSubtitle(subtitle: Text): void {
    this.subtitle = subtitle;
    this.refreshTitles();
  }

  @java('public void setSubtitle(int subtitleId)')
  setSubtitleResource(id: number): void {
    this.setSubtitle(this.getContext().getText(id));
  }

  @java('public void setTitleTextColor(int color)')
  setTitleTextColor(color: number): void {
    this.titleColor = color;
    this.refreshTitles();
  }

  @java('public void setSubtitleTextColor(int color)')
  setSubtitleTextColor(color: number): void {
    this.subtitleColor = color;
    this.refreshTitles();
  }

  @java('public Drawable getNavigationIcon()')
  getNavigationIcon(): Drawable | null {
    return this.navigationIcon;
  }

  @java('public void setNavigationIcon(Drawable icon)')
  setNavigationIcon(icon: Drawable | null): void {
    this.navigationIcon = icon;
    this.refreshNavigation();
  }

  @java('public void setNavigationIcon(int iconId)')
  setNavigationIconResource(id: number): void {
    this.setNavigationIcon(this.getContext().getDrawable(id));
  }

  @java('public void setNavigationOnClickListener(View.OnClickListener listener)')
  setNavigationOnClickListener(listener: OnClickListener | null): void {
    this.navigationListener = listener;
  }

  @java('public void setPopupTheme(int styleId)')
  setPopupTheme(styleId: number): void {
    this.popupContext = styleId === 0 ? undefined : ContextThemeWrapper.of(this.getContext(), styleId);
  }

  @java('public Menu getMenu()')
  getMenu(): Menu {
    return (this.menu ??= new Menu(this.getContext(), {
      onChange: () => this.refreshMenu(),
      onItemChosen: (item) => this.itemListener?.onMenuItemClick(item) ?? this.host?.onItemChosen(item) ?? false,
    }));
  }

  @java('public void inflateMenu(int menuId)')
  inflateMenu(id: number): void {
    MenuInflater.of(this.getContext(), this.attributePrefix !== '').inflate(id, this.getMenu());
  }

  setOnMenuItemClickListener(listener: ToolbarItemListener | null): void {
    this.itemListener = listener;
  }

  refreshNavigation(): void {
    let icon = this.navigationIcon;
    if (this.showsUp) icon = this.upIcon ?? icon ?? toolbarIcon(this.getContext(), 'up_arrow');
    const expanded = this.menu?.expandedItem;
    if (expanded) icon = toolbarIcon(this.getContext(), 'up_arrow');
    if (this.navigationView) this.removeView(this.navigationView);
    this.navigationView = undefined;
    if (!icon) return;
    const label = expanded ? 'Collapse' : (this.navigationLabel ?? 'Navigate up');
    const button: IconButton = IconButton.of(this.getContext(), icon, label, () => {
      if (expanded) expanded.collapseActionView();
      else if (this.navigationListener) this.navigationListener.onClick(button);
      else this.host?.onUp();
    });
    this.navigationView = button;
    this.addViewWithSize(button, NAVIGATION_WIDTH, WRAP_CONTENT);
  }

  refreshTitles(): void {
    const titles = createView(LinearLayout, this.getContext());
    titles.setOrientation(LinearLayout.VERTICAL);
    this.addLine(titles, 'title', this.getTitle(), this.titleColor);
    this.addLine(titles, 'subtitle', this.getSubtitle(), this.subtitleColor);
    if (this.titlesView) this.removeView(this.titlesView);
    this.titlesView = titles;
    this.addViewAt(titles, 0);
  }

  private addLine(titles: LinearLayout, kind: 'title' | 'subtitle', text: Text, color: number): void {
    if (text === null || String(text) === '') return;
    const barStyle = this.getContext().getTheme().attributes.style('actionBarStyle');
    const line = createView(TextView, this.getContext());
    line.setSingleLine();
    line.setEllipsize(TruncateAt.END);
    if (barStyle?.has(`${kind}TextStyle`)) line.setTextAppearance(barStyle.resourceId(`${kind}TextStyle`));
    if (display().isLandscape) line.setTextSize(LANDSCAPE_TEXT_SIZES[kind]);
    line.setTextColor(color);
    line.setText(text);
    titles.addViewWithSize(line, WRAP_CONTENT, WRAP_CONTENT);
  }

  private refreshMenu(): void {
    if (!this.menuView) this.addView((this.menuView = createView(ActionMenuView, this.getContext())));
    const view = this.menuView as ActionMenuView;
    view.popupContext = this.popupContext ?? this.getContext();
    view.show(this.getMenu(), () => this.host?.onMenuOpening(this.getMenu()));
    this.showExpanded(this.getMenu().expandedItem?.getActionView() ?? undefined);
  }

  private showExpanded(view: View | undefined): void {
    if (view === this.expandedView) return;
    if (this.expandedView) this.removeView(this.expandedView);
    this.expandedView = view;
    if (view) this.addViewWithSize(view, WRAP_CONTENT, WRAP_CONTENT);
    this.refreshNavigation();
  }

  /** Returns whether there was one to collapse. */
  collapseExpandedItem(): boolean {
    const item = this.menu?.expandedItem;
    item?.collapseActionView();
    return item !== undefined;
  }
}

const INHERITED = { constructors: 'inherited' } as const;

@javaClass('public class android.widget.Toolbar extends ViewGroup', INHERITED)
export class PlatformToolbar extends Toolbar {
  @java('public void setOnMenuItemClickListener(android.widget.Toolbar.OnMenuItemClickListener listener)')
  override setOnMenuItemClickListener(listener: ToolbarItemListener | null): void {
    super.setOnMenuItemClickListener(listener);
  }
}

@javaClass('public class androidx.appcompat.widget.Toolbar extends ViewGroup', INHERITED)
export class CompatToolbar extends Toolbar {
  protected override get attributePrefix(): string {
    return 'app:';
  }

  @java('public void setOnMenuItemClickListener(androidx.appcompat.widget.Toolbar.OnMenuItemClickListener listener)')
  override setOnMenuItemClickListener(listener: ToolbarItemListener | null): void {
    super.setOnMenuItemClickListener(listener);
  }
}

@javaClass(
  'public class com.google.android.material.appbar.MaterialToolbar extends androidx.appcompat.widget.Toolbar',
  INHERITED,
)
export class MaterialToolbar extends CompatToolbar {
  /** A plain colour becomes a shape, so `getBackground` no longer gives a ColorDrawable. */
  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    const background = this.getBackground();
    if (!(background instanceof ColorDrawable)) return;
    const shape = new GradientDrawable();
    shape.setColor(background.getColor());
    this.setBackground(shape);
  }
}
