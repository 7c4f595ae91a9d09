import { java, javaClass } from '../../../java/runtime/core/declare';
import { notSimulated } from '../../../java/runtime/core/halt';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { IllegalStateException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';
import { styledAttributes, type StyledAttributes } from '../../content/res/styled-attributes';
import { Bundle } from '../../os/bundle';
import type { AttributeSet } from '../../util/attribute-set';

/** A way from one destination to another. */
export interface Action {
  readonly destinationId: number;
  /** What lies above this destination is popped first. */
  readonly popUpToId?: number;
  readonly isInclusive?: boolean;
  readonly isSingleTop?: boolean;
}

const KINDS = ['fragment', 'dialog', 'activity', 'navigation'];

@javaClass('public class androidx.navigation.NavDestination')
export class Destination extends JavaObject {
  readonly kind: string;
  readonly className: string;
  readonly actions = new Map<number, Action>();
  readonly defaults = new Bundle();
  protected readonly attributes: StyledAttributes;

  constructor(
    context: Context,
    element: AttributeSet,
    readonly parent: Graph | undefined,
  ) {
    super();
    this.attributes = styledAttributes(context, element);
    this.kind = element.tag;
    this.className = (this.attributes.string('name') ?? '').replace(/^(?=\.)/, context.getPackageName());
    for (const child of element.children) {
      if (child.tag === 'action') this.addAction(styledAttributes(context, child));
      if (child.tag === 'argument') this.addDefault(styledAttributes(context, child));
    }
  }

  @java('public final int getId()')
  getId(): number {
    return this.attributes.resourceId('id');
  }

  @java('public final CharSequence getLabel()')
  getLabel(): CharSequenceValue | null {
    return this.attributes.text('label');
  }

  /** Itself, and then the graphs around it. */
  get lineage(): Destination[] {
    return [this, ...(this.parent?.lineage ?? [])];
  }

  /** What shows on going here. */
  get entrance(): Destination {
    return this;
  }

  find(id: number): Destination | undefined {
    return id === this.getId() ? this : undefined;
  }

  private addAction(attributes: StyledAttributes): void {
    this.actions.set(attributes.resourceId('id'), {
      destinationId: attributes.resourceId('app:destination'),
      popUpToId: attributes.resourceId('app:popUpTo'),
      isInclusive: attributes.boolean('app:popUpToInclusive', false),
      isSingleTop: attributes.boolean('app:launchSingleTop', false),
    });
  }

  private addDefault(attributes: StyledAttributes): void {
    if (!attributes.has('defaultValue')) return;
    const name = attributes.string('name');
    const type = attributes.string('app:argType') ?? attributes.find('defaultValue')!.value.kind;
    if (type === 'integer') this.defaults.putInt(name, attributes.integer('defaultValue', 0));
    else if (type === 'boolean') this.defaults.putBoolean(name, attributes.boolean('defaultValue', false));
    else if (type === 'string') this.defaults.putString(name, attributes.string('defaultValue'));
    else notSimulated(`A default value for a navigation argument of type ${type}`);
  }
}

@javaClass('public class androidx.navigation.NavGraph extends NavDestination')
export class Graph extends Destination {
  private readonly members: Destination[];

  constructor(context: Context, element: AttributeSet, parent?: Graph) {
    super(context, element, parent);
    if (element.children.some(({ tag }) => tag === 'include')) notSimulated('<include> in a navigation graph');
    this.members = element.children
      .filter(({ tag }) => KINDS.includes(tag))
      .map((child) => new (child.tag === 'navigation' ? Graph : Destination)(context, child, this));
  }

  @java('public final int getStartDestinationId()')
  getStartDestinationId(): number {
    return this.attributes.resourceId('app:startDestination');
  }

  override get entrance(): Destination {
    const start = this.members.find((member) => member.getId() === this.getStartDestinationId());
    if (!start) throw new IllegalStateException('no start destination defined via app:startDestination');
    return start.entrance;
  }

  override find(id: number): Destination | undefined {
    return super.find(id) ?? this.members.map((member) => member.find(id)).find(Boolean);
  }
}
