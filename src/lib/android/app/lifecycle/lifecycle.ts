// AndroidX's view of an activity, a fragment or a fragment's view: one state, which other things follow.
import { addsTo, constant, java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { Enum } from '../../../java/runtime/lang/enum';
import { IllegalStateException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { LifecycleCallback } from '../activity-lifecycle';
import { BackDispatcher, ComponentActivity, LifecycleOwner, type BackCallback } from '../compat/component-activity';
import '../fragment';
import { CompatFragment } from '../fragment/fragment';
import { Stage } from '../fragment/stage';

@javaClass('public enum androidx.lifecycle.Lifecycle$State')
export class LifeState extends Enum {
  @constant static readonly DESTROYED = new LifeState('DESTROYED', 0);
  @constant static readonly INITIALIZED = new LifeState('INITIALIZED', 1);
  @constant static readonly CREATED = new LifeState('CREATED', 2);
  @constant static readonly STARTED = new LifeState('STARTED', 3);
  @constant static readonly RESUMED = new LifeState('RESUMED', 4);

  @java('public boolean isAtLeast(Lifecycle.State state)')
  isAtLeast(state: LifeState | null): boolean {
    return this.ordinal() >= requireNonNull(state).ordinal();
  }
}

const { DESTROYED, INITIALIZED, CREATED, STARTED, RESUMED } = LifeState;

@javaClass('public abstract class androidx.lifecycle.Lifecycle')
export class Lifecycle extends JavaObject {
  private readonly followers = new Set<() => void>();

  constructor(private state: LifeState = INITIALIZED) {
    super();
  }

  @java('public Lifecycle.State getCurrentState()')
  getCurrentState(): LifeState {
    return this.state;
  }

  moveTo(state: LifeState): void {
    this.state = state;
    for (const follower of [...this.followers]) follower();
  }

  /** Calls `onChange` whenever the state comes to be at least `least`, or ceases to be. */
  whileAtLeast(least: LifeState, onChange: (isReached: boolean) => void): void {
    let wasReached = false;
    const follow = (): void => {
      if (this.state.isAtLeast(least) === wasReached) return;
      wasReached = !wasReached;
      onChange(wasReached);
    };
    this.followers.add(follow);
    follow();
  }

  onDestroy(action: () => void): void {
    this.followers.add(() => this.state === DESTROYED && action());
  }
}

/** An activity's state rises after its callback has run, and falls before. */
const STATES_AFTER: Partial<Record<LifecycleCallback, LifeState>> = {
  onCreate: CREATED,
  onStart: STARTED,
  onPostResume: RESUMED,
};

const STATES_DURING: Record<LifecycleCallback, LifeState> = {
  onCreate: INITIALIZED,
  onRestart: CREATED,
  onStart: CREATED,
  onPostCreate: STARTED,
  onResume: STARTED,
  onPostResume: RESUMED,
  onPause: STARTED,
  onStop: CREATED,
  onDestroy: DESTROYED,
};

function followActivity(activity: ComponentActivity): Lifecycle {
  const lifecycle = new Lifecycle(STATES_DURING[activity.reachedCallback ?? 'onCreate']);
  activity.observers.push({
    before: (callback) => lifecycle.moveTo(STATES_DURING[callback]),
    after: (callback) => lifecycle.moveTo(STATES_AFTER[callback] ?? STATES_DURING[callback]),
  });
  return lifecycle;
}

/** By stage. */
const FRAGMENT_STATES = [DESTROYED, CREATED, CREATED, STARTED, RESUMED];

function followFragment(fragment: CompatFragment, leastStage: number): Lifecycle {
  const stageNow = fragment.record?.stage ?? Stage.detached;
  const lifecycle = new Lifecycle(stageNow < leastStage ? INITIALIZED : FRAGMENT_STATES[stageNow]);
  let wasAlive = stageNow >= leastStage;
  fragment.stageFollowers.add(function follow(stage) {
    if (stage >= leastStage) {
      wasAlive = true;
      lifecycle.moveTo(FRAGMENT_STATES[stage]);
    } else if (wasAlive) {
      fragment.stageFollowers.delete(follow);
      lifecycle.moveTo(DESTROYED);
    }
  });
  return lifecycle;
}

const lifecycles = new WeakMap<JavaObject, Lifecycle>();
const viewOwners = new WeakMap<JavaObject, ViewOwner>();

/** For activities and fragments alike. A fragment that is added again starts a new life. */
@addsTo(LifecycleOwner)
@addsTo(ComponentActivity)
@addsTo(CompatFragment)
export class Owner extends JavaObject {
  @java('public Lifecycle getLifecycle()')
  getLifecycle(): Lifecycle {
    const known = lifecycles.get(this);
    const isNewLife = this instanceof CompatFragment && this.record && known?.getCurrentState() === DESTROYED;
    if (known && !isNewLife) return known;
    const lifecycle =
      this instanceof CompatFragment ? followFragment(this, Stage.created) : followActivity(this as never);
    lifecycles.set(this, lifecycle);
    return lifecycle;
  }
}

@javaClass('class androidx.fragment.app.FragmentViewLifecycleOwner implements LifecycleOwner')
class ViewOwner extends JavaObject {
  constructor(private readonly lifecycle: Lifecycle) {
    super();
  }

  getLifecycle(): Lifecycle {
    return this.lifecycle;
  }
}

@addsTo(CompatFragment)
export class FragmentWithViewOwner extends CompatFragment {
  @java('public LifecycleOwner getViewLifecycleOwner()')
  getViewLifecycleOwner(): ViewOwner {
    if ((this.record?.stage ?? Stage.detached) < Stage.hasView && !this.record?.isFromLayout && !this.getView()) {
      throw new IllegalStateException(
        "Can't access the Fragment View's LifecycleOwner when getView() is null i.e., " +
          'before onCreateView() or after onDestroyView()',
      );
    }
    const known = viewOwners.get(this);
    if (known && known.getLifecycle().getCurrentState() !== DESTROYED) return known;
    const owner = new ViewOwner(followFragment(this, Stage.hasView));
    viewOwners.set(this, owner);
    return owner;
  }
}

@addsTo(BackDispatcher)
export class OwnedBackDispatcher extends BackDispatcher {
  @java('public void addCallback(LifecycleOwner owner, OnBackPressedCallback callback)')
  addCallbackFor(owner: Owner | null, callback: BackCallback): void {
    this.addCallback(callback);
    callback.isAsleep = true;
    requireNonNull(owner)
      .getLifecycle()
      .whileAtLeast(STARTED, (isStarted) => (callback.isAsleep = !isStarted));
  }
}
