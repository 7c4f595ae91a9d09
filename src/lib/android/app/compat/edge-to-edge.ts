// What Android Studio's template uses to draw behind the system's bars. Here those lie outside the app's screen,
// so the only inset is the action bar's.
import { java, javaClass } from '../../../java/runtime/core/declare';
import { lambda } from '../../../java/runtime/core/lambda';
import { perRun } from '../../../java/runtime/core/machine';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { MarginLayoutParams } from '../../view/layout-params';
import { OnAttachStateChangeListener } from '../../view/listeners';
import type { View } from '../../view/view';
import type { Activity } from '../activity';
import type { Window } from '../window/window';

const INSET_TYPES = { statusBars: 1, navigationBars: 2, captionBar: 4, ime: 8, displayCutout: 128 };

/** By the root view of each edge-to-edge window. */
const topInsets = perRun(() => new WeakMap<View, number>());

@javaClass('public final class androidx.activity.EdgeToEdge')
export class EdgeToEdge extends JavaObject {
  @java('public static void enable(androidx.activity.ComponentActivity activity)')
  static enable(activity: Activity): void {
    const window = activity.getWindow();
    window.setStatusBarColor(activity.getTheme().attributes.color('colorBackground', 0));
    activity.observers.push({ after: (callback) => callback === 'onPostResume' && extendUnderActionBar(window) });
  }
}

function extendUnderActionBar(window: Window): void {
  const bar = window.actionBarView;
  const height = bar?.isVisible ? bar.getLayoutParams()!.height : 0;
  (window.contentView.getLayoutParams() as MarginLayoutParams).topMargin = -height;
  topInsets().set(window.getDecorView(), height);
}

@javaClass('public final class androidx.core.graphics.Insets')
export class Insets extends JavaObject {
  @java('public final int left') readonly left = 0;
  @java('public final int top') top = 0;
  @java('public final int right') readonly right = 0;
  @java('public final int bottom') readonly bottom = 0;

  override toString(): string {
    return `Insets{left=${this.left}, top=${this.top}, right=${this.right}, bottom=${this.bottom}}`;
  }
}

@javaClass('public class androidx.core.view.WindowInsetsCompat')
export class WindowInsets extends JavaObject {
  @java('public static final WindowInsetsCompat CONSUMED')
  static readonly CONSUMED = new WindowInsets();

  constructor(private readonly top = 0) {
    super();
  }

  @java('public androidx.core.graphics.Insets getInsets(int typeMask)')
  getInsets(types: number): Insets {
    return Object.assign(new Insets(), { top: types & INSET_TYPES.statusBars ? this.top : 0 });
  }
}

@javaClass('public static final class androidx.core.view.WindowInsetsCompat$Type')
export class InsetType extends JavaObject {
  @java('public static int statusBars()')
  static statusBars(): number {
    return INSET_TYPES.statusBars;
  }

  @java('public static int navigationBars()')
  static navigationBars(): number {
    return INSET_TYPES.navigationBars;
  }

  @java('public static int systemBars()')
  static systemBars(): number {
    return INSET_TYPES.statusBars | INSET_TYPES.navigationBars | INSET_TYPES.captionBar;
  }

  @java('public static int ime()')
  static ime(): number {
    return INSET_TYPES.ime;
  }

  @java('public static int displayCutout()')
  static displayCutout(): number {
    return INSET_TYPES.displayCutout;
  }
}

@javaClass('public interface androidx.core.view.OnApplyWindowInsetsListener', {
  abstract: { onApplyWindowInsets: 'WindowInsetsCompat onApplyWindowInsets(View view, WindowInsetsCompat insets)' },
})
export abstract class InsetsListener extends JavaObject {
  abstract onApplyWindowInsets(view: View, insets: WindowInsets): WindowInsets;
}

@javaClass('public class androidx.core.view.ViewCompat')
export class ViewCompat extends JavaObject {
  @java('public static void setNestedScrollingEnabled(View view, boolean enabled)')
  static setNestedScrollingEnabled(view: View | null, enabled: boolean): void {
    requireNonNull(view).setNestedScrollingEnabled(enabled);
  }

  /** The insets come once, with the window's first frame. */
  @java('public static void setOnApplyWindowInsetsListener(View view, OnApplyWindowInsetsListener listener)')
  static setOnApplyWindowInsetsListener(view: View | null, listener: InsetsListener | null): void {
    const onAttach = lambda(OnAttachStateChangeListener, 'onViewAttachedToWindow', (attached) => {
      const top = topInsets().get(attached.getRootView());
      attached.removeOnAttachStateChangeListener(onAttach);
      if (top !== undefined) listener?.onApplyWindowInsets(attached, new WindowInsets(top));
    });
    requireNonNull(view).addOnAttachStateChangeListener(onAttach);
  }
}
