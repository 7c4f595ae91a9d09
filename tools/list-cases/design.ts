import type { Dice } from './dice';

/** Everything about an app that is settled before it runs. */
export interface Design {
  readonly widget: 'ListView' | 'GridView';
  readonly columns: number;
  readonly parent: 'fixed' | 'weighted' | 'wrapping' | 'relative';
  readonly fixedHeight: number;
  readonly rows: 'fixed' | 'uneven' | 'wrapped';
  readonly rowHeight: number;
  /** A divider's height, or a grid's vertical spacing. */
  readonly gap: number;
  readonly paddingTop: number;
  readonly paddingBottom: number;
  readonly clipsToPadding: boolean;
  readonly itemCount: number;
  readonly typeCount: number;
  readonly headers: number;
  readonly footers: number;
  readonly hasStableIds: boolean;
  readonly hasDisabledRows: boolean;
  readonly hasEmptyView: boolean;
  readonly reusesRows: boolean;
  readonly choiceMode: 'none' | 'singleChoice' | 'multipleChoice';
  readonly stacksFromBottom: boolean;
  readonly transcriptMode: 'disabled' | 'normal' | 'alwaysScroll';
  readonly consumesLongClicks: boolean;
}

export function rollDesign(dice: Dice): Design {
  const isGrid = dice.chance(0.25);
  const columns = isGrid ? dice.between(2, 3) : 1;
  const sometimes = (probability: number, most: number): number =>
    dice.chance(probability) ? dice.between(1, most) : 0;
  return {
    widget: isGrid ? 'GridView' : 'ListView',
    columns,
    parent: dice.oneOf('fixed', 'fixed', 'weighted', 'weighted', 'wrapping', 'relative'),
    fixedHeight: dice.oneOf(200, 240, dice.between(150, 260)),
    rows: dice.oneOf('fixed', 'fixed', 'uneven', 'wrapped'),
    rowHeight: dice.oneOf(60, 80, dice.between(50, 120)),
    gap: dice.oneOf(0, 1, dice.between(2, 14)),
    paddingTop: sometimes(0.4, 30),
    paddingBottom: sometimes(0.4, 30),
    clipsToPadding: dice.chance(0.65),
    itemCount: dice.chance(0.15) ? dice.between(1, 8) : dice.between(10 * columns, 30 * columns),
    typeCount: dice.oneOf(1, 1, 2, 3),
    headers: isGrid ? 0 : sometimes(0.3, 2),
    footers: isGrid ? 0 : sometimes(0.3, 2),
    hasStableIds: dice.chance(0.35),
    hasDisabledRows: dice.chance(0.25),
    hasEmptyView: dice.chance(0.3),
    reusesRows: dice.chance(0.9),
    choiceMode: dice.oneOf('none', 'none', 'singleChoice', 'multipleChoice'),
    stacksFromBottom: dice.chance(0.2),
    transcriptMode: dice.chance(0.2) ? dice.oneOf('normal', 'alwaysScroll') : 'disabled',
    consumesLongClicks: dice.chance(0.5),
  };
}
