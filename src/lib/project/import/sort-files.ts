// Decides, from its path alone, whether each file belongs to the app and where it goes.
import { baseName } from '../../diagnostics/source-file';
import { MANIFEST, type Note } from '../project';
import type { Listing, OfferedFile } from './listing';
import { projectFolderOf, type Module } from './modules';

export interface WantedFile extends OfferedFile {
  /** The path as it was given. `path` is the one in the project. */
  readonly origin: string;
}

export interface SortedFiles {
  readonly wanted: readonly WantedFile[];
  readonly notes: readonly Note[];
}

type Rule = readonly [folder: RegExp, kind: Note['kind'], message: string];

/** Each pattern matches the start of a path within the module or its project. That part is named in the note. */
const LEFT_OUT: readonly Rule[] = [
  [/^(build|bin|gen|out|target|release|\.gradle|\.cxx)\//, 'skipped', 'Build output.'],
  [/^(src\/(test|androidTest)\w*|tests?)\//, 'skipped', 'Tests.'],
  [/^(\.[^/]+\/|[^/]+\.iml$|\.(project|classpath)$)/, 'skipped', 'Files of an IDE or of version control.'],
  [/^libs\/(?!android-support)[^/]+\.(jar|aar)$/, 'unsupported', 'ListLab cannot run a compiled library.'],
  [/^(src\/main\/)?(jni|jniLibs|cpp)\//, 'unsupported', 'ListLab cannot run native code.'],
];
const CODE = /\.(java|kt)$/;
const RESOURCE = /^res\/[^/.][^/]*\/[^/.][^/]*$/;
const ASSET = /^assets\/(?!(.*\/)?\.)/;
const SOURCE_FOLDER = /^(java|kotlin|src)\//;

export function sortFiles(module: Module, listing: Listing): SortedFiles {
  const projectFolder = projectFolderOf(module, listing);
  const hasManifest = listing.has(module.mainFolder + MANIFEST);
  const wanted: WantedFile[] = [];
  const notes = new Map<string, Note>();
  for (const file of listing.files.filter(({ path }) => path.startsWith(projectFolder))) {
    const note = leftOut(file.path, module.folder) ?? leftOut(file.path, projectFolder);
    const path = note ? undefined : pathInProject(file.path, module, hasManifest);
    if (path) wanted.push({ ...file, path, origin: file.path });
    const remark = note ?? (path ? undefined : strayCode(file.path, module, projectFolder));
    if (remark) notes.set(remark.path, remark);
  }
  return { wanted, notes: [...notes.values()] };
}

function leftOut(path: string, folder: string): Note | undefined {
  if (!path.startsWith(folder)) return undefined;
  for (const [pattern, kind, message] of LEFT_OUT) {
    const part = pattern.exec(path.slice(folder.length))?.[0];
    if (part) return { kind, path: folder + part, message };
  }
  return undefined;
}

function pathInProject(path: string, { mainFolder }: Module, hasManifest: boolean): string | undefined {
  if (!path.startsWith(mainFolder)) return undefined;
  const inner = path.slice(mainFolder.length).replace(/\.(java|xml)$/i, (extension) => extension.toLowerCase());
  if (inner === MANIFEST || RESOURCE.test(inner) || ASSET.test(inner)) return inner;
  if (CODE.test(inner) && !inner.startsWith('res/')) return inner.replace(SOURCE_FOLDER, 'java/');
  if (hasManifest) return undefined;
  // Loose files may lie in a folder of any name. XML that is in no `res` is placed later, by what it holds.
  const resource = /(?<=\/)(res\/[^/]+\/[^/.][^/]*|assets\/[^.].*)$/.exec(inner)?.[0];
  if (resource) return resource;
  if (/\.(png|jpe?g|webp|gif)$/i.test(inner)) return `res/drawable/${baseName(inner)}`;
  return inner.endsWith('.xml') ? baseName(inner) : undefined;
}

/** Code that is not the app's own: another module's, or one variant's. */
function strayCode(path: string, { folder }: Module, projectFolder: string): Note | undefined {
  if (!CODE.test(path)) return undefined;
  const isInModule = path.startsWith(folder);
  const start = isInModule ? folder : projectFolder;
  const part = /^(src\/)?[^/]+\/?/.exec(path.slice(start.length))![0];
  const message = isInModule ? 'ListLab reads only the sources in src/main.' : 'A module that the app does not use.';
  return { kind: 'skipped', path: start + part, message };
}
