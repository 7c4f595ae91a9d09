import { notSimulated } from '../../java/runtime/core/halt';
import { stackDepth } from '../../java/runtime/core/machine';
import { probe } from '../../java/runtime/core/probe';
import { toThrowable } from '../../java/runtime/core/throwing';
import { cast, libraryClass } from '../../java/runtime/core/types';
import { Exception, RuntimeException, StackOverflowError } from '../../java/runtime/lang/exceptions';
import type { Throwable } from '../../java/runtime/lang/throwable';
import type { Context } from '../content/context';
import { ContextThemeWrapper } from '../content/context-theme-wrapper';
import { InflateException } from '../content/res/exceptions';
import type { StyledAttributes } from '../content/res/styled-attributes';
import type { EventOf } from '../system/trace';
import type { AttributeSet } from '../util/attribute-set';
import type { ViewFactory } from './layout-inflater';
import { constructView } from './layout-inflater-classes';
import type { LayoutParams } from './layout-params';
import type { View } from './view';
import type { ViewGroup } from './view-group';
import { nameOfView } from './view-tracing';
import { GONE, INVISIBLE, VISIBLE } from './visibility';

/** By the values of `android:visibility`. */
const VISIBILITIES = [VISIBLE, INVISIBLE, GONE];
/** Only a layout that includes itself gets this deep. On a phone that overflows the stack. */
const DEEPEST_INCLUDE = 50;

/** One walk through one layout file, which makes its views. */
export class Inflation {
  private readonly root: AttributeSet;
  /** Undefined for one of Android's own layouts. */
  private readonly path: string | undefined;
  /** The element being worked on, whose line goes in any message. */
  private current: AttributeSet;
  private rootView: View | undefined;

  constructor(
    private readonly context: Context,
    private readonly layoutId: number,
    private readonly factory: ViewFactory | undefined,
    private readonly includeDepth = 0,
  ) {
    if (includeDepth > DEEPEST_INCLUDE) throw new StackOverflowError('stack size 8188KB');
    this.root = this.current = context.getResources().xml(layoutId);
    this.path = isBuiltIn(layoutId) ? undefined : context.getResources().pathOfXml(layoutId);
  }

  run(parent: ViewGroup | null, attaches: boolean): View {
    const { root, context } = this;
    if (root.tag === 'merge') {
      if (!parent || !attaches) {
        throw new InflateException('<merge /> can be used only with a valid ViewGroup root and attachToRoot=true');
      }
      this.addChildren(root, parent, context);
      return parent;
    }
    const view = this.createView(root, parent, themed(context, root));
    // Only a parent knows what kind of params to read. With none, the root's layout_ attributes are lost.
    const params = parent && parent.generateLayoutParams(root);
    if (params && !attaches) view.setLayoutParams(params);
    this.fill(view, root);
    this.rootView = view;
    if (!parent || !attaches) return view;
    parent.addViewWithParams(view, params);
    return parent;
  }

  /** What the trace says of the root, once there is one. */
  outcome(): Pick<EventOf<'inflate'>, 'root' | 'rootHeight'> {
    if (!this.rootView) return {};
    const height = probe(() => attributesOf(this.context, this.root).layoutDimension('layout_height', 0)) ?? 0;
    return { root: nameOfView(this.rootView), rootHeight: height > 0 ? height : undefined };
  }

  /** What `inflate` throws for an exception from within. */
  failure(cause: Throwable): Throwable {
    return cause instanceof Exception
      ? new InflateException(`${this.position()}: ${cause.getMessage()}`, cause)
      : cause;
  }

  private fill(view: View, element: AttributeSet): void {
    this.addChildren(element, view, view.getContext());
    view.onFinishInflate();
  }

  private addChildren(element: AttributeSet, parent: View, context: Context): void {
    const { children } = element;
    for (const child of children) {
      this.current = child;
      if (child.tag === 'merge') throw new InflateException('<merge /> must be the root element');
      if (child.tag === 'include') this.include(child, parent, context);
      else if (child.tag === 'tag') setKeyedTag(parent, attributesOf(context, child));
      else if (child.tag !== 'requestFocus') this.addChild(child, parent, context);
    }
    // aapt2 gives an end tag the line of its start tag.
    this.current = element;
    if (children.some(({ tag }) => tag === 'requestFocus')) parent.requestFocus();
  }

  private addChild(element: AttributeSet, parent: View, context: Context): void {
    const view = this.createView(element, parent, themed(context, element));
    const group = asGroup(parent);
    const params = group.generateLayoutParams(element);
    this.fill(view, element);
    group.addViewWithParams(view, params);
  }

  /** An `<include>` may replace its layout's theme, id and visibility, and its params if it gives both sizes. */
  private include(element: AttributeSet, parent: View, outerContext: Context): void {
    const group = asGroup(parent);
    const context = themed(outerContext, element);
    const attributes = attributesOf(context, element);
    const included = new Inflation(context, includedLayout(attributes), this.factory, this.includeDepth + 1);
    const { root } = included;
    if (root.tag === 'merge') return included.addChildren(root, group, context);

    const view = included.createView(root, group, context === outerContext ? themed(context, root) : context);
    view.setLayoutParams(paramsIfComplete(group, element) ?? group.generateLayoutParams(root));
    included.fill(view, root);
    if (attributes.has('id')) view.setId(attributes.resourceId('id'));
    if (attributes.has('visibility')) view.setVisibility(VISIBILITIES[attributes.integer('visibility', 0)] ?? VISIBLE);
    group.addView(view);
  }

  private createView(element: AttributeSet, parent: View | null, context: Context): View {
    if (element.element.notSimulated) notSimulated(element.element.notSimulated);
    const name = element.tag === 'view' ? element.getAttributeValue(null, 'class') : element.tag;
    const depth = stackDepth();
    try {
      const made = name !== null && this.factory?.(name, context, element, parent);
      const view = made || constructView(name, context, element, () => this.position());
      view.xmlPlace = this.path === undefined ? undefined : { path: this.path, line: element.line };
      return view;
    } catch (caught) {
      const cause = toThrowable(caught, depth);
      if (cause instanceof InflateException || !(cause instanceof Exception)) throw cause;
      throw new InflateException(`${this.position()}: Error inflating class ${name}`, cause);
    }
  }

  private position(): string {
    return `${this.current.getPositionDescription()} in ${this.context.getResources().getResourceName(this.layoutId)}`;
  }
}

export function layoutName(layoutId: number, context: Context): string {
  return `${isBuiltIn(layoutId) ? 'android:' : ''}${context.getResources().entryName(layoutId) ?? layoutId}`;
}

/** The top byte of a resource id names its package, and Android's own is 1. */
function isBuiltIn(id: number): boolean {
  return id >>> 24 === 1;
}

function attributesOf(context: Context, { element }: AttributeSet): StyledAttributes {
  return context.getTheme().read(element);
}

function themed(context: Context, element: AttributeSet): Context {
  const attributes = attributesOf(context, element);
  const styleId = attributes.resourceId('theme') || attributes.resourceId('app:theme');
  return styleId === 0 ? context : ContextThemeWrapper.of(context, styleId);
}

function asGroup(view: View): ViewGroup {
  return cast(view, libraryClass('android.view.ViewGroup')) as ViewGroup;
}

function setKeyedTag(view: View, attributes: StyledAttributes): void {
  view.setKeyedTag(attributes.resourceId('id'), attributes.text('value'));
}

function includedLayout(attributes: StyledAttributes): number {
  const layoutId = attributes.resourceId(':layout');
  if (layoutId !== 0) return layoutId;
  const written = attributes.string(':layout');
  throw new InflateException(
    written
      ? `You must specify a valid layout reference. The layout ID ${written} is not valid.`
      : 'You must specify a layout in the include tag: <include layout="@layout/layoutID" />',
  );
}

function paramsIfComplete(group: ViewGroup, element: AttributeSet): LayoutParams | undefined {
  const depth = stackDepth();
  try {
    return group.generateLayoutParams(element);
  } catch (caught) {
    const failure = toThrowable(caught, depth);
    if (failure instanceof RuntimeException) return undefined;
    throw failure;
  }
}
