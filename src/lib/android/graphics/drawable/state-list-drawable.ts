import { java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { stateTestOfIds } from '../../content/res/color-state-list';
import type { Argb, Insets, Picture } from '../../frame/picture';
import { passes, State, type StateTest } from '../state';
import { Drawable, NO_SIZE, type Look } from './drawable';

const SIDES = ['left', 'top', 'right', 'bottom'] as const;

/** What a `<selector>` becomes. */
@javaClass('public class android.graphics.drawable.StateListDrawable extends Drawable', { constructors: 'default' })
export class StateListDrawable extends Drawable {
  private readonly items: { test: StateTest; drawable: Drawable }[] = [];

  add(test: StateTest, drawable: Drawable): void {
    drawable.onChange = () => this.invalidateSelf();
    this.items.push({ test, drawable });
    this.invalidateSelf();
  }

  @java('public void addState(int[] stateSet, Drawable drawable)')
  addState(stateSet: Int32Array, drawable: Drawable | null): void {
    if (drawable) this.add(stateTestOfIds(requireNonNull(stateSet)), drawable);
  }

  /** The widest of its items' on each side, so that a change of state moves nothing. */
  override get padding(): Insets | undefined {
    const paddings = this.items.flatMap(({ drawable }) => drawable.padding ?? []);
    if (paddings.length === 0) return undefined;
    const [left, top, right, bottom] = SIDES.map((side) => Math.max(...paddings.map((padding) => padding[side])));
    return { left, top, right, bottom };
  }

  override getIntrinsicWidth(): number {
    return this.itemFor(State.enabled)?.getIntrinsicWidth() ?? NO_SIZE;
  }

  override getIntrinsicHeight(): number {
    return this.itemFor(State.enabled)?.getIntrinsicHeight() ?? NO_SIZE;
  }

  override isStateful(): boolean {
    return true;
  }

  override isOpaque(): boolean {
    return this.items.length > 0 && this.items.every(({ drawable }) => drawable.isOpaque());
  }

  override rippleColor(state: number): Argb | undefined {
    return this.itemFor(state)?.rippleColor(state);
  }

  protected draw({ state, tint, opacity }: Look): Picture | undefined {
    return this.itemFor(state)?.toPicture(state, tint, opacity);
  }

  private itemFor(state: number): Drawable | undefined {
    return this.items.find(({ test }) => passes(state, test))?.drawable;
  }
}
