// The statements that start with a keyword or a mark.
import type { Catch, Expression, ExpressionStatement, For, Name, Statement, Variable } from './ast';
import { parseExpression, parseParenthesized } from './expressions';
import { atStatementType, atTypeBeforeColon } from './lookahead';
import { NO_MODIFIERS, parseVariableModifiers } from './modifiers';
import {
  parseBlock,
  parseBody,
  parseExpressionStatement,
  parseLocalModifiers,
  parseSimpleStatement,
} from './statements';
import { parseSwitchStatement } from './switches';
import type { TokenStream } from './token-stream';
import { parseType, parseTypeOrVar } from './types';
import { parseDeclarator, variableNamed } from './variables';

/** Null if no such statement starts here. */
export function parseKeywordStatement(tokens: TokenStream): Statement | null {
  const { kind, start } = tokens.current;
  switch (kind) {
    case '{':
      return parseBlock(tokens);
    case ';':
      tokens.advance();
      return { kind: 'empty', ...tokens.placeFrom(start) };
    case 'if':
      return parseIf(tokens);
    case 'while':
      tokens.advance();
      return { kind, condition: parseParenthesized(tokens), body: parseBody(tokens), ...tokens.placeFrom(start) };
    case 'do':
      return parseDoWhile(tokens);
    case 'for':
      return parseFor(tokens);
    case 'switch':
      return parseSwitchStatement(tokens);
    case 'try':
      return parseTry(tokens);
    case 'synchronized':
      tokens.advance();
      return { kind, lock: parseParenthesized(tokens), body: parseBlock(tokens), ...tokens.placeFrom(start) };
    case 'break':
    case 'continue':
      return { kind, label: terminated(tokens, parseLabel), ...tokens.placeFrom(start) };
    case 'return':
      return { kind, value: terminated(tokens, parseResult), ...tokens.placeFrom(start) };
    case 'throw':
      return { kind, value: terminated(tokens, parseExpression), ...tokens.placeFrom(start) };
    case 'assert':
      return { kind, ...terminated(tokens, parseAssertion), ...tokens.placeFrom(start) };
    case 'else':
    case 'catch':
    case 'finally':
      return parseStrayClause(tokens);
    default:
      return null;
  }
}

/** Reads what stands between a keyword and its semicolon. */
export function terminated<Result>(tokens: TokenStream, read: (tokens: TokenStream) => Result): Result {
  tokens.advance();
  const result = read(tokens);
  tokens.expect(';');
  return result;
}

function parseLabel(tokens: TokenStream): Name | null {
  return tokens.atName() ? tokens.name() : null;
}

function parseResult(tokens: TokenStream): Expression | null {
  return tokens.at(';') ? null : parseExpression(tokens);
}

function parseAssertion(tokens: TokenStream): { condition: Expression; detail: Expression | null } {
  return { condition: parseExpression(tokens), detail: tokens.take(':') ? parseExpression(tokens) : null };
}

function parseIf(tokens: TokenStream): Statement {
  const { start } = tokens.advance();
  const condition = parseParenthesized(tokens);
  const whenTrue = parseBody(tokens);
  const whenFalse = tokens.take('else') ? parseBody(tokens) : null;
  return { kind: 'if', condition, whenTrue, whenFalse, ...tokens.placeFrom(start) };
}

function parseDoWhile(tokens: TokenStream): Statement {
  const { start } = tokens.advance();
  const body = parseBody(tokens);
  tokens.expect('while');
  const condition = parseParenthesized(tokens);
  tokens.expect(';');
  return { kind: 'do-while', body, condition, ...tokens.placeFrom(start) };
}

function parseFor(tokens: TokenStream): Statement {
  const { start } = tokens.advance();
  tokens.expect('(');
  const initializers = tokens.at(';') ? [] : parseForInitializers(tokens);
  const variables = initializers[0]?.kind === 'local-variables' ? initializers[0].variables : [];
  if (variables.length === 1 && !variables[0].initializer && tokens.take(':')) {
    const iterable = parseExpression(tokens);
    tokens.expect(')');
    return { kind: 'for-each', variable: variables[0], iterable, body: parseBody(tokens), ...tokens.placeFrom(start) };
  }
  tokens.expect(';');
  const condition = tokens.at(';') ? null : parseExpression(tokens);
  tokens.expect(';');
  const updates = tokens.at(')') ? [] : parseExpressionStatements(tokens);
  tokens.expect(')');
  return { kind: 'for', initializers, condition, updates, body: parseBody(tokens), ...tokens.placeFrom(start) };
}

function parseForInitializers(tokens: TokenStream): For['initializers'] {
  const { start } = tokens;
  if (atTypeBeforeColon(tokens)) tokens.fail(tokens.current, 'bad-for-initializer');
  const first = parseSimpleStatement(tokens, start, parseLocalModifiers(tokens));
  return first.kind === 'expression-statement' && tokens.take(',')
    ? [first, ...parseExpressionStatements(tokens)]
    : [first];
}

function parseExpressionStatements(tokens: TokenStream): ExpressionStatement[] {
  return tokens.separated(',', () => parseExpressionStatement(tokens));
}

function parseTry(tokens: TokenStream): Statement {
  const keyword = tokens.advance();
  const resources = tokens.at('(') ? parseResources(tokens) : [];
  const body = parseBlock(tokens);
  const catches: Catch[] = [];
  while (tokens.at('catch')) catches.push(parseCatch(tokens));
  const finalizer = tokens.take('finally') ? parseBlock(tokens) : null;
  if (resources.length === 0 && catches.length === 0 && !finalizer) tokens.fail(keyword, 'bare-try');
  return { kind: 'try', resources, body, catches, finalizer, ...tokens.placeFrom(keyword.start) };
}

function parseResources(tokens: TokenStream): (Variable | Expression)[] {
  tokens.advance();
  const resources = [parseResource(tokens)];
  while (tokens.take(';') && !tokens.at(')')) resources.push(parseResource(tokens));
  tokens.expect(')');
  return resources;
}

function parseResource(tokens: TokenStream): Variable | Expression {
  const { start } = tokens;
  const modifiers = parseLocalModifiers(tokens);
  if (modifiers === NO_MODIFIERS && !atStatementType(tokens)) {
    const resource = parseExpression(tokens);
    if (!['identifier', 'member-access', 'this'].includes(resource.kind)) tokens.fail(resource, 'bad-resource');
    return resource;
  }
  const type = parseTypeOrVar(tokens);
  const variable = parseDeclarator(tokens, { start, modifiers, type }, tokens.name(), 'local');
  if (!variable.initializer) tokens.unexpected('expected', '=');
  return variable;
}

function parseCatch(tokens: TokenStream): Catch {
  const keyword = tokens.advance();
  tokens.expect('(');
  const { start } = tokens;
  const modifiers = parseVariableModifiers(tokens);
  const types = tokens.separated('|', () => parseType(tokens));
  const parameter = variableNamed(tokens, { start, modifiers, type: types[0] }, tokens.name());
  tokens.expect(')');
  return { parameter, types, body: parseBlock(tokens), ...tokens.placeFrom(keyword.start) };
}

/** As in javac, an error inside the clause comes before the error that it is there at all. */
function parseStrayClause(tokens: TokenStream): Statement {
  const keyword = tokens.current;
  if (keyword.kind !== 'catch') tokens.advance();
  const body = keyword.kind === 'catch' ? parseCatch(tokens).body : parseBody(tokens);
  tokens.fail(keyword, 'clause-without-statement', keyword.text, keyword.kind === 'else' ? 'if' : 'try');
  return body;
}
