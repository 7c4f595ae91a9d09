// Small pieces of JavaScript syntax. An emitted expression is always safe to use as an operand.
import type { ConstantValue } from '../check/symbols';

/** The source of one expression. */
export type Code = string;

/** The source of any number of statements. */
export type Lines = string;

export function literal(value: ConstantValue | null): Code {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Object.is(value, -0)) return '(-0)';
  const text = typeof value === 'bigint' ? `${value}n` : String(value);
  return text.startsWith('-') ? `(${text})` : text;
}

export function call(callee: Code, ...values: readonly (Code | number)[]): Code {
  return `${callee}(${values.join(', ')})`;
}

export function list(elements: readonly Code[]): Code {
  return `[${elements.join(', ')}]`;
}

/** Evaluates the steps in order, and has the value of the last. Missing steps are skipped. */
export function sequence(...steps: readonly (Code | undefined)[]): Code {
  const present = steps.filter(Boolean);
  return present.length === 1 ? present[0]! : `(${present.join(', ')})`;
}

export function lines(...parts: readonly (Lines | undefined | false)[]): Lines {
  return parts.filter(Boolean).join('\n');
}

export function braces(...parts: readonly (Lines | undefined | false)[]): Lines {
  const body = lines(...parts);
  return body ? `{\n  ${body.replaceAll('\n', '\n  ')}\n}` : '{}';
}

/** One statement for each step that is present. */
export function statements(...steps: readonly (Code | undefined)[]): Lines {
  return lines(...steps.map((step) => step && `${step};`));
}

export function objectLiteral(properties: Record<string, Code | undefined>): Code {
  return braces(...Object.entries(properties).map(([key, value]) => value && `${literal(key)}: ${value},`));
}
