import type { Annotation, AnnotationElement, AnnotationValue, Modifier, Modifiers } from './ast';
import { parseBracedList } from './creation';
import { parseConditional } from './expressions';
import type { TokenKind } from './lex/token';
import type { TokenStream } from './token-stream';
import { parseNamedType } from './types';

export const NO_MODIFIERS: Modifiers = { keywords: [], annotations: [] };

const ACCESS = ['public', 'protected', 'private'] as const;
const CLASS_MODIFIERS = [...ACCESS, 'static', 'abstract', 'final', 'strictfp'] as const;
const MEMBER_MODIFIERS = ['native', 'synchronized', 'transient', 'volatile', 'default'] as const;
const MODIFIERS = new Set<TokenKind>([...CLASS_MODIFIERS, ...MEMBER_MODIFIERS]);
const AFTER_SEALED = new Set<TokenKind>([...CLASS_MODIFIERS, 'class', 'interface', 'enum', '@']);
const NON_SEALED_TOKENS = ['non', '-', 'sealed'];

export function atAccessModifier(tokens: TokenStream): boolean {
  return ACCESS.some((keyword) => tokens.at(keyword));
}

export function parseModifiers(tokens: TokenStream): Modifiers {
  const keywords: Modifier[] = [];
  const annotations: Annotation[] = [];
  for (;;) {
    annotations.push(...parseAnnotations(tokens));
    const keyword = modifierAt(tokens);
    if (!keyword) return { keywords, annotations };
    if (keywords.includes(keyword)) tokens.fail(tokens.current, 'repeated-modifier');
    keywords.push(keyword);
    if (keyword === 'non-sealed') NON_SEALED_TOKENS.forEach(() => tokens.advance());
    else tokens.advance();
  }
}

/** A parameter, a resource or a pattern's variable may only be `final`. */
export function parseVariableModifiers(tokens: TokenStream): Modifiers {
  const modifiers = parseModifiers(tokens);
  const refused = modifiers.keywords.find((keyword) => keyword !== 'final');
  if (refused) tokens.fail(tokens.current, 'modifier-on-parameter', refused);
  return modifiers;
}

export function modifierAt(tokens: TokenStream): Modifier | null {
  const { kind } = tokens.current;
  if (MODIFIERS.has(kind)) return kind as Modifier;
  if (tokens.atWord('sealed')) {
    return AFTER_SEALED.has(tokens.peek(1).kind) || tokens.atWord('non', 1) ? 'sealed' : null;
  }
  const isNonSealed = NON_SEALED_TOKENS.every((text, distance) => tokens.peek(distance).text === text);
  return isNonSealed ? 'non-sealed' : null;
}

export function parseAnnotations(tokens: TokenStream): Annotation[] {
  const annotations: Annotation[] = [];
  while (tokens.at('@') && !tokens.at('interface', 1)) {
    annotations.push(tokens.nested(() => parseAnnotation(tokens)));
  }
  return annotations;
}

function parseAnnotation(tokens: TokenStream): Annotation {
  const { start } = tokens.advance();
  const type = parseNamedType(tokens, 'none');
  let elements: AnnotationElement[] = [];
  if (tokens.take('(')) {
    if (!tokens.at(')')) elements = tokens.separated(',', () => parseAnnotationElement(tokens));
    tokens.expect(')');
  }
  return { kind: 'annotation', type, elements, ...tokens.placeFrom(start) };
}

function parseAnnotationElement(tokens: TokenStream): AnnotationElement {
  const { start } = tokens;
  const name = tokens.at('identifier') && tokens.at('=', 1) ? tokens.name() : null;
  if (name) tokens.advance();
  return { name, value: parseAnnotationValue(tokens), ...tokens.placeFrom(start) };
}

export function parseAnnotationValue(tokens: TokenStream): AnnotationValue {
  return tokens.nested(() => {
    const { start } = tokens;
    if (tokens.at('@')) return parseAnnotation(tokens);
    if (!tokens.at('{')) return parseConditional(tokens);
    const elements = parseBracedList(tokens, () => parseAnnotationValue(tokens));
    return { kind: 'annotation-array', elements, ...tokens.placeFrom(start) };
  });
}
