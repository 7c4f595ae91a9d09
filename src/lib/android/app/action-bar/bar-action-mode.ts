import { javaClass } from '../../../java/runtime/core/declare';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { ActionMode, type ActionModeCallback } from '../../view/action-mode';
import { MATCH_PARENT } from '../../view/layout-params';
import { INVISIBLE, VISIBLE } from '../../view/visibility';
import { Menu } from '../menu/menu';
import { MenuInflater } from '../menu/menu-inflater';
import type { Window } from '../window/window';
import { ActionModeBar } from './action-mode-bar';

/** An action mode that lays its bar over the top of a window. */
@javaClass('public class com.android.internal.view.StandaloneActionMode extends ActionMode')
export class BarActionMode extends ActionMode {
  isShowing = false;
  private readonly bar: ActionModeBar;
  private readonly menu: Menu;
  private title: CharSequenceValue | null = null;
  private subtitle: CharSequenceValue | null = null;

  constructor(
    private readonly window: Window,
    private readonly callback: ActionModeCallback,
  ) {
    super();
    this.bar = ActionModeBar.of(window.getContext(), () => this.finish());
    this.menu = new Menu(this.bar.getContext(), {
      onChange: () => this.bar.showMenu(this.menu),
      onItemChosen: (item) => callback.onActionItemClicked(this, item),
    });
  }

  /** The app may refuse, and then nothing shows. */
  start(): void {
    if (!this.callback.onCreateActionMode(this, this.menu)) return;
    this.isShowing = true;
    const height = this.window.getContext().getTheme().attributes.dimension('actionBarSize', 0);
    this.window.getDecorView().addViewWithSize(this.bar, MATCH_PARENT, height);
    this.makeRoom(height);
    this.invalidate();
  }

  finish(): void {
    if (!this.isShowing) return;
    this.isShowing = false;
    this.window.getDecorView().removeView(this.bar);
    this.makeRoom(0);
    this.callback.onDestroyActionMode(this);
  }

  invalidate(): void {
    if (this.isShowing) this.callback.onPrepareActionMode(this, this.menu);
  }

  getMenu(): Menu {
    return this.menu;
  }

  getMenuInflater(): MenuInflater {
    return MenuInflater.of(this.bar.getContext(), this.window.isCompat);
  }

  getTitle(): CharSequenceValue | null {
    return this.title;
  }

  setTitle(title: CharSequenceValue | null): void {
    this.title = title;
    this.bar.showLine('title', title);
  }

  setTitleResource(id: number): void {
    this.setTitle(this.window.getContext().getText(id));
  }

  getSubtitle(): CharSequenceValue | null {
    return this.subtitle;
  }

  setSubtitle(subtitle: CharSequenceValue | null): void {
    this.subtitle = subtitle;
    this.bar.showLine('subtitle', subtitle);
  }

  setSubtitleResource(id: number): void {
    this.setSubtitle(this.window.getContext().getText(id));
  }

  /** With no action bar to replace, the bar pushes the content down, unless the theme says to cover that. */
  private makeRoom(height: number): void {
    const { window } = this;
    if (window.actionBarView) return window.actionBarView.setVisibility(this.isShowing ? INVISIBLE : VISIBLE);
    const covers = window
      .getContext()
      .getTheme()
      .attributes.boolean(`${window.isCompat ? 'app:' : ''}windowActionModeOverlay`, false);
    if (!covers) window.getDecorView().getChildAt(0)?.setPadding(0, height, 0, 0);
  }
}
