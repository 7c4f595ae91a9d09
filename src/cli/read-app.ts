// Hands a folder or a zip on the disk to the importer.
import fs from 'node:fs';
import path from 'node:path';
import { importFiles, importZip, type ImportResult, type OfferedFile } from '../lib/project/import';
import { checkCount, checkSize, LIMITS } from '../lib/project/limits';
import { refusedBy } from '../lib/project/refusal';

/** These can be vast, and never hold an app. */
const NEVER_LISTED = ['.git', 'node_modules'];

export async function readApp(location: string, module?: string): Promise<ImportResult> {
  const options = { module, name: path.parse(path.resolve(location)).name };
  const stats = fs.statSync(location, { throwIfNoEntry: false });
  try {
    if (stats?.isDirectory()) return await importFiles(filesUnder(location), options);
    if (!stats?.isFile()) return { kind: 'refused', reason: 'no-app', message: 'There is no such folder or zip.' };
    checkSize('The zip', stats.size, LIMITS.zipBytes);
    return await importZip(fs.readFileSync(location), options);
  } catch (caught) {
    return refusedBy(caught);
  }
}

/** Links are not followed, since one could lead out of the folder. */
function filesUnder(root: string): OfferedFile[] {
  const files: OfferedFile[] = [];
  const folders = [root];
  for (const folder of folders) {
    for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory() && !NEVER_LISTED.includes(entry.name)) folders.push(file);
      if (!entry.isFile()) continue;
      const size = fs.statSync(file, { throwIfNoEntry: false })?.size ?? 0;
      files.push({ path: path.relative(root, file), size, read: () => fs.readFileSync(file) });
    }
    checkCount(files.length, LIMITS.listedFiles);
  }
  return files;
}
