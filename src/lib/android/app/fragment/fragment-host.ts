import { currentMachine } from '../../../java/runtime/core/machine';
import { typeInfoOf } from '../../../java/runtime/core/type-info';
import { isSubtype } from '../../../java/runtime/core/types';
import { IllegalArgumentException, IllegalStateException } from '../../../java/runtime/lang/exceptions';
import type { Context } from '../../content/context';
import { styledAttributes } from '../../content/res/styled-attributes';
import type { Bundle } from '../../os/bundle';
import type { AttributeSet } from '../../util/attribute-set';
import { createView, type View } from '../../view/view';
import type { LifecycleCallback, LifecycleObserver } from '../activity-lifecycle';
import type { Menu } from '../menu/menu';
import type { MenuItem } from '../menu/menu-item';
import { CompatFragment, type Fragment } from './fragment';
import { FragmentContainerView } from './fragment-container-view';
import type { FragmentManager } from './fragment-manager';
import type { FragmentRecord } from './fragment-record';
import { instantiateFragment } from './instantiate';
import { SavedFragments } from './saved-fragments';
import { Stage, type Flavor } from './stage';

type Timetable = Partial<Record<`${'before' | 'during' | 'after'} ${LifecycleCallback}`, readonly number[]>>;

/** The stages that fragments go to at each moment of their activity's life. `during` is its call to `super`. */
const TIMETABLES: Record<Flavor, Timetable> = {
  platform: {
    'during onCreate': [Stage.created],
    'after onCreate': [Stage.hasView],
    'after onStart': [Stage.started],
    'after onResume': [Stage.resumed],
    'before onPause': [Stage.started],
    'before onStop': [Stage.hasView],
    'before onDestroy': [Stage.detached],
  },
  androidx: {
    'during onCreate': [Stage.created],
    'during onStart': [Stage.hasView, Stage.started],
    'during onPostResume': [Stage.resumed],
    'during onPause': [Stage.started],
    'during onStop': [Stage.hasView],
    'during onDestroy': [Stage.detached],
  },
};

type Identity = Pick<FragmentRecord, 'id' | 'containerId' | 'tag'>;

/** Ties a manager to its activity's lifecycle, saved state, layouts, menu and back key. */
export class FragmentHost implements LifecycleObserver {
  private readonly stateKey: string;

  constructor(readonly manager: FragmentManager) {
    this.stateKey = `android:fragments:${manager.flavor}`;
  }

  before(callback: LifecycleCallback): void {
    if (callback === 'onRestart' || callback === 'onResume') this.manager.hasSavedState = false;
    this.follow(`before ${callback}`);
  }

  during(callback: LifecycleCallback, savedState: Bundle | null): void {
    const saved = callback === 'onCreate' ? savedState?.get(this.stateKey) : undefined;
    if (saved instanceof SavedFragments) saved.restoreInto(this.manager);
    this.follow(`during ${callback}`);
  }

  after(callback: LifecycleCallback): void {
    this.follow(`after ${callback}`);
  }

  onSaveState(state: Bundle): void {
    const saved = new SavedFragments(this.manager);
    if (this.manager.records.length > 0) state.put(this.stateKey, saved);
    this.manager.hasSavedState = true;
  }

  /** Returns whether the back key undid a transaction. */
  goBack(): boolean {
    return !this.manager.isStateSaved() && this.manager.popBackStackImmediate();
  }

  addMenuItems(menu: Menu): void {
    for (const fragment of this.withMenus())
      fragment.onCreateOptionsMenu(menu, this.manager.activity.getMenuInflater());
  }

  offerMenuItem(item: MenuItem): boolean {
    return this.withMenus().some((fragment) => fragment.onOptionsItemSelected(item));
  }

  offerContextItem(item: MenuItem): boolean {
    return this.manager.added.some(({ isHidden, fragment }) => !isHidden && fragment.onContextItemSelected(item));
  }

  /** Makes the view for a tag that names a fragment, and leaves any other tag to the inflater. */
  createViewFor(tag: string, context: Context, attrs: AttributeSet, parent: View | null): View | null {
    if (tag !== 'fragment' && tag !== 'androidx.fragment.app.FragmentContainerView') return null;
    const attributes = styledAttributes(context, attrs);
    const className = attrs.getAttributeValue(null, 'class') ?? attributes.string('name');
    if (className === null) return null;
    const fullName = className.startsWith('.') ? context.getPackageName() + className : className;
    if (!this.canHold(fullName)) return null;
    const containerId = Math.max(parent?.getId() ?? 0, 0);
    const identity = { id: attributes.resourceId('id', 0), containerId, tag: attributes.string('tag') };
    if (identity.id === 0 && identity.tag === null && containerId === 0) {
      const advice = 'Must specify unique android:id, android:tag, or have a parent with an id for';
      throw new IllegalArgumentException(`${attrs.getPositionDescription()}: ${advice} ${fullName}`);
    }
    const create = (): Fragment => {
      const fragment = instantiateFragment(fullName, this.manager.flavor);
      fragment.readTag(attributes);
      return fragment;
    };
    if (tag === 'fragment') return this.viewOfFragment(create, identity);

    if (!this.manager.findFragmentById(identity.id)) {
      this.manager.beginTransaction().add(identity.id, create(), identity.tag).commitNow();
    }
    return createView(FragmentContainerView, context, attrs);
  }

  /** AndroidX leaves any class but its own fragments to the platform. */
  private canHold(className: string): boolean {
    const appClass = currentMachine().program?.findClass(className);
    return this.manager.flavor === 'platform' || !appClass || isSubtype(appClass.type, CompatFragment);
  }

  private viewOfFragment(create: () => Fragment, { id, containerId, tag }: Identity): View {
    const { manager } = this;
    const restored =
      id === 0 && tag !== null ? manager.findFragmentByTag(tag) : manager.findFragmentById(id || containerId);
    const record = restored?.record ?? manager.enrol(create(), id, tag);
    // Its container is the tag's parent, so a replacement by the tag's own id goes inside it and leaves it be.
    Object.assign(record, { isFromLayout: true, id: id || containerId, containerId });
    if (!record.isAdded) manager.add(record);
    record.moveTo(Math.max(record.stage, Stage.created));
    const view = record.inflateView(null);
    if (!view)
      throw new IllegalStateException(`Fragment ${typeInfoOf(record.fragment).binaryName} did not create a view.`);
    if (id !== 0) view.setId(id);
    return view;
  }

  private withMenus(): Fragment[] {
    return this.manager.added
      .filter(({ isHidden, fragment }) => fragment.hasMenu && !isHidden)
      .map(({ fragment }) => fragment);
  }

  private follow(moment: keyof Timetable): void {
    for (const stage of TIMETABLES[this.manager.flavor][moment] ?? []) this.manager.moveTo(stage);
  }
}
