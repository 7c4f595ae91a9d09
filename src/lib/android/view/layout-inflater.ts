import { java, javaClass } from '../../java/runtime/core/declare';
import { stackDepth } from '../../java/runtime/core/machine';
import { requireReceiver } from '../../java/runtime/core/nulls';
import { toThrowable } from '../../java/runtime/core/throwing';
import { JavaObject } from '../../java/runtime/lang/object';
import type { Context } from '../content/context';
import { appPlace, trace, type EventOf } from '../system/trace';
import type { AttributeSet } from '../util/attribute-set';
import { Inflation, layoutName } from './layout-inflater-walk';
import type { View } from './view';
import type { ViewGroup } from './view-group';

export { InflateException } from '../content/res/exceptions';

/** Gets the first chance to make the view for a tag. With null, the inflater looks for a class of that name. */
export type ViewFactory = (tag: string, context: Context, attrs: AttributeSet, parent: View | null) => View | null;

type Caller = EventOf<'inflate'>['by'];

@javaClass('public abstract class android.view.LayoutInflater')
export class LayoutInflater extends JavaObject {
  factory: ViewFactory | undefined;

  constructor(private readonly context: Context) {
    super();
  }

  static of(context: Context): LayoutInflater {
    return new LayoutInflater(context);
  }

  @java('public static LayoutInflater from(Context context)')
  static from(context: Context | null): LayoutInflater {
    const method = 'java.lang.Object android.content.Context.getSystemService(java.lang.String)';
    return requireReceiver(context, method).getSystemService('layout_inflater') as LayoutInflater;
  }

  @java('public Context getContext()')
  getContext(): Context {
    return this.context;
  }

  @java('public LayoutInflater cloneInContext(Context newContext)')
  cloneInContext(context: Context): LayoutInflater {
    const clone = new LayoutInflater(context);
    clone.factory = this.factory;
    return clone;
  }

  @java('public View inflate(int resource, ViewGroup root)')
  @java('public View inflate(int resource, ViewGroup root, boolean attachToRoot)')
  inflateForApp(layoutId: number, parent: ViewGroup | null, attaches = parent !== null): View {
    return this.inflate(layoutId, parent, attaches, 'app');
  }

  /** Gives `parent` if the layout was attached to it, and otherwise the layout's own root. */
  inflate(layoutId: number, parent: ViewGroup | null, attaches = parent !== null, by: Caller = 'framework'): View {
    const depth = stackDepth();
    const place = appPlace();
    let inflation: Inflation | undefined;
    try {
      inflation = new Inflation(this.context, layoutId, this.factory);
      return inflation.run(parent, attaches);
    } catch (caught) {
      throw inflation ? inflation.failure(toThrowable(caught, depth)) : caught;
    } finally {
      const hasParent = parent !== null;
      const request = { layout: layoutName(layoutId, this.context), by, hasParent, isAttached: hasParent && attaches };
      trace({ kind: 'inflate', ...request, ...inflation?.outcome() }, place);
    }
  }
}
