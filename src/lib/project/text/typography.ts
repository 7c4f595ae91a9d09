// Undoes what a blog or a word processor does to code. Code that compiles is never changed, and lines keep their numbers.

const CURLY_DOUBLE = '“”„‟″';
const CURLY_SINGLE = '‘’‚‛′';
const ODD_SPACES = '\\u00a0\\u1680\\u2000-\\u200a\\u202f\\u205f\\u3000';
const INVISIBLES = '\\u00ad\\u200b-\\u200f\\u2060\\ufeff';

const ODD_SPACE = new RegExp(`[${ODD_SPACES}]`, 'g');
const INVISIBLE = new RegExp(`[${INVISIBLES}]`, 'g');
const DOUBLE = new RegExp(`[${CURLY_DOUBLE}]`, 'g');
const SINGLE = new RegExp(`[${CURLY_SINGLE}]`, 'g');

const JAVA_COMMENT = String.raw`//.*|/\*[^]*?(?:\*/|$)`;
const JAVA_LITERAL = String.raw`"""[^]*?(?:"""|$)|"(?:\\.|[^"\\\n])*"|'(?:\\.\w{0,5}|[^'\\\n])'`;
const CURLY_STRING = String.raw`["${CURLY_DOUBLE}](?:\\.|[^"${CURLY_DOUBLE}\\\n])*["${CURLY_DOUBLE}]?`;
const JAVA_PIECE = new RegExp(`(${JAVA_COMMENT}|${JAVA_LITERAL})|${CURLY_STRING}|\\P{ASCII}`, 'gu');

const XML_PIECE = /(<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$))|<(?:"[^"<]*"|'[^'<]*'|[^<>])*>?|[^<]+/g;
/** A value in straight quotes counts as whole only if what follows it could follow an attribute. */
const STRAIGHT_VALUE = String.raw`(?:"[^"]*"|'[^']*')(?=[\s/?>${INVISIBLES}]|$)`;
const CURLY_VALUE = `["${CURLY_DOUBLE}][^"${CURLY_DOUBLE}]*["${CURLY_DOUBLE}]?`;
const TAG_PIECE = new RegExp(`(${STRAIGHT_VALUE})|${CURLY_VALUE}|\\P{ASCII}`, 'gu');
const INDENTATION = new RegExp(`^[\\s${INVISIBLES}]*$`);

const STEP_PIECE = new RegExp(`("[^"\\n]*")|["${CURLY_DOUBLE}].*["${CURLY_DOUBLE}]|\\P{ASCII}`, 'gu');

export function straightenJava(source: string): string {
  return withSpacesAlike(source, straightenPieces(source, JAVA_PIECE));
}

export function straightenXml(source: string): string {
  const straightened = source.replace(XML_PIECE, (piece, verbatim: string | undefined) => {
    if (verbatim) return piece;
    if (piece.startsWith('<')) return straightenPieces(piece, TAG_PIECE);
    return piece.includes('\n') && INDENTATION.test(piece) ? straighten(piece) : piece;
  });
  return withSpacesAlike(source, straightened);
}

export function straightenSteps(steps: string): string {
  return withSpacesAlike(steps, straightenPieces(steps, STEP_PIECE));
}

/** The first line, counted from 1, in which two texts differ. */
export function firstChangedLine(before: string, after: string): number {
  const lines = after.split('\n');
  return before.split('\n').findIndex((line, index) => line !== lines[index]) + 1;
}

/** The pattern's first group matches what must stay as it is. */
function straightenPieces(text: string, pattern: RegExp): string {
  return text.replace(pattern, (piece, verbatim: string | undefined) => verbatim ?? straighten(piece));
}

function straighten(text: string): string {
  return text.replace(DOUBLE, '"').replace(SINGLE, "'").replace(ODD_SPACE, ' ').replace(INVISIBLE, '');
}

/** Whatever put non-breaking spaces between the words of the code put them into its strings too. */
function withSpacesAlike(original: string, straightened: string): string {
  const count = (text: string): number => text.split('\u00a0').length;
  return count(straightened) < count(original) ? straightened.replaceAll('\u00a0', ' ') : straightened;
}
