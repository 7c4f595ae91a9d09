// Finds the apps among the files, at any depth, by their manifests.
import { checkCount } from '../limits';
import { MANIFEST } from '../project';
import { readGradle, type GradleSettings } from './gradle';
import type { Listing } from './listing';

/** Each folder's path is empty or ends with a slash. */
export interface Module {
  readonly folder: string;
  /** Where its manifest is: `src/main` in a Gradle module, and the module's own folder in an Eclipse project. */
  readonly mainFolder: string;
  readonly gradle: GradleSettings;
  readonly hasLauncher: boolean;
}

const GRADLE_MAIN = /(?<=^|\/)src\/main\/$/;
/** Manifests that a build wrote, or that belong to tests or to one variant. */
const NOT_A_MODULE =
  /(^|\/)(build\/(intermediates|generated|outputs|tmp|manifests|exploded-\w+)\/|node_modules\/|\.(git|gradle|idea|metadata|history)\/|(bin|src\/(test|androidTest|debug|release|profile))\/$)/;
const MOST_MODULES = 1_000;
const MOST_LIBRARIES = 50;

/** Libraries, and modules that cannot be launched, count only if there is nothing better. */
export async function findApps(listing: Listing): Promise<Module[]> {
  const mainFolders = listing.files
    .filter(({ path }) => `/${path}`.endsWith(`/${MANIFEST}`))
    .map(({ path }) => path.slice(0, -MANIFEST.length))
    .filter((folder) => !NOT_A_MODULE.test(folder) && !isVariant(folder, listing));
  checkCount(mainFolders.length, MOST_MODULES);
  const modules: Module[] = [];
  for (const mainFolder of mainFolders) modules.push(await readModule(mainFolder, listing));
  const apps = modules.filter(({ gradle }) => !gradle.isLibrary);
  const launchable = apps.filter(({ hasLauncher }) => hasLauncher);
  return [launchable, apps].find(({ length }) => length > 0) ?? modules;
}

/** Files with no manifest are one module, which begins where `res` is. */
export async function looseModule(listing: Listing): Promise<Module> {
  const resources = listing.files.find(({ path }) => /(^|\/)src\/main\/(res|java)\//.test(path));
  return readModule(resources?.path.replace(/(?<=src\/main\/).*/, '') ?? '', listing);
}

/** The folder of the Gradle project that holds the module, or else the module's own. */
export function projectFolderOf({ folder }: Module, listing: Listing): string {
  const parent = folder.replace(/[^/]+\/$/, '');
  const hasSettings = ['settings.gradle', 'settings.gradle.kts'].some((name) => listing.has(parent + name));
  return hasSettings || /(^|\/)app\/$/.test(folder) ? parent : folder;
}

/** The modules that an app depends on, directly or not, as far as they are among the files. */
export async function librariesOf(app: Module, listing: Listing): Promise<Module[]> {
  const projectFolder = projectFolderOf(app, listing);
  const found = new Map([[app.folder, app]]);
  for (const { gradle } of found.values()) {
    for (const folder of gradle.libraryFolders.map((inner) => projectFolder + inner)) {
      const mainFolder = `${folder}src/main/`;
      if (found.has(folder) || !listing.files.some(({ path }) => path.startsWith(mainFolder))) continue;
      found.set(folder, await readModule(mainFolder, listing));
      checkCount(found.size, MOST_LIBRARIES);
    }
  }
  return [...found.values()].slice(1);
}

export async function nameOf(module: Module, listing: Listing): Promise<string | undefined> {
  const folder = projectFolderOf(module, listing);
  const settings = await gradleFileOf(`${folder}settings`, listing);
  return /rootProject\.name\s*=\s*(["'])(.+)\1/.exec(settings)?.[2] ?? folder.split('/').at(-2);
}

function isVariant(folder: string, listing: Listing): boolean {
  const main = folder.replace(/(?<=^|\/)src\/[^/]+\/$/, 'src/main/');
  return main !== folder && listing.has(main + MANIFEST);
}

async function readModule(mainFolder: string, listing: Listing): Promise<Module> {
  const folder = mainFolder.replace(GRADLE_MAIN, '');
  const manifest = await listing.textOf(mainFolder + MANIFEST);
  const gradle = readGradle(await gradleFileOf(`${folder}build`, listing));
  return { folder, mainFolder, gradle, hasLauncher: manifest.includes('android.intent.category.LAUNCHER') };
}

async function gradleFileOf(stem: string, listing: Listing): Promise<string> {
  return (await listing.textOf(`${stem}.gradle`)) || listing.textOf(`${stem}.gradle.kts`);
}
