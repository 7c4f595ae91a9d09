import type { ClassBody, EnumConstant, Member } from './ast';
import { atClassDeclaration } from './classes';
import type { TokenKind } from './lex/token';
import { parseMember, type Owner } from './members';
import { parseAnnotations } from './modifiers';
import { parseArguments } from './suffixes';
import type { TokenStream } from './token-stream';

const AFTER_CONSTANT_NAME = new Set<TokenKind>(['(', '{', ',', ';']);

export function parseClassBody(tokens: TokenStream, owner: Owner): ClassBody {
  return tokens.nested(() => {
    const { start } = tokens;
    tokens.expect('{');
    const enumConstants = owner.form === 'enum' ? parseEnumConstants(tokens) : [];
    const members = parseMembers(tokens, owner);
    tokens.expect('}');
    return { enumConstants, members, ...tokens.placeFrom(start) };
  });
}

/** Null if there is none. */
export function parseAnonymousBody(tokens: TokenStream): ClassBody | null {
  return tokens.at('{') ? parseClassBody(tokens, { form: 'class', name: '' }) : null;
}

function parseMembers(tokens: TokenStream, owner: Owner): Member[] {
  return tokens.repeat(
    () => tokens.at('}'),
    () => {
      if (owner.form === 'enum' && isSurelyConstant(tokens, owner)) tokens.unexpected('enum-constant-misplaced');
      return tokens.take(';') ? null : tokens.nested(() => parseMember(tokens, owner));
    },
  );
}

function parseEnumConstants(tokens: TokenStream): EnumConstant[] {
  const constants: EnumConstant[] = [];
  const atEnd = (): boolean => tokens.at(';') || tokens.at('}') || tokens.at('end');
  if (tokens.take(',') && !atEnd()) tokens.missing("'}' or ';'");
  while (!atEnd()) {
    if (!couldBeConstant(tokens)) {
      tokens.unexpected('enum-constant-missing');
      break;
    }
    constants.push(parseEnumConstant(tokens));
    if (atEnd() || tokens.take(',')) continue;
    tokens.missing("',', '}', or ';'");
    break;
  }
  return constants;
}

function couldBeConstant(tokens: TokenStream): boolean {
  return (tokens.at('identifier') || tokens.at('_') || tokens.at('@')) && !atClassDeclaration(tokens);
}

function isSurelyConstant(tokens: TokenStream, owner: Owner): boolean {
  return tokens.at('identifier') && !tokens.atWord(owner.name) && AFTER_CONSTANT_NAME.has(tokens.peek(1).kind);
}

function parseEnumConstant(tokens: TokenStream): EnumConstant {
  const { start } = tokens;
  const annotations = parseAnnotations(tokens);
  const name = tokens.name();
  const values = tokens.at('(') ? parseArguments(tokens) : [];
  const body = parseAnonymousBody(tokens);
  return { kind: 'enum-constant', annotations, name, arguments: values, body, ...tokens.placeFrom(start, name.start) };
}
