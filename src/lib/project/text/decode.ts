// From a file's bytes to its text, however an editor saved it.

export interface DecodedText {
  /** With no byte-order mark, and with `\n` at the end of each line. */
  readonly text: string;
  readonly encoding: string;
  /** If nothing in the file told its encoding, the first line that the guess decides. */
  readonly guessedAtLine?: number;
}

const UTF_8 = 'utf-8';
const WINDOWS_WESTERN = 'windows-1252';
const DECLARED_ENCODING = /^(\s*<\?xml[^>]*?encoding\s*=\s*["'])([\w-]+)/;
const SAMPLE_BYTES = 400;
const UTF_8_MARK = [0xef, 0xbb, 0xbf];

/** Gives undefined for bytes that are not text. */
export function decodeText(bytes: Uint8Array): DecodedText | undefined {
  const decoded = decodeBytes(bytes);
  if (decoded.text.includes('\0')) return undefined;
  return { ...decoded, text: withPlainLineEnds(decoded.text) };
}

/** Also drops a byte-order mark, and the mark that DOS put at the end of a file. */
export function withPlainLineEnds(text: string): string {
  const unmarked = text.replace(/^\ufeff+/, '').replace(/\cZ$/, '');
  return unmarked.replace(/\r?\r\n|\r/g, '\n');
}

/** Decoded XML is saved as UTF-8 from now on, so it must not go on declaring something else. */
export function declaringUtf8(xml: string): string {
  return xml.replace(DECLARED_ENCODING, (whole, before: string, name: string) =>
    name.toLowerCase() === UTF_8 ? whole : before + UTF_8,
  );
}

/** The text that encodes back to these very bytes, if it is one that an editor would not change. */
export function exactText(bytes: Uint8Array): string | undefined {
  const text = decodeStrictly(bytes, UTF_8);
  return text === undefined || /[\0\r\ufeff]/.test(text) ? undefined : text;
}

function decodeBytes(bytes: Uint8Array): DecodedText {
  const wide = wideEncodingOf(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), encoding: wide };
  const unicode = decodeStrictly(bytes, UTF_8);
  if (unicode !== undefined) return { text: unicode, encoding: UTF_8 };

  const hasMark = UTF_8_MARK.every((byte, index) => bytes[index] === byte);
  const western = new TextDecoder(WINDOWS_WESTERN).decode(bytes.subarray(hasMark ? UTF_8_MARK.length : 0));
  const declared = DECLARED_ENCODING.exec(western)?.[2].toLowerCase();
  const asDeclared = declared && !declared.startsWith('utf') && decodeStrictly(bytes, declared);
  if (asDeclared) return { text: asDeclared, encoding: declared };
  const beforeGuess = withPlainLineEnds(western.slice(0, western.search(/\P{ASCII}/u)));
  return { text: western, encoding: WINDOWS_WESTERN, guessedAtLine: beforeGuess.split('\n').length };
}

/** Without a mark, UTF-16 still shows: code is mostly ASCII, so every other byte is zero. */
function wideEncodingOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const isMostlyZero = (parity: number): boolean =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length / 4;
  if (isMostlyZero(1)) return 'utf-16le';
  return isMostlyZero(0) ? 'utf-16be' : undefined;
}

/** Gives undefined if the bytes are not in that encoding, or there is no such encoding. */
function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
