// From a project to a zip that Android Studio opens.
import { zipSync } from 'fflate';
import type { ProjectFiles } from '../../device/files';
import { appPackage, javaSources } from '../java-files';
import { checkPath } from '../limits';
import type { Note, Project } from '../project';
import { refusedBy, type Refused } from '../refusal';
import { crc32 } from '../zip/inflate';
import { dependenciesOf } from './dependencies';
import { gradleFiles } from './gradle-files';
import { mainFiles, type MainFile } from './main-files';
import { RECEIPT, writeReceipt, type ReceiptEntry } from './receipt';

export interface Exported {
  readonly kind: 'exported';
  readonly fileName: string;
  readonly bytes: Uint8Array;
  /** What the learner must still do in Android Studio. */
  readonly notes: readonly Note[];
}

const DEFAULT_NAMESPACE = 'com.example.app';
const PACKAGE_NAME = /^[\p{L}_][\p{L}\d_]*(\.[\p{L}_][\p{L}\d_]*)*$/u;
const LONGEST_FOLDER_NAME = 60;
/** A fixed date, so that one project always gives one zip. */
const MODIFIED = new Date(2024, 0, 1);

export function exportProject({ name, files }: Project): Exported | Refused {
  try {
    Object.keys(files).forEach(checkPath);
  } catch (caught) {
    return refusedBy(caught);
  }
  const folder = folderNameOf(name);
  const namespace = PACKAGE_NAME.test(appPackage(files)) ? appPackage(files) : DEFAULT_NAMESPACE;
  const main = mainFiles(files, namespace);
  const dependencies = dependenciesOf(files);
  const hasKotlin = Object.keys(files).some((path) => path.endsWith('.kt'));
  const receipt = main.map((file) => receiptEntry(file, files));
  const contents: ProjectFiles = {
    ...gradleFiles({ ...dependencies, name: folder, namespace, hasKotlin, features: buildFeatures(files) }),
    ...Object.fromEntries(main.map(({ exported, content }) => [`app/src/main/${exported}`, content])),
    [`app/${RECEIPT}`]: writeReceipt(name, receipt),
  };
  const entries = Object.entries(contents).map(([path, content]) => [`${folder}/${path}`, bytesOf(content)] as const);
  const bytes = zipSync(Object.fromEntries(entries), { mtime: MODIFIED });
  return { kind: 'exported', fileName: `${folder}.zip`, bytes, notes: dependencies.notes };
}

/** On Windows, the Android Gradle plugin refuses a path that is not ASCII. */
function folderNameOf(name: string): string {
  const words = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .match(/[a-z\d]+/gi);
  return words?.join('-').slice(0, LONGEST_FOLDER_NAME) ?? 'App';
}

function buildFeatures(files: ProjectFiles): string[] {
  const mentions = (pattern: RegExp): boolean => javaSources(files).some(({ text }) => pattern.test(text));
  const usesDataBinding = mentions(/\bDataBindingUtil\b/);
  const isNeeded = {
    viewBinding: mentions(/\.databinding\./),
    dataBinding: usesDataBinding,
    buildConfig: mentions(/\bBuildConfig\b/) && !mentions(/\bclass\s+BuildConfig\b/),
  };
  return Object.entries(isNeeded).flatMap(([feature, needed]) => (needed ? [feature] : []));
}

function receiptEntry({ exported, content, path }: MainFile, files: ProjectFiles): ReceiptEntry {
  const original = path === undefined ? undefined : files[path];
  const text = typeof original === 'string' && original !== content ? original : undefined;
  return { exported, crc: crc32(bytesOf(content)), path, text };
}

function bytesOf(content: string | Uint8Array): Uint8Array {
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}
