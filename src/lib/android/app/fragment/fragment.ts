import { java, javaClass } from '../../../java/runtime/core/declare';
import { lambda } from '../../../java/runtime/core/lambda';
import { typeInfoOf } from '../../../java/runtime/core/type-info';
import type { ObjectArray } from '../../../java/runtime/core/values';
import { IllegalStateException } from '../../../java/runtime/lang/exceptions';
import { identityHashCode } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';
import type { Intent } from '../../content/intent';
import type { Resources } from '../../content/res/resources';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { Bundle } from '../../os/bundle';
import type { LayoutInflater } from '../../view/layout-inflater';
import type { ContextMenuInfo } from '../../view/listeners';
import type { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import type { Activity } from '../activity';
import { ResultCallback, ResultLauncher, type ResultContract } from '../compat/activity-results';
import type { ComponentActivity } from '../compat/component-activity';
import type { ContextMenu } from '../menu/context-menu';
import type { MenuItem } from '../menu/menu-item';
import { FragmentLifecycle } from './fragment-lifecycle';
import type { FragmentManager } from './fragment-manager';
import type { FragmentRecord } from './fragment-record';
import { Stage, type Flavor } from './stage';

/** What the two Fragment classes share. In its signatures, a simple name means the class of the same package. */
export class Fragment extends FragmentLifecycle {
  readonly flavor: Flavor = 'platform';
  /** Present from the transaction that adds it until it is detached. */
  record: FragmentRecord | undefined;
  hasMenu = false;
  /** Each is told of a stage after the fragment has climbed to it, and before it descends to it. */
  readonly stageFollowers = new Set<(stage: number) => void>();
  target: { readonly fragment: Fragment | null; readonly requestCode: number } = { fragment: null, requestCode: 0 };
  private arguments: Bundle | null = null;

  @java('public final Bundle getArguments()')
  getArguments(): Bundle | null {
    return this.arguments;
  }

  @java('public void setArguments(Bundle args)')
  setArguments(values: Bundle | null): void {
    this.arguments = values;
  }

  getActivity(): Activity | null {
    return this.record?.isAttached ? this.record.manager.activity : null;
  }

  @java('public Context getContext()')
  getContext(): Context | null {
    return this.getActivity();
  }

  @java('public final FragmentManager getFragmentManager()')
  getFragmentManager(): FragmentManager | null {
    return this.record?.manager ?? null;
  }

  @java('public View getView()')
  getView(): View | null {
    return this.record?.view ?? null;
  }

  @java('public final int getId()')
  getId(): number {
    return this.record?.id ?? 0;
  }

  @java('public final String getTag()')
  getTag(): string | null {
    return this.record?.tag ?? null;
  }

  @java('public final boolean isAdded()')
  isAdded(): boolean {
    return this.record !== undefined && this.record.isAttached && this.record.isAdded;
  }

  @java('public final boolean isDetached()')
  isDetached(): boolean {
    return this.record?.isParked ?? false;
  }

  @java('public final boolean isHidden()')
  isHidden(): boolean {
    return this.record?.isHidden ?? false;
  }

  @java('public final boolean isResumed()')
  isResumed(): boolean {
    return this.record?.stage === Stage.resumed;
  }

  @java('public final boolean isVisible()')
  isVisible(): boolean {
    const view = this.getView();
    return this.isAdded() && view !== null && view.tree !== null && view.isVisible;
  }

  @java('public final Resources getResources()')
  getResources(): Resources {
    return this.attachedActivity().getResources();
  }

  @java('public final String getString(int resId)')
  getString(id: number): string {
    return this.getResources().getString(id);
  }

  @java('public final String getString(int resId, Object... formatArgs)')
  getFormattedString(id: number, values: ObjectArray): string {
    return this.getResources().getFormattedString(id, values);
  }

  @java('public final LayoutInflater getLayoutInflater()')
  getLayoutInflater(): LayoutInflater {
    return this.attachedActivity().getLayoutInflater();
  }

  /** Gets the attributes of the tag that names it in a layout. */
  readTag(_attributes: StyledAttributes): void {}

  /** The inflater for `onCreateView`. A DialogFragment makes its dialog here. */
  prepareInflater(_savedState: Bundle | null): LayoutInflater {
    return this.getLayoutInflater();
  }

  /** The view, if any, has been made. A DialogFragment puts it in its dialog here. */
  adoptView(_savedState: Bundle | null): void {}

  @java('public void startActivity(Intent intent)')
  startActivity(intent: Intent): void {
    this.attachedActivity().startActivity(intent);
  }

  @java('public void setHasOptionsMenu(boolean hasMenu)')
  setHasOptionsMenu(hasMenu: boolean): void {
    this.hasMenu = hasMenu;
    this.getActivity()?.invalidateOptionsMenu();
  }

  @java('public void registerForContextMenu(View view)')
  registerForContextMenu(view: View): void {
    view.setOnCreateContextMenuListener(this);
  }

  @java('public void unregisterForContextMenu(View view)')
  unregisterForContextMenu(view: View): void {
    view.setOnCreateContextMenuListener(null);
  }

  @java('public void onCreateContextMenu(ContextMenu menu, View view, ContextMenu.ContextMenuInfo menuInfo)')
  onCreateContextMenu(menu: ContextMenu, view: View, info: ContextMenuInfo | null): void {
    this.attachedActivity().onCreateContextMenu(menu, view, info);
  }

  @java('public boolean onContextItemSelected(MenuItem item)')
  onContextItemSelected(_item: MenuItem): boolean {
    return false;
  }

  protected attachedActivity(what = this.flavor === 'platform' ? 'Activity' : 'a context.'): Activity {
    return this.required(this.getActivity(), `not attached to ${what}`);
  }

  protected required<Value>(value: Value | null, complaint: string): Value {
    if (value === null) throw new IllegalStateException(`Fragment ${this} ${complaint}`);
    return value;
  }

  override toString(): string {
    return `${typeInfoOf(this).simpleName}{${identityHashCode(this).toString(16)}}`;
  }
}

@javaClass('public class android.app.Fragment implements View.OnCreateContextMenuListener', { constructors: 'default' })
export class PlatformFragment extends Fragment {
  @java('public final Activity getActivity()')
  override getActivity(): Activity | null {
    return super.getActivity();
  }
}

@javaClass(
  'public class androidx.fragment.app.Fragment ' +
    'implements View.OnCreateContextMenuListener, LifecycleOwner, ViewModelStoreOwner',
)
export class CompatFragment extends Fragment {
  override readonly flavor = 'androidx';
  private layoutId = 0;

  @java('public Fragment()')
  @java('public Fragment(int contentLayoutId)')
  initWithLayout(layoutId = 0): void {
    this.layoutId = layoutId;
  }

  override onCreateView(inflater: LayoutInflater, container: ViewGroup | null, _saved: Bundle | null): View | null {
    return this.layoutId === 0 ? null : inflater.inflate(this.layoutId, container, false);
  }

  @java('public final FragmentActivity getActivity()')
  override getActivity(): Activity | null {
    return super.getActivity();
  }

  /** The activity passes the result on, as long as its own `onActivityResult` calls `super`. */
  @java(
    'public final <I, O> ActivityResultLauncher<I> registerForActivityResult(' +
      'ActivityResultContract<I, O> contract, ActivityResultCallback<O> callback)',
  )
  registerForActivityResult(_contract: ResultContract | null, callback: ResultCallback): ResultLauncher {
    return new ResultLauncher((intent) => {
      const activity = this.attachedActivity() as ComponentActivity;
      activity.registerForActivityResult(null, callback).launch(intent);
    });
  }

  @java('public void startActivityForResult(Intent intent, int requestCode)')
  startActivityForResult(intent: Intent, requestCode: number): void {
    const callback = lambda(ResultCallback, 'onResult', (result) =>
      this.onActivityResult(requestCode, result.getResultCode(), result.getData()),
    );
    this.registerForActivityResult(null, callback).launch(intent);
  }

  @java('public final FragmentActivity requireActivity()')
  requireActivity(): Activity {
    return this.attachedActivity('an activity.');
  }

  @java('public final Context requireContext()')
  requireContext(): Context {
    return this.attachedActivity();
  }

  @java('public final Bundle requireArguments()')
  requireArguments(): Bundle {
    return this.required(this.getArguments(), 'does not have any arguments.');
  }

  @java('public final View requireView()')
  requireView(): View {
    const complaint = 'did not return a View from onCreateView() or this was called before onCreateView().';
    return this.required(this.getView(), complaint);
  }

  @java('public final FragmentManager getParentFragmentManager()')
  @java('public final FragmentManager requireFragmentManager()')
  getParentFragmentManager(): FragmentManager {
    return this.required(this.getFragmentManager(), 'not associated with a fragment manager.');
  }

  @java('public final FragmentManager getChildFragmentManager()')
  getChildFragmentManager(): FragmentManager {
    return this.required(this.record?.isAttached ? this.record : null, 'has not been attached yet.').children;
  }

  @java('public final Fragment getParentFragment()')
  getParentFragment(): Fragment | null {
    return this.record?.manager.parent?.fragment ?? null;
  }
}
