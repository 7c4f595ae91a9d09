// Blocks, and the statements that start without a keyword: declarations, labels and expressions.
import type { Block, Expression, ExpressionStatement, LocalVariables, Modifiers, Statement } from './ast';
import { atClassDeclaration, parseClassDeclaration } from './classes';
import { parseKeywordStatement } from './control-statements';
import { parseExpression } from './expressions';
import type { TokenKind } from './lex/token';
import { atStatementType } from './lookahead';
import { atAccessModifier, modifierAt, NO_MODIFIERS, parseModifiers } from './modifiers';
import { atYield, parseYield } from './switches';
import type { TokenStream } from './token-stream';
import { parseTypeOrVar } from './types';
import { parseDeclarators } from './variables';

const STATEMENT_EXPRESSIONS = new Set<Expression['kind']>([
  'assignment',
  'increment',
  'call',
  'constructor-call',
  'new',
]);
const LOCAL_MODIFIERS = new Set<TokenKind>(['final', 'abstract', 'strictfp', '@']);

export function parseBlock(tokens: TokenStream): Block {
  const { start } = tokens;
  tokens.expect('{');
  const statements = parseStatements(tokens);
  while (atCaseLabel(tokens)) {
    tokens.unexpected('orphaned-label', tokens.current.text);
    tokens.advance();
    statements.push(...parseStatements(tokens));
  }
  tokens.expect('}');
  return { kind: 'block', statements, ...tokens.placeFrom(start) };
}

/** Up to a closing brace or a switch's next label. */
export function parseStatements(tokens: TokenStream): Statement[] {
  const statements = tokens.repeat(
    () => atEndOfStatements(tokens) || atAccessModifier(tokens),
    () => parseStatement(tokens),
  );
  // The next member has begun, so a closing brace is missing. Leaving the block saves the rest of the class.
  if (atAccessModifier(tokens)) tokens.unexpected('illegal-start', 'expression');
  return statements;
}

export function atCaseLabel(tokens: TokenStream): boolean {
  return tokens.at('case') || tokens.at('default');
}

function atEndOfStatements(tokens: TokenStream): boolean {
  return tokens.at('}') || tokens.at('end') || atCaseLabel(tokens);
}

/** The body of an `if`, a loop or a label, which may not be a declaration. */
export function parseBody(tokens: TokenStream): Statement {
  if (atEndOfStatements(tokens)) return tokens.unexpected('illegal-start', 'statement');
  const body = parseStatement(tokens);
  if (body.kind === 'class') tokens.fail(body, 'class-as-body');
  if (body.kind === 'local-variables') tokens.fail(body, 'variable-as-body');
  return body;
}

function parseStatement(tokens: TokenStream): Statement {
  return tokens.nested(() => parseKeywordStatement(tokens) ?? parseOtherStatement(tokens));
}

function parseOtherStatement(tokens: TokenStream): Statement {
  const { start } = tokens;
  if (atYield(tokens)) return parseYield(tokens);
  if (tokens.at('identifier') && tokens.at(':', 1)) {
    const label = tokens.name();
    tokens.advance();
    return { kind: 'labeled', label, body: parseBody(tokens), ...tokens.placeFrom(start) };
  }

  const modifiers = parseLocalModifiers(tokens);
  const needsClass = modifiers.keywords[0] === 'abstract' || modifiers.keywords[0] === 'strictfp';
  if (needsClass || atClassDeclaration(tokens)) {
    return parseClassDeclaration(tokens, start, modifiers) ?? { kind: 'error', ...tokens.placeFrom(start) };
  }
  const statement = parseSimpleStatement(tokens, start, modifiers);
  tokens.expect(';');
  return { ...statement, end: tokens.placeFrom(start).end };
}

export function parseLocalModifiers(tokens: TokenStream): Modifiers {
  const isSealed = tokens.at('identifier') && modifierAt(tokens) !== null;
  if (isSealed) tokens.fail(tokens.current, 'sealed-local');
  return isSealed || LOCAL_MODIFIERS.has(tokens.current.kind) ? parseModifiers(tokens) : NO_MODIFIERS;
}

/** A declaration of variables or an expression, without its semicolon. */
export function parseSimpleStatement(
  tokens: TokenStream,
  start: number,
  modifiers: Modifiers,
): LocalVariables | ExpressionStatement {
  if (modifiers === NO_MODIFIERS && !atStatementType(tokens)) return parseExpressionStatement(tokens);
  const type = parseTypeOrVar(tokens);
  if (modifiers === NO_MODIFIERS && !tokens.atName()) tokens.fail(type, 'not-a-statement');
  const name = tokens.name();
  const variables = parseDeclarators(tokens, { start, modifiers, type }, name, 'local');
  return { kind: 'local-variables', variables, ...tokens.placeFrom(start, name.start) };
}

export function parseExpressionStatement(tokens: TokenStream): ExpressionStatement {
  const expression = parseExpression(tokens);
  if (!STATEMENT_EXPRESSIONS.has(expression.kind)) tokens.fail(expression, 'not-a-statement');
  return { kind: 'expression-statement', expression, ...tokens.placeFrom(expression.start, expression.point) };
}
