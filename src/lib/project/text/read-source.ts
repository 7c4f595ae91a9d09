// A Java or XML file as somebody saved it, made into the text that they meant.
import type { Note } from '../project';
import { Refusal } from '../refusal';
import { declaringUtf8, decodeText, type DecodedText } from './decode';
import { firstChangedLine, straightenJava, straightenXml } from './typography';

export interface ReadText {
  readonly text: string;
  readonly notes: readonly Note[];
}

export function readText(path: string, bytes: Uint8Array): ReadText {
  const decoded = decodeText(bytes);
  if (!decoded) throw new Refusal('not-text', `${path} is not text in UTF-8, UTF-16 or Windows-1252.`);
  const text = path.endsWith('.xml') ? declaringUtf8(decoded.text) : decoded.text;
  return { text, notes: encodingNotes(path, decoded) };
}

export function repairSource(path: string, source: string): ReadText {
  const notes: Note[] = [];
  let text = source;
  if (path.endsWith('.java')) text = straightenJava(source);
  if (path.endsWith('.xml')) text = straightenXml(source);
  if (text !== source) {
    const message = 'Curly quotes or non-breaking spaces in the code were made plain.';
    notes.push({ kind: 'repaired', path, line: firstChangedLine(source, text), message });
  }
  if (path.endsWith('.xml') && /^\s+<\?xml\s/.test(text)) {
    text = text.trimStart();
    notes.push({ kind: 'repaired', path, line: 1, message: 'The space before <?xml was removed.' });
  }
  return { text, notes };
}

function encodingNotes(path: string, { guessedAtLine }: DecodedText): Note[] {
  if (guessedAtLine === undefined) return [];
  const message = 'This is not UTF-8, so it was read as Windows-1252. If its letters look wrong, save it as UTF-8.';
  return [{ kind: 'repaired', path, line: guessedAtLine, message }];
}
