import { java, javaClass } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import { builtInName } from '../../../resources/built-in';
import { entryNameOf } from '../../../resources/model/names';
import type { CompiledElement } from '../../../resources/model/value';
import type { Argb } from '../../frame/picture';
import { faded, withAlpha } from '../../graphics/argb';
import { Color } from '../../graphics/color';
import { ANY_STATE, isConditional, passes, stateTestOf, type StateTest } from '../../graphics/state';
import type { Theme } from './theme';

interface ColorItem {
  readonly test: StateTest;
  readonly color: Argb;
}

@javaClass('public class android.content.res.ColorStateList implements Parcelable')
export class ColorStateList extends JavaObject {
  constructor(private items: readonly ColorItem[] = []) {
    super();
  }

  @java('public ColorStateList(int[][] states, int[] colors)')
  initWithStates(states: Int32Array[], colors: Int32Array): void {
    this.items = states.map((stateSet, index) => ({ test: stateTestOfIds(stateSet), color: colors[index] ?? 0 }));
  }

  @java('public static ColorStateList valueOf(int color)')
  static override valueOf(color: Argb): ColorStateList {
    return new ColorStateList([{ test: ANY_STATE, color: color | 0 }]);
  }

  /** A vector's gradient counts as its first colour. */
  static inflate(element: CompiledElement, theme: Theme): ColorStateList {
    if (element.tag === 'gradient') {
      const firstStop = theme.read(element.children[0] ?? element).color('color', 0);
      return ColorStateList.valueOf(theme.read(element).color('startColor', firstStop));
    }
    const items = element.children.map((item) => {
      const attributes = theme.read(item);
      const opacity = attributes.float('alpha', attributes.float('app:alpha', 1));
      return { test: stateTestOfElement(item, theme), color: faded(attributes.color('color', Color.MAGENTA), opacity) };
    });
    return new ColorStateList(items);
  }

  colorFor(state: number, fallback = this.getDefaultColor()): Argb {
    return this.items.find(({ test }) => passes(state, test))?.color ?? fallback;
  }

  @java('public int getColorForState(int[] stateSet, int defaultColor)')
  getColorForState(stateSet: Int32Array | null, defaultColor: Argb): Argb {
    return this.colorFor(stateTestOfIds(stateSet ?? []).required, defaultColor);
  }

  @java('public int getDefaultColor()')
  getDefaultColor(): Argb {
    const item = this.items.findLast(({ test }) => !isConditional(test)) ?? this.items.at(0);
    return item?.color ?? Color.RED;
  }

  @java('public boolean isStateful()')
  isStateful(): boolean {
    return this.items.some(({ test }) => isConditional(test));
  }

  @java('public ColorStateList withAlpha(int alpha)')
  withAlpha(alpha: number): ColorStateList {
    return new ColorStateList(this.items.map(({ test, color }) => ({ test, color: withAlpha(color, alpha) })));
  }
}

/** From ids such as `android.R.attr.state_pressed`. A negated id forbids its state. */
export function stateTestOfIds(ids: Iterable<number>): StateTest {
  const named = [...ids].filter((id) => id !== 0);
  return stateTestOf(named.map((id) => [entryNameOf(builtInName(Math.abs(id)) ?? ''), id > 0]));
}

export function stateTestOfElement(item: CompiledElement, theme: Theme): StateTest {
  const names = [...item.attributes.keys()].filter((name) => name.includes('state_'));
  return stateTestOf(names.map((name) => [name, theme.read(item).boolean(name, false)]));
}
