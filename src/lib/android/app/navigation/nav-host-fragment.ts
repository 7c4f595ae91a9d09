import { java, javaClass } from '../../../java/runtime/core/declare';
import { notSimulated } from '../../../java/runtime/core/halt';
import { lambda } from '../../../java/runtime/core/lambda';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { IllegalStateException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { Bundle } from '../../os/bundle';
import type { LayoutInflater } from '../../view/layout-inflater';
import { OnClickListener } from '../../view/listeners';
import { SavedValue } from '../../view/saved-state';
import { createView, type View } from '../../view/view';
import type { Activity } from '../activity';
import { BackCallback, type ComponentActivity } from '../compat/component-activity';
import { CompatFragment } from '../fragment/fragment';
import { FragmentContainerView } from '../fragment/fragment-container-view';
import { Stage } from '../fragment/stage';
import '../lifecycle';
import type { OwnedBackDispatcher, Owner } from '../lifecycle/lifecycle';
import { DestinationListener, NavController, type Visit } from './nav-controller';

const GRAPH_ID = 'android-support-nav:fragment:graphId';
const TAKES_BACK_KEY = 'android-support-nav:fragment:defaultHost';
const VISITS = 'android-support-nav:fragment:navControllerState';

class SavedVisits extends SavedValue<Visit[]> {}

const controllersByView = new WeakMap<View, NavController>();

@javaClass('public class androidx.navigation.fragment.NavHostFragment extends androidx.fragment.app.Fragment')
export class NavHostFragment extends CompatFragment {
  private controller: NavController | undefined;

  @java('public static NavController findNavController(androidx.fragment.app.Fragment fragment)')
  static findNavController(given: CompatFragment | null): NavController {
    for (let fragment: CompatFragment | null = requireNonNull(given); fragment;) {
      if (fragment instanceof NavHostFragment) return fragment.getNavController();
      fragment = fragment.getParentFragment() as CompatFragment | null;
    }
    throw new IllegalStateException(`Fragment ${given} does not have a NavController set`);
  }

  @java('public final NavController getNavController()')
  getNavController(): NavController {
    if (!this.controller) throw new IllegalStateException('NavController is not available before onCreate()');
    return this.controller;
  }

  /** They go into its arguments, which outlive a rotation. */
  override readTag(attributes: StyledAttributes): void {
    const values = new Bundle();
    values.putInt(GRAPH_ID, attributes.resourceId('app:navGraph'));
    values.putBoolean(TAKES_BACK_KEY, attributes.boolean('app:defaultNavHost', false));
    this.setArguments(values);
  }

  override onCreate(savedState: Bundle | null): void {
    super.onCreate(savedState);
    const settings = this.requireArguments();
    if (settings.getInt(GRAPH_ID) === 0) notSimulated('A NavHostFragment without app:navGraph');
    const saved = savedState?.get(VISITS);
    const visits = saved instanceof SavedVisits ? [...saved.value] : [];
    this.controller = new NavController(
      this.getChildFragmentManager(),
      this.getId(),
      settings.getInt(GRAPH_ID),
      visits,
    );
    if (settings.getBoolean(TAKES_BACK_KEY, false)) this.takeBackKey(this.controller);
  }

  private takeBackKey(controller: NavController): void {
    const callback = lambda(BackCallback, 'handleOnBackPressed', () => void controller.popBackStack());
    const dispatcher = (this.requireActivity() as ComponentActivity).getOnBackPressedDispatcher();
    (dispatcher as OwnedBackDispatcher).addCallbackFor(this as CompatFragment as CompatFragment & Owner, callback);
    controller.addOnDestinationChangedListener(
      lambda(DestinationListener, 'onDestinationChanged', () => callback.setEnabled(controller.visits.length > 1)),
    );
  }

  override onCreateView(inflater: LayoutInflater): View {
    const container = createView(FragmentContainerView, inflater.getContext());
    container.setId(this.getId());
    return container;
  }

  override onViewCreated(view: View): void {
    controllersByView.set(view, this.getNavController());
    if (view.parent?.getId() === this.getId()) controllersByView.set(view.parent, this.getNavController());
    // Under a <fragment> tag, the first screen is there as soon as the layout is inflated.
    if (this.record?.isFromLayout) this.record.children.moveTo(Stage.hasView);
  }

  override onSaveInstanceState(state: Bundle): void {
    state.put(VISITS, new SavedVisits(null, [...this.getNavController().visits]));
  }
}

function controllerAround(view: View | null): NavController | undefined {
  return view ? (controllersByView.get(view) ?? controllerAround(view.parent)) : undefined;
}

@javaClass('public final class androidx.navigation.Navigation')
export class Navigation extends JavaObject {
  /** In `onCreate` it fails for a FragmentContainerView, whose fragment has no view yet. */
  @java('public static NavController findNavController(Activity activity, int viewId)')
  static findInActivity(activity: Activity | null, id: number): NavController {
    const controller = controllerAround(requireNonNull(activity).findViewById(id));
    if (!controller) throw new IllegalStateException(`Activity ${activity} does not have a NavController set on ${id}`);
    return controller;
  }

  @java('public static NavController findNavController(View view)')
  static findAround(view: View | null): NavController {
    const controller = controllerAround(requireNonNull(view));
    if (!controller) throw new IllegalStateException(`View ${view} does not have a NavController set`);
    return controller;
  }

  @java('public static View.OnClickListener createNavigateOnClickListener(int id)')
  @java('public static View.OnClickListener createNavigateOnClickListener(int id, Bundle args)')
  static createNavigateOnClickListener(id: number, values: Bundle | null = null): OnClickListener {
    return lambda(OnClickListener, 'onClick', (view) => Navigation.findAround(view).navigate(id, values));
  }
}
