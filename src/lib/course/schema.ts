// The YAML files beside examples and exercises. docs/exercises.md describes them.
import { parse } from 'yaml';
import { z } from 'zod';
import { parseScript, ScriptError } from '../coach/grader/script';

const words = z.string().trim().min(1);

const script = z.string().superRefine((text, context) => {
  try {
    if (!parseScript(text).some(({ kind }) => kind === 'expect')) context.addIssue('Add an "expect" line.');
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    context.addIssue(error.message);
  }
});

const check = z.strictObject({
  name: words,
  script,
  /** Why the recorder cannot play this script. */
  unrecordable: words.optional(),
});

export const exerciseSchema = z.strictObject({
  title: words,
  open: words.optional(),
  xray: z.array(z.enum(['recycler', 'counters', 'timeline', 'data', 'database', 'system', 'views'])).default([]),
  follows: words.optional(),
  provoke: script.optional(),
  /** Why the recorder cannot play the scripts on the starter. */
  unrecordable: words.optional(),
  hints: z.array(words).min(2, 'Give at least two hints, from a nudge to nearly the answer.'),
  checks: z.array(check).min(1, 'Give at least one check.'),
});

const edits = z.array(z.strictObject({ file: words, replace: z.string().min(1), with: z.string() })).min(1);

export const trialsSchema = z.strictObject({
  alternative: edits,
  nearMiss: z.strictObject({ fails: words, edits }),
});

export const claimsSchema = z.array(check.extend({ variant: words.optional() }));

export type ExerciseFile = z.infer<typeof exerciseSchema>;
export type Claim = z.infer<typeof claimsSchema>[number];
export type Edit = z.infer<typeof edits>[number];

export function parseYaml<Data>(path: string, text: string, schema: z.ZodType<Data>): Data {
  let data: unknown;
  try {
    data = parse(text);
  } catch (error) {
    const cure = 'Put quotes around a text that starts with a backtick or holds ": ".';
    throw new Error(`${path} is not valid YAML. ${cure}\n${(error as Error).message}`, { cause: error });
  }
  const result = schema.safeParse(data);
  if (!result.success)
    throw new Error(`${path} needs mending (see docs/exercises.md):\n${z.prettifyError(result.error)}`);
  return result.data;
}
