// Fields, local variables and parameters.
import type { Modifiers, Name, TypeNode, Variable } from './ast';
import { parseVariableInitializer } from './creation';
import { parseModifiers, parseVariableModifiers } from './modifiers';
import type { TokenStream } from './token-stream';
import { arrayOf, innermostElement, parseBrackets, parseType, parseTypeOrVar, simpleNameOf } from './types';

/** What stands before a variable's name. */
export interface VariableHead<Type = TypeNode> {
  readonly start: number;
  readonly modifiers: Modifiers;
  readonly type: Type;
}

type DeclarationSite = 'local' | 'field' | 'interface';
type ParameterSite = 'method' | 'lambda' | 'record';

export function variableNamed(tokens: TokenStream, head: VariableHead<TypeNode | null>, name: Name): Variable {
  const { modifiers, type } = head;
  const place = tokens.placeFrom(head.start, name.start);
  return { kind: 'variable', modifiers, type, isVarargs: false, name, initializer: null, ...place };
}

/** Reads `a = 1, b[]`, of which the first name has been taken. */
export function parseDeclarators(
  tokens: TokenStream,
  head: VariableHead,
  firstName: Name,
  site: DeclarationSite,
): Variable[] {
  const variables = [parseDeclarator(tokens, head, firstName, site)];
  while (tokens.take(',')) {
    const variable = parseDeclarator(tokens, head, tokens.name(), site);
    if (!variable.type) tokens.fail(head.type, 'var-compound');
    variables.push(variable);
  }
  return variables;
}

export function parseDeclarator(tokens: TokenStream, head: VariableHead, name: Name, site: DeclarationSite): Variable {
  const written = parseBrackets(tokens, head.type);
  const initializer = tokens.take('=') ? parseVariableInitializer(tokens) : null;
  if (!initializer && site === 'interface') tokens.unexpected('expected', '=');
  const type = site === 'local' ? withoutVar(tokens, written) : written;
  return { ...variableNamed(tokens, { ...head, type }, name), initializer };
}

function withoutVar(tokens: TokenStream, type: TypeNode): TypeNode | null {
  if (simpleNameOf(innermostElement(type))?.text !== 'var') return type;
  if (type.kind === 'array-type') tokens.fail(innermostElement(type), 'var-array');
  return null;
}

export function parseParameters(tokens: TokenStream, site: ParameterSite): Variable[] {
  const parameters = parseParameterList(tokens, () => parseParameter(tokens, site));
  // A receiver parameter, as in `void run(Task this)`, exists only to carry annotations.
  if (parameters[0]?.name.text === 'this') parameters.shift();
  const misplaced = parameters.find(({ name }) => name.text === 'this');
  if (misplaced) tokens.fail(misplaced.name, 'this-as-name');
  return parameters;
}

export function parseParameterList(tokens: TokenStream, read: () => Variable): Variable[] {
  tokens.expect('(');
  if (tokens.take(')')) return [];
  const parameters = tokens.separated(',', () => {
    const parameter = read();
    if (parameter.isVarargs && tokens.at(',')) tokens.fail(parameter, 'varargs-not-last');
    return parameter;
  });
  if (!tokens.take(')')) tokens.missing("',', ')', or '['");
  return parameters;
}

export function parseParameter(tokens: TokenStream, site: ParameterSite): Variable {
  const { start } = tokens;
  const modifiers = site === 'record' ? parseComponentModifiers(tokens) : parseVariableModifiers(tokens);
  const element = site === 'lambda' ? parseTypeOrVar(tokens) : parseType(tokens);
  const ellipsis = tokens.start;
  const isVarargs = tokens.take('...');
  const declared = isVarargs ? arrayOf(tokens, element, ellipsis) : element;
  const name = site === 'method' ? parseNameOrReceiver(tokens) : tokens.name();

  if (tokens.at('[') && isVarargs) tokens.fail(tokens.current, 'varargs-with-brackets');
  if (tokens.at('[') && site === 'record') tokens.fail(tokens.current, 'record-component-brackets');
  const type = withoutVar(tokens, parseBrackets(tokens, declared));
  return { ...variableNamed(tokens, { start, modifiers, type }, name), isVarargs };
}

function parseComponentModifiers(tokens: TokenStream): Modifiers {
  const { start } = tokens;
  const modifiers = parseModifiers(tokens);
  if (modifiers.keywords.length > 0) tokens.fail(tokens.placeFrom(start), 'record-component-modifier');
  return modifiers;
}

function parseNameOrReceiver(tokens: TokenStream): Name {
  const names = tokens.separated('.', () => {
    const { start } = tokens;
    return tokens.take('this') ? { text: 'this', ...tokens.placeFrom(start) } : tokens.name();
  });
  const last = names[names.length - 1];
  if (names.length > 1 && last.text !== 'this') tokens.fail(tokens.current, 'wrong-receiver');
  return last;
}
