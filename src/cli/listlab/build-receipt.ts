// What `listlab build` wrote into a folder, so that the next build knows what it may replace.
import fs from 'node:fs';
import path from 'node:path';
import * as z from 'zod/mini';
import { hashOf, type Site } from '../../hosting/site';
import { isSafePath } from '../../lib/project/limits';
import { InputError } from './exit';

/** Each file's hash, by its path. */
export type Receipt = ReadonlyMap<string, string>;

const NAME = '.listlab-build.json';
const VERSION = 1;
const schema = z.object({
  version: z.literal(VERSION),
  files: z.record(z.string().check(z.refine(isSafePath)), z.string()),
});

export function readReceipt(folder: string): Receipt {
  const file = path.join(folder, NAME);
  if (!fs.lstatSync(file, { throwIfNoEntry: false })) return new Map();
  try {
    return new Map(Object.entries(schema.parse(JSON.parse(fs.readFileSync(file, 'utf8'))).files));
  } catch {
    throw new InputError(`${file} is damaged, or from a later ListLab. Nothing was changed. Choose another folder.`);
  }
}

export function writeReceipt(folder: string, site: Site): void {
  const files = Object.fromEntries([...site].map(([file, content]) => [file, hashOf(content)]));
  fs.writeFileSync(path.join(folder, NAME), JSON.stringify({ version: VERSION, files }));
}
