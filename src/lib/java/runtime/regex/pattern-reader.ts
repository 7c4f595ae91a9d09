import { PatternSyntaxException } from './pattern-syntax-exception';

export const FLAGS = { d: 1, i: 2, x: 4, m: 8, literal: 16, s: 32, u: 64, U: 256 };

/** A position in a Java pattern, and the flags that hold there. */
export class PatternReader {
  position = 0;

  constructor(
    readonly pattern: string,
    public flags: number,
  ) {}

  get isAtEnd(): boolean {
    return this.position >= this.pattern.length;
  }

  has(flag: keyof typeof FLAGS): boolean {
    return (this.flags & FLAGS[flag]) !== 0;
  }

  sees(text: string): boolean {
    return this.pattern.startsWith(text, this.position);
  }

  accept(text: string): boolean {
    const isThere = this.sees(text);
    if (isThere) this.position += text.length;
    return isThere;
  }

  /** The expression must be sticky. */
  match(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.position;
    const found = expression.exec(this.pattern);
    if (found) this.position += found[0].length;
    return found;
  }

  nextCharacter(): string {
    return this.match(/./suy)![0];
  }

  /** The characters between `\Q` and `\E`, if they come next. */
  quotation(): string[] | undefined {
    const quoted = this.match(/\\Q(.*?)(?:\\E|$)/sy);
    return quoted ? [...quoted[1]] : undefined;
  }

  skipComments(): void {
    if (this.has('x')) this.match(/(?:\s|#.*)*/y);
  }

  /** Points at the character last read, unless told otherwise. */
  error(description: string, index = this.position - 1): PatternSyntaxException {
    return new PatternSyntaxException(description, this.pattern, index);
  }
}
