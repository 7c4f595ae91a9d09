// SQLite steps over the rows before an OFFSET without handing them out, so their number is read from the query.
import type { Cell } from '../cell';
import { withoutQuotesAndComments } from './dialect';

const TERM = String.raw`\d+|\?\d*`;
const LIMIT_THEN_OFFSET = new RegExp(String.raw`\bOFFSET\s*(?<offset>${TERM})[\s;]*$`, 'di');
const OFFSET_THEN_LIMIT = new RegExp(String.raw`\bLIMIT\s*(?<offset>${TERM})\s*,\s*-?(?:${TERM})[\s;]*$`, 'di');

/** The offset at the end of a query, if it is a plain number or a parameter. Otherwise 0. */
export function offsetOf(sql: string, values: readonly Cell[]): number {
  const code = withoutQuotesAndComments(sql);
  const match = LIMIT_THEN_OFFSET.exec(code) ?? OFFSET_THEN_LIMIT.exec(code);
  if (!match) return 0;
  const [start, end] = match.indices!.groups!.offset!;
  const term = code.slice(start, end);
  const offset = Number(term.startsWith('?') ? values[parameterIndex(term, code.slice(0, start))] : term);
  return offset > 0 ? offset : 0;
}

function parameterIndex(term: string, codeBefore: string): number {
  return term === '?' ? codeBefore.split('?').length - 1 : Number(term.slice(1)) - 1;
}
