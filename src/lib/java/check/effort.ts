// A few lines can make a checker work for ages: types that double, or interfaces that inherit in diamonds.
// So the walks that can grow like that count their steps, and a check that takes far too many is given up.

/** Each is many times what real apps need. */
const STEPS_FOR_ANY_PROGRAM = 10_000_000;
const STEPS_PER_CHARACTER = 100;

export class TooComplex extends Error {}

let stepsLeft = Infinity;

export function countStep(): void {
  if (--stepsLeft < 0) throw new TooComplex();
}

export function withinBudget<Result>(sourceLength: number, work: () => Result): Result {
  stepsLeft = STEPS_FOR_ANY_PROGRAM + STEPS_PER_CHARACTER * sourceLength;
  try {
    return work();
  } finally {
    stepsLeft = Infinity;
  }
}

/** A full stack counts too. Each browser has its own name for that. */
export function isTooComplex(caught: unknown): boolean {
  return caught instanceof TooComplex || (caught instanceof Error && /^(Range|Internal)Error$/.test(caught.name));
}
