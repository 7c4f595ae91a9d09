// Where Java's grammar is ambiguous, these look ahead without taking any token.
// A distance counts tokens from the current one.
import { PRIMITIVES, type TokenKind } from './lex/token';
import type { TokenStream } from './token-stream';

const primitives: ReadonlySet<TokenKind> = new Set(PRIMITIVES);
/** The parser refuses less than this, so there is no need to look further. */
const DEEPEST_TYPE_ARGUMENTS = 1000;
const ANGLE_DEPTHS: Partial<Record<TokenKind, number>> = { '<': 1, '>': -1, '>>': -2, '>>>': -3 };
const WITHIN_TYPE_ARGUMENTS = new Set<TokenKind>([
  ...PRIMITIVES,
  ...(['identifier', '.', ',', '?', 'extends', 'super', '[', ']', '@'] as const),
]);
/** Without `+` and `-`, since `(a) - b` is a subtraction. */
const OPERAND_STARTS = new Set<TokenKind>([
  ...PRIMITIVES,
  ...(['identifier', 'literal', '(', '!', '~', 'this', 'super', 'new', 'switch', 'void', 'assert', 'enum'] as const),
]);

export function atPrimitive(tokens: TokenStream, distance = 0): boolean {
  return primitives.has(tokens.peek(distance).kind);
}

/** Whether a statement starts with a type. There `a < b` counts as one, since a comparison is no statement. */
export function atStatementType(tokens: TokenStream): boolean {
  if (!atPrimitive(tokens) && !tokens.atName()) return false;
  const afterName = skipName(tokens, 0);
  if (tokens.at('<', afterName)) return !atTypeReference(tokens);
  const afterBrackets = skipBrackets(tokens, afterName);
  if (afterBrackets === afterName && !atPrimitive(tokens)) return tokens.atName(afterName);
  return !tokens.at('.', afterBrackets) && !tokens.at('::', afterBrackets);
}

/** Whether a generic type and `::` come next, as in `ArrayList<String>::new`. */
export function atTypeReference(tokens: TokenStream): boolean {
  if (!tokens.at('<', skipName(tokens, 0))) return false;
  const afterType = skipType(tokens, 0);
  return afterType !== null && tokens.at('::', afterType);
}

/** Whether a type and a name come next. */
export function atPattern(tokens: TokenStream): boolean {
  const afterType = skipType(tokens, 0);
  return tokens.at('final') || (afterType !== null && tokens.atName(afterType));
}

/** As in `for (name : names)`, which lacks either a type or a name. */
export function atTypeBeforeColon(tokens: TokenStream): boolean {
  const afterType = skipType(tokens, 0);
  return afterType !== null && tokens.at(':', afterType);
}

/** What an opening parenthesis in an expression starts. */
export function classifyParenthesis(tokens: TokenStream): 'lambda' | 'cast' | 'group' {
  if (tokens.at(')', 1)) return 'lambda';
  const typeStart = skipAnnotations(tokens, 1);
  if (tokens.at('final', typeStart)) return 'lambda';
  let afterType = skipType(tokens, typeStart);
  if (afterType === null) return 'group';
  if (tokens.atName(afterType) || tokens.at('...', afterType)) return 'lambda';
  if (tokens.at(',', afterType)) return atLaterParameters(tokens, afterType) ? 'lambda' : 'group';

  const couldBeVariable = !atPrimitive(tokens, typeStart) && afterType === skipName(tokens, typeStart);
  while (afterType !== null && tokens.at('&', afterType)) afterType = skipType(tokens, afterType + 1);
  if (afterType === null || !tokens.at(')', afterType)) return 'group';
  if (!couldBeVariable || atOperand(tokens, afterType + 1)) return 'cast';
  return tokens.at('->', afterType + 1) && !tokens.isInCaseLabel ? 'lambda' : 'group';
}

/** Whether what follows a comma in parentheses reaches a typed parameter or the closing parenthesis. */
function atLaterParameters(tokens: TokenStream, comma: number): boolean {
  let distance: number | null = comma;
  while (distance !== null && tokens.at(',', distance)) distance = skipType(tokens, distance + 1);
  if (distance === null) return false;
  return tokens.atName(distance) || (tokens.at(')', distance) && !atOperand(tokens, distance + 1));
}

function atOperand(tokens: TokenStream, distance: number): boolean {
  return OPERAND_STARTS.has(tokens.peek(distance).kind);
}

function skipType(tokens: TokenStream, start: number): number | null {
  if (!atPrimitive(tokens, start) && !tokens.atName(start)) return null;
  let distance: number | null = skipName(tokens, start);
  while (tokens.at('<', distance)) {
    distance = skipTypeArguments(tokens, distance);
    if (distance === null) return null;
    distance = skipName(tokens, distance - 1);
  }
  return skipBrackets(tokens, distance);
}

/** Skips one token and the dotted names after it. */
function skipName(tokens: TokenStream, start: number): number {
  let distance = start + 1;
  if (atPrimitive(tokens, start)) return distance;
  while (tokens.at('.', distance) && tokens.atName(distance + 1)) distance += 2;
  return distance;
}

function skipBrackets(tokens: TokenStream, start: number): number {
  let distance = start;
  while (tokens.at('[', distance) && tokens.at(']', distance + 1)) distance += 2;
  return distance;
}

function skipTypeArguments(tokens: TokenStream, start: number): number | null {
  let depth = 0;
  let distance = start;
  do {
    const { kind } = tokens.peek(distance++);
    if (!(kind in ANGLE_DEPTHS) && !WITHIN_TYPE_ARGUMENTS.has(kind)) return null;
    depth += ANGLE_DEPTHS[kind] ?? 0;
    if (depth > DEEPEST_TYPE_ARGUMENTS) return null;
  } while (depth > 0);
  return depth === 0 ? distance : null;
}

export function skipAnnotations(tokens: TokenStream, start: number): number {
  let distance = start;
  while (tokens.at('@', distance)) {
    distance = skipName(tokens, distance + 1);
    if (tokens.at('(', distance)) distance = skipParentheses(tokens, distance).after;
  }
  return distance;
}

export function skipParentheses(tokens: TokenStream, start: number): { after: number; hasComma: boolean } {
  let depth = 0;
  let after = start;
  let hasComma = false;
  do {
    const { kind } = tokens.peek(after++);
    if (kind === 'end') break;
    if (kind === '(') depth++;
    if (kind === ')') depth--;
    hasComma ||= kind === ',' && depth === 1;
  } while (depth > 0);
  return { after, hasComma };
}
