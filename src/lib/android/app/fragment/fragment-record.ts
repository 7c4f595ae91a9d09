// A manager's handle on one fragment: it takes the fragment up and down the stages of its life.
import { cast } from '../../../java/runtime/core/types';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import type { JavaObject } from '../../../java/runtime/lang/object';
import { Bundle } from '../../os/bundle';
import { SparseArray } from '../../util/sparse-array';
import type { SavedStates } from '../../view/layers/view-saving';
import type { View } from '../../view/view';
import { ViewGroup } from '../../view/view-group';
import { GONE, VISIBLE } from '../../view/visibility';
import type { LifecycleObserver } from '../activity-lifecycle';
import { SUPER_NOT_CALLED_EXCEPTIONS } from './exceptions';
import type { Fragment } from './fragment';
import type { FragmentManager } from './fragment-manager';
import { Stage } from './stage';

export class FragmentRecord {
  stage: number = Stage.detached;
  tag: string | null = null;
  id = 0;
  /** 0 for a fragment with no place in the layout, such as a dialog. */
  containerId = 0;
  /** Named by a `<fragment>` tag, whose place its view takes. */
  isFromLayout = false;
  isAdded = false;
  isHidden = false;
  /** A transaction has detached it, which takes its view away but keeps the rest. */
  isParked = false;
  isAttached = false;
  highestStage: number = Stage.resumed;
  /** Its view models, which outlive a rotation. */
  retained = new Map<string, JavaObject>();
  view: View | null = null;
  savedState: Bundle | null = null;
  viewStates: SavedStates | undefined;
  readonly children: FragmentManager;
  readonly observers: LifecycleObserver[] = [];

  constructor(
    readonly fragment: Fragment,
    readonly manager: FragmentManager,
  ) {
    this.children = manager.createChildManager(this);
    fragment.record = this;
  }

  moveTo(target: number): void {
    const climbs = [this.create, this.createView, this.start, this.resume];
    const descents = [this.destroy, this.destroyView, this.stop, this.pause];
    while (this.stage < target) {
      climbs[this.stage++].call(this);
      this.announce(this.stage);
      this.children.moveTo(this.stage);
    }
    while (this.stage > target) {
      this.children.moveTo(this.stage - 1);
      this.announce(this.stage - 1);
      descents[--this.stage].call(this);
    }
  }

  private announce(stage: number): void {
    for (const follower of [...this.fragment.stageFollowers]) follower(stage);
  }

  setHidden(isHidden: boolean): void {
    if (isHidden === this.isHidden) return;
    this.isHidden = isHidden;
    this.view?.setVisibility(isHidden ? GONE : VISIBLE);
    this.fragment.onHiddenChanged(isHidden);
  }

  /** A `<fragment>` tag needs the view at once, before the activity is ready for the rest. */
  inflateView(container: ViewGroup | null): View | null {
    const { fragment, savedState } = this;
    const view = fragment.onCreateView(fragment.prepareInflater(savedState), container, savedState);
    this.view = view;
    if (!view) return null;
    container?.addView(view);
    if (this.isHidden) view.setVisibility(GONE);
    fragment.onViewCreated(view, savedState);
    return view;
  }

  saveOwnState(): Bundle {
    if (this.stage === Stage.detached) return this.savedState ?? new Bundle();
    const state = new Bundle();
    this.fragment.onSaveInstanceState(state);
    this.saveViewStates();
    return state;
  }

  private create(): void {
    this.isAttached = true;
    this.callNeedingSuper('onAttach', () => this.fragment.onAttach(this.manager.activity));
    this.callNeedingSuper('onCreate', () => this.fragment.onCreate(this.savedState));
  }

  private createView(): void {
    const { fragment, savedState } = this;
    if (!this.isFromLayout) this.inflateView(this.findContainer());
    fragment.adoptView(savedState);
    this.callNeedingSuper('onActivityCreated', () => fragment.onActivityCreated(savedState));
    if (this.viewStates) this.view?.restoreHierarchyState(this.viewStates);
    if (this.view) this.callNeedingSuper('onViewStateRestored', () => fragment.onViewStateRestored(savedState));
    this.savedState = null;
    this.viewStates = undefined;
  }

  private start(): void {
    this.callNeedingSuper('onStart', () => this.fragment.onStart());
    for (const observer of this.observers) observer.after?.('onStart');
  }

  private resume(): void {
    this.callNeedingSuper('onResume', () => this.fragment.onResume());
  }

  private pause(): void {
    this.callNeedingSuper('onPause', () => this.fragment.onPause());
  }

  private stop(): void {
    this.callNeedingSuper('onStop', () => this.fragment.onStop());
    for (const observer of this.observers) observer.after?.('onStop');
  }

  /** A fragment on the back stack gets a new view when it returns, with the old one's state. */
  private destroyView(): void {
    this.saveViewStates();
    this.callNeedingSuper('onDestroyView', () => this.fragment.onDestroyView());
    const staysInLayout = this.isFromLayout && this.fragment.flavor === 'platform';
    if (!staysInLayout) this.view?.parent?.removeView(this.view);
    this.view = null;
  }

  private destroy(): void {
    this.callNeedingSuper('onDestroy', () => this.fragment.onDestroy());
    for (const observer of this.observers) observer.after?.('onDestroy');
    this.callNeedingSuper('onDetach', () => this.fragment.onDetach());
    this.isAttached = false;
  }

  private saveViewStates(): void {
    if (!this.view) return;
    this.viewStates = new SparseArray();
    this.view.saveHierarchyState(this.viewStates);
  }

  private findContainer(): ViewGroup | null {
    const { containerId, manager } = this;
    if (containerId === 0) return null;
    const container = (manager.parent ? manager.parent.view : manager.activity)?.findViewById(containerId);
    if (container) return cast(container, ViewGroup);
    const resources = manager.activity.getResources();
    const name = resources.entryName(containerId) === undefined ? 'unknown' : resources.getResourceName(containerId);
    throw new IllegalArgumentException(
      `No view found for id 0x${containerId.toString(16)} (${name}) for fragment ${this.fragment}`,
    );
  }

  private callNeedingSuper(name: string, call: () => void): void {
    this.fragment.hasCalledSuper = false;
    call();
    if (this.fragment.hasCalledSuper) return;
    const message = `Fragment ${this.fragment} did not call through to super.${name}()`;
    throw new SUPER_NOT_CALLED_EXCEPTIONS[this.fragment.flavor](message);
  }
}
