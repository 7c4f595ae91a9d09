const MULTIPLIER = 6364136223846793005n;
const INCREMENT = 1442695040888963407n;
const WARM_UP_ROLLS = 3;

/** Seeded randomness: a seed always gives the same rolls. */
export class Dice {
  private state: bigint;

  constructor(seed: number) {
    this.state = BigInt(seed);
    for (let roll = 0; roll < WARM_UP_ROLLS; roll++) this.fraction();
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  /** Both ends are included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  oneOf<const Choice>(...choices: readonly Choice[]): Choice {
    return choices[this.between(0, choices.length - 1)];
  }

  weighted<Choice extends { readonly weight: number }>(choices: readonly Choice[]): Choice {
    return this.oneOf(...choices.flatMap((choice) => Array<Choice>(choice.weight).fill(choice)));
  }

  private fraction(): number {
    this.state = BigInt.asUintN(64, this.state * MULTIPLIER + INCREMENT);
    return Number(this.state >> 32n) / 2 ** 32;
  }
}
