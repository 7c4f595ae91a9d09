// Builds an app's resources with aapt2.
import fs from 'node:fs';
import { digestOf } from './digest';
import { STAND_IN_PACKAGE } from './download';
import type { AndroidApp } from './project';
import type { ProjectFiles } from '../../src/lib/device/files';
import { libraryResourceOptions, toolchain } from './toolchain';
import type { WorkFolder } from './work-folder';

const COMMENT = /\/\*.*?\*\//gs;

/** Versions of one app mostly differ in their Java alone, so the last result is kept. */
export class ResourceLinker {
  private last?: { readonly digest: string; readonly folder: WorkFolder };

  constructor(private readonly parent: WorkFolder) {}

  /** Gives a folder with the manifest, `app.apk` and the source of R. It lasts until the next call. */
  async link(app: AndroidApp, files: ProjectFiles): Promise<WorkFolder> {
    const resources = Object.fromEntries(Object.entries(files).filter(([name]) => /^(res|assets)\//.test(name)));
    const digest = digestOf(resources, JSON.stringify(app));
    if (this.last?.digest === digest) return this.last.folder;

    this.last?.folder.remove();
    this.last = undefined;
    const folder = this.parent.newFolder(resources);
    await linkIn(folder, app);
    this.last = { digest, folder };
    return folder;
  }
}

async function linkIn(folder: WorkFolder, app: AndroidApp): Promise<void> {
  folder.write('AndroidManifest.xml', app.manifest);
  const resources: string[] = [];
  if (app.usesLibraries) {
    const ids = fs.readFileSync(toolchain.libraryIds, 'utf8');
    folder.write('ids.txt', ids.replaceAll(`${STAND_IN_PACKAGE}:`, `${app.packageName}:`));
    resources.push('--stable-ids', 'ids.txt', ...libraryResourceOptions());
  }
  if (folder.has('assets')) resources.push('-A', 'assets');
  if (folder.has('res')) {
    await folder.run(toolchain.aapt2, ['compile', '--legacy', '--no-crunch', '--dir', 'res', '-o', 'res.zip']);
    resources.push('-R', 'res.zip');
  }
  await folder.run(toolchain.aapt2, [
    ...['link', '-I', toolchain.androidJar, '--manifest', 'AndroidManifest.xml', '--auto-add-overlay', ...resources],
    ...['--java', 'generated', '-o', 'app.apk'],
  ]);
  // With the libraries' attributes, R has megabytes of comments, which javac would read for every version.
  for (const file of folder.javaFiles()) fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(COMMENT, ''));
}
