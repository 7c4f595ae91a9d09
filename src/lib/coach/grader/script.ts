// Reads a check's script. docs/exercises.md describes the lines.
import { readStep, Stuck, Words, type Target } from '../../device/case/steps';
import type { Value, ValueType } from '../../device/readings/reading';
import { RUN_READINGS } from '../../device/readings/run-readings';
import { VIEW_READINGS } from '../../device/readings/view-readings';
import { OPERATORS, type Comparison } from './comparison';

export interface Expectation {
  readonly kind: 'expect';
  readonly reading: string;
  /** Absent for a reading of the run. */
  readonly target?: Target;
  readonly argument: string;
  readonly comparison: Comparison;
}

export type ScriptLine = (Expectation | { readonly kind: 'step' | 'mark' }) & {
  readonly text: string;
  readonly advice?: string;
};

/** A slip by the script's author. */
export class ScriptError extends Error {}

const ADVICE = 'otherwise ';
const WHOLE_WINDOW: Target = { path: [] };

export function parseScript(script: string): ScriptLine[] {
  const lines: ScriptLine[] = [];
  for (const text of script.split('\n').map((line) => line.trim())) {
    if (text === '') continue;
    if (!text.startsWith(ADVICE)) lines.push(parseLine(text));
    else if (lines.length > 0) lines.push({ ...lines.pop()!, advice: text.slice(ADVICE.length) });
    else throw new ScriptError('"otherwise" must follow a step or an expectation.');
  }
  return lines;
}

/** The script as a case's steps. */
export function stepsOf(script: string): string[] {
  return parseScript(script).flatMap(({ kind, text }) => (kind === 'step' ? [text] : []));
}

function parseLine(text: string): ScriptLine {
  if (text === 'mark') return { kind: 'mark', text };
  const words = new Words(text);
  try {
    const line: ScriptLine = text.startsWith('expect ')
      ? { ...readExpectation(words), text }
      : checkedStep(words, text);
    if (words.peek() !== undefined) throw new ScriptError(`Remove "${words.peek()}", or put it in double quotes.`);
    return line;
  } catch (error) {
    if (!(error instanceof Stuck || error instanceof ScriptError)) throw error;
    const cure = error.message || 'docs/exercises.md lists what a line can be.';
    throw new ScriptError(`The line "${text}" cannot be read. ${cure}`);
  }
}

function checkedStep(words: Words, text: string): ScriptLine {
  readStep(words);
  return { kind: 'step', text };
}

function readExpectation(words: Words): Expectation {
  words.next();
  const reading = words.next();
  if (Object.hasOwn(VIEW_READINGS, reading)) {
    const target = readTarget(words);
    const comparison = readComparison(words, VIEW_READINGS[reading].type);
    return { kind: 'expect', reading, target, argument: '', comparison };
  }
  if (Object.hasOwn(RUN_READINGS, reading)) {
    const argument = reading === 'sql' ? words.text() : '';
    return { kind: 'expect', reading, argument, comparison: readComparison(words, RUN_READINGS[reading].type) };
  }
  const names = Object.keys({ ...VIEW_READINGS, ...RUN_READINGS });
  throw new ScriptError(`There is no reading "${reading}". Use one of: ${names.join(', ')}.`);
}

function readTarget(words: Words): Target {
  if (words.peek() !== 'of') return WHOLE_WINDOW;
  words.next();
  return words.target();
}

function readComparison(words: Words, type: ValueType): Comparison {
  const operator = words.next();
  const fitting = Object.keys(OPERATORS).filter((name) => OPERATORS[name].types.includes(type));
  if (!fitting.includes(operator)) throw new ScriptError(`In place of "${operator}", use one of: ${fitting.join(' ')}`);
  return { operator, operand: readOperand(words, type, operator) };
}

function readOperand(words: Words, type: ValueType, operator: string): Value {
  if (type === 'number') return words.number();
  if (type === 'flag') {
    const word = words.next();
    if (word !== 'true' && word !== 'false') throw new ScriptError('Compare it with true or false.');
    return word === 'true';
  }
  const texts: string[] = [];
  while (words.peek()?.startsWith('"')) texts.push(words.text().replaceAll('\\n', '\n'));
  const isNothing = texts.length === 0 && operator.endsWith('=') && words.next() === 'nothing';
  if (texts.length === 0 && !isNothing) throw new ScriptError('Put each text in double quotes.');
  return texts;
}
