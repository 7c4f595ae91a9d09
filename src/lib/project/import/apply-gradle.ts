// A project has no build file, so what the app needs of Gradle's settings is written into its own files.
import { SourceFile } from '../../diagnostics/source-file';
import { buildConfigSource } from '../../resources/generate/build-config';
import { appPackage, javaPath, javaSources, manifestPackage } from '../java-files';
import { MANIFEST, textAt, type Note } from '../project';
import { withoutXmlComments } from '../xml-files';
import type { GradleSettings } from './gradle';
import type { ReadFiles } from './read-files';

export function applyGradle(read: ReadFiles, gradle: GradleSettings): ReadFiles {
  const steps = [withNamespace, withPlaceholders, withBuildConfig, withSettingNotes];
  return steps.reduce((before, step) => step(before, gradle), read);
}

function withNamespace(read: ReadFiles, gradle: GradleSettings): ReadFiles {
  const manifest = textAt(read.files, MANIFEST);
  if (manifest === undefined) return read;
  const written = manifestPackage(manifest);
  const namespace = gradle.namespace ?? written;
  const tag = /<manifest\b/.exec(withoutXmlComments(manifest));
  if (!tag || namespace === undefined || namespace === appPackage(read.files)) return read;

  const end = tag.index + tag[0].length;
  const rest = manifest.slice(end);
  const others = written === undefined ? rest : rest.replace(/[ \t]*\bpackage\s*=\s*["'][^"']*["']/, '');
  const line = new SourceFile(MANIFEST, manifest).lineAt(end);
  const message = `The package is now ${namespace}, the namespace in the Gradle file.`;
  const text = `${manifest.slice(0, end)} package="${namespace}"${others}`;
  return changed(read, text, { kind: 'repaired', path: MANIFEST, line, message });
}

function withPlaceholders(read: ReadFiles, gradle: GradleSettings): ReadFiles {
  const placeholder = '${applicationId}';
  const manifest = textAt(read.files, MANIFEST);
  if (!manifest?.includes(placeholder)) return read;
  const applicationId = gradle.applicationId ?? appPackage(read.files);
  const line = new SourceFile(MANIFEST, manifest).lineAt(manifest.indexOf(placeholder));
  const message = `${placeholder} was replaced with ${applicationId}, as Gradle does.`;
  const text = manifest.replaceAll(placeholder, applicationId);
  return changed(read, text, { kind: 'repaired', path: MANIFEST, line, message });
}

/** A build makes the usual `BuildConfig` itself. Only one with other values needs a file. */
function withBuildConfig(read: ReadFiles, gradle: GradleSettings): ReadFiles {
  const sources = javaSources(read.files);
  const isNamed = sources.some(({ text }) => /\bBuildConfig\b/.test(text));
  if (!isNamed || sources.some(({ name }) => name === 'BuildConfig.java')) return read;
  const packageName = appPackage(read.files);
  const text = buildConfigSource(packageName, gradle);
  if (text === buildConfigSource(packageName)) return read;
  const path = javaPath(packageName, 'BuildConfig.java');
  return changed(read, text, { kind: 'repaired', path, message: 'This was written from the Gradle file’s settings.' });
}

/** Where the app will act differently here than under its Gradle file. */
function withSettingNotes({ files, notes }: ReadFiles, gradle: GradleSettings): ReadFiles {
  const { applicationId, hasViewBinding } = gradle;
  const added: Note[] = [];
  const addAtFirst = (word: string, kind: Note['kind'], message: string): void => {
    const source = javaSources(files).find(({ text }) => text.includes(word));
    if (source) added.push({ kind, path: source.path, line: source.lineAt(source.text.indexOf(word)), message });
  };
  const namespace = appPackage(files);
  if (applicationId !== undefined && applicationId !== namespace) {
    addAtFirst('getPackageName()', 'unsupported', `Here this gives ${namespace}, not the applicationId.`);
  }
  if (applicationId !== undefined && !hasViewBinding) {
    addAtFirst(
      `${namespace}.databinding.`,
      'repaired',
      'The Gradle file does not turn view binding on. Here it is on.',
    );
  }
  return { files, notes: [...notes, ...added] };
}

function changed({ files, notes }: ReadFiles, text: string, note: Note): ReadFiles {
  return { files: { ...files, [note.path]: text }, notes: [...notes, note] };
}
