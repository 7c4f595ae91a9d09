// The keywords that are worth offering, by where a name stands.
import { PRIMITIVES } from '../parse/lex/token';

const CLASS_FORMS = ['class', 'interface', 'enum', 'record'];
const MODIFIERS = ['public', 'protected', 'private', 'static', 'final', 'abstract'];
/** Until one of these is whole, the parser takes it for the start of the next member. */
const HEADER_WORDS = ['extends', 'implements', 'throws'];
const BRANCHES = ['if', 'else', 'switch', 'case', 'default', 'for', 'while', 'do', 'try', 'catch', 'finally'];
const JUMPS = ['return', 'break', 'continue', 'throw', 'yield'];
const IN_EXPRESSIONS = ['new', 'true', 'false', 'null', 'instanceof', 'switch', ...PRIMITIVES];

export const KEYWORDS = {
  file: ['package', 'import', 'public', 'final', 'abstract', ...CLASS_FORMS],
  member: [...MODIFIERS, ...CLASS_FORMS, ...HEADER_WORDS, 'synchronized', 'default', 'void', ...PRIMITIVES],
  statement: [...new Set([...BRANCHES, ...JUMPS, 'final', 'var', 'assert', 'synchronized', ...IN_EXPRESSIONS])],
  expression: IN_EXPRESSIONS,
  type: PRIMITIVES,
  instance: ['this', 'super'],
} satisfies Record<string, readonly string[]>;
