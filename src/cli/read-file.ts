// Reads a case file or a steps file from the disk.
import fs from 'node:fs';
import type { Read } from '../lib/project/case-text';
import type { Refused } from '../lib/project/refusal';

export function readFile<Value>(
  file: string,
  read: (path: string, bytes: Uint8Array) => Read<Value> | Refused,
): Read<Value> | Refused {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory()) return { kind: 'refused', reason: 'not-text', message: `${file} is not a file.` };
  return read(file, fs.readFileSync(file));
}
