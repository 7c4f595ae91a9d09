// Reads the files that belong to the app, and mends what was only saved oddly.
import type { ProjectFiles } from '../../device/files';
import { baseName } from '../../diagnostics/source-file';
import { checkPicture, checkSizes, SOURCE_PATH } from '../limits';
import { PICTURE_PATH, pictureExtension, truePicturePath } from '../pictures';
import { MANIFEST, type Note } from '../project';
import { exactText } from '../text/decode';
import { readText, repairSource } from '../text/read-source';
import { placeXml } from '../xml-files';
import type { WantedFile } from './sort-files';

export interface ReadFiles {
  readonly files: ProjectFiles;
  readonly notes: readonly Note[];
}

interface ReadFile {
  /** Absent if the file is left out after all. */
  readonly path?: string;
  readonly content: string | Uint8Array;
  readonly notes: readonly Note[];
}

export async function readFiles(wanted: readonly WantedFile[]): Promise<ReadFiles> {
  checkSizes(wanted);
  const files = new Map<string, string | Uint8Array>();
  const notes: Note[] = [];
  for (const file of wanted) {
    const read = readFile(file, await file.read());
    notes.push(...read.notes);
    if (read.path === undefined) continue;
    if (files.has(read.path)) notes.push(skipped(file, `Another file is ${read.path} already.`));
    else files.set(read.path, read.content);
  }
  return { files: Object.fromEntries(files), notes };
}

function readFile(file: WantedFile, bytes: Uint8Array): ReadFile {
  if (SOURCE_PATH.test(file.path)) return readSource(file, bytes);
  checkPicture(file.path, bytes);
  if (PICTURE_PATH.test(file.path)) return readPicture(file, bytes);
  if (/^res\/(?!raw|font)/.test(file.path))
    return { content: bytes, notes: [skipped(file, 'This is not a resource.')] };
  return { path: file.path, content: exactText(bytes) ?? bytes, notes: [] };
}

function readSource(file: WantedFile, bytes: Uint8Array): ReadFile {
  const decoded = readText(file.path, bytes);
  const { text, notes } = repairSource(file.path, decoded.text);
  const isLooseXml = /^[^/]+\.xml$/.test(file.path) && file.path !== MANIFEST;
  const path = isLooseXml ? placeXml(file.path, text) : file.path;
  if (path === undefined) return { content: text, notes: [skipped(file, 'This is not a resource.')] };
  if (baseName(path) === 'R.java' && text.includes('AUTO-GENERATED')) {
    return { content: text, notes: [skipped(file, 'Build output.')] };
  }
  return { path, content: text, notes: [...decoded.notes, ...notes].map((note) => ({ ...note, path })) };
}

function readPicture(file: WantedFile, content: Uint8Array): ReadFile {
  const path = truePicturePath(file.path, content);
  if (path !== file.path) {
    const message = `This was named ${baseName(file.path)}. It now has the extension of its format.`;
    return { path, content, notes: [{ kind: 'repaired', path, message }] };
  }
  if (pictureExtension(content)) return { path, content, notes: [] };
  const message = 'This is not a PNG, JPEG, WebP, GIF or BMP picture, so it cannot be shown.';
  return { path, content, notes: [{ kind: 'unsupported', path, message }] };
}

function skipped({ origin }: WantedFile, message: string): Note {
  return { kind: 'skipped', path: origin, message };
}
