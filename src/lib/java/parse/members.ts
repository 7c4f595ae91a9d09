import type { ClassForm, Member, Method, Modifiers, Name, TypeNode, TypeParameter } from './ast';
import { atClassDeclaration, parseClassDeclaration } from './classes';
import { parseAnnotationValue, parseModifiers } from './modifiers';
import { parseBlock } from './statements';
import type { TokenStream } from './token-stream';
import { parseBrackets, parseNamedType, parseType, parseTypeParameters, simpleNameOf } from './types';
import { parseDeclarators, parseParameters, type VariableHead } from './variables';

/** The class whose body is being read. An anonymous one has an empty name. */
export interface Owner {
  readonly form: ClassForm;
  readonly name: string;
}

interface MethodHead {
  readonly start: number;
  readonly modifiers: Modifiers;
  readonly typeParameters: readonly TypeParameter[];
  readonly returnType: TypeNode | null;
  readonly name: Name;
}

/** Null, with an error, if nothing that could be a member starts here. */
export function parseMember(tokens: TokenStream, owner: Owner): Member | null {
  const { start } = tokens;
  const modifiers = parseModifiers(tokens);
  if (atClassDeclaration(tokens)) return parseClassDeclaration(tokens, start, modifiers);
  const isAtMostStatic = modifiers.annotations.length === 0 && modifiers.keywords.every((word) => word === 'static');
  if (tokens.at('{') && isAtMostStatic) return parseInitializer(tokens, owner, start, modifiers.keywords.length > 0);

  const typeParameters = parseTypeParameters(tokens);
  const type = parseType(tokens);
  if (type.kind === 'error') return null;
  const word = simpleNameOf(type);
  if (word && atConstructorRest(tokens, owner)) {
    if (word.text !== owner.name) tokens.fail(word, 'return-type-required');
    return parseMethod(tokens, { start, modifiers, typeParameters, returnType: null, name: word });
  }

  if (word && owner.form === 'record' && tokens.at('throws'))
    tokens.unexpected('compact-constructor-throws', word.text);
  const name = tokens.name();
  if (tokens.at('(')) return parseMethod(tokens, { start, modifiers, typeParameters, returnType: type, name });
  const isVoid = type.kind === 'primitive-type' && type.name === 'void';
  if (isVoid || typeParameters.length > 0) tokens.unexpected('expected', "'('");
  return parseFields(tokens, owner, { start, modifiers, type }, name);
}

function isInterface({ form }: Owner): boolean {
  return form === 'interface' || form === 'annotation';
}

function atConstructorRest(tokens: TokenStream, owner: Owner): boolean {
  return (tokens.at('(') && !isInterface(owner)) || (tokens.at('{') && owner.form === 'record');
}

function parseInitializer(tokens: TokenStream, owner: Owner, start: number, isStatic: boolean): Member {
  if (isInterface(owner)) tokens.fail(tokens.current, 'initializer-in-interface');
  if (owner.form === 'record' && !isStatic) tokens.fail(tokens.current, 'initializer-in-record');
  return { kind: 'initializer', isStatic, body: parseBlock(tokens), ...tokens.placeFrom(start) };
}

function parseFields(tokens: TokenStream, owner: Owner, head: VariableHead, firstName: Name): Member {
  const variables = parseDeclarators(tokens, head, firstName, isInterface(owner) ? 'interface' : 'field');
  tokens.expect(';');
  if (owner.form === 'record' && !head.modifiers.keywords.includes('static')) tokens.fail(firstName, 'field-in-record');
  return { kind: 'fields', variables, ...tokens.placeFrom(head.start, firstName.start) };
}

function parseMethod(tokens: TokenStream, head: MethodHead): Method {
  const isCompact = tokens.at('{');
  const parameters = isCompact ? [] : parseParameters(tokens, 'method');
  const returnType = head.returnType && parseBrackets(tokens, head.returnType);
  const thrown = parseThrown(tokens);
  const body = tokens.at('{') ? parseBlock(tokens) : null;
  const defaultValue = !body && tokens.take('default') ? parseAnnotationValue(tokens) : null;
  if (!body) tokens.expect(';');
  const rest = { returnType, parameters, isCompact, thrown, body, defaultValue };
  return { kind: 'method', ...head, ...rest, ...tokens.placeFrom(head.start, head.name.start) };
}

export function parseThrown(tokens: TokenStream): TypeNode[] {
  return tokens.take('throws') ? tokens.separated(',', () => parseNamedType(tokens, 'none')) : [];
}
