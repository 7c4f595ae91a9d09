import type { Name, NamedTypeNode, PrimitiveName, TypeNode, TypeParameter } from './ast';
import { atPrimitive } from './lookahead';
import { parseAnnotations } from './modifiers';
import type { TokenStream } from './token-stream';

/** Words that may name a variable or a method, but not a class. */
const RESTRICTED_NAMES = new Set(['var', 'yield', 'record', 'sealed', 'permits']);

export function parseType(tokens: TokenStream): TypeNode {
  const type = parseTypeOrVar(tokens);
  const name = simpleNameOf(innermostElement(type));
  if (name && RESTRICTED_NAMES.has(name.text)) tokens.fail(name, 'restricted-type', name.text);
  return type;
}

export function parseTypeOrVar(tokens: TokenStream): TypeNode {
  return tokens.nested(() => {
    parseAnnotations(tokens);
    if (tokens.at('void')) return parsePrimitiveType(tokens);
    if (atPrimitive(tokens)) return parseBrackets(tokens, parsePrimitiveType(tokens));
    if (tokens.atName()) return parseBrackets(tokens, parseNamedType(tokens));
    return tokens.unexpected('illegal-start', 'type');
  });
}

export function parseTypes(tokens: TokenStream): TypeNode[] {
  return tokens.separated(',', () => parseType(tokens));
}

export function parsePrimitiveType(tokens: TokenStream): TypeNode {
  const { kind, start } = tokens.advance();
  return { kind: 'primitive-type', name: kind as PrimitiveName | 'void', ...tokens.placeFrom(start) };
}

/** What may follow each name of a type: type arguments, those or the diamond, or nothing. */
type ArgumentRule = 'explicit' | 'diamond' | 'none';

export function parseNamedType(tokens: TokenStream, rule: ArgumentRule = 'explicit'): NamedTypeNode {
  const { start } = tokens;
  let type: NamedTypeNode | null = null;
  let point = start;
  do {
    if (type) parseAnnotations(tokens);
    const name = tokens.name();
    const hasArguments = rule !== 'none' && tokens.at('<');
    if (hasArguments) point = tokens.start;
    const typeArguments = hasArguments ? parseTypeArguments(tokens, rule === 'diamond') : null;
    type = { kind: 'named-type', qualifier: type, name, typeArguments, ...tokens.placeFrom(start, point) };
    tokens.extendChain();
    point = tokens.start;
  } while (tokens.take('.'));
  return type;
}

/** Wraps a type in an array for each `[]` that follows. */
export function parseBrackets(tokens: TokenStream, element: TypeNode): TypeNode {
  let type = element;
  const point = tokens.start;
  const [annotation] = parseAnnotations(tokens);
  if (annotation && !tokens.at('[') && !tokens.at('...')) tokens.fail(annotation, 'illegal-start', 'type');
  while (tokens.take('[')) {
    tokens.expect(']');
    type = arrayOf(tokens, type, point);
  }
  return type;
}

export function arrayOf(tokens: TokenStream, element: TypeNode, point: number): TypeNode {
  tokens.extendChain();
  return { kind: 'array-type', element, ...tokens.placeFrom(element.start, point) };
}

/** Empty if there are none. */
export function parseTypeArguments(tokens: TokenStream, allowsDiamond = false): TypeNode[] {
  if (!tokens.take('<')) return [];
  if (allowsDiamond && tokens.take('>')) return [];
  const typeArguments = tokens.separated(',', () => parseTypeArgument(tokens));
  if (!tokens.takeClosingAngle()) tokens.unexpected('expected', '>');
  return typeArguments;
}

function parseTypeArgument(tokens: TokenStream): TypeNode {
  parseAnnotations(tokens);
  const { start } = tokens;
  if (!tokens.take('?')) return parseType(tokens);
  const { kind } = tokens.current;
  if (kind !== 'extends' && kind !== 'super') {
    if (tokens.atName()) tokens.missing('>, extends, or super');
    return { kind: 'wildcard-type', relation: null, bound: null, ...tokens.placeFrom(start) };
  }
  tokens.advance();
  return { kind: 'wildcard-type', relation: kind, bound: parseType(tokens), ...tokens.placeFrom(start) };
}

/** Empty if there are none. */
export function parseTypeParameters(tokens: TokenStream): TypeParameter[] {
  if (!tokens.take('<')) return [];
  const parameters = tokens.separated(',', () => {
    parseAnnotations(tokens);
    const name = parseTypeName(tokens);
    const bounds = tokens.take('extends') ? tokens.separated('&', () => parseType(tokens)) : [];
    return { name, bounds, ...tokens.placeFrom(name.start) };
  });
  tokens.expect('>');
  return parameters;
}

/** The name that a class or a type parameter declares. */
export function parseTypeName(tokens: TokenStream): Name {
  const name = tokens.name();
  if (RESTRICTED_NAMES.has(name.text)) tokens.fail(name, 'restricted-class-name', name.text);
  return name;
}

/** The name of a type that is written as one bare word. */
export function simpleNameOf(type: TypeNode): Name | null {
  return type.kind === 'named-type' && !type.qualifier && !type.typeArguments ? type.name : null;
}

export function innermostElement(type: TypeNode): TypeNode {
  return type.kind === 'array-type' ? innermostElement(type.element) : type;
}
