import { java, javaClass } from '../../../java/runtime/core/declare';
import { requireReceiver } from '../../../java/runtime/core/nulls';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import { clickListener } from '../../app/menu/menu-popup';
import { ColorStateList } from '../../content/res/color-state-list';
import { builtInId } from '../../r';
import type { OnClickListener } from '../../view/listeners';
import type { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import { CoordinatorLayout } from '../coordinator/coordinator-layout';
import { FrameLayout } from '../layouts/frame-layout';
import { requireTheme } from '../material/design';
import { showIf } from '../parts/assembly';
import { barQueue, DismissEvent } from './bar-queue';
import { BarCallback, TransientBar } from './transient-bar';

@javaClass(
  'public static class com.google.android.material.snackbar.Snackbar$Callback ' +
    'extends BaseTransientBottomBar.BaseCallback<Snackbar>',
  { constructors: 'default' },
)
export class SnackbarCallback extends BarCallback {}

@javaClass('public class com.google.android.material.snackbar.Snackbar extends BaseTransientBottomBar<Snackbar>')
export class Snackbar extends TransientBar {
  private soleCallback: SnackbarCallback | null = null;

  @java('public static Snackbar make(View view, CharSequence text, int duration)')
  static make(view: View | null, text: CharSequenceValue | null, duration: number): Snackbar {
    const host = hostFor(view);
    requireTheme(host.getContext(), 'AppCompat');
    const bar = new Snackbar();
    bar.prepare(host);
    return bar.setText(text).setDuration(duration);
  }

  /** The bar takes its look from the view's context here. */
  @java('public static Snackbar make(Context context, View view, CharSequence text, int duration)')
  static makeInContext(
    _context: unknown,
    view: View | null,
    text: CharSequenceValue | null,
    duration: number,
  ): Snackbar {
    return Snackbar.make(view, text, duration);
  }

  @java('public static Snackbar make(View view, int textId, int duration)')
  static makeFromResource(view: View | null, id: number, duration: number): Snackbar {
    const resources = requireReceiver(
      view,
      'android.content.res.Resources android.view.View.getResources()',
    ).getResources();
    return Snackbar.make(view, resources.getText(id), duration);
  }

  @java('public Snackbar setText(CharSequence message)')
  setText(text: CharSequenceValue | null): this {
    this.view.content.message.setText(text);
    return this;
  }

  @java('public Snackbar setText(int textId)')
  setTextResource(id: number): this {
    return this.setText(this.getContext().getText(id));
  }

  /** With no listener there is no button, which is why the template's "Action" never shows. */
  @java('public Snackbar setAction(CharSequence text, View.OnClickListener listener)')
  setAction(text: CharSequenceValue | null, listener: OnClickListener | null): this {
    const { action } = this.view.content;
    action.setText(text);
    showIf(action, action.length() > 0 && listener !== null);
    action.setOnClickListener(
      clickListener(() => {
        listener?.onClick(action);
        barQueue().dismiss(this, DismissEvent.action);
      }),
    );
    return this;
  }

  @java('public Snackbar setAction(int textId, View.OnClickListener listener)')
  setActionResource(id: number, listener: OnClickListener | null): this {
    return this.setAction(this.getContext().getText(id), listener);
  }

  @java('public Snackbar setTextColor(int color)')
  setTextColor(color: number): this {
    this.view.content.message.setTextColor(color);
    return this;
  }

  @java('public Snackbar setTextMaxLines(int maxLines)')
  setTextMaxLines(lines: number): this {
    this.view.content.message.setMaxLines(lines);
    return this;
  }

  @java('public Snackbar setActionTextColor(int color)')
  setActionTextColor(color: number): this {
    this.view.content.action.setTextColor(color);
    return this;
  }

  @java('public Snackbar setBackgroundTint(int color)')
  setBackgroundTint(color: number): this {
    this.view.setBackgroundTintList(ColorStateList.valueOf(color));
    return this;
  }

  @java('public Snackbar setCallback(Snackbar.Callback callback)')
  setCallback(callback: SnackbarCallback | null): this {
    this.removeCallback(this.soleCallback);
    return this.addCallback((this.soleCallback = callback));
  }
}

/** The nearest CoordinatorLayout, or else the window's content, or else the outermost frame. */
function hostFor(view: View | null): ViewGroup {
  let outermostFrame: ViewGroup | undefined;
  for (let each = view; each; each = each.parent) {
    if (each instanceof CoordinatorLayout) return each;
    if (!(each instanceof FrameLayout)) continue;
    if (each.getId() === builtInId('android:id/content')) return each;
    outermostFrame = each;
  }
  if (outermostFrame) return outermostFrame;
  throw new IllegalArgumentException('No suitable parent found from the given view. Please provide a valid view.');
}
