// Rewrites a Java pattern as the source of a JavaScript expression that takes the `u` flag and no other.
import { notSimulated } from '../core/halt';
import { bracketedSet, literal, predefinedSet, singleCharacter } from './character-sets';
import { choice, repetition, sequence, simple, type Part } from './parts';
import { FLAGS, PatternReader } from './pattern-reader';

export interface Translation {
  /** Java's group 1 is named `g1` in its source, and so on, because the translation adds groups of its own. */
  readonly root: Part;
  readonly groupCount: number;
  readonly groupNumbers: ReadonlyMap<string, number>;
}

const LINE_ENDS = '\\n\\r\\x85\\u2028\\u2029';
const NOT_WITHIN_LINE_BREAK = '(?!(?<=\\r)\\n)';
const WORD = '[\\p{L}\\p{Nd}_]';
const WORD_BOUNDARY = `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`;
const END_OF_LAST_LINE = `(?=(?:\\r\\n|[${LINE_ENDS}])?$)${NOT_WITHIN_LINE_BREAK}`;

const FIXED_ESCAPES: Record<string, string> = {
  A: '^',
  z: '$',
  Z: END_OF_LAST_LINE,
  b: WORD_BOUNDARY,
  B: `(?!${WORD_BOUNDARY})`,
  R: `\\r\\n|[\\v\\f${LINE_ENDS}]`,
};

const QUANTIFIERS: Record<string, readonly [least: number, most: number]> = {
  '*': [0, Infinity],
  '+': [1, Infinity],
  '?': [0, 1],
};
const LARGEST_COUNT = 0x7fffffff;

export function translate(pattern: string, flags: number): Translation {
  return new Translator(new PatternReader(pattern, flags)).translate();
}

class Translator {
  private groupCount = 0;
  private atomicCount = 0;
  private readonly groupNumbers = new Map<string, number>();

  constructor(private readonly reader: PatternReader) {}

  translate(): Translation {
    const { reader } = this;
    const root = reader.has('literal') ? this.literals([...reader.pattern]) : this.alternatives();
    if (reader.sees(')') && !reader.has('literal')) throw reader.error("Unmatched closing ')'");
    return { root, groupCount: this.groupCount, groupNumbers: this.groupNumbers };
  }

  private alternatives(): Part {
    const { reader } = this;
    const options: Part[][] = [[]];
    for (reader.skipComments(); !reader.isAtEnd && !reader.sees(')'); reader.skipComments()) {
      if (reader.accept('|')) options.push([]);
      else options.at(-1)!.push(this.term());
    }
    return choice(options.map(sequence));
  }

  private term(): Part {
    const flagChange = this.reader.match(/\(\?([dixmsuU]*)(?:-([dixmsuU]*))?\)/y);
    if (flagChange) {
      this.changeFlags(flagChange);
      return simple('');
    }
    const quoted = this.reader.quotation();
    if (!quoted) return this.repeated(this.atom());
    return sequence([this.literals(quoted.slice(0, -1)), this.repeated(this.literals(quoted.slice(-1)))]);
  }

  private literals(characters: readonly string[]): Part {
    return simple(characters.map((character) => literal(this.reader, character)).join(''));
  }

  private repeated(atom: Part): Part {
    const { reader } = this;
    reader.skipComments();
    const found = reader.match(/([*+?]|\{(\d+)(?:,(\d*))?\})([?+]?)/y);
    if (!found) return atom;
    const [, quantifier, from, to = from, manner] = found;
    const [least, most] = QUANTIFIERS[quantifier] ?? [Number(from), to === '' ? Infinity : Number(to)];
    if (most < least || Number(to || from) > LARGEST_COUNT) throw reader.error('Illegal repetition range');
    const repeated = repetition(atom, least, most, manner === '?');
    return manner === '+' ? this.atomic(repeated) : repeated;
  }

  /** A lookahead never gives back what it matched. */
  private atomic(body: Part): Part {
    const name = `atomic${this.atomicCount++}`;
    return { kind: 'atomic', body, source: `(?=(?<${name}>${body.source}))\\k<${name}>` };
  }

  private atom(): Part {
    if (this.reader.accept('(')) return this.group();
    return this.backReference() ?? simple(this.characterOrBoundary());
  }

  private characterOrBoundary(): string {
    const { reader } = this;
    const lineEnds = reader.has('d') ? '\\n' : LINE_ENDS;
    if (reader.accept('[')) return bracketedSet(reader);
    if (reader.accept('.')) return reader.has('s') ? '[^]' : `[^${lineEnds}]`;
    if (reader.accept('^')) return reader.has('m') ? `(?<![^${lineEnds}])(?!$)${NOT_WITHIN_LINE_BREAK}` : '^';
    if (reader.accept('$')) return reader.has('m') ? `(?![^${lineEnds}])${NOT_WITHIN_LINE_BREAK}` : END_OF_LAST_LINE;

    const dangling = reader.match(/[*+?]/y);
    if (dangling) throw reader.error(`Dangling meta character '${dangling[0]}'`);
    if (reader.match(/\{\d+(,\d*)?\}/y)) return '';
    if (reader.match(/\{\d+(,\d*)?/y)) throw reader.error('Unclosed counted closure', reader.position);
    if (reader.accept('{')) throw reader.error('Illegal repetition', reader.position);

    const fixed = reader.match(/\\([AzZbBR])/y);
    if (fixed) return FIXED_ESCAPES[fixed[1]];
    return predefinedSet(reader) ?? literal(reader, singleCharacter(reader));
  }

  private backReference(): Part | undefined {
    const { reader } = this;
    const found = reader.match(/\\(?:([1-9]\d?)|k<(\w+)>)/y);
    if (!found) return undefined;
    if (reader.has('i')) notSimulated('A back reference that ignores case');
    const [, digits, name] = found;
    let number = name ? this.groupNumbers.get(name) : Number(digits);
    if (number === undefined) throw reader.error(`named capturing group <${name}> does not exist`);
    if (number > this.groupCount && digits.length > 1) {
      reader.position--;
      number = Number(digits[0]);
    }
    return number <= this.groupCount ? { kind: 'reference', number, source: `\\k<g${number}>` } : simple('[]');
  }

  private group(): Part {
    const { reader } = this;
    const outerFlags = reader.flags;
    const isAtomic = reader.accept('?>');
    const opening = isAtomic ? '?:' : this.groupOpening();
    const number = this.groupCount;
    const body = this.alternatives();
    if (!reader.accept(')')) throw reader.error('Unclosed group', reader.position);
    reader.flags = outerFlags;
    if (opening === '?:') return isAtomic ? this.atomic(body) : body;
    const source = `(${opening}${body.source})`;
    if (opening === `?<g${number}>`) return { kind: 'group', body, number, source };
    return {
      kind: opening.startsWith('?<') ? 'lookbehind' : 'lookahead',
      body,
      isNegative: opening.endsWith('!'),
      source,
    };
  }

  private groupOpening(): string {
    const { reader } = this;
    const lookaround = reader.match(/\?<?[=!]/y);
    if (lookaround) return lookaround[0];
    const flagChange = reader.match(/\?([dixmsuU]*)(?:-([dixmsuU]*))?:/y);
    if (flagChange) {
      this.changeFlags(flagChange);
      return '?:';
    }
    const name = reader.match(/\?<([a-zA-Z][a-zA-Z0-9]*)>/y)?.[1];
    if (name === undefined && reader.accept('?')) throw reader.error('Unknown inline modifier', reader.position);
    this.groupCount++;
    if (name !== undefined) {
      if (this.groupNumbers.has(name)) throw reader.error(`Named capturing group <${name}> is already defined`);
      this.groupNumbers.set(name, this.groupCount);
    }
    return `?<g${this.groupCount}>`;
  }

  private changeFlags([, added, removed = '']: RegExpExecArray): void {
    for (const letter of added) this.reader.flags |= FLAGS[letter as keyof typeof FLAGS];
    for (const letter of removed) this.reader.flags &= ~FLAGS[letter as keyof typeof FLAGS];
  }
}
