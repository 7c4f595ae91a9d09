import { java, javaClass } from '../../../java/runtime/core/declare';
import { cast } from '../../../java/runtime/core/types';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import { Intent } from '../../content/intent';
import { Bundle } from '../../os/bundle';
import { ListenerList } from '../../view/listener-list';
import type { Activity } from '../activity';
import { CompatDialogFragment } from '../fragment/dialog-fragment';
import type { Fragment } from '../fragment/fragment';
import type { FragmentManager } from '../fragment/fragment-manager';
import { instantiateFragment } from '../fragment/instantiate';
import { Graph, type Action, type Destination } from './graph';

@javaClass('public interface androidx.navigation.NavController$OnDestinationChangedListener', {
  abstract: {
    onDestinationChanged:
      'void onDestinationChanged(NavController controller, NavDestination destination, Bundle args)',
  },
})
export abstract class DestinationListener extends JavaObject {
  abstract onDestinationChanged(controller: NavController, destination: Destination, values: Bundle | null): void;
}

export interface Visit {
  readonly destinationId: number;
  readonly values: Bundle | null;
}

/** Keeps a stack of visits. Each but the first is a transaction on the back stack of the host's child fragments. */
@javaClass('public class androidx.navigation.NavController')
export class NavController extends JavaObject {
  private readonly graph: Graph;
  private readonly listeners = new ListenerList<DestinationListener>();

  constructor(
    private readonly fragments: FragmentManager,
    private readonly containerId: number,
    graphId: number,
    readonly visits: Visit[],
  ) {
    super();
    this.graph = new Graph(this.activity, this.activity.getResources().xml(graphId));
    if (visits.length === 0) this.show(this.graph.entrance, null);
  }

  private get activity(): Activity {
    return this.fragments.activity;
  }

  @java('public NavGraph getGraph()')
  getGraph(): Graph {
    return this.graph;
  }

  @java('public NavDestination getCurrentDestination()')
  getCurrentDestination(): Destination | null {
    const visit = this.visits.at(-1);
    return (visit && this.graph.find(visit.destinationId)) ?? null;
  }

  @java('public void addOnDestinationChangedListener(NavController.OnDestinationChangedListener listener)')
  addOnDestinationChangedListener(listener: DestinationListener): void {
    this.listeners.add(listener);
    this.tell(listener);
  }

  @java('public void removeOnDestinationChangedListener(NavController.OnDestinationChangedListener listener)')
  removeOnDestinationChangedListener(listener: DestinationListener | null): void {
    this.listeners.remove(listener);
  }

  @java('public void navigate(int actionOrDestinationId)')
  @java('public void navigate(int actionOrDestinationId, Bundle args)')
  navigate(id: number, values: Bundle | null = null): void {
    const current = this.getCurrentDestination() ?? this.graph;
    const action = current.lineage.map(({ actions }) => actions.get(id)).find(Boolean) ?? { destinationId: id };
    if (this.follow(action, values)) return;
    const nameOf = (each: number): string => this.activity.getResources().getResourceName(each);
    throw new IllegalArgumentException(
      `Navigation action/destination ${nameOf(id)} cannot be found from the current destination ` +
        `Destination(${nameOf(current.getId())}) label=${current.getLabel()} class=${current.className}`,
    );
  }

  /** Returns false if the graph has no such destination. */
  follow({ destinationId, popUpToId, isInclusive = false, isSingleTop }: Action, values: Bundle | null): boolean {
    const destination = destinationId === 0 ? undefined : this.graph.find(destinationId)?.entrance;
    if (!destination && (destinationId !== 0 || !popUpToId)) return false;
    if (popUpToId) this.popTo(this.depthOf(popUpToId, isInclusive));
    if (destination && !(isSingleTop && destination === this.getCurrentDestination())) this.show(destination, values);
    this.listeners.forEach((listener) => this.tell(listener));
    return true;
  }

  @java('public boolean navigateUp()')
  @java('public boolean popBackStack()')
  popBackStack(): boolean {
    return this.visits.length > 1 && this.popAndTell(this.visits.length - 1);
  }

  @java('public boolean popBackStack(int destinationId, boolean inclusive)')
  popBackStackTo(id: number, isInclusive: boolean): boolean {
    return this.popAndTell(this.depthOf(id, isInclusive));
  }

  private popAndTell(depth: number): boolean {
    if (depth === this.visits.length) return false;
    this.popTo(depth);
    this.listeners.forEach((listener) => this.tell(listener));
    return depth > 0;
  }

  /** How many visits are left after popping up to a destination. Popping up to a graph takes all that are in it. */
  private depthOf(id: number, isInclusive: boolean): number {
    const target = this.graph.find(id);
    const visited = this.visits.map(({ destinationId }) => this.graph.find(destinationId)!);
    const isGraph = target instanceof Graph;
    const index = isGraph ? visited.findIndex(({ lineage }) => lineage.includes(target)) : visited.lastIndexOf(target!);
    return index < 0 ? visited.length : index + Number(!isInclusive && !isGraph);
  }

  private popTo(depth: number): void {
    while (this.visits.length > depth) {
      this.visits.pop();
      if (this.visits.length > 0) this.fragments.popWithNeighbours();
    }
  }

  /** Only a fragment that fills the host counts as a visit. */
  private show(destination: Destination, given: Bundle | null): void {
    const values = given || !destination.defaults.isEmpty() ? new Bundle() : null;
    for (const source of [destination.defaults, given]) if (source) values?.putAll(source);
    if (destination.kind === 'activity') {
      const intent = new Intent().setClassNameInContext(this.activity, destination.className);
      return this.activity.startActivity(Object.assign(intent, { extras: values }));
    }
    const fragment = instantiateFragment(destination.className, 'androidx');
    fragment.setArguments(values);
    if (destination.kind === 'dialog') return cast(fragment, CompatDialogFragment)!.show(this.fragments, null);
    this.replaceWith(fragment);
    this.visits.push({ destinationId: destination.getId(), values });
  }

  private replaceWith(fragment: Fragment): void {
    const transaction = this.fragments
      .beginTransaction()
      .setReorderingAllowed(true)
      .replace(this.containerId, fragment);
    if (this.visits.length > 0) transaction.addToBackStack(null);
    transaction.commitAllowingStateLoss();
  }

  private tell(listener: DestinationListener): void {
    const destination = this.getCurrentDestination();
    if (destination) listener.onDestinationChanged(this, destination, this.visits.at(-1)!.values);
  }
}
