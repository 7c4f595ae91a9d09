// An export must move and mend some files for Gradle. Its receipt says how, so that an import can undo it.
// docs/stored-formats.md describes the format.
import * as z from 'zod/mini';
import type { ProjectFiles } from '../../device/files';
import type { Listing } from '../import/listing';
import type { Module } from '../import/modules';
import type { WantedFile } from '../import/sort-files';
import { checkPicture, checkSizes, isSafePath, LIMITS, SOURCE_PATH } from '../limits';
import type { Project } from '../project';
import { exactText } from '../text/decode';
import { crc32 } from '../zip/inflate';

export const RECEIPT = 'listlab.json';
const VERSION = 1;

const safePath = z.string().check(z.refine(isSafePath));
const entrySchema = z.object({
  /** Under `src/main`. */
  exported: safePath,
  crc: z.number(),
  /** Absent for a file that the export added. */
  path: z.optional(safePath),
  /** Present if the export changed it. */
  text: z.optional(z.string()),
});
const receiptSchema = z.object({ version: z.literal(VERSION), name: z.string(), files: z.array(entrySchema) });

export type ReceiptEntry = z.infer<typeof entrySchema>;

export function writeReceipt(name: string, files: readonly ReceiptEntry[]): string {
  return `${JSON.stringify({ version: VERSION, name, files }, undefined, 1)}\n`;
}

/** The project as it was exported, if nothing in the module has changed since. */
export async function restoreExported(
  module: Module,
  wanted: readonly WantedFile[],
  listing: Listing,
): Promise<Project | undefined> {
  const receipt = await readReceipt(module.folder + RECEIPT, listing);
  if (!receipt) return undefined;
  const listed = new Set(receipt.files.map(({ exported }) => (module.mainFolder + exported).normalize()));
  if (wanted.some(({ origin }) => !listed.has(origin))) return undefined;
  const files = await restoreFiles(receipt.files, module, listing);
  return files && { name: receipt.name, files };
}

async function readReceipt(path: string, listing: Listing): Promise<z.infer<typeof receiptSchema> | undefined> {
  const file = listing.fileAt(path);
  if (!file || file.size > LIMITS.fileBytes) return undefined;
  try {
    return receiptSchema.safeParse(JSON.parse(new TextDecoder().decode(await file.read()))).data;
  } catch {
    return undefined;
  }
}

async function restoreFiles(
  entries: readonly ReceiptEntry[],
  { mainFolder }: Module,
  listing: Listing,
): Promise<ProjectFiles | undefined> {
  const found = entries.flatMap((entry) => {
    const file = listing.fileAt((mainFolder + entry.exported).normalize());
    return file ? [{ ...entry, file }] : [];
  });
  if (found.length < entries.length) return undefined;
  checkSizes(
    found.map(({ exported, path, text, file }) => ({
      path: path ?? exported,
      size: Math.max(file.size, text?.length ?? 0),
    })),
  );
  const files = new Map<string, string | Uint8Array>();
  for (const { crc, path, text, file } of found) {
    const bytes = await file.read();
    if (crc32(bytes) !== crc) return undefined;
    if (path !== undefined) files.set(path, text ?? contentOf(path, bytes));
  }
  return Object.fromEntries(files);
}

function contentOf(path: string, bytes: Uint8Array): string | Uint8Array {
  if (SOURCE_PATH.test(path)) return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  checkPicture(path, bytes);
  return exactText(bytes) ?? bytes;
}
