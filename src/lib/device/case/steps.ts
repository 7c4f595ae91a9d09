// The steps of a case, as data. docs/conformance.md describes them.

/** A view with exactly this text, or a path in which each part is looked for inside the one before. */
export type Target = { readonly text: string } | { readonly path: readonly TargetPart[] };
export type TargetPart = { readonly id: string } | { readonly row: number };

export type CaseStep =
  | { readonly kind: 'tap' | 'hold'; readonly target: Target }
  | { readonly kind: 'scroll'; readonly target: Target; readonly distance: number; readonly stride: number }
  | { readonly kind: 'drag'; readonly target: Target; readonly distance: number }
  | { readonly kind: 'type'; readonly target: Target; readonly text: string }
  | { readonly kind: 'erase'; readonly target: Target; readonly count: number }
  /** A year, month and day, or an hour and minute. */
  | { readonly kind: 'pick'; readonly values: readonly number[] }
  | { readonly kind: 'menu'; readonly title: string }
  | { readonly kind: 'wait'; readonly millis: number }
  | { readonly kind: 'back' | 'outside' | 'rotate' | 'screen' | 'bounds' };

export const PIXELS_PER_FRAME = 20;

/** A step that cannot be played, because it is misspelt or its target is not there. */
export class Stuck extends Error {}

export function parseStep(line: string): CaseStep {
  return readStep(new Words(line));
}

export function readStep(words: Words): CaseStep {
  const kind = words.next();
  switch (kind) {
    case 'tap':
    case 'hold':
      return { kind, target: words.target() };
    case 'scroll':
      return { kind, target: words.target(), distance: words.number(), stride: words.stride() };
    case 'drag':
      return { kind, target: words.target(), distance: words.number() };
    case 'type':
      return { kind, target: words.target(), text: words.text() };
    case 'erase':
      return { kind, target: words.target(), count: words.number() };
    case 'pick':
      return { kind, values: words.next().split(/[-:]/).map(integerOf) };
    case 'menu':
      return { kind, title: words.text() };
    case 'wait':
      return { kind, millis: words.number() };
    case 'back':
    case 'outside':
    case 'rotate':
    case 'screen':
    case 'bounds':
      return { kind };
    default:
      throw new Stuck();
  }
}

/** Reads a line word by word. Quoted text is one word. */
export class Words {
  private readonly rest: string[];

  constructor(line: string) {
    this.rest = line.match(/"[^"]*"|\S+/g) ?? [];
  }

  peek(): string | undefined {
    return this.rest[0];
  }

  next(): string {
    if (this.rest.length === 0) throw new Stuck();
    return this.rest.shift()!;
  }

  number(): number {
    return integerOf(this.next());
  }

  text(): string {
    return this.next().replaceAll('"', '');
  }

  stride(): number {
    const stride = this.rest.shift() === 'by' ? this.number() : PIXELS_PER_FRAME;
    if (stride <= 0) throw new Stuck();
    return stride;
  }

  target(): Target {
    if (this.rest[0]?.startsWith('"')) return { text: this.text() };
    const path: TargetPart[] = [];
    while (/^(#|row$)/.test(this.rest[0] ?? '')) {
      const word = this.next();
      path.push(word === 'row' ? { row: this.number() } : { id: word.slice(1) });
    }
    return { path };
  }
}

function integerOf(word: string): number {
  if (!/^[-+]?\d{1,10}$/.test(word)) throw new Stuck();
  return Number(word);
}
