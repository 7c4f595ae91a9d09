// What may follow an operand: members, calls, indexes, `::`, `++` and `--`.
import type { Expression, Name, NamedTypeNode, Node, TypeNode } from './ast';
import { parseCreation } from './creation';
import { parseExpression } from './expressions';
import { parseAnnotations } from './modifiers';
import type { TokenStream } from './token-stream';
import { parseBrackets, parseTypeArguments } from './types';

export function parseSuffixes(tokens: TokenStream, primary: Expression): Expression {
  let operand = primary;
  for (;;) {
    if (tokens.at('.')) operand = parseAfterDot(tokens, operand);
    else if (tokens.at('[')) operand = parseIndex(tokens, operand);
    else if (tokens.at('::')) operand = parseMethodReference(tokens, operand);
    else if (tokens.at('@')) return refuseAnnotations(tokens, () => operand);
    else return parseIncrements(tokens, operand);
    tokens.extendChain();
  }
}

/** No expression holds an annotation, but javac reads on before it says so, and may meet another error first. */
export function refuseAnnotations(tokens: TokenStream, readOn: () => Expression): Expression {
  const mark = tokens.current;
  parseAnnotations(tokens);
  const expression = readOn();
  tokens.fail(mark, 'illegal-start', 'expression');
  return expression;
}

function parseIncrements(tokens: TokenStream, variable: Expression): Expression {
  let operand = variable;
  while (tokens.at('++') || tokens.at('--')) {
    const { kind, start: point } = tokens.advance();
    const operator = kind as '++' | '--';
    operand = { kind: 'increment', operator, isPrefix: false, operand, ...tokens.placeFrom(operand.start, point) };
    tokens.extendChain();
  }
  return operand;
}

function parseAfterDot(tokens: TokenStream, target: Expression): Expression {
  const dot = tokens.advance().start;
  if (tokens.at('new')) return parseCreation(tokens, target);
  const typeArguments = parseTypeArguments(tokens);
  if (tokens.at('super') && tokens.at('(', 1)) return parseOuterSuperCall(tokens, target, typeArguments);

  const isKeyword = tokens.at('class') || tokens.at('this') || tokens.at('super');
  const type = isKeyword ? asTypeName(target) : null;
  if (type) return parseKeywordAfterType(tokens, type, dot);

  const name = tokens.name();
  if (tokens.at('(')) return parseCall(tokens, target, { ...name, point: dot }, typeArguments);
  if (typeArguments.length > 0) tokens.unexpected('illegal-start', 'expression');
  return { kind: 'member-access', target, name, ...tokens.placeFrom(target.start, dot) };
}

function parseKeywordAfterType(tokens: TokenStream, type: TypeNode, dot: number): Expression {
  const { kind } = tokens.advance();
  const place = tokens.placeFrom(type.start, dot);
  if (kind === 'class') return { kind: 'class-literal', type, ...place };
  return kind === 'this' ? { kind, qualifier: type, ...place } : parseSuper(tokens, type, place);
}

/** `super` is no value, so a member must follow it. */
export function parseSuper(tokens: TokenStream, qualifier: TypeNode | null, place: Node): Expression {
  if (!tokens.at('.') && !tokens.at('::')) tokens.missing("'.'");
  return { kind: 'super', qualifier, ...place };
}

function parseOuterSuperCall(tokens: TokenStream, outer: Expression, typeArguments: TypeNode[]): Expression {
  tokens.advance();
  const point = tokens.start;
  const call = { outer, typeArguments, arguments: parseArguments(tokens) };
  return { kind: 'constructor-call', callee: 'super', ...call, ...tokens.placeFrom(outer.start, point) };
}

function parseIndex(tokens: TokenStream, array: Expression): Expression {
  const element = tokens.at(']', 1) ? asTypeName(array) : null;
  if (element) return parseTypeSuffix(tokens, parseBrackets(tokens, element));
  const point = tokens.advance().start;
  const index = parseExpression(tokens);
  tokens.expect(']');
  return { kind: 'array-access', array, index, ...tokens.placeFrom(array.start, point) };
}

/** In an expression, what can only be a type needs `.class` or `::` after it. */
export function parseTypeSuffix(tokens: TokenStream, type: TypeNode): Expression {
  if (tokens.at('::')) return parseMethodReference(tokens, type);
  const dot = tokens.start;
  if (!tokens.take('.')) return tokens.unexpected('expected', "'.class'");
  tokens.expect('class');
  return { kind: 'class-literal', type, ...tokens.placeFrom(type.start, dot) };
}

export function parseMethodReference(tokens: TokenStream, target: Expression | TypeNode): Expression {
  tokens.expect('::');
  const typeArguments = parseTypeArguments(tokens);
  const { start } = tokens;
  const name = tokens.take('new') ? { text: 'new', ...tokens.placeFrom(start) } : tokens.name();
  return { kind: 'method-reference', target, typeArguments, name, ...tokens.placeFrom(target.start) };
}

export function parseCall(
  tokens: TokenStream,
  target: Expression | null,
  name: Name,
  typeArguments: TypeNode[],
): Expression {
  const point = tokens.start;
  const call = { target, name, typeArguments, arguments: parseArguments(tokens) };
  return { kind: 'call', ...call, ...tokens.placeFrom((target ?? name).start, point) };
}

export function parseArguments(tokens: TokenStream): Expression[] {
  if (!tokens.take('(')) {
    tokens.unexpected('expected', "'('");
    return [];
  }
  const values = tokens.at(')') ? [] : tokens.separated(',', () => parseExpression(tokens));
  tokens.expect(')');
  return values;
}

/** Reads a plain or dotted name again as a type. Null for any other expression. */
export function asTypeName(expression: Expression): NamedTypeNode | null {
  if (expression.kind !== 'identifier' && expression.kind !== 'member-access') return null;
  const qualifier = expression.kind === 'member-access' ? asTypeName(expression.target) : null;
  if (expression.kind === 'member-access' && !qualifier) return null;
  const { name, start, end, point } = expression;
  return { kind: 'named-type', qualifier, name, typeArguments: null, start, end, point };
}
