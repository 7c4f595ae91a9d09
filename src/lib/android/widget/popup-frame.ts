import type { Context } from '../content/context';
import type { Drawable } from '../graphics/drawable/drawable';
import { GradientDrawable } from '../graphics/drawable/gradient-drawable';
import { WindowParams } from '../system/window-params';
import { windowStack } from '../system/window-stack';
import { KeyEvent } from '../view/key-event';
import { MATCH_PARENT } from '../view/layout-params';
import { MotionEvent } from '../view/motion-event';
import { createView, type View } from '../view/view';
import { FrameLayout } from './layouts/frame-layout';

const ELEVATION = 8;
const CORNER_RADIUS = 2;

export interface PopupSettings {
  /** For screen readers. */
  readonly title: string;
  readonly place: Pick<WindowParams, 'gravity' | 'x' | 'y' | 'width' | 'height'>;
  readonly background?: Drawable | null;
  readonly onDismiss?: () => void;
}

/** The small window of a menu or a drop-down list. The back key or a touch outside it closes it. */
export class PopupFrame extends FrameLayout {
  onDismiss: (() => void) | undefined;

  static show(content: View, { title, place, background, onDismiss }: PopupSettings): PopupFrame {
    const popup = createView(PopupFrame, content.getContext());
    popup.onDismiss = onDismiss;
    popup.setBackground(background ?? floatingBackground(content.getContext()));
    popup.setElevation(ELEVATION);
    popup.addViewWithSize(content, MATCH_PARENT, MATCH_PARENT);
    windowStack().add(popup, {
      kind: 'popup',
      params: Object.assign(new WindowParams(), place),
      owner: windowStack().top?.settings.owner,
      title: () => title,
      closeWithOwner: () => popup.dismiss(),
    });
    return popup;
  }

  isShowing(): boolean {
    return windowStack().rootOf(this) !== undefined;
  }

  dismiss(): void {
    if (!this.isShowing()) return;
    windowStack().remove(this);
    this.onDismiss?.();
  }

  override dispatchKeyEvent(event: KeyEvent): boolean {
    if (event.getKeyCode() !== KeyEvent.KEYCODE_BACK) return super.dispatchKeyEvent(event);
    if (event.getAction() === KeyEvent.ACTION_UP) this.dismiss();
    return true;
  }

  override dispatchTouchEvent(event: MotionEvent): boolean {
    const isInside = this.containsPoint({ x: event.getX(), y: event.getY() });
    if (isInside || event.getAction() !== MotionEvent.ACTION_DOWN) return super.dispatchTouchEvent(event);
    this.dismiss();
    return true;
  }
}

export function floatingBackground(context: Context): Drawable {
  const theme = context.getTheme().attributes;
  const background = new GradientDrawable();
  background.setColor(theme.color('colorBackgroundFloating', theme.color('colorBackground', 0)));
  background.setCornerRadius(CORNER_RADIUS);
  return background;
}
