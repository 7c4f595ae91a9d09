import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { noEffect } from '../../../java/runtime/core/halt';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { Drawable } from '../../graphics/drawable/drawable';
import { builtInId } from '../../r';
import { WindowParams } from '../../system/window-params';
import { AndroidRuntimeException } from '../../system/window-root';
import { windowStack } from '../../system/window-stack';
import type { KeyEvent } from '../../view/key-event';
import { LayoutInflater } from '../../view/layout-inflater';
import { createParams, LayoutParams, MATCH_PARENT, WRAP_CONTENT } from '../../view/layout-params';
import { MotionEvent } from '../../view/motion-event';
import { createView, type View } from '../../view/view';
import { traceLookup } from '../../view/view-tracing';
import { FrameLayout } from '../../widget/layouts/frame-layout';
import type { TextView } from '../../widget/text-view';
import { createActionBarView } from '../action-bar/action-bar-view';
import type { Toolbar } from '../action-bar/toolbar';
import { DecorView } from './decor-view';
import { floatingFrame, fullFrame } from './frames';
import { createTitleView } from './title-bar';

/** The activity or dialog that a window belongs to. */
export interface WindowCallback {
  dispatchTouchEvent(event: MotionEvent): boolean;
  dispatchKeyEvent(event: KeyEvent): boolean;
  onContentChanged(): void;
  onAttachedToWindow(): void;
  onDetachedFromWindow(): void;
}

const DEFAULT_DIM = 0.6;
/** A touch this near to a window does not count as outside it. */
const TOUCH_SLOP = 16;
const BLACK = 0xff000000 | 0;

/** The frame around an activity's or a dialog's content. It is built from the theme when it is first needed. */
@javaClass('public abstract class android.view.Window')
export class Window extends JavaObject {
  @constant static readonly FEATURE_NO_TITLE = 1;
  @constant static readonly FEATURE_LEFT_ICON = 3;
  @constant static readonly FEATURE_ACTION_BAR = 8;
  @constant static readonly ID_ANDROID_CONTENT = builtInId('android:id/content');

  /** AppCompat reads its own theme attributes, in place of the platform's. */
  isCompat = false;
  /** How Android's messages call the window. */
  name = '';
  title: CharSequenceValue | null = null;
  /** Present once the frame is built, if the theme has an action bar. */
  actionBarView: Toolbar | undefined;
  /** Undefined leaves it to the theme. */
  closesOnTouchOutside: boolean | undefined;
  /** Whether the clear margin of its background counts as outside it. */
  isMarginOutside = false;
  private readonly params = new WindowParams();
  private readonly features = new Set<number>();
  private decor: DecorView | undefined;
  private content!: FrameLayout;
  private titleView: TextView | undefined;
  private background: Drawable | null | undefined;
  private statusBarColor: number | undefined;
  private hasOwnDim = false;

  constructor(
    private readonly context: Context,
    readonly callback: WindowCallback,
  ) {
    super();
  }

  private get style(): StyledAttributes {
    return this.context.getTheme().attributes;
  }

  get contentView(): FrameLayout {
    this.getDecorView();
    return this.content;
  }

  @java('public final Context getContext()')
  getContext(): Context {
    return this.context;
  }

  @java('public View getDecorView()')
  getDecorView(): DecorView {
    return this.decor ?? this.buildDecor();
  }

  @java('public View peekDecorView()')
  peekDecorView(): DecorView | null {
    return this.decor ?? null;
  }

  @java('public boolean isFloating()')
  isFloating(): boolean {
    return this.style.boolean('windowIsFloating', false);
  }

  @java('public boolean requestFeature(int feature)')
  requestFeature(feature: number): boolean {
    if (this.decor) throw new AndroidRuntimeException('requestFeature() must be called before adding content');
    this.features.add(feature);
    return true;
  }

  @java('public void setContentView(int layoutId)')
  setContentView(layoutId: number): void {
    this.contentView.removeAllViews();
    LayoutInflater.from(this.context).inflate(layoutId, this.content);
    this.callback.onContentChanged();
  }

  @java('public void setContentView(View view)')
  @java('public void setContentView(View view, ViewGroup.LayoutParams params)')
  setContent(view: View | null, params?: LayoutParams | null): void {
    this.contentView.removeAllViews();
    const ownParams = this.isCompat ? view?.getLayoutParams() : null;
    this.addContentView(view, params ?? ownParams ?? createParams(LayoutParams, MATCH_PARENT, MATCH_PARENT));
  }

  @java('public void addContentView(View view, ViewGroup.LayoutParams params)')
  addContentView(view: View | null, params: LayoutParams | null): void {
    this.contentView.addViewWithParams(view, params);
    this.callback.onContentChanged();
  }

  @java('public <T extends View> T findViewById(int id)')
  findViewForApp(id: number): View | null {
    return traceLookup(id, this.findViewById(id));
  }

  findViewById<Found extends View = View>(id: number): Found | null {
    return this.getDecorView().findViewById<Found>(id);
  }

  @java('public View getCurrentFocus()')
  getCurrentFocus(): View | null {
    return this.decor?.findFocus() ?? null;
  }

  @java('public void setTitle(CharSequence title)')
  setTitle(title: CharSequenceValue | null): void {
    this.title = title;
    this.titleView?.setText(title);
    this.actionBarView?.setWindowTitle(title);
  }

  @java('public void setBackgroundDrawable(Drawable background)')
  setBackgroundDrawable(background: Drawable | null): void {
    this.background = background;
    this.decor?.setWindowBackground(background);
  }

  @java('public void setBackgroundDrawableResource(int id)')
  setBackgroundDrawableResource(id: number): void {
    this.setBackgroundDrawable(this.context.getDrawable(id));
  }

  @java('public int getStatusBarColor()')
  getStatusBarColor(): number {
    return this.statusBarColor ?? this.style.color('statusBarColor', BLACK);
  }

  @java('public void setStatusBarColor(int color)')
  setStatusBarColor(color: number): void {
    this.statusBarColor = color;
  }

  @java('public void setNavigationBarColor(int color)')
  setNavigationBarColor(): void {
    noEffect('Window.setNavigationBarColor');
  }

  @java('public void setWindowAnimations(int styleId)')
  setWindowAnimations(): void {
    noEffect('Window.setWindowAnimations');
  }

  /** The phone has no soft keyboard, so it only keeps the mode. */
  @java('public void setSoftInputMode(int mode)')
  setSoftInputMode(mode: number): void {
    this.params.softInputMode = mode;
  }

  @java('public final WindowManager.LayoutParams getAttributes()')
  getAttributes(): WindowParams {
    return this.params;
  }

  @java('public void setAttributes(WindowManager.LayoutParams params)')
  setAttributes(params: Partial<WindowParams>): void {
    Object.assign(this.params, params);
    if (this.decor && windowStack().rootOf(this.decor)) this.decor.requestLayout();
  }

  @java('public void setLayout(int width, int height)')
  setLayout(width: number, height: number): void {
    this.setAttributes({ width, height });
  }

  @java('public void setGravity(int gravity)')
  setGravity(gravity: number): void {
    this.setAttributes({ gravity });
  }

  @java('public void setDimAmount(float amount)')
  setDimAmount(dimAmount: number): void {
    this.hasOwnDim = true;
    this.setAttributes({ dimAmount });
  }

  @java('public void setFlags(int flags, int mask)')
  @java('public void addFlags(int flags)')
  setFlags(flags: number, mask = flags): void {
    this.setAttributes({ flags: (this.params.flags & ~mask) | (flags & mask) });
  }

  @java('public void clearFlags(int flags)')
  clearFlags(flags: number): void {
    this.setFlags(0, flags);
  }

  shouldCloseOnTouch(event: MotionEvent): boolean {
    const closes = this.closesOnTouchOutside ?? this.style.boolean('windowCloseOnTouchOutside', false);
    if (!closes || !this.decor || event.getAction() !== MotionEvent.ACTION_UP) return false;
    const { decor } = this;
    const isBeyond = (place: number, size: number, margin: number): boolean => {
      const edge = this.isMarginOutside ? margin : -TOUCH_SLOP;
      return place < edge || place > size - edge;
    };
    return (
      isBeyond(event.getX(), decor.getWidth(), decor.padding.left) ||
      isBeyond(event.getY(), decor.getHeight(), decor.padding.top)
    );
  }

  private buildDecor(): DecorView {
    const decor = (this.decor = createView(DecorView, this.context));
    decor.window = this;
    decor.setWindowBackground(
      this.background === undefined ? this.style.drawable('windowBackground') : this.background,
    );
    this.content = createView(FrameLayout, this.context);
    this.content.setId(Window.ID_ANDROID_CONTENT);

    const header = this.buildHeader();
    const frame = this.isFloating() ? floatingFrame(this, header, this.content) : fullFrame(header, this.content);
    decor.addViewWithSize(frame, MATCH_PARENT, MATCH_PARENT);

    if (this.isFloating()) this.float(decor);
    this.setTitle(this.title);
    return decor;
  }

  private buildHeader(): View | undefined {
    const prefix = this.isCompat ? 'app:' : '';
    if (this.features.has(Window.FEATURE_NO_TITLE) || this.style.boolean(`${prefix}windowNoTitle`, false)) return;
    const wantsActionBar =
      this.features.has(Window.FEATURE_ACTION_BAR) || this.style.boolean(`${prefix}windowActionBar`, false);
    if (wantsActionBar && !this.isFloating())
      return (this.actionBarView = createActionBarView(this.context, this.isCompat));
    this.titleView = createTitleView(this.context, this.isFloating());
    if (!this.isCompat) this.titleView.setId(builtInId('android:id/title'));
    return this.titleView;
  }

  private float(decor: DecorView): void {
    this.setLayout(WRAP_CONTENT, WRAP_CONTENT);
    decor.setElevation(this.style.dimension('windowElevation', 0));
    if (this.style.boolean('backgroundDimEnabled', true)) this.setFlags(WindowParams.FLAG_DIM_BEHIND);
    if (!this.hasOwnDim) this.params.dimAmount = this.style.float('backgroundDimAmount', DEFAULT_DIM);
  }
}
