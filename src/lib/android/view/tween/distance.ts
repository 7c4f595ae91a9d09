import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { View } from '../view';
import { Animation } from './animation';

/** So many px, or a share of the view's size or its parent's. The kind is one of Animation's constants. */
export type Distance = readonly [kind: number, amount: number];

/** From a constructor's arguments: bare px, or each amount after its kind. */
export function distancesOf(values: readonly number[], count: number): Distance[] {
  const hasKinds = values.length > count;
  return Array.from({ length: count }, (_, index) =>
    hasKinds ? [values[2 * index], values[2 * index + 1]] : [Animation.ABSOLUTE, values[index] ?? 0],
  );
}

export function readDistance(attributes: StyledAttributes, name: string): Distance {
  const kinds = { self: Animation.RELATIVE_TO_SELF, parent: Animation.RELATIVE_TO_PARENT, none: Animation.ABSOLUTE };
  return [kinds[attributes.fractionBase(name) ?? 'none'], attributes.float(name, 0)];
}

export function pixelsOf([kind, amount]: Distance, view: View, size: 'getWidth' | 'getHeight'): number {
  if (kind === Animation.ABSOLUTE) return amount;
  return amount * (kind === Animation.RELATIVE_TO_PARENT ? (view.parent ?? view) : view)[size]();
}
