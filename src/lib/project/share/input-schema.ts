// Recorded input comes from a stranger's link, so each piece must be one that a phone could have sent.
import * as z from 'zod/mini';
import { MOST_INPUTS, type Input, type RecordedInput } from '../../device/xray/input-record';

const LONGEST_RUN_MILLIS = 24 * 60 * 60 * 1000;
const FURTHEST_POINT = 100_000;
const LARGEST_INT = 2 ** 31 - 1;
const LONGEST_TEXT = 100_000;
const LAST_YEAR = 9999;

const point = z.number().check(z.gte(-FURTHEST_POINT), z.lte(FURTHEST_POINT));
const distance = z.number().check(z.gte(-LARGEST_INT), z.lte(LARGEST_INT));
const view = z.int().check(z.gte(0));
const text = z.string().check(z.maxLength(LONGEST_TEXT));
const dateOrTime = z.array(z.int().check(z.gte(0), z.lte(LAST_YEAR))).check(z.minLength(2), z.maxLength(3));

type Shapes = {
  readonly [Each in Input as Each['kind']]: { readonly [Key in Exclude<keyof Each, 'kind'>]: z.ZodMiniType<Each[Key]> };
};

/** Its type makes a new kind of input, or a new field, an error until it is here. */
const SHAPES: Shapes = {
  touch: { action: z.enum(['down', 'move', 'up', 'cancel']), x: point, y: point },
  wheel: { x: point, y: point, distance },
  'scroll-key': { view, key: z.enum(['up', 'down', 'page-up', 'page-down', 'home', 'end']) },
  activate: { view, long: z.boolean() },
  edit: { view, text },
  submit: { view },
  'press-back': {},
  turn: {},
  'scroll-list': { view, distance },
  append: { view, text },
  backspace: { view },
  pick: { values: dateOrTime },
  'choose-menu': { title: text },
  recreate: {},
  cue: { text },
};

const [first, ...others] = Object.entries(SHAPES).map(([kind, shape]) =>
  z.strictObject({ kind: z.literal(kind), ...shape }),
);

const recordedInput = z.strictObject({
  time: z.number().check(z.gte(0), z.lte(LONGEST_RUN_MILLIS)),
  input: z.discriminatedUnion('kind', [first, ...others]),
}) as z.ZodMiniType as z.ZodMiniType<RecordedInput>;

export const inputsSchema = z.array(recordedInput).check(
  z.maxLength(MOST_INPUTS),
  z.refine((inputs) => inputs.every(({ time }, index) => index === 0 || time >= inputs[index - 1].time)),
);
