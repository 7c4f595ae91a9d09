import type { Design } from './design';
import type { Dice } from './dice';

const MOVES = 22;
/** A silent change of size is likely to end in a crash, so it comes only in the last few moves. */
const RECKLESS_MOVES = 4;
const NOTIFY = 'adapter.notifyDataSetChanged();';

interface Move {
  readonly weight: number;
  readonly play: () => void;
}

/** What is done to an app: steps, and the Java that each tap on its one button runs. */
export class Script {
  readonly steps: string[] = [];
  readonly actions: string[] = [];
  /** Followed here so that no step asks for an item, or a list, that is not there. */
  private itemCount: number;

  constructor(
    private readonly dice: Dice,
    private readonly design: Design,
  ) {
    this.itemCount = design.itemCount;
    for (let left = MOVES; left > 0; left--) {
      if (left === RECKLESS_MOVES) this.steps.push('bounds');
      dice.weighted(this.possibleMoves({ isReckless: left <= RECKLESS_MOVES })).play();
    }
    this.act('');
  }

  private possibleMoves({ isReckless }: { isReckless: boolean }): Move[] {
    const { dice } = this;
    const growth = { weight: 3, play: () => this.act(`${this.insert()} ${NOTIFY}`) };
    const rotation = { weight: 1, play: () => this.steps.push('rotate') };
    if (this.itemCount === 0) return [growth, rotation];
    return [
      growth,
      rotation,
      { weight: 8, play: () => this.steps.push(`scroll ${this.distance(600)} by ${dice.oneOf(7, 20, 45, 130, 600)}`) },
      { weight: 2, play: () => this.steps.push(`drag ${this.distance(200)}`) },
      { weight: 3, play: () => this.steps.push('tap #list') },
      { weight: 1, play: () => this.steps.push('hold #list') },
      { weight: 3, play: () => this.act(`${this.change()} ${NOTIFY}`) },
      { weight: 1, play: () => this.act(`${this.change()} ${this.otherRefresh()}`) },
      { weight: 1, play: () => this.act(`items.clear(); ${NOTIFY} ${this.refill()}`) },
      { weight: 3, play: () => this.act(this.jump()) },
      { weight: 1, play: () => this.act(dice.oneOf(`${NOTIFY} ${this.jump()}`, `${this.jump()} ${NOTIFY}`)) },
      { weight: 2, play: () => this.act(`toggleBusy(${dice.between(0, 2)});`) },
      { weight: 1, play: () => this.act(dice.oneOf('list.requestLayout();', 'Collections.reverse(items);')) },
      { weight: this.design.choiceMode === 'none' ? 0 : 2, play: () => this.act(this.check()) },
      { weight: isReckless ? 3 : 0, play: () => this.act(this.change()) },
    ];
  }

  private act(java: string): void {
    this.actions.push(java.trim());
    this.steps.push('tap #next');
  }

  private distance(most: number): number {
    return this.dice.between(10, most) * this.dice.oneOf(1, 1, -1);
  }

  private position(): number {
    return this.dice.between(0, this.itemCount - 1);
  }

  private change(): string {
    const { dice } = this;
    const remove = (): string => this.remove();
    return dice.oneOf(
      remove,
      remove,
      () => this.insert(),
      () => `Collections.rotate(items, ${dice.between(1, 3)});`,
    )();
  }

  private insert(): string {
    const { dice } = this;
    const position = dice.oneOf(0, this.itemCount, dice.between(0, this.itemCount));
    const count = dice.oneOf(1, dice.between(2, 12));
    this.itemCount += count;
    return `insert(${position}, ${count});`;
  }

  private remove(): string {
    const start = this.position();
    const end = Math.min(start + this.dice.oneOf(1, 1, 2, 5, 40), this.itemCount);
    this.itemCount -= end - start;
    return `items.subList(${start}, ${end}).clear();`;
  }

  private refill(): string {
    this.itemCount = this.dice.oneOf(0, this.itemCount, this.itemCount);
    return this.itemCount === 0 ? '' : `insert(0, ${this.itemCount}); ${NOTIFY}`;
  }

  private otherRefresh(): string {
    return this.dice.oneOf(
      'adapter.notifyDataSetInvalidated();',
      'list.invalidateViews();',
      'list.setAdapter(adapter);',
    );
  }

  private jump(): string {
    const isExact = this.design.widget === 'ListView' && this.dice.chance(0.4);
    if (isExact) return `list.setSelectionFromTop(${this.position()}, ${this.dice.between(-30, 120)});`;
    return `list.setSelection(${this.position()});`;
  }

  private check(): string {
    return `list.setItemChecked(${this.position()}, ${this.dice.chance(0.8)});`;
  }
}
