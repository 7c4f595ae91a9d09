// What a learner drops or picks, as the importer wants it.
import { importFiles, importZip, type ImportResult, type OfferedFile } from '../../lib/project/import';
import { checkSize, LIMITS } from '../../lib/project/limits';
import { Refusal, refusedBy } from '../../lib/project/refusal';

export interface Offer {
  readonly files: readonly File[];
  /** Dropped folders, which are yet to be walked. */
  readonly folders?: readonly FileSystemDirectoryEntry[];
}

/** A drop can be read only while its event is being handled. */
export function offerIn({ items }: DataTransfer): Offer {
  const files: File[] = [];
  const folders: FileSystemDirectoryEntry[] = [];
  for (const item of items) {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    if (entry?.isDirectory) folders.push(entry as FileSystemDirectoryEntry);
    else if (file) files.push(file);
  }
  return { files, folders };
}

export function isPicture({ type }: File): boolean {
  return type.startsWith('image/');
}

export async function bytesOf(file: File): Promise<Uint8Array> {
  return new Uint8Array(await file.arrayBuffer());
}

export async function importOffer({ files, folders = [] }: Offer, module?: string): Promise<ImportResult> {
  try {
    const [first] = files;
    if (files.length === 1 && folders.length === 0 && /\.zip$/i.test(first.name)) {
      checkSize(first.name, first.size, LIMITS.zipBytes);
      const bytes = await bytesOf(first).catch(() => unreadable(first.name));
      return await importZip(bytes, { module, name: first.name.replace(/\.zip$/i, '') });
    }
    const listed = files.map((file) => offered(file.webkitRelativePath || file.name, file));
    for (const folder of folders) await walk(folder, listed).catch(() => unreadable(folder.name));
    return await importFiles(listed, { module, name: folders[0]?.name });
  } catch (caught) {
    return refusedBy(caught);
  }
}

/** It stops once there are more files than the importer takes. */
async function walk(folder: FileSystemDirectoryEntry, listed: OfferedFile[]): Promise<void> {
  const reader = folder.createReader();
  while (listed.length <= LIMITS.listedFiles) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return;
    listed.push(...(await Promise.all(entries.filter(({ isFile }) => isFile).map(offeredEntry))));
    for (const entry of entries) if (entry.isDirectory) await walk(entry as FileSystemDirectoryEntry, listed);
  }
}

/** A file that is locked, as a running Gradle's are, matters only if the app needs it. */
function offeredEntry(entry: FileSystemEntry): Promise<OfferedFile> {
  const path = entry.fullPath.slice(1);
  return new Promise((resolve) => {
    (entry as FileSystemFileEntry).file(
      (file) => resolve(offered(path, file)),
      () => resolve({ path, size: 0, read: () => unreadable(path) }),
    );
  });
}

function offered(path: string, file: File): OfferedFile {
  return { path, size: file.size, read: () => bytesOf(file) };
}

function unreadable(name: string): never {
  throw new Refusal('damaged', `${name} could not be read.`);
}
