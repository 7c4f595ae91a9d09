// The libraries that a project's files name, as Gradle knows them.
import type { ProjectFiles } from '../../device/files';
import { isLibraryName, unsupportedWhole } from '../../diagnostics/unsupported';
import { LIBRARY_MENTION } from '../../resources';
import { appPackage, codeOf, declaredPackage, javaSources } from '../java-files';
import { SOURCE_PATH } from '../limits';
import { textsMatching, type Note } from '../project';

export interface Dependencies {
  /** False for an app that still uses the old support library. */
  readonly usesAndroidX: boolean;
  readonly coordinates: readonly string[];
  readonly notes: readonly Note[];
}

type Library = readonly [mention: RegExp, coordinate: string];

/** The versions that the recordings were made with. An app may name any resource of the first two. */
const ANDROIDX: readonly Library[] = [
  [LIBRARY_MENTION, 'androidx.appcompat:appcompat:1.7.0'],
  [LIBRARY_MENTION, 'com.google.android.material:material:1.12.0'],
  [/androidx\.activity\./, 'androidx.activity:activity:1.8.0'],
  [/androidx\.cardview\./, 'androidx.cardview:cardview:1.0.0'],
  [/androidx\.constraintlayout\./, 'androidx.constraintlayout:constraintlayout:2.1.4'],
  [/androidx\.gridlayout\./, 'androidx.gridlayout:gridlayout:1.0.0'],
  [/androidx\.navigation\./, 'androidx.navigation:navigation-fragment:2.7.7'],
  [/androidx\.navigation\./, 'androidx.navigation:navigation-ui:2.7.7'],
  [/androidx\.preference\./, 'androidx.preference:preference:1.2.1'],
  [/androidx\.recyclerview\./, 'androidx.recyclerview:recyclerview:1.3.2'],
  [/androidx\.swiperefreshlayout\./, 'androidx.swiperefreshlayout:swiperefreshlayout:1.1.0'],
];

const SUPPORT: readonly Library[] = [
  [/android\.support\./, 'com.android.support:appcompat-v7:28.0.0'],
  [/android\.support\./, 'com.android.support:design:28.0.0'],
  [/android\.support\.constraint\./, 'com.android.support.constraint:constraint-layout:1.1.3'],
];

const THIRD_PARTY: readonly Library[] = [
  [/com\.android\.volley\./, 'com.android.volley:volley:1.2.1'],
  [/com\.bumptech\.glide\./, 'com.github.bumptech.glide:glide:4.16.0'],
  [/com\.google\.gson\./, 'com.google.code.gson:gson:2.11.0'],
  [/com\.squareup\.picasso\./, 'com.squareup.picasso:picasso:2.71828'],
  [/de\.hdodenhof\.circleimageview\./, 'de.hdodenhof:circleimageview:3.1.0'],
  [/\bokhttp3\./, 'com.squareup.okhttp3:okhttp:4.12.0'],
  [/\bretrofit2\./, 'com.squareup.retrofit2:retrofit:2.11.0'],
  [/\bretrofit2\.converter\.gson\./, 'com.squareup.retrofit2:converter-gson:2.11.0'],
];

/** A manifest's key for an activity's parent has this prefix under AndroidX too. */
const SUPPORT_CLASS = /android\.support\.(?!PARENT_ACTIVITY|FILE_PROVIDER)/;
const ANDROIDX_CLASS = /androidx\.|com\.google\.android\.material\./;

export function dependenciesOf(files: ProjectFiles): Dependencies {
  const sources = textsMatching(files, SOURCE_PATH);
  const firstToMention = (pattern: RegExp): string | undefined => sources.find(([, text]) => pattern.test(text))?.[0];
  const oldPath = firstToMention(SUPPORT_CLASS);
  const usesAndroidX = oldPath === undefined || firstToMention(ANDROIDX_CLASS) !== undefined;
  const needed = [...(usesAndroidX ? ANDROIDX : SUPPORT), ...THIRD_PARTY].filter(([mention]) =>
    firstToMention(mention),
  );
  const notes = unknownLibraries(files);
  if (usesAndroidX && oldPath !== undefined) {
    const message = 'Gradle cannot mix android.support with AndroidX. Change these names to their AndroidX ones.';
    notes.push({ kind: 'unsupported', path: oldPath, message });
  }
  return { usesAndroidX, coordinates: needed.map(([, coordinate]) => coordinate), notes };
}

function unknownLibraries(files: ProjectFiles): Note[] {
  const sources = javaSources(files);
  const ownPackages = [appPackage(files), ...sources.flatMap(({ text }) => declaredPackage(text) ?? [])];
  const known = [...ANDROIDX.filter(([mention]) => mention !== LIBRARY_MENTION), ...THIRD_PARTY];
  const notes = new Map<string, Note>();
  for (const source of sources) {
    for (const { 1: name, index } of codeOf(source.text).matchAll(/\bimport\s+(?:static\s+)?([\w.]+)/g)) {
      if (!isLibraryName(name, ownPackages) || known.some(([mention]) => mention.test(name))) continue;
      const message = `Add the dependency for ${unsupportedWhole(name)} to app/build.gradle.kts yourself.`;
      if (notes.has(message)) continue;
      notes.set(message, { kind: 'unsupported', path: source.path, line: source.lineAt(index), message });
    }
  }
  return [...notes.values()];
}
