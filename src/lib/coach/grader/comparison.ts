// Compares a reading with what a check expects, and puts both in a learner's words.
import type { Value, ValueType } from '../../device/readings/reading';

export interface Comparison {
  readonly operator: string;
  readonly operand: Value;
}

interface Operator {
  readonly types: readonly ValueType[];
  /** Goes before the operand. */
  readonly words: string;
  holds(observed: Value, operand: Value): boolean;
}

const ANY_TYPE: readonly ValueType[] = ['texts', 'number', 'flag'];
const MOST_TEXTS_TOLD = 12;

export const OPERATORS: Readonly<Record<string, Operator>> = {
  '=': { types: ANY_TYPE, words: '', holds: isEqual },
  '!=': { types: ANY_TYPE, words: 'anything but ', holds: (observed, operand) => !isEqual(observed, operand) },
  '<': { types: ['number'], words: 'less than ', holds: (observed, operand) => observed < operand },
  '<=': { types: ['number'], words: 'at most ', holds: (observed, operand) => observed <= operand },
  '>': { types: ['number'], words: 'more than ', holds: (observed, operand) => observed > operand },
  '>=': { types: ['number'], words: 'at least ', holds: (observed, operand) => observed >= operand },
  has: { types: ['texts'], words: 'includes ', holds: (observed, parts) => presence(observed, parts).every(Boolean) },
  lacks: { types: ['texts'], words: 'without ', holds: (observed, parts) => !presence(observed, parts).some(Boolean) },
};

export function holds({ operator, operand }: Comparison, observed: Value): boolean {
  return OPERATORS[operator].holds(observed, operand);
}

export function describeComparison({ operator, operand }: Comparison): string {
  return OPERATORS[operator].words + describeValue(operand);
}

export function describeValue(value: Value): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'number') return value.toLocaleString('en-US');
  if (value.length === 0) return 'nothing';
  const told = value.slice(0, MOST_TEXTS_TOLD).map((text) => `“${text}”`);
  const untold = value.length - told.length;
  return told.join(', ') + (untold > 0 ? ` and ${untold} more` : '');
}

function isEqual(observed: Value, operand: Value): boolean {
  return JSON.stringify(observed) === JSON.stringify(operand);
}

/** For each part, whether some text holds it. */
function presence(texts: Value, parts: Value): boolean[] {
  if (typeof texts !== 'object' || typeof parts !== 'object') return [];
  return parts.map((part) => texts.some((text) => text.includes(part)));
}
