// Tells one app's folder from a folder of homework.
import fs from 'node:fs';
import path from 'node:path';

/** A folder that holds one of these is one project, whatever else it holds. */
const SIGN_OF_PROJECT = /^(AndroidManifest\.xml|(build|settings)\.gradle(\.kts)?|app|src|res|com|org)$/;
/** So is one that holds sources, unless they lie among other people's zips. */
const SOURCE = /\.(java|kt)$/;
const WHOLE_WORK = /\.(zip|case)$/i;
const NEVER_WORK = /^(\.|__MACOSX$|node_modules$)/;

/** The files and folders to run. A folder with nothing to run in it is among them, so that it gets reported. */
export function findWork(location: string): string[] {
  const inside = workInside(location);
  return inside.length > 0 ? inside : [location];
}

function workInside(location: string): string[] {
  const entries = entriesOf(location).filter(({ name }) => !NEVER_WORK.test(name));
  const holds = (pattern: RegExp): boolean => entries.some(({ name }) => pattern.test(name));
  if (holds(SIGN_OF_PROJECT) || (holds(SOURCE) && !holds(WHOLE_WORK))) return [location];
  const parts = entries
    .filter((entry) => entry.isDirectory() || WHOLE_WORK.test(entry.name) || SOURCE.test(entry.name))
    .sort((first, second) => first.name.localeCompare(second.name, 'en', { numeric: true }))
    .map((entry) => {
      const part = path.join(location, entry.name);
      return { part, work: entry.isDirectory() ? workInside(part) : [part] };
    });
  if (parts.every(({ work }) => work.length === 0)) return [];
  return parts.flatMap(({ part, work }) => (work.length > 0 ? work : [part]));
}

/** Whatever cannot be listed is reported when its turn comes to be run. */
function entriesOf(location: string): fs.Dirent[] {
  try {
    return fs.readdirSync(location, { withFileTypes: true });
  } catch {
    return [];
  }
}
