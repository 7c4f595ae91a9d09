// A project is one module, so the library modules that the app depends on are folded into it, much as a build would.
import type { ProjectFiles } from '../../device/files';
import { baseName } from '../../diagnostics/source-file';
import { appPackage, codeOf, declaredPackage, JAVA_PATH } from '../java-files';
import { childrenOf, valueKey } from '../paste/xml-edits';
import { MANIFEST, textsMatching, type Note } from '../project';
import { checkSizes } from '../limits';
import type { Listing } from './listing';
import { librariesOf, type Module } from './modules';
import { readFiles, type ReadFiles } from './read-files';
import { sortFiles, type SortedFiles } from './sort-files';

const VALUES_PATH = /^res\/values[^/]*\/.*\.xml$/;
const FOLDED = 'This library’s sources and resources are now part of the app. Its manifest is left out.';

/** `app` is the module as it was sorted, and `read` its files. The result has the notes of both. */
export async function withLibraryModules(
  module: Module,
  app: SortedFiles,
  read: ReadFiles,
  listing: Listing,
): Promise<ReadFiles> {
  const libraries = await librariesOf(module, listing);
  const wanted = libraries.map((library) => sortFiles(library, listing).wanted);
  checkSizes([...app.wanted, ...wanted.flat()]);
  let { files } = read;
  const notes: Note[] = [...read.notes];
  for (const [index, library] of libraries.entries()) {
    const added = await readFiles(wanted[index]);
    const namespace = library.gradle.namespace ?? appPackage(added.files);
    files = withOneR(
      { ...withoutOverridden(added.files, files, library), ...files },
      namespace,
      appPackage(read.files),
    );
    notes.push(...added.notes, { kind: 'repaired', path: library.folder, message: FOLDED });
  }
  const isFolded = ({ path }: Note): boolean => libraries.some(({ folder }) => folder === path);
  return { files, notes: [...notes, ...app.notes.filter((note) => !isFolded(note))] };
}

/** A value of the app's wins over its namesake. The library's other values go into files of their own. */
function withoutOverridden(library: ProjectFiles, app: ProjectFiles, { folder }: Module): ProjectFiles {
  const keyIn = (path: string, entry: string): string => `${path.split('/')[1]} ${valueKey(entry)}`;
  const taken = new Set(
    textsMatching(app, VALUES_PATH).flatMap(
      ([path, xml]) => childrenOf(xml)?.map(({ text }) => keyIn(path, text)) ?? [],
    ),
  );
  const prefix = folder.split('/').at(-2)!.toLowerCase().replace(/\W/g, '_');
  const files = { ...library };
  delete files[MANIFEST];
  for (const [path, xml] of textsMatching(library, VALUES_PATH)) {
    const overridden = childrenOf(xml)?.filter(({ text }) => taken.has(keyIn(path, text))) ?? [];
    const kept = overridden.reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end), xml);
    delete files[path];
    files[path.replace(/[^/]+$/, () => `${prefix}_${baseName(path)}`)] = kept;
  }
  return files;
}

/** Points Java that means the library's R at the app's. Every line keeps its number. */
function withOneR(files: ProjectFiles, library: string, app: string): ProjectFiles {
  if (library === app || library === '') return files;
  const libraryR = new RegExp(`\\b${library.replace(/\W/g, '\\$&')}\\.R\\b`, 'g');
  const sources = textsMatching(files, JAVA_PATH).map(([path, text]) => {
    const renamed = text.replace(libraryR, () => `${app}.R`);
    const needsImport = declaredPackage(text) === library && /(?<![\w.])R\./.test(codeOf(text));
    const end = /^[ \t]*package\s[^;]*;/m.exec(codeOf(renamed));
    if (!needsImport || !end) return [path, renamed];
    const offset = end.index + end[0].length;
    return [path, `${renamed.slice(0, offset)} import ${app}.R;${renamed.slice(offset)}`];
  });
  return { ...files, ...Object.fromEntries(sources) };
}
