// The members of a class, found by their braces, so that it works while the file does not compile.
import type { Span } from '../../diagnostics/source-file';
import { codeOf } from '../java-files';

export type Declaration =
  | { readonly kind: 'package' | 'import'; readonly name: string }
  | { readonly kind: 'class'; readonly name: string; readonly isNested: boolean }
  /** `key` is the same for two members that cannot both be in one class. */
  | { readonly kind: 'member'; readonly key: string }
  | { readonly kind: 'statement' };

const ANNOTATION = /@(?!interface\b)[\w.]+(\s*\([^()]*\))?/g;
const TYPE = /\b(?:class|interface|enum|record)\s+([\p{L}_$][\p{L}\d_$]*)/u;
const METHOD = /^(?!(?:new|else|return|throw)\b)[\w<>[\],.?\s]+[\s>\]](\w+)\s*\(([^()]*)\)\s*(?:throws[\w\s,.]+)?$/;
const MODIFIER = /^(public|private|protected|static)\b/;

export function declarationOf(text: string): Declaration {
  const code = codeOf(text).replace(ANNOTATION, '').trim();
  const [, keyword, imported] = /^(package|import)\s+([^;]+)/.exec(code) ?? [];
  if (keyword === 'package' || keyword === 'import') return { kind: keyword, name: imported.trim() };
  const head = /^[^{;=]*/.exec(code)![0].trim();
  const className = TYPE.exec(head)?.[1];
  if (className) return { kind: 'class', name: className, isNested: /\b(private|protected|static)\b/.test(head) };
  const method = METHOD.exec(head);
  if (method) return { kind: 'member', key: `${method[1]}(${parameterTypes(method[2])})` };
  return MODIFIER.test(head) ? { kind: 'member', key: fieldName(head) } : { kind: 'statement' };
}

/** What tells a member from the others of its class. A field with no modifier looks like a statement. */
export function memberKey(text: string): string {
  const declaration = declarationOf(text);
  if (declaration.kind === 'member') return declaration.key;
  return 'name' in declaration ? `class ${declaration.name}` : fieldName(/^[^{;=]*/.exec(codeOf(text))![0]);
}

export interface ClassBody {
  /** Each from its first annotation or word to its last brace or semicolon. */
  readonly members: readonly Span[];
  /** The offset of the closing brace. */
  readonly end: number;
}

/** Of the file's first class. */
export function classBodyOf(source: string): ClassBody | undefined {
  const code = codeOf(source);
  const header = TYPE.exec(code);
  const opening = header ? code.indexOf('{', header.index) : -1;
  if (opening < 0) return undefined;
  const members: Span[] = [];
  let start = opening + 1;
  let depth = 0;
  for (const match of code.slice(opening + 1).matchAll(/[{();]|\}(\s*;)?/g)) {
    const [mark] = match;
    const offset = opening + 1 + match.index;
    if ('{('.includes(mark)) depth++;
    else if (mark !== ';') depth--;
    if (depth < 0) return { members, end: offset };
    if (depth > 0 || mark === ')') continue;
    members.push({ start: start + code.slice(start, offset + 1).search(/\S/), end: offset + mark.length });
    start = offset + mark.length;
  }
  return undefined;
}

function parameterTypes(parameters: string): string {
  const erased = parameters.replace(/<.*?>+|\bfinal\b/gs, ' ');
  return erased
    .split(',')
    .map((parameter) =>
      parameter
        .trim()
        .replace(/\s*\w+$/, '')
        .replace(/^(\w+\.)+(?=\w)/, ''),
    )
    .join();
}

function fieldName(head: string): string {
  return head.trim().split(/\W+/).findLast(Boolean) ?? '';
}
