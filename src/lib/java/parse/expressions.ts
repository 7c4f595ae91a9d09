// Operators, from the loosest to the tightest.
import type { BinaryOperator, CompoundOperator, Expression, Parenthesized, Variable } from './ast';
import { atLambda, parseLambda } from './lambdas';
import { isDecimalInteger } from './lex/numbers';
import type { TokenKind } from './lex/token';
import { classifyParenthesis } from './lookahead';
import { parseVariableModifiers } from './modifiers';
import { parseLiteral, parsePrimary } from './primaries';
import { parseSuffixes } from './suffixes';
import { parseSwitchExpression } from './switches';
import type { TokenStream } from './token-stream';
import { parseType } from './types';
import { variableNamed } from './variables';

const LOOSEST_FIRST: readonly (readonly TokenKind[])[] = [
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!='],
  ['<', '>', '<=', '>=', 'instanceof'],
  ['<<', '>>', '>>>'],
  ['+', '-'],
  ['*', '/', '%'],
];
const PRECEDENCE = new Map(LOOSEST_FIRST.flatMap((kinds, level) => kinds.map((kind) => [kind, level] as const)));
const ASSIGNMENTS = new Set<TokenKind>(['=', '+=', '-=', '*=', '/=', '%=', '&=', '|=', '^=', '<<=', '>>=', '>>>=']);

export function parseExpression(tokens: TokenStream): Expression {
  return tokens.nested(() => {
    const target = parseConditional(tokens);
    if (!ASSIGNMENTS.has(tokens.current.kind)) return target;
    const { kind, start: point } = tokens.advance();
    const operator = kind === '=' ? null : (kind.slice(0, -1) as CompoundOperator);
    const value = parseExpression(tokens);
    return { kind: 'assignment', operator, target, value, ...tokens.placeFrom(target.start, point) };
  });
}

export function parseParenthesized(tokens: TokenStream): Parenthesized {
  const { start } = tokens;
  tokens.expect('(');
  const expression = parseExpression(tokens);
  tokens.expect(')');
  return { kind: 'parenthesized', expression, ...tokens.placeFrom(start) };
}

export function parseConditional(tokens: TokenStream): Expression {
  const condition = parseBinary(tokens, 0);
  const point = tokens.start;
  if (!tokens.take('?')) return condition;
  const whenTrue = parseExpression(tokens);
  tokens.expect(':');
  const whenFalse = tokens.nested(() => parseConditional(tokens));
  return { kind: 'conditional', condition, whenTrue, whenFalse, ...tokens.placeFrom(condition.start, point) };
}

function parseBinary(tokens: TokenStream, loosestLevel: number): Expression {
  let left = parseUnary(tokens);
  for (;;) {
    const level = PRECEDENCE.get(tokens.current.kind);
    if (level === undefined || level < loosestLevel) return left;
    const { kind, start: point } = tokens.advance();
    if (kind === 'instanceof') {
      left = parseInstanceOf(tokens, left, point);
    } else {
      const right = tokens.nested(() => parseBinary(tokens, level + 1));
      left = { kind: 'binary', operator: kind as BinaryOperator, left, right, ...tokens.placeFrom(left.start, point) };
    }
    tokens.extendChain();
  }
}

function parseInstanceOf(tokens: TokenStream, operand: Expression, point: number): Expression {
  const { start } = tokens;
  if (tokens.at('(')) tokens.fail(tokens.current, 'preview-switch-pattern');
  const modifiers = parseVariableModifiers(tokens);
  const type = parseType(tokens);
  let binding: Variable | null = null;
  if (tokens.at('identifier')) binding = variableNamed(tokens, { start, modifiers, type }, tokens.name());
  else if (modifiers.keywords.length > 0) tokens.fail(type, 'modifier-on-parameter', 'final');
  return { kind: 'instanceof', operand, type, binding, ...tokens.placeFrom(operand.start, point) };
}

function parseUnary(tokens: TokenStream): Expression {
  const { kind, start } = tokens.current;
  if (kind === '-' && isDecimalInteger(tokens.peek(1).text) && tokens.at('literal', 1)) {
    return parseSuffixes(tokens, parseLiteral(tokens));
  }
  switch (kind) {
    case '+':
    case '-':
    case '~':
    case '!':
      tokens.advance();
      return { kind: 'unary', operator: kind, operand: parseOperand(tokens), ...tokens.placeFrom(start) };
    case '++':
    case '--': {
      tokens.advance();
      const operand = parseOperand(tokens);
      return { kind: 'increment', operator: kind, isPrefix: true, operand, ...tokens.placeFrom(start) };
    }
    case 'switch':
      return parseSwitchExpression(tokens);
    case '(':
      return parseFromParenthesis(tokens);
    default:
      return atLambda(tokens) ? parseLambda(tokens) : parseSuffixes(tokens, parsePrimary(tokens));
  }
}

function parseOperand(tokens: TokenStream): Expression {
  return tokens.nested(() => parseUnary(tokens));
}

function parseFromParenthesis(tokens: TokenStream): Expression {
  const form = classifyParenthesis(tokens);
  if (form === 'lambda') return parseLambda(tokens);
  if (form === 'group') return parseSuffixes(tokens, parseParenthesized(tokens));
  const { start } = tokens.advance();
  const [type, ...additionalBounds] = tokens.separated('&', () => parseType(tokens));
  tokens.expect(')');
  return { kind: 'cast', type, additionalBounds, operand: parseOperand(tokens), ...tokens.placeFrom(start) };
}
