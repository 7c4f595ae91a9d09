// Arbitraries that damage real cases a little, so that most of the compiler and the framework is still reached.
import fs from 'node:fs';
import path from 'node:path';
import * as fc from 'fast-check';
import { parseCase, type Case } from '../../src/lib/device/case/case-file';

const CASES = 'tests/conformance/cases';
const TOKEN = /"(?:[^"\\\n]|\\.)*"|\d[\w.]*|[\w$]+|\s+|[^]/g;
const KINDS = { name: /^[a-z]/, type: /^[A-Z]/, number: /^\d/, text: /^"./, mark: /^[-+*/%<>=!&|?:.,;(){}[\]]/ };

const ODD_TOKENS: Record<keyof typeof KINDS, string[]> = {
  name: 'null this super new static final var void int long char class return default __proto__ constructor'.split(' '),
  type: 'Object String View int[] List<?> Integer var WebView merge include'.split(' '),
  number: '0 -1 1 2147483647 -2147483648 1000000 0L 1e308 0.5f 0x7f010000 null'.split(' '),
  text: [
    '',
    ' ',
    '-1',
    '0dp',
    '99999999dp',
    '%',
    '%s %1$d',
    '@null',
    '@',
    '?',
    '#',
    '@+id/',
    '@id/constructor',
    '?attr/__proto__',
    '@string/toString',
    'constructor',
    '__proto__',
    '\\u2028',
    '(',
    '😀',
  ]
    .map((text) => `"${text}"`)
    .concat('null'),
  mark: [...'+-*/%<>=!&|?:.,;(){}[]@"\'\\\0', '->', '::', '/*', '<!--', '&#0;', '...'],
};

export interface Mutation {
  readonly action: 'drop' | 'double' | 'borrow' | 'odd' | 'drop-line' | 'move-line' | 'cut';
  readonly kind: keyof typeof KINDS;
  readonly at: number;
  readonly from: number;
}

/** Shrinks toward zero, but is not drawn near it. */
const position = fc.noBias(fc.nat());

export const mutations: fc.Arbitrary<Mutation[]> = fc.array(
  fc.record({
    action: fc.noBias(
      fc.constantFrom(
        'drop',
        'double',
        'borrow',
        'borrow',
        'borrow',
        'odd',
        'odd',
        'odd',
        'drop-line',
        'drop-line',
        'move-line',
        'move-line',
        'cut',
      ),
    ),
    kind: fc.noBias(fc.constantFrom('name', 'type', 'number', 'text', 'mark')),
    at: position,
    from: position,
  }),
  { minLength: 1, maxLength: 2 },
);

export function mutated(text: string, changes: readonly Mutation[]): string {
  return changes.reduce(applied, text);
}

function applied(text: string, { action, kind, at, from }: Mutation): string {
  if (action === 'cut') return text.slice(0, at % (text.length + 1));
  if (action === 'drop-line' || action === 'move-line') {
    const lines = text.split('\n');
    const taken = lines.splice(from % lines.length, 1);
    return lines.toSpliced(at % (lines.length + 1), 0, ...(action === 'move-line' ? taken : [])).join('\n');
  }
  const tokens: string[] = text.match(TOKEN) ?? [];
  const alike = tokens.flatMap((token, index) => (KINDS[kind].test(token) ? index : []));
  if (alike.length === 0) return text;
  const index = alike[at % alike.length];
  const replacements = {
    drop: '',
    double: `${tokens[index]} ${tokens[index]}`,
    borrow: tokens[alike[from % alike.length]],
    odd: ODD_TOKENS[kind][from % ODD_TOKENS[kind].length],
  };
  return tokens.with(index, replacements[action]).join('');
}

export const caseTexts = new Map(
  fs
    .readdirSync(CASES, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.case'))
    .sort()
    .map((name) => [name, fs.readFileSync(path.join(CASES, name), 'utf8')]),
);

export interface Mutant {
  readonly name: string;
  readonly file: string;
  readonly changes: readonly Mutation[];
}

/** Of the cases' files with this extension. */
export function mutantsOf(extension: string): fc.Arbitrary<Mutant> {
  const places = [...caseTexts].flatMap(([name, text]) =>
    Object.keys(parseCase(text).files).flatMap((file) => (file.endsWith(extension) ? { name, file } : [])),
  );
  return fc.tuple(position, mutations).map(([index, changes]) => ({ ...places[index % places.length], changes }));
}

export function caseOf({ name, file, changes }: Mutant): Case {
  const original = parseCase(caseTexts.get(name)!);
  return { ...original, files: { ...original.files, [file]: mutated(original.files[file] as string, changes) } };
}

/** Copies of these bytes with a few overwritten, and perhaps cut short. */
export function damaged(bytes: Uint8Array): fc.Arbitrary<Uint8Array> {
  const writes = fc.array(fc.tuple(position, fc.nat(255)), { maxLength: 4 });
  return fc.tuple(writes, fc.option(position, { freq: 2 })).map(([changes, length]) => {
    const copy = bytes.slice(0, length === null ? undefined : length % bytes.length);
    for (const [at, value] of changes) copy[at % copy.length] = value;
    return copy;
  });
}

/** Copies of this data in which one part, at any depth, is some other JSON. */
export function reshaped(data: unknown): fc.Arbitrary<unknown> {
  const keys = fc.constantFrom('__proto__', 'constructor', 'kind', 'version', '../up', '');
  const stranger = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.double(), keys, fc.dictionary(keys, fc.string()));
  return fc
    .tuple(fc.array(position, { minLength: 1, maxLength: 5 }), stranger)
    .map(([steps, value]) => replacedAt(data, steps, value));
}

function replacedAt(data: unknown, [step, ...rest]: readonly number[], value: unknown): unknown {
  const entries = typeof data === 'object' && data !== null ? Object.entries(data) : [];
  if (step === undefined || entries.length === 0) return value;
  const changed = entries.map(([key, part], index) => [
    key,
    index === step % entries.length ? replacedAt(part, rest, value) : part,
  ]);
  return Array.isArray(data) ? changed.map(([, part]) => part) : Object.fromEntries(changed);
}
