import { java } from '../../../../java/runtime/core/declare';
import { notSimulated } from '../../../../java/runtime/core/halt';
import type { CharSequenceValue } from '../../../../java/runtime/lang/char-sequence';
import type { Context } from '../../../content/context';
import type { Drawable } from '../../../graphics/drawable/drawable';
import type { Bundle } from '../../../os/bundle';
import type { View } from '../../../view/view';
import type { Message } from '../../../os/message';
import type { Button } from '../../../widget/button';
import type { ListView } from '../../../widget/lists/list-view';
import { Window } from '../../window/window';
import type { Dialog } from '../dialog';
import type { OnDialogClickListener } from '../dialog-interface';
import { AlertContent } from './alert-content';
import type { AlertLayouts } from './alert-layouts';

/** What the framework itself uses of either AlertDialog. */
export interface Alert extends Dialog {
  content: AlertContent;
  setMessage(message: CharSequenceValue | null): void;
  setView(view: View | null): void;
  setButton(which: number, text: CharSequenceValue | null, listener: OnDialogClickListener | null): void;
  getButton(which: number): Button | null;
}

export function iconOf(context: Context, id: number): Drawable | null {
  return id === 0 ? null : context.getDrawable(id);
}

export function themedIconOf(context: Context, attributeId: number): Drawable | null {
  return context.obtainThemeAttributes(Int32Array.of(attributeId)).getDrawable(0);
}

/** The platform's AlertDialog and AppCompat's have these members alike, over different superclasses. */
export function withAlertLayer(base: typeof Dialog, layoutsFor: (context: Context) => AlertLayouts): new () => Alert {
  class AlertLayer extends base {
    content!: AlertContent;

    override initDialog(context: Context | null, styleId = 0): void {
      super.initDialog(context, styleId);
      this.content = new AlertContent(this, layoutsFor(this.getContext()));
      this.window.requestFeature(Window.FEATURE_NO_TITLE);
    }

    override onCreate(savedState: Bundle | null): void {
      super.onCreate(savedState);
      const window = this.windowFor('void android.view.Window.setContentView(android.view.View)');
      window.setContentView(this.content.layouts.alert);
      this.content.fill(window.contentView);
    }

    override setTitle(title: CharSequenceValue | null): void {
      super.setTitle(title);
      this.content.setTitle(title);
    }

    protected override get spokenTitle(): string {
      return this.content.summary;
    }

    @java('public void setCustomTitle(View customTitleView)')
    setCustomTitle(view: View | null): void {
      this.content.customTitle = view;
    }

    @java('public void setMessage(CharSequence message)')
    setMessage(message: CharSequenceValue | null): void {
      this.content.setMessage(message);
    }

    @java('public void setIcon(Drawable icon)')
    setIcon(icon: Drawable | null): void {
      this.content.setIcon(icon);
    }

    @java('public void setIcon(int iconId)')
    setIconResource(id: number): void {
      this.content.setIcon(iconOf(this.getContext(), id));
    }

    @java('public void setIconAttribute(int attrId)')
    setIconAttribute(attributeId: number): void {
      this.content.setIcon(themedIconOf(this.getContext(), attributeId));
    }

    @java('public void setView(View view)')
    @java('public void setView(View view, int spacingLeft, int spacingTop, int spacingRight, int spacingBottom)')
    setView(view: View | null, left = 0, top = 0, right = 0, bottom = 0): void {
      this.content.customView = view;
      this.content.customViewSpacing = { left, top, right, bottom };
    }

    @java('public void setButton(int whichButton, CharSequence text, DialogInterface.OnClickListener listener)')
    setButton(which: number, text: CharSequenceValue | null, listener: OnDialogClickListener | null): void {
      this.content.buttons.set(which, { text, listener });
    }

    /** With this overload, a bare null for the listener is ambiguous, as it is on Android. */
    @java('public void setButton(int whichButton, CharSequence text, android.os.Message message)')
    setButtonWithMessage(which: number, text: CharSequenceValue | null, message: Message | null): void {
      if (message) notSimulated('A button that sends a Message');
      this.setButton(which, text, null);
    }

    @java('public Button getButton(int whichButton)')
    getButton(which: number): Button | null {
      return this.content.buttons.viewOf(which);
    }

    @java('public ListView getListView()')
    getListView(): ListView | null {
      return this.content.list?.view ?? null;
    }
  }
  return AlertLayer;
}
