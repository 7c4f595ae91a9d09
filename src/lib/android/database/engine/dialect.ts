// The small ways in which the SQL that we hand to SQLite, and its answers, differ from the app's.
import { notSimulated } from '../../../java/runtime/core/halt';

const QUOTES_AND_COMMENTS = /'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]|--.*|\/\*[^]*?\*\//g;
const ANDROID_COLLATIONS = /(?<=\bCOLLATE\s+)(?:LOCALIZED|UNICODE)\b/gi;
const OTHER_FILES = /^\s*(?<command>ATTACH|VACUUM\b.*\bINTO)\b/i;
/** All the runs on a page share it. */
const SHARED_SETTING = /_heap_limit\b/i;
const CHECK_FAILURE = /^(CHECK constraint failed: )(?!\w+$).*/s;
const WRITTEN_TABLE = /\b(?:INTO|UPDATE(?:\s+OR\s+\w+)?)\s+["'`[]?(\w+)/i;

export function adaptSql(sql: string): string {
  const code = withoutQuotesAndComments(sql);
  if (OTHER_FILES.test(code)) notSimulated('SQL that opens another database file');
  if (/\bPRAGMA\b/i.test(code) && SHARED_SETTING.test(sql)) notSimulated("Changing SQLite's heap limit");
  // sql.js cannot be taught Android's collations, and NOCASE is the nearest that it has.
  return [...code.matchAll(ANDROID_COLLATIONS)].reduceRight(
    (result, { 0: name, index }) => `${result.slice(0, index)}NOCASE${result.slice(index + name.length)}`,
    sql,
  );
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
