// The small ways in which the SQL that we hand to SQLite, and its answers, differ from the app's.
import { notSimulated } from '../../../java/runtime/core/halt';

/** Recursive queries call this function for each row. It is always true. */
export const METER_FUNCTION = 'listlab_meter';

const QUOTES_AND_COMMENTS = /'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]|--.*|\/\*[^]*?\*\//g;
const ANDROID_COLLATIONS = /(?<=\bCOLLATE\s+)(?:LOCALIZED|UNICODE)\b/gi;
const CLAUSE_MARKS = /[()]|\b(?:FROM|WHERE|GROUP|WINDOW|ORDER|LIMIT|UNION|INTERSECT|EXCEPT)\b/gi;
const OTHER_FILES = /^\s*(?<command>ATTACH|VACUUM\b.*\bINTO)\b/i;
const CHECK_FAILURE = /^(CHECK constraint failed: )(?!\w+$).*/s;
const WRITTEN_TABLE = /\b(?:INTO|UPDATE(?:\s+OR\s+\w+)?)\s+["'`[]?(\w+)/i;

interface Edit {
  readonly at: number;
  readonly removed: number;
  readonly text: string;
}

export function adaptSql(sql: string): string {
  const code = withoutQuotesAndComments(sql);
  if (OTHER_FILES.test(code)) notSimulated('SQL that opens another database file');
  const edits = [...collationEdits(code), ...meterEdits(code)].sort((left, right) => right.at - left.at);
  return edits.reduce((result, { at, removed, text }) => result.slice(0, at) + text + result.slice(at + removed), sql);
}

/** What is left keeps its place. */
export function withoutQuotesAndComments(sql: string): string {
  return sql.replace(QUOTES_AND_COMMENTS, (text) => ' '.repeat(text.length));
}

/** Android's SQLite names the table of a CHECK that has no name. Ours, which is newer, quotes the condition. */
export function adaptMessage(message: string, sql: string): string {
  const table = WRITTEN_TABLE.exec(sql)?.[1];
  return table ? message.replace(CHECK_FAILURE, `$1${table}`) : message;
}

/** sql.js cannot be taught Android's collations, and NOCASE is the nearest that it has. */
function collationEdits(code: string): Edit[] {
  return [...code.matchAll(ANDROID_COLLATIONS)].map((name) => ({
    at: name.index,
    removed: name[0].length,
    text: 'NOCASE',
  }));
}

/** SQLite cannot be interrupted from outside, so a query that may recurse for ever is made to pay as it goes. */
function meterEdits(code: string): Edit[] {
  if (!/\bWITH\b/i.test(code) || /^\s*CREATE\s+(?:VIEW|TRIGGER)\b/i.test(code)) return [];
  return [...code.matchAll(/\bUNION\b/gi)].flatMap((union) => meterEdit(code, union.index + union[0].length) ?? []);
}

/** Adds the meter to the WHERE clause of the SELECT that begins at `start`. */
function meterEdit(code: string, start: number): Edit | undefined {
  let depth = 0;
  let hasSource = false;
  for (const { 0: text, index } of code.slice(start).matchAll(CLAUSE_MARKS)) {
    const mark = text.toUpperCase();
    const at = start + index;
    if (mark === '(') depth++;
    else if (depth > 0) depth -= mark === ')' ? 1 : 0;
    else if (mark === 'FROM') hasSource = true;
    else if (!hasSource) return undefined;
    else if (mark === 'WHERE') return { at, removed: mark.length, text: `WHERE ${METER_FUNCTION}() AND ` };
    else return { at, removed: 0, text: ` WHERE ${METER_FUNCTION}() ` };
  }
  return undefined;
}
