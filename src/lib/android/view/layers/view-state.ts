import { java } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { State } from '../../graphics/state';
import { stateOfIds, stateToIds } from '../state-ids';
import { ViewSpacing } from './view-spacing';

/** The layer of View that is enabled, pressed, selected or activated. Its drawables and colours follow that state. */
export class ViewState extends ViewSpacing {
  private stateBits: number = State.enabled;
  private duplicatesParentState = false;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.duplicatesParentState = attributes.boolean('duplicateParentState', false);
  }

  /** The `State` flags that its drawables are shown in. */
  get drawableState(): number {
    if (this.duplicatesParentState && this.parent) return this.parent.drawableState;
    const isOverriddenByApp = this.onCreateDrawableState !== ViewState.prototype.onCreateDrawableState;
    return isOverriddenByApp ? stateOfIds(requireNonNull(this.onCreateDrawableState(0))) : this.ownState();
  }

  /** A widget adds the states that only it has, such as being checked. */
  protected ownState(): number {
    return this.stateBits | State.windowFocused;
  }

  protected hasState(flag: number): boolean {
    return (this.stateBits & flag) !== 0;
  }

  /** Returns whether that changed anything. */
  protected changeState(flag: number, isOn: boolean): boolean {
    if (this.hasState(flag) === isOn) return false;
    this.stateBits ^= flag;
    this.refreshDrawableState();
    return true;
  }

  @java('protected int[] onCreateDrawableState(int extraSpace)')
  protected onCreateDrawableState(extraSpace: number): Int32Array | null {
    return Int32Array.from([...stateToIds(this.ownState()), ...new Array<number>(Math.max(extraSpace, 0)).fill(0)]);
  }

  @java('protected static int[] mergeDrawableStates(int[] baseState, int[] additionalState)')
  static mergeDrawableStates(base: Int32Array | null, additional: Int32Array | null): Int32Array {
    const states = requireNonNull(base);
    const firstFree = states.findLastIndex((id) => id !== 0) + 1;
    states.set(requireNonNull(additional).subarray(0, states.length - firstFree), firstFree);
    return states;
  }

  @java('public void refreshDrawableState()')
  refreshDrawableState(): void {
    this.drawableStateChanged();
    this.redescribe();
  }

  @java('protected void drawableStateChanged()')
  protected drawableStateChanged(): void {}

  @java('public boolean isDuplicateParentStateEnabled()')
  isDuplicateParentStateEnabled(): boolean {
    return this.duplicatesParentState;
  }

  @java('public void setDuplicateParentStateEnabled(boolean enabled)')
  setDuplicateParentStateEnabled(enabled: boolean): void {
    this.duplicatesParentState = enabled;
    this.redescribe();
  }

  @java('public boolean isEnabled()')
  isEnabled(): boolean {
    return this.hasState(State.enabled);
  }

  @java('public void setEnabled(boolean enabled)')
  setEnabled(enabled: boolean): void {
    this.changeState(State.enabled, enabled);
  }

  @java('public boolean isPressed()')
  isPressed(): boolean {
    return this.hasState(State.pressed);
  }

  @java('public void setPressed(boolean pressed)')
  setPressed(pressed: boolean): void {
    this.changeState(State.pressed, pressed);
    this.dispatchSetPressed(pressed);
  }

  @java('public boolean isSelected()')
  isSelected(): boolean {
    return this.hasState(State.selected);
  }

  @java('public void setSelected(boolean selected)')
  setSelected(selected: boolean): void {
    if (!this.changeState(State.selected, selected)) return;
    if (!selected) this.setPressed(false);
    this.dispatchSetSelected(selected);
  }

  @java('public boolean isActivated()')
  isActivated(): boolean {
    return this.hasState(State.activated);
  }

  @java('public void setActivated(boolean activated)')
  setActivated(activated: boolean): void {
    if (this.changeState(State.activated, activated)) this.dispatchSetActivated(activated);
  }

  @java('protected void dispatchSetPressed(boolean pressed)')
  protected dispatchSetPressed(_pressed: boolean): void {}

  @java('protected void dispatchSetSelected(boolean selected)')
  protected dispatchSetSelected(_selected: boolean): void {}

  @java('protected void dispatchSetActivated(boolean activated)')
  protected dispatchSetActivated(_activated: boolean): void {}

  /** Drawables here change state at once, so there is no transition to skip. */
  @java('public void jumpDrawablesToCurrentState()')
  jumpDrawablesToCurrentState(): void {}
}
