import type { CharSequenceValue } from '../../../../java/runtime/lang/char-sequence';
import type { Insets } from '../../../frame/picture';
import type { Drawable } from '../../../graphics/drawable/drawable';
import { LayoutInflater } from '../../../view/layout-inflater';
import { createParams, LayoutParams, MATCH_PARENT, WRAP_CONTENT } from '../../../view/layout-params';
import { View } from '../../../view/view';
import type { ViewGroup } from '../../../view/view-group';
import type { ImageView } from '../../../widget/image-view';
import { isPickerLayout } from '../../../widget/pickers/picker-layout';
import type { TextView } from '../../../widget/text-view';
import type { Dialog } from '../dialog';
import { partOf } from '../parts';
import { AlertButtons } from './alert-buttons';
import { PLATFORM_LAYOUTS, type AlertLayouts } from './alert-layouts';
import type { AlertList } from './alert-list';
import './alert-panels';
import { AlertTitle } from './alert-title';

/**
 * What an alert shows. The parts are collected first, and built into views once, when the dialog is created.
 * After that a part that is there can change, but one that is absent cannot appear.
 */
export class AlertContent {
  readonly buttons: AlertButtons;
  hidesTitle = false;
  customTitle: View | null = null;
  /** A view, or the id of a layout. */
  customView: View | number | null = null;
  customViewSpacing: Insets | undefined;
  list: AlertList | undefined;
  private title: CharSequenceValue | null = null;
  private message: CharSequenceValue | null = null;
  private icon: Drawable | null = null;
  private titleView: TextView | undefined;
  private messageView: TextView | undefined;
  private iconView: ImageView | undefined;

  constructor(
    private readonly dialog: Dialog,
    readonly layouts: AlertLayouts,
  ) {
    this.buttons = new AlertButtons(dialog);
  }

  /** For screen readers. */
  get summary(): string {
    return String(this.title ?? '') || String(this.message ?? '');
  }

  setTitle(title: CharSequenceValue | null): void {
    this.title = title;
    this.titleView?.setText(title);
  }

  setMessage(message: CharSequenceValue | null): void {
    this.message = message;
    this.messageView?.setText(message);
  }

  setIcon(icon: Drawable | null): void {
    this.icon = icon;
    this.iconView?.setImageDrawable(icon);
    if (this.iconView) show(this.iconView, icon !== null);
  }

  /** Fills the alert's layout, which the window has just inflated. */
  fill(layout: View): void {
    const parts = ['topPanel', 'contentPanel', 'customPanel', 'buttonPanel'];
    const [titlePanel, contentPanel, customPanel, buttonPanel] = parts.map((id) => partOf<ViewGroup>(layout, id));
    const hasButtons = this.buttons.fill(buttonPanel);
    const custom = this.fillCustom(customPanel);
    const hasContent = this.message !== null || this.list !== undefined;
    const isPlatform = this.layouts === PLATFORM_LAYOUTS;
    show(partOf(titlePanel, 'titleDividerNoCustom'), hasContent && !(isPlatform && custom));
    const hasTitle = this.fillTitle(titlePanel);
    show(partOf(contentPanel, 'textSpacerNoTitle'), !hasTitle);
    show(partOf(contentPanel, 'textSpacerNoButtons'), !hasButtons);
    this.fillContent(contentPanel);

    show(titlePanel, hasTitle);
    show(contentPanel, hasContent);
    show(customPanel, custom !== null);
    show(buttonPanel, hasButtons);
    this.list?.start(hasTitle, hasButtons);
    if (isPickerLayout(custom) && custom.isInDialog && !hasContent) custom.takeButtons(buttonPanel);
  }

  /** With no title, the icon does not show either. */
  private fillTitle(panel: ViewGroup): boolean {
    const row = partOf(panel, 'title_template');
    if (this.customTitle) {
      show(row, false);
      panel.addViewAtWithParams(this.customTitle, 0, createParams(LayoutParams, MATCH_PARENT, WRAP_CONTENT));
      return true;
    }
    if (this.hidesTitle || !String(this.title ?? '')) return false;
    this.titleView = row.findView((view) => view instanceof AlertTitle) as TextView;
    this.iconView = partOf<ImageView>(row, 'icon');
    this.setTitle(this.title);
    this.setIcon(this.icon);
    return true;
  }

  /** The message and the list share one place, and any message wins it. */
  private fillContent(panel: ViewGroup): void {
    if (this.message !== null) {
      this.messageView = partOf<TextView>(panel, 'message');
      return this.setMessage(this.message);
    }
    panel.removeAllViews();
    if (this.list) panel.addViewWithSize(this.list.view, MATCH_PARENT, MATCH_PARENT);
  }

  /** Whatever size the view asked for is replaced. */
  private fillCustom(panel: ViewGroup): View | null {
    const { customView, customViewSpacing: spacing } = this;
    if (!customView) return null;
    const inflater = LayoutInflater.from(this.dialog.getContext());
    const view = typeof customView === 'number' ? inflater.inflate(customView, panel, false) : customView;
    const holder = partOf<ViewGroup>(panel, 'custom');
    holder.addViewWithSize(view, MATCH_PARENT, MATCH_PARENT);
    if (spacing) holder.setPadding(spacing.left, spacing.top, spacing.right, spacing.bottom);
    return view;
  }
}

function show(view: View, shows: boolean): void {
  view.setVisibility(shows ? View.VISIBLE : View.GONE);
}
