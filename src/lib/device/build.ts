import '../android';
import { loadSqliteFor } from '../android/database/engine/library';
import type { AppPackage } from '../android/system/installed-app';
import { Diagnostics, type Diagnostic } from '../diagnostics/diagnostic';
import { SourceFile } from '../diagnostics/source-file';
import { compileJava } from '../java/compile';
import type { EmitOptions } from '../java/emit/output';
import { loadClassesNamedIn } from '../java/runtime/core/class-groups';
import type { CompiledProgram } from '../java/runtime/core/program';
import { compileResources, textsOf } from '../resources';
import { defaultManifest, defaultPackage } from './default-manifest';
import type { ProjectFiles } from './files';
import { kotlinStandIns } from './kotlin';
import { reportOversizedSources } from './source-limits';

const MANIFEST = 'AndroidManifest.xml';

/** What a Device runs. One build serves any number of runs. */
export interface Build {
  readonly program: CompiledProgram;
  /** Absent for a plain Java program. */
  readonly app?: AppPackage;
}

export interface BuildResult {
  readonly diagnostics: readonly Diagnostic[];
  /** Absent if there are errors. */
  readonly build?: Build;
}

/** What the Java compiler is given: the project's sources and, for an app, `R`. */
export interface LinkedProject {
  readonly sources: readonly SourceFile[];
  readonly app?: AppPackage;
}

/** Does what aapt2 and then javac would. */
export async function buildProject(files: ProjectFiles, options: EmitOptions = {}): Promise<BuildResult> {
  const diagnostics = new Diagnostics();
  const { sources, app } = await linkResources(files, diagnostics);
  const program = diagnostics.hasErrors ? undefined : await compileJava(sources, diagnostics, options);
  if (program) await Promise.all([loadSqliteFor(program), loadClassesNamedIn(textsOf(files, /\.xml$/))]);
  return { diagnostics: diagnostics.all, build: program && { program, app } };
}

export async function linkResources(files: ProjectFiles, diagnostics: Diagnostics): Promise<LinkedProject> {
  if (reportOversizedSources(files, diagnostics)) return { sources: [] };
  const javaSources = sourcesOf(files, '.java');
  const sources = [...javaSources, ...kotlinStandIns(sourcesOf(files, '.kt'), diagnostics)];
  const manifestText = files[MANIFEST] ?? defaultManifest(sources);
  if (manifestText === undefined) return { sources };
  const allFiles = { ...files, [MANIFEST]: manifestText };
  const { table, manifest, rSource, generatedSources } = await compileResources(
    allFiles,
    diagnostics,
    defaultPackage(sources),
  );
  return { sources: [...sources, rSource, ...generatedSources], app: { table, manifest } };
}

function sourcesOf(files: ProjectFiles, extension: string): SourceFile[] {
  return Object.entries(files)
    .filter(([path]) => path.endsWith(extension) && !/^(assets|res\/raw)\//.test(path))
    .map(([path, text]) => new SourceFile(path, typeof text === 'string' ? text : new TextDecoder().decode(text)));
}
