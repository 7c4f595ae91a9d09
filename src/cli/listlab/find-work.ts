// Tells one app's folder from a folder of homework.
import fs from 'node:fs';
import path from 'node:path';

/** A folder that holds one of these is one project, whatever else it holds. */
const SIGN_OF_PROJECT = /^(AndroidManifest\.xml|(build|settings)\.gradle(\.kts)?|app|src|res|com|org)$/;
/** So is one that holds sources, unless they lie among other people's zips. */
const SOURCE = /\.(java|kt)$/;
const WHOLE_WORK = /\.(zip|case)$/i;
const NEVER_WORK = /^(\.|__MACOSX$|node_modules$)/;

/** The files and folders to run. */
export function findWork(location: string): string[] {
  const parts = partsOf(location).map((part) => ({ part, work: workIn(part) }));
  const isHomework = parts.filter(({ work }) => work.length > 0).length > 1;
  // A student's folder with nothing to run in it must not go unreported.
  if (isHomework) return parts.flatMap(({ part, work }) => (work.length > 0 ? work : [part]));
  const work = workIn(location);
  return work.length > 0 ? work : [location];
}

function workIn(location: string): string[] {
  const isFileToRun = WHOLE_WORK.test(location) || SOURCE.test(location);
  const entries = entriesOf(location);
  if (isProject(entries) || (isFileToRun && entries.length === 0)) return [location];
  return partsOf(location).flatMap(workIn);
}

/** What may be work in a folder that is not itself a project. */
function partsOf(folder: string): string[] {
  const entries = entriesOf(folder);
  if (isProject(entries)) return [];
  return entries
    .filter((entry) => entry.isDirectory() || WHOLE_WORK.test(entry.name) || SOURCE.test(entry.name))
    .map(({ name }) => path.join(folder, name))
    .filter((part) => !isEclipseLibrary(part))
    .sort((first, second) => first.localeCompare(second, 'en', { numeric: true }));
}

function isProject(entries: readonly fs.Dirent[]): boolean {
  const holds = (pattern: RegExp): boolean => entries.some(({ name }) => pattern.test(name));
  return holds(SIGN_OF_PROJECT) || (holds(SOURCE) && !holds(WHOLE_WORK));
}

/** Eclipse puts one, `appcompat_v7`, beside each new app. */
function isEclipseLibrary(folder: string): boolean {
  try {
    return /^android\.library\s*=\s*true/m.test(fs.readFileSync(path.join(folder, 'project.properties'), 'utf8'));
  } catch {
    return false;
  }
}

/** Whatever cannot be listed is reported when its turn comes to be run. */
function entriesOf(location: string): fs.Dirent[] {
  try {
    return fs.readdirSync(location, { withFileTypes: true }).filter(({ name }) => !NEVER_WORK.test(name));
  } catch {
    return [];
  }
}
