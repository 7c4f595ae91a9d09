// The class headers and member signatures with which the library declares itself (docs/java-library.md).
// They are our own text, so a fault in one is thrown rather than reported.
import { messageText } from '../../diagnostics/catalogue';
import type { ClassDeclaration, Method, Name, Variable } from './ast';
import { parseHeader } from './classes';
import { parseQualifiedName } from './compilation-unit';
import { parseThrown } from './members';
import { parseModifiers } from './modifiers';
import { TokenStream } from './token-stream';
import { arrayOf, parseType, parseTypeParameters, simpleNameOf } from './types';
import { parseParameterList, variableNamed } from './variables';

/** The result has an empty body, and its name is the whole binary name: `android.view.View$OnClickListener`. */
export function parseClassHeader(text: string): ClassDeclaration {
  return parseWhole(text, (tokens) => {
    const header = parseHeader(tokens, parseModifiers(tokens), parseBinaryName);
    const body = { enumConstants: [], members: [], ...tokens.placeFrom(text.length) };
    return { ...header!, body, ...tokens.placeFrom(0) };
  });
}

/** A field, a method or a constructor, without body or semicolon. Parameters need no names. */
export function parseMemberSignature(text: string): Method | Variable {
  return parseWhole(text, (tokens) => {
    const modifiers = parseModifiers(tokens);
    const typeParameters = parseTypeParameters(tokens);
    const type = parseType(tokens);
    const constructorName = tokens.at('(') ? simpleNameOf(type) : null;
    const name = constructorName ?? tokens.name();
    if (!tokens.at('(')) return variableNamed(tokens, { start: 0, modifiers, type }, name);
    return {
      kind: 'method',
      modifiers,
      typeParameters,
      returnType: constructorName ? null : type,
      name,
      parameters: parseParameterList(tokens, () => parseSignatureParameter(tokens)),
      isCompact: false,
      thrown: parseThrown(tokens),
      body: null,
      defaultValue: null,
      ...tokens.placeFrom(0, name.start),
    };
  });
}

function parseSignatureParameter(tokens: TokenStream): Variable {
  const { start } = tokens;
  const modifiers = parseModifiers(tokens);
  const element = parseType(tokens);
  const isVarargs = tokens.take('...');
  const type = isVarargs ? arrayOf(tokens, element, start) : element;
  const name = tokens.at('identifier') ? tokens.name() : { text: '', ...tokens.placeFrom(tokens.start) };
  return { ...variableNamed(tokens, { start, modifiers, type }, name), isVarargs };
}

function parseBinaryName(tokens: TokenStream): Name {
  const { parts, ...place } = parseQualifiedName(tokens);
  return { text: parts.map((part) => part.text).join('.'), ...place };
}

function parseWhole<Result>(text: string, read: (tokens: TokenStream) => Result): Result {
  const tokens = new TokenStream(text);
  const result = read(tokens);
  if (!tokens.at('end')) tokens.unexpected('expected', 'end of signature');
  if (!tokens.failure) return result;
  const [code, ...values] = tokens.failure.complaint;
  throw new Error(`Cannot read the signature "${text}": ${messageText(code, ...values)}`);
}
