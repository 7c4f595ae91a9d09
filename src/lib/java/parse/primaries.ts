// What an operand starts with: a literal, a name, `this`, `super`, `new` or a type.
import type { Expression, LiteralValue, TypeNode } from './ast';
import { parseCreation } from './creation';
import { isDecimalInteger } from './lex/numbers';
import { atPrimitive, atTypeReference } from './lookahead';
import {
  parseArguments,
  parseCall,
  parseMethodReference,
  parseSuper,
  parseTypeSuffix,
  refuseAnnotations,
} from './suffixes';
import type { TokenStream } from './token-stream';
import { parseBrackets, parsePrimitiveType, parseType, parseTypeArguments } from './types';

export function parsePrimary(tokens: TokenStream): Expression {
  if (tokens.at('literal')) return parseLiteral(tokens);
  if (tokens.atName()) return parseFromName(tokens);
  if (tokens.at('@') && !tokens.at('interface', 1)) return refuseAnnotations(tokens, () => parsePrimary(tokens));
  if (tokens.at('new')) return parseCreation(tokens, null);
  if (atPrimitive(tokens) || (tokens.at('void') && tokens.at('.', 1))) {
    return parseTypeSuffix(tokens, parseBrackets(tokens, parsePrimitiveType(tokens)));
  }
  const { start } = tokens;
  const typeArguments = parseTypeArguments(tokens);
  if (tokens.at('this') || tokens.at('super')) return parseFromKeyword(tokens, start, typeArguments);
  return tokens.unexpected('illegal-start', 'expression');
}

/** With its minus, if it is a decimal integer that has one. */
export function parseLiteral(tokens: TokenStream): Expression {
  const { start } = tokens;
  const isNegative = tokens.take('-');
  const token = tokens.current;
  const literal = token.literal!;
  const hasWrapped = isDecimalInteger(token.text) && Number(literal.value) < 0;
  if (hasWrapped && !isNegative) tokens.fail(token, 'integer-too-large');
  tokens.advance();
  return { kind: 'literal', ...(isNegative && !hasWrapped ? negate(literal) : literal), ...tokens.placeFrom(start) };
}

function negate(integer: LiteralValue): LiteralValue {
  if (integer.type === 'long') return { type: 'long', value: -integer.value };
  return { type: 'int', value: -Number(integer.value) };
}

function parseFromName(tokens: TokenStream): Expression {
  if (atTypeReference(tokens)) return parseMethodReference(tokens, parseType(tokens));
  const name = tokens.name();
  if (!tokens.at('(')) return { kind: 'identifier', name, ...tokens.placeFrom(name.start) };
  if (name.text === 'yield') tokens.fail(name, 'unqualified-yield');
  return parseCall(tokens, null, name, []);
}

function parseFromKeyword(tokens: TokenStream, start: number, typeArguments: TypeNode[]): Expression {
  const callee = tokens.advance().kind as 'this' | 'super';
  const point = tokens.start;
  if (tokens.at('(') || typeArguments.length > 0) {
    const call = { callee, outer: null, typeArguments, arguments: parseArguments(tokens) };
    return { kind: 'constructor-call', ...call, ...tokens.placeFrom(start, point) };
  }
  const place = tokens.placeFrom(start);
  return callee === 'this' ? { kind: 'this', qualifier: null, ...place } : parseSuper(tokens, null, place);
}
