// The app's own files, as they must be under `app/src/main`.
import { defaultManifest } from '../../device/default-manifest';
import type { ProjectFiles } from '../../device/files';
import { baseName, SourceFile } from '../../diagnostics/source-file';
import { declaredPackage, JAVA_PATH, javaPath, javaSources } from '../java-files';
import { PICTURE_PATH, truePicturePath } from '../pictures';
import { MANIFEST } from '../project';
import { EMPTY_MANIFEST, modernManifest } from './manifest';

export interface MainFile {
  readonly exported: string;
  readonly content: string | Uint8Array;
  /** In the project. Absent for a file that is added. */
  readonly path?: string;
}

export function mainFiles(files: ProjectFiles, namespace: string): MainFile[] {
  const taken = new Set(Object.keys(files));
  const moved = Object.entries(files).map(([path, content]): MainFile => {
    const file = adapt(path, content, namespace);
    // Two classes of one name are an error already. Neither may be lost.
    const exported = taken.has(file.exported) ? path : file.exported;
    taken.add(exported);
    return { ...file, exported };
  });
  return Object.hasOwn(files, MANIFEST) ? moved : [...moved, addedManifest(files, namespace)];
}

function adapt(path: string, content: string | Uint8Array, namespace: string): MainFile {
  if (typeof content !== 'string') {
    return { path, content, exported: PICTURE_PATH.test(path) ? truePicturePath(path, content) : path };
  }
  if (path === MANIFEST) return { path, content: modernManifest(content), exported: path };
  if (!JAVA_PATH.test(path) && !/^(?!assets\/|res\/).*\.kt$/.test(path)) return { path, content, exported: path };
  const exported = javaPath(declaredPackage(content) ?? namespace, baseName(path));
  return { path, content: withLivingClasses(inPackage(content, namespace)), exported };
}

/** Gradle puts `R` in a package, from which a class with none could not be named. */
function inPackage(source: string, namespace: string): string {
  return declaredPackage(source) === undefined ? `package ${namespace};\n\n${source}` : source;
}

/** The support library dropped this class before its last version. */
function withLivingClasses(source: string): string {
  const usesOldClass = source.includes('android.support.v7.app.ActionBarActivity');
  return usesOldClass ? source.replace(/\bActionBarActivity\b/g, 'AppCompatActivity') : source;
}

function addedManifest(files: ProjectFiles, namespace: string): MainFile {
  const sources = javaSources(files).map(({ path, text }) => new SourceFile(path, inPackage(text, namespace)));
  return { exported: MANIFEST, content: modernManifest(defaultManifest(sources) ?? EMPTY_MANIFEST) };
}
