// Does the work of aapt2: from a project's files to its resource table, its manifest and R.java.
import { Diagnostics } from '../diagnostics/diagnostic';
import type { SourceFile } from '../diagnostics/source-file';
import { generateClasses } from './generate';
import { borrowedNamesIn, writeBorrowedClass } from './link/borrowed-class';
import { describeManifest, supportsRtl } from './link/describe-manifest';
import { link } from './link/link';
import { checkFieldNames, libraryNamesIn, writeRClass } from './link/r-class';
import { Scope, type Project } from './link/scope';
import type { Manifest } from './model/manifest';
import { namesLanguage } from './model/qualifiers';
import { ResourceTable, type Assets } from './model/table';
import { loadPlatformResources, type PlatformResources } from './platform';
import type { Definition, Styleable } from './read/draft';
import { readFiles, sourceFileOf, type Files } from './read/read-files';
import { readManifest } from './read/read-manifest';
import { reporterFor } from './xml/reporter';
import { attributeText, type XmlNode } from './xml/xml-node';

export type { ActivityDeclaration, Label, Manifest, ProviderDeclaration } from './model/manifest';
export { ResourceTable } from './model/table';

export interface CompiledResources {
  readonly table: ResourceTable;
  readonly manifest: Manifest;
  readonly rSource: SourceFile;
  /** `BuildConfig` and the view binding classes. */
  readonly generatedSources: readonly SourceFile[];
}

interface ReadProject extends Project {
  readonly styleables: readonly Styleable[];
  readonly manifestRoot: XmlNode | undefined;
  readonly javaTexts: readonly string[];
  readonly assets: Assets;
}

interface Attempt {
  readonly compiled: CompiledResources;
  readonly diagnostics: Diagnostics;
  readonly needsPlatform: boolean;
}

const ASSETS_FOLDER = 'assets/';
const MANIFEST_PATH = 'AndroidManifest.xml';
/** A project has no build file, so it is taken to depend on the libraries if it names them. */
export const LIBRARY_MENTION = /androidx\.|android\.support\.|AppCompat|Material(Components|3)|\.material\./;

/** After an error the result holds what could be read, which is enough for completion but not for a run. */
export async function compileResources(
  files: Files,
  diagnostics: Diagnostics,
  defaultPackage: string,
): Promise<CompiledResources> {
  const reading = new Diagnostics();
  const project = readProject(files, reading, defaultPackage);
  let attempt = linkProject(project, undefined);
  if (attempt.needsPlatform && !reading.hasErrors) attempt = linkProject(project, await loadPlatformResources());
  // A file that could not be read would make every use of it a fault too.
  diagnostics.addAll([...reading.all, ...(reading.hasErrors ? [] : attempt.diagnostics.all)]);
  return attempt.compiled;
}

function readProject(files: Files, diagnostics: Diagnostics, defaultPackage: string): ReadProject {
  const report = reporterFor(diagnostics);
  const { definitions, styleables } = readFiles(files, report);
  const hasManifest = Object.hasOwn(files, MANIFEST_PATH);
  const manifestRoot = hasManifest
    ? readManifest(sourceFileOf(MANIFEST_PATH, files[MANIFEST_PATH]), report)
    : undefined;
  const packageName = (manifestRoot && attributeText(manifestRoot, 'package')) ?? defaultPackage;
  const javaTexts = textsOf(files, /\.java$/);
  return {
    packageName,
    ownPackages: [packageName, ...javaTexts.flatMap((text) => /^[ \t]*package\s+([\w.]+)/m.exec(text)?.[1] ?? [])],
    definitions: withoutStrayTranslations(definitions),
    usesLibraries: textsOf(files, /\.(java|xml)$/).some((text) => LIBRARY_MENTION.test(text)),
    styleables,
    manifestRoot,
    javaTexts,
    assets: assetsOf(files),
  };
}

function linkProject(project: ReadProject, platform: PlatformResources | undefined): Attempt {
  const diagnostics = new Diagnostics();
  const scope = new Scope(project, platform, reporterFor(diagnostics));
  const { variants, manifest } = link(scope, project.styleables, project.manifestRoot);
  checkFieldNames(scope);
  const libraryNames = libraryNamesIn(project.javaTexts, scope);
  const borrowedNames = borrowedNamesIn(project.javaTexts, scope);
  for (const [name, value] of scope.standIns) variants.set(name, [{ qualifiers: [], value }]);
  const table = new ResourceTable(project.packageName, variants, supportsRtl(manifest), project.assets);
  const rSource = writeRClass(table, libraryNames, project.styleables);
  const generatedSources = [...generateClasses(project), ...writeBorrowedClass(borrowedNames, table)];
  const compiled = { table, manifest: describeManifest(manifest, table), rSource, generatedSources };
  return { compiled, diagnostics, needsPlatform: scope.needsPlatform };
}

function assetsOf(files: Files): Assets {
  const assets = Object.entries(files).filter(([path]) => path.startsWith(ASSETS_FOLDER));
  return new Map(assets.map(([path, content]) => [path.slice(ASSETS_FOLDER.length), content]));
}

/** aapt2 drops a value that exists only in translation. */
function withoutStrayTranslations(definitions: readonly Definition[]): Definition[] {
  const untranslated = new Set(
    definitions.filter(({ qualifiers }) => !namesLanguage(qualifiers)).map(({ name }) => name),
  );
  return definitions.filter(({ name }) => untranslated.has(name));
}

export function textsOf(files: Files, pathPattern: RegExp): string[] {
  return Object.entries(files)
    .filter(([path]) => pathPattern.test(path))
    .map(([path, content]) => sourceFileOf(path, content).text);
}
