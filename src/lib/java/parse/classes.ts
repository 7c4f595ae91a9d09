// The headers of classes, interfaces, enums, records and annotation types.
import type { ClassDeclaration, ClassForm, Modifiers, Name, TypeNode } from './ast';
import { parseClassBody } from './class-bodies';
import type { TokenStream } from './token-stream';
import { parseType, parseTypeName, parseTypeParameters, parseTypes } from './types';
import { parseParameters } from './variables';

export type ClassHeader = Omit<ClassDeclaration, 'body' | 'start' | 'end'>;

export function atClassDeclaration(tokens: TokenStream): boolean {
  return formAt(tokens) !== null;
}

function formAt(tokens: TokenStream): ClassForm | null {
  const { kind } = tokens.current;
  if (kind === 'class' || kind === 'interface' || kind === 'enum') return kind;
  if (kind === '@' && tokens.at('interface', 1)) return 'annotation';
  const hasComponents = tokens.at('(', 2) || tokens.at('<', 2);
  return tokens.atWord('record') && tokens.at('identifier', 1) && hasComponents ? 'record' : null;
}

/** Reads on from the modifiers. Null, with an error, if no class starts here. */
export function parseClassDeclaration(
  tokens: TokenStream,
  start: number,
  modifiers: Modifiers,
): ClassDeclaration | null {
  const header = parseHeader(tokens, modifiers, parseTypeName);
  if (!header) return null;
  const body = parseClassBody(tokens, { form: header.form, name: header.name.text });
  return { ...header, body, ...tokens.placeFrom(start, header.point) };
}

export function parseHeader(
  tokens: TokenStream,
  modifiers: Modifiers,
  readName: (tokens: TokenStream) => Name,
): ClassHeader | null {
  const form = formAt(tokens);
  if (!form) {
    tokens.unexpected('expected', tokens.atWord('record') ? 'record header' : 'class, interface, enum, or record');
    return null;
  }
  tokens.take('@');
  const point = tokens.advance().start;
  const name = readName(tokens);
  const typeParameters = form === 'enum' ? [] : parseTypeParameters(tokens);
  const recordComponents = form === 'record' ? parseParameters(tokens, 'record') : [];

  const superclass = form === 'class' && tokens.take('extends') ? parseType(tokens) : null;
  const isInterface = form === 'interface' || form === 'annotation';
  const interfaces = tokens.take(isInterface ? 'extends' : 'implements') ? parseTypes(tokens) : [];
  const permitted = form === 'class' || isInterface ? parsePermitted(tokens, modifiers) : [];
  const supertypes = { superclass, interfaces, permitted };
  return { kind: 'class', form, modifiers, name, typeParameters, recordComponents, ...supertypes, point };
}

function parsePermitted(tokens: TokenStream, modifiers: Modifiers): TypeNode[] {
  if (!tokens.atWord('permits')) return [];
  if (!modifiers.keywords.includes('sealed')) tokens.fail(tokens.current, 'permits-without-sealed');
  tokens.advance();
  return parseTypes(tokens);
}
