import { java } from '../../../java/runtime/core/declare';
import { perRun } from '../../../java/runtime/core/machine';
import { reserveMemory } from '../../../java/runtime/core/memory';
import type { Reference } from '../../../java/runtime/core/values';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import { equals, JavaObject } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';
import type { Resources } from '../../content/res/resources';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { ViewFrame } from '../../frame/view-frame';
import type { Binder } from '../../os/binder';
import type { XmlPlace } from '../../system/trace-events';
import { ListenerList } from '../listener-list';
import type { OnAttachStateChangeListener } from '../listeners';
import type { View } from '../view';
import type { ViewGroup } from '../view-group';
import { traceLookup } from '../view-tracing';
import type { ViewTree } from '../view-tree';
import { ViewTreeObserver } from '../view-tree-observer';

export const NO_ID = -1;
/** The top byte of a resource id names its package, and Android's own is 1. */
const FIRST_APP_PACKAGE = 2;

const BYTES_PER_VIEW = 2000;

const counters = perRun(() => ({ key: 0, id: 0 }));

function keyOfNewView(): number {
  reserveMemory(BYTES_PER_VIEW);
  return ++counters().key;
}

/** The lowest layer of View: who it is, and where it hangs in a tree. */
export class ViewNode extends JavaObject {
  /** Names the view in frames and in input. */
  readonly key = keyOfNewView();
  parent: ViewGroup | null = null;
  /** Present while the view is attached to a window. */
  tree: ViewTree | null = null;
  /** The element of the app's layouts that it was made from. */
  xmlPlace: XmlPlace | undefined;
  /** It has a context, and has read its attributes. */
  isInitialized = false;
  protected context!: Context;
  /** How the view last described itself, while that still holds. */
  protected cachedFrame: ViewFrame | undefined;
  private viewId = NO_ID;
  private mainTag: Reference = null;
  private keyedTags: Map<number, Reference> | undefined;
  private transientStateCount = 0;
  private attachListeners: ListenerList<OnAttachStateChangeListener> | undefined;
  private earlyObserver: ViewTreeObserver | undefined;

  /** Every layer is part of a View. */
  protected get asView(): View {
    return this as unknown as View;
  }

  @java('public static int generateViewId()')
  static generateViewId(): number {
    return ++counters().id;
  }

  /** Each class reads its own attributes, after those of the class that it extends. */
  protected readAttributes(attributes: StyledAttributes): void {
    this.viewId = attributes.resourceId('id', NO_ID);
    this.mainTag = attributes.string('tag');
  }

  @java('public final Context getContext()')
  getContext(): Context {
    return this.context;
  }

  @java('public Resources getResources()')
  getResources(): Resources {
    return this.context.getResources();
  }

  @java('public int getId()')
  getId(): number {
    return this.viewId;
  }

  @java('public void setId(int id)')
  setId(id: number): void {
    this.viewId = id;
    this.redescribe();
  }

  /** The name of its id, without the package. */
  idName(): string | undefined {
    return this.viewId === NO_ID ? undefined : this.context.getResources().entryName(this.viewId);
  }

  /** Its tag, whatever an override of `getTag` would say. */
  get storedTag(): Reference {
    return this.mainTag;
  }

  @java('public Object getTag()')
  getTag(): Reference {
    return this.mainTag;
  }

  @java('public void setTag(Object tag)')
  setTag(tag: Reference): void {
    this.mainTag = tag;
  }

  @java('public Object getTag(int key)')
  getKeyedTag(key: number): Reference {
    return this.keyedTags?.get(key) ?? null;
  }

  @java('public void setTag(int key, Object tag)')
  setKeyedTag(key: number, tag: Reference): void {
    if (key >>> 24 < FIRST_APP_PACKAGE) {
      throw new IllegalArgumentException('The key must be an application-specific resource id.');
    }
    (this.keyedTags ??= new Map()).set(key, tag);
  }

  @java('public final ViewParent getParent()')
  getParent(): ViewGroup | null {
    return this.parent;
  }

  @java('public View getRootView()')
  getRootView(): View {
    return this.parent?.getRootView() ?? this.asView;
  }

  /** The first view that matches, looking at this one and then at its descendants, depth first. */
  findView(matches: (view: View) => boolean): View | null {
    return matches(this.asView) ? this.asView : null;
  }

  /** The app's own calls are traced, and the framework's are not. */
  @java('public final <T extends View> T findViewById(int id)')
  findViewForApp(id: number): View | null {
    return traceLookup(id, this.findViewById(id), this.key);
  }

  findViewById<Found extends View = View>(id: number): Found | null {
    return id === NO_ID ? null : (this.findView((view) => view.viewId === id) as Found | null);
  }

  @java('public final <T extends View> T requireViewById(int id)')
  requireViewById<Found extends View = View>(id: number): Found {
    const view = this.findViewById<Found>(id);
    if (!view) throw new IllegalArgumentException('ID does not reference a View inside this View');
    return view;
  }

  @java('public final <T extends View> T findViewWithTag(Object tag)')
  findViewWithTag(tag: Reference): View | null {
    return tag === null ? null : this.findView((view) => equals(tag, view.mainTag));
  }

  @java('public void invalidate()')
  @java('public void postInvalidate()')
  invalidate(): void {
    this.redescribe();
  }

  /** Drops the description of this view and of those that contain it. Unlike `invalidate`, no app overrides it. */
  redescribe(): void {
    this.cachedFrame = undefined;
    if (this.parent) this.parent.redescribe();
    else if (this.tree?.root === this.asView) this.tree.window.invalidate();
  }

  attachToTree(tree: ViewTree): void {
    tree.countView(+1);
    this.tree = tree;
    if (this.earlyObserver) tree.observer.merge(this.earlyObserver);
    this.earlyObserver = undefined;
    this.onAttachedToWindow();
    this.attachListeners?.forEach((listener) => listener.onViewAttachedToWindow(this.asView));
  }

  detachFromTree(): void {
    this.onDetachedFromWindow();
    this.attachListeners?.forEach((listener) => listener.onViewDetachedFromWindow(this.asView));
    this.tree?.countView(-1);
    this.tree = null;
  }

  @java('protected void onAttachedToWindow()')
  protected onAttachedToWindow(): void {}

  @java('protected void onDetachedFromWindow()')
  protected onDetachedFromWindow(): void {}

  @java('protected void onFinishInflate()')
  onFinishInflate(): void {}

  @java('public boolean isAttachedToWindow()')
  isAttachedToWindow(): boolean {
    return this.tree !== null;
  }

  @java('public IBinder getWindowToken()')
  getWindowToken(): Binder | null {
    return this.tree?.token ?? null;
  }

  @java('public boolean hasWindowFocus()')
  hasWindowFocus(): boolean {
    return this.tree?.hasWindowFocus ?? false;
  }

  @java('public boolean isInEditMode()')
  isInEditMode(): boolean {
    return false;
  }

  @java('public void addOnAttachStateChangeListener(View.OnAttachStateChangeListener listener)')
  addOnAttachStateChangeListener(listener: OnAttachStateChangeListener | null): void {
    (this.attachListeners ??= new ListenerList()).add(listener);
  }

  @java('public void removeOnAttachStateChangeListener(View.OnAttachStateChangeListener listener)')
  removeOnAttachStateChangeListener(listener: OnAttachStateChangeListener | null): void {
    this.attachListeners?.remove(listener);
  }

  @java('public ViewTreeObserver getViewTreeObserver()')
  getViewTreeObserver(): ViewTreeObserver {
    return this.tree?.observer ?? (this.earlyObserver ??= new ViewTreeObserver());
  }

  @java('public boolean hasTransientState()')
  hasTransientState(): boolean {
    return this.findView((view) => view.transientStateCount > 0) !== null;
  }

  /** The calls are counted, so each `true` needs its own `false`. */
  @java('public void setHasTransientState(boolean hasTransientState)')
  setHasTransientState(hasTransientState: boolean): void {
    this.transientStateCount = Math.max(0, this.transientStateCount + (hasTransientState ? 1 : -1));
  }
}
