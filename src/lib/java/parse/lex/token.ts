import type { MessageValues } from '../../../diagnostics/catalogue';
import type { javaSyntaxMessages } from '../../../diagnostics/messages/java-syntax';
import type { LiteralValue } from '../ast';

type SyntaxCode = keyof typeof javaSyntaxMessages;

/** A message's code, followed by its values. */
export type Complaint = { [Code in SyntaxCode]: [Code, ...MessageValues<Code>] }[SyntaxCode];

export interface Fault {
  readonly offset: number;
  readonly complaint: Complaint;
}

export const PRIMITIVES = ['boolean', 'byte', 'short', 'char', 'int', 'long', 'float', 'double'] as const;

// prettier-ignore
export const KEYWORDS = [
  ...PRIMITIVES, 'void',
  'package', 'import', 'class', 'interface', 'enum', 'extends', 'implements', 'throws',
  'public', 'protected', 'private', 'static', 'abstract', 'final',
  'native', 'synchronized', 'transient', 'volatile', 'strictfp',
  'if', 'else', 'switch', 'case', 'default', 'while', 'do', 'for', 'break', 'continue', 'return',
  'throw', 'try', 'catch', 'finally', 'assert',
  'new', 'this', 'super', 'instanceof',
  'const', 'goto', '_',
] as const;

// prettier-ignore
export const PUNCTUATION = [
  '(', ')', '{', '}', '[', ']', ';', ',', '.', '...', '@', '::', '->', '?', ':',
  '+', '-', '*', '/', '%', '&', '|', '^', '<<', '>>', '>>>', '!', '~', '++', '--',
  '==', '!=', '<', '>', '<=', '>=', '&&', '||',
  '=', '+=', '-=', '*=', '/=', '%=', '&=', '|=', '^=', '<<=', '>>=', '>>>=',
] as const;

/** A keyword or a punctuation mark is its own kind. */
export type TokenKind =
  (typeof KEYWORDS)[number] | (typeof PUNCTUATION)[number] | 'identifier' | 'literal' | 'invalid' | 'end';

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly literal: LiteralValue | null;
  /** Reported only when the parser gets here, so that an earlier error comes first. */
  readonly fault: Fault | null;
}

/** What was read from one offset onwards. */
export interface Scanned {
  readonly kind: TokenKind;
  readonly end: number;
  readonly literal?: LiteralValue;
  readonly fault?: Fault;
}

export function invalid(end: number, offset: number, ...complaint: Complaint): Scanned {
  return { kind: 'invalid', end, fault: { offset, complaint } };
}

/** Matches a sticky pattern at one offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
