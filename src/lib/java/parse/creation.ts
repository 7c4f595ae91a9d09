// `new`, and the initializers of arrays.
import type { ArrayInitializer, Expression, TypeNode } from './ast';
import { parseAnonymousBody } from './class-bodies';
import { parseExpression } from './expressions';
import { atPrimitive } from './lookahead';
import { parseAnnotations } from './modifiers';
import { parseArguments } from './suffixes';
import type { TokenStream } from './token-stream';
import { arrayOf, parseBrackets, parseNamedType, parsePrimitiveType, parseTypeArguments } from './types';

export function parseCreation(tokens: TokenStream, outer: Expression | null): Expression {
  const point = tokens.advance().start;
  const typeArguments = parseTypeArguments(tokens);
  parseAnnotations(tokens);
  if (!outer && atPrimitive(tokens)) return parseArrayCreation(tokens, point, parsePrimitiveType(tokens));

  const type = parseNamedType(tokens, 'diamond');
  if (!outer && tokens.at('[')) {
    if (type.typeArguments?.length === 0) tokens.fail(type, 'array-with-diamond');
    return parseArrayCreation(tokens, point, type);
  }
  if (!outer && !tokens.at('(')) tokens.unexpected('expected', "'(' or '['");
  const creation = { outer, typeArguments, type, arguments: parseArguments(tokens), body: parseAnonymousBody(tokens) };
  return { kind: 'new', ...creation, ...tokens.placeFrom(outer?.start ?? point, point) };
}

function parseArrayCreation(tokens: TokenStream, start: number, element: TypeNode): Expression {
  if (!tokens.at('[')) tokens.missing("'['");
  const lengths: Expression[] = [];
  let type = element;
  while (tokens.at('[') && !tokens.at(']', 1)) {
    const bracket = tokens.advance().start;
    lengths.push(parseExpression(tokens));
    tokens.expect(']');
    type = arrayOf(tokens, type, bracket);
  }
  type = parseBrackets(tokens, type);

  const initializer = tokens.at('{') ? parseArrayInitializer(tokens) : null;
  if (initializer && lengths.length > 0) tokens.fail(initializer, 'array-length-and-initializer');
  if (!initializer && lengths.length === 0) tokens.unexpected('array-length-missing');
  return { kind: 'new-array', type, lengths, initializer, ...tokens.placeFrom(start) };
}

export function parseVariableInitializer(tokens: TokenStream): Expression {
  return tokens.at('{') ? parseArrayInitializer(tokens) : parseExpression(tokens);
}

function parseArrayInitializer(tokens: TokenStream): ArrayInitializer {
  const { start } = tokens;
  const elements = tokens.nested(() => parseBracedList(tokens, () => parseVariableInitializer(tokens)));
  return { kind: 'array-initializer', elements, ...tokens.placeFrom(start) };
}

/** `{a, b}`, where a comma may follow the last item or stand alone. */
export function parseBracedList<Item>(tokens: TokenStream, read: () => Item): Item[] {
  const items: Item[] = [];
  tokens.expect('{');
  if (!tokens.take(',')) {
    while (!tokens.at('}')) {
      items.push(read());
      if (!tokens.take(',')) break;
    }
  }
  tokens.expect('}');
  return items;
}
