import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { noEffect } from '../../../java/runtime/core/halt';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';
import type { Drawable } from '../../graphics/drawable/drawable';
import { View } from '../../view/view';
import type { Toolbar } from './toolbar';

/** All that the platform's ActionBar and AppCompat's have in common. */
export class ActionBar extends JavaObject {
  @constant static readonly DISPLAY_SHOW_HOME = 2;
  @constant static readonly DISPLAY_HOME_AS_UP = 4;
  @constant static readonly DISPLAY_SHOW_TITLE = 8;
  @constant static readonly DISPLAY_SHOW_CUSTOM = 16;

  protected customView: View | null = null;
  protected showsCustomView = false;

  constructor(readonly toolbar: Toolbar) {
    super();
  }

  @java('public CharSequence getTitle()')
  getTitle(): CharSequenceValue | null {
    return this.toolbar.getTitle();
  }

  @java('public void setTitle(CharSequence title)')
  setTitle(title: CharSequenceValue | null): void {
    this.toolbar.setOwnTitle(title);
  }

  @java('public void setTitle(int titleId)')
  setTitleResource(id: number): void {
    this.setTitle(this.getThemedContext().getString(id));
  }

  @java('public CharSequence getSubtitle()')
  getSubtitle(): CharSequenceValue | null {
    return this.toolbar.getSubtitle();
  }

  @java('public void setSubtitle(CharSequence subtitle)')
  setSubtitle(subtitle: CharSequenceValue | null): void {
    this.toolbar.setSubtitle(subtitle);
  }

  @java('public void setSubtitle(int subtitleId)')
  setSubtitleResource(id: number): void {
    this.toolbar.setSubtitleResource(id);
  }

  @java('public void setDisplayShowTitleEnabled(boolean showsTitle)')
  setDisplayShowTitleEnabled(showsTitle: boolean): void {
    this.toolbar.showsTitle = showsTitle;
    this.toolbar.refreshTitles();
  }

  @java('public void setDisplayHomeAsUpEnabled(boolean showsUp)')
  setDisplayHomeAsUpEnabled(showsUp: boolean): void {
    this.toolbar.showsUp = showsUp;
    this.toolbar.refreshNavigation();
  }

  @java('public int getDisplayOptions()')
  getDisplayOptions(): number {
    const { showsUp, showsTitle } = this.toolbar;
    const custom = this.showsCustomView ? ActionBar.DISPLAY_SHOW_CUSTOM : 0;
    return custom | (showsUp ? ActionBar.DISPLAY_HOME_AS_UP : 0) | (showsTitle ? ActionBar.DISPLAY_SHOW_TITLE : 0);
  }

  @java('public void setDisplayOptions(int options)')
  @java('public void setDisplayOptions(int options, int mask)')
  setDisplayOptions(options: number, mask = ~0): void {
    const merged = (this.getDisplayOptions() & ~mask) | (options & mask);
    this.setDisplayHomeAsUpEnabled((merged & ActionBar.DISPLAY_HOME_AS_UP) !== 0);
    this.setDisplayShowTitleEnabled((merged & ActionBar.DISPLAY_SHOW_TITLE) !== 0);
    this.placeCustomView(this.customView, (merged & ActionBar.DISPLAY_SHOW_CUSTOM) !== 0);
  }

  protected placeCustomView(view: View | null, isShown: boolean): void {
    if (this.customView) this.toolbar.removeView(this.customView);
    this.customView = view;
    this.showsCustomView = isShown;
    if (view && isShown) this.toolbar.addView(view);
  }

  @java('public void setHomeAsUpIndicator(Drawable indicator)')
  setHomeAsUpIndicator(indicator: Drawable | null): void {
    this.toolbar.upIcon = indicator;
    this.toolbar.refreshNavigation();
  }

  @java('public void setHomeAsUpIndicator(int indicatorId)')
  setHomeAsUpIndicatorResource(id: number): void {
    this.setHomeAsUpIndicator(id === 0 ? null : this.getThemedContext().getDrawable(id));
  }

  /** These matter only with an icon or a logo, which the bar here does not show. */
  @java('public void setDisplayShowHomeEnabled(boolean showsHome)')
  @java('public void setDisplayUseLogoEnabled(boolean usesLogo)')
  @java('public void setHomeButtonEnabled(boolean enabled)')
  setHomeOption(): void {}

  @java('public void setIcon(int iconId)')
  @java('public void setIcon(Drawable icon)')
  @java('public void setLogo(int logoId)')
  @java('public void setLogo(Drawable logo)')
  setIcon(): void {
    noEffect("An action bar's icon or logo");
  }

  @java('public void setBackgroundDrawable(Drawable background)')
  setBackgroundDrawable(background: Drawable | null): void {
    this.toolbar.setBackground(background);
  }

  @java('public void setElevation(float elevation)')
  setElevation(elevation: number): void {
    this.toolbar.setElevation(elevation);
  }

  @java('public int getHeight()')
  getHeight(): number {
    return this.toolbar.getHeight();
  }

  @java('public void show()')
  show(): void {
    this.toolbar.setVisibility(View.VISIBLE);
  }

  @java('public void hide()')
  hide(): void {
    this.toolbar.setVisibility(View.GONE);
  }

  @java('public boolean isShowing()')
  isShowing(): boolean {
    return this.toolbar.isVisible;
  }

  @java('public Context getThemedContext()')
  getThemedContext(): Context {
    return this.toolbar.getContext();
  }
}

@javaClass('public abstract class android.app.ActionBar')
export class PlatformActionBar extends ActionBar {}

@javaClass('public abstract class androidx.appcompat.app.ActionBar')
export class CompatActionBar extends ActionBar {}
