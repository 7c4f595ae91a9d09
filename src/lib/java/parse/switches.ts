import type { Expression, Statement, SwitchCase } from './ast';
import { terminated } from './control-statements';
import { parseConditional, parseExpression, parseParenthesized } from './expressions';
import { PRIMITIVES, type TokenKind } from './lex/token';
import { atPattern, skipParentheses } from './lookahead';
import { atCaseLabel, parseBody, parseStatements } from './statements';
import type { TokenStream } from './token-stream';

type ArrowBodyReader = (tokens: TokenStream) => Statement;

const ARROW_BODIES = new Set<Statement['kind']>(['expression-statement', 'block', 'throw']);
const YIELDED_STARTS = new Set<TokenKind>([
  ...PRIMITIVES,
  ...(['identifier', 'literal', '+', '-', '!', '~', 'new', 'switch', 'this', 'super', 'void', ';'] as const),
]);

export function parseSwitchStatement(tokens: TokenStream): Statement {
  const { start } = tokens.advance();
  const selector = parseParenthesized(tokens);
  return { kind: 'switch', selector, cases: parseCases(tokens, parseArrowStatement), ...tokens.placeFrom(start) };
}

export function parseSwitchExpression(tokens: TokenStream): Expression {
  const { start } = tokens.advance();
  const selector = parseParenthesized(tokens);
  const cases = parseCases(tokens, parseArrowResult);
  return { kind: 'switch-expression', selector, cases, ...tokens.placeFrom(start) };
}

/** `yield` may also be a variable, as in `yield = 1` and `yield++;`, or a misnamed method, as in `yield(1, 2)`. */
export function atYield(tokens: TokenStream): boolean {
  if (!tokens.atWord('yield')) return false;
  const { kind } = tokens.peek(1);
  if (kind === '++' || kind === '--') return !tokens.at(';', 2);
  if (kind !== '(') return YIELDED_STARTS.has(kind);
  const { after, hasComma } = skipParentheses(tokens, 1);
  return tokens.at('->', after) || !(hasComma || tokens.at(')', 2));
}

export function parseYield(tokens: TokenStream): Statement {
  const { start } = tokens;
  return { kind: 'yield', value: terminated(tokens, parseExpression), ...tokens.placeFrom(start) };
}

function parseCases(tokens: TokenStream, readArrowBody: ArrowBodyReader): SwitchCase[] {
  tokens.expect('{');
  const cases = tokens.repeat(
    () => tokens.at('}'),
    () => {
      if (atCaseLabel(tokens)) return parseCase(tokens, readArrowBody);
      tokens.unexpected('expected', "case, default, or '}'");
      parseStatements(tokens);
      return null;
    },
  );
  tokens.expect('}');
  return cases;
}

function parseCase(tokens: TokenStream, readArrowBody: ArrowBodyReader): SwitchCase {
  const { kind, start } = tokens.advance();
  tokens.isInCaseLabel = true;
  const labels = kind === 'case' ? tokens.separated(',', () => tokens.nested(() => parseLabel(tokens))) : [];
  tokens.isInCaseLabel = false;
  if (tokens.take('->')) return { labels, isArrow: true, body: [readArrowBody(tokens)], ...tokens.placeFrom(start) };
  if (!tokens.take(':')) tokens.missing(': or ->');
  return { labels, isArrow: false, body: parseStatements(tokens), ...tokens.placeFrom(start) };
}

function parseLabel(tokens: TokenStream): Expression {
  if (tokens.at('default') || atPattern(tokens)) tokens.fail(tokens.current, 'preview-switch-pattern');
  return parseConditional(tokens);
}

function parseArrowStatement(tokens: TokenStream): Statement {
  const body = parseBody(tokens);
  if (!ARROW_BODIES.has(body.kind)) tokens.fail(body, 'bad-arrow-body');
  return body;
}

function parseArrowResult(tokens: TokenStream): Statement {
  if (tokens.at('{') || tokens.at('throw')) return parseBody(tokens);
  const value = parseExpression(tokens);
  tokens.expect(';');
  return { kind: 'yield', value, ...tokens.placeFrom(value.start, value.point) };
}
