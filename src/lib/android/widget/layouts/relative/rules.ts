/** The rules of a RelativeLayout, by Android's numbers. */
export const Rule = {
  LEFT_OF: 0,
  RIGHT_OF: 1,
  ABOVE: 2,
  BELOW: 3,
  ALIGN_BASELINE: 4,
  ALIGN_LEFT: 5,
  ALIGN_TOP: 6,
  ALIGN_RIGHT: 7,
  ALIGN_BOTTOM: 8,
  ALIGN_PARENT_LEFT: 9,
  ALIGN_PARENT_TOP: 10,
  ALIGN_PARENT_RIGHT: 11,
  ALIGN_PARENT_BOTTOM: 12,
  CENTER_IN_PARENT: 13,
  CENTER_HORIZONTAL: 14,
  CENTER_VERTICAL: 15,
  START_OF: 16,
  END_OF: 17,
  ALIGN_START: 18,
  ALIGN_END: 19,
  ALIGN_PARENT_START: 20,
  ALIGN_PARENT_END: 21,
} as const;

export const RULE_COUNT = Object.keys(Rule).length;

/** What a rule holds when it names no sibling. */
export const RULE_OFF = 0;
export const RULE_ON = -1;

/** The rules that act along one axis. */
export interface AxisRules {
  readonly before: number;
  readonly after: number;
  readonly alignStart: number;
  readonly alignEnd: number;
  readonly parentStart: number;
  readonly parentEnd: number;
  readonly center: number;
  readonly baseline?: number;
}

export const HORIZONTAL_RULES: AxisRules = {
  before: Rule.LEFT_OF,
  after: Rule.RIGHT_OF,
  alignStart: Rule.ALIGN_LEFT,
  alignEnd: Rule.ALIGN_RIGHT,
  parentStart: Rule.ALIGN_PARENT_LEFT,
  parentEnd: Rule.ALIGN_PARENT_RIGHT,
  center: Rule.CENTER_HORIZONTAL,
};

export const VERTICAL_RULES: AxisRules = {
  before: Rule.ABOVE,
  after: Rule.BELOW,
  alignStart: Rule.ALIGN_TOP,
  alignEnd: Rule.ALIGN_BOTTOM,
  parentStart: Rule.ALIGN_PARENT_TOP,
  parentEnd: Rule.ALIGN_PARENT_BOTTOM,
  center: Rule.CENTER_VERTICAL,
  baseline: Rule.ALIGN_BASELINE,
};

/** Pairs of rules that say start and end, each with the pair that says the same as left and right. */
const SYNONYMS = [
  { relative: [Rule.START_OF, Rule.END_OF], absolute: [Rule.LEFT_OF, Rule.RIGHT_OF] },
  { relative: [Rule.ALIGN_START, Rule.ALIGN_END], absolute: [Rule.ALIGN_LEFT, Rule.ALIGN_RIGHT] },
  {
    relative: [Rule.ALIGN_PARENT_START, Rule.ALIGN_PARENT_END],
    absolute: [Rule.ALIGN_PARENT_LEFT, Rule.ALIGN_PARENT_RIGHT],
  },
];

/** Turns start and end into left and right. When they win, either of them silences both the left and the right. */
export function inLeftAndRight(written: Int32Array, startWins: boolean): Int32Array {
  const rules = written.slice();
  for (const { relative, absolute } of SYNONYMS) {
    const isOverruled = startWins && relative.some((rule) => written[rule] !== RULE_OFF);
    absolute.forEach((rule, side) => {
      if (isOverruled || rules[rule] === RULE_OFF) rules[rule] = written[relative[side]];
    });
  }
  return rules;
}
