// From a zip or a folder, as Android Studio, Eclipse or GitHub leaves it, to a project.
import type { ProjectFiles } from '../../device/files';
import { restoreExported } from '../export/receipt';
import { javaSources } from '../java-files';
import type { Note, Project } from '../project';
import { Refusal, refusedBy, type Refused } from '../refusal';
import { readZip } from '../zip/read-zip';
import { applyGradle } from './apply-gradle';
import { withLibraryModules } from './library-modules';
import { Listing, type OfferedFile } from './listing';
import { findApps, looseModule, nameOf, type Module } from './modules';
import { readFiles } from './read-files';
import { sortFiles } from './sort-files';

export type { OfferedFile } from './listing';

export interface ImportOptions {
  /** One of the `modules` of an earlier `choice`. */
  readonly module?: string;
  /** For a project whose files give it no name, such as the name of the zip. */
  readonly name?: string;
}

export interface Imported {
  readonly kind: 'imported';
  readonly project: Project;
  readonly notes: readonly Note[];
}

/** There are several apps. Import again with one of these folders as the `module`. */
export interface ModuleChoice {
  readonly kind: 'choice';
  readonly modules: readonly string[];
}

export type ImportResult = Imported | ModuleChoice | Refused;

const DEFAULT_NAME = 'Imported app';

export function importZip(bytes: Uint8Array, options: ImportOptions = {}): Promise<ImportResult> {
  return importListed(() => readZip(bytes), options).catch(refusedBy);
}

export function importFiles(files: readonly OfferedFile[], options: ImportOptions = {}): Promise<ImportResult> {
  return importListed(() => files, options).catch(refusedBy);
}

async function importListed(list: () => readonly OfferedFile[], options: ImportOptions): Promise<ImportResult> {
  const listing = new Listing(list());
  const apps = await findApps(listing);
  if (apps.length === 0) return importModule(await looseModule(listing), listing, options);
  const chosen = apps.length === 1 ? apps[0] : apps.find((app) => labelOf(app) === options.module);
  return chosen ? importModule(chosen, listing, options) : { kind: 'choice', modules: apps.map(labelOf) };
}

async function importModule(module: Module, listing: Listing, options: ImportOptions): Promise<Imported> {
  const sorted = sortFiles(module, listing);
  const restored = await restoreExported(module, sorted.wanted, listing);
  if (restored) return { kind: 'imported', project: restored, notes: [] };
  const read = applyGradle(await readFiles(sorted.wanted), module.gradle);
  checkHasJava(read.files, listing);
  const { files, notes } = await withLibraryModules(module, sorted, read, listing);
  const name = (await nameOf(module, listing)) ?? options.name ?? DEFAULT_NAME;
  return { kind: 'imported', project: { name, files }, notes };
}

function labelOf({ folder }: Module): string {
  return folder.slice(0, -1) || '.';
}

function checkHasJava(files: ProjectFiles, listing: Listing): void {
  if (javaSources(files).length > 0) return;
  if (Object.keys(files).some((path) => path.endsWith('.kt'))) {
    throw new Refusal('no-app', 'This app is written in Kotlin. ListLab runs only Java.');
  }
  const archive = listing.files.find(({ path }) => /\.(zip|rar|7z)$/i.test(path));
  const advice = archive ? ` If the project is in ${archive.path}, unpack that first.` : '';
  throw new Refusal('no-app', `There is no Java file of an app here.${advice}`);
}
