// Turns a case file, a Java file, a folder or a zip into what there is to play.
import fs from 'node:fs';
import path from 'node:path';
import type { Case } from '../../lib/device/case/case-file';
import { readCase } from '../../lib/project/case-text';
import { importFiles, type ImportResult } from '../../lib/project/import';
import type { Note } from '../../lib/project/project';
import { FIRST_SCREEN } from '../play';
import { readApp } from '../read-app';
import { readFile } from '../read-file';
import { isInputError } from './exit';

export type Work =
  | { readonly kind: 'playable'; readonly testCase: Case; readonly notes: readonly Note[] }
  | { readonly kind: 'choice'; readonly modules: readonly string[] }
  | { readonly kind: 'refused'; readonly message: string };

export async function readWork(location: string, module?: string): Promise<Work> {
  try {
    const stats = fs.statSync(location, { throwIfNoEntry: false });
    if (!stats) return { kind: 'refused', message: 'There is no such file or folder.' };
    if (stats.isDirectory() || /\.zip$/i.test(location)) return fromImport(await readApp(location, module));
    if (!/\.(java|kt)$/.test(location)) return fromCaseFile(location);
    const read = (): Uint8Array => fs.readFileSync(location);
    return fromImport(await importFiles([{ path: path.basename(location), size: stats.size, read }]));
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { kind: 'refused', message: error.message };
  }
}

function fromImport(result: ImportResult): Work {
  if (result.kind !== 'imported') return result;
  const testCase = { about: '', files: result.project.files, steps: FIRST_SCREEN, transcript: undefined };
  return { kind: 'playable', testCase, notes: result.notes };
}

function fromCaseFile(file: string): Work {
  const result = readFile(file, readCase);
  if (result.kind === 'refused') return result;
  if (Object.keys(result.value.files).length > 0)
    return { kind: 'playable', testCase: result.value, notes: result.notes };
  return { kind: 'refused', message: 'This is not a case file, a Java file, a folder or a zip.' };
}
