// Does for a case's files what Gradle would do for a project's, before the real tools see them.
import path from 'node:path';
import { defaultManifest, defaultPackage } from '../../src/lib/device/default-manifest';
import type { ProjectFiles } from '../../src/lib/device/files';
import { SourceFile } from '../../src/lib/diagnostics/source-file';
import { LIBRARY_MENTION } from '../../src/lib/resources';
import { API_LEVEL } from './toolchain';

export type Project = AndroidApp | JavaProgram;

export interface AndroidApp {
  readonly kind: 'app';
  readonly manifest: string;
  readonly packageName: string;
  /** Robolectric looks for an application, provider or receiver class on the JVM's own class path. */
  readonly needsOwnJvm: boolean;
  readonly usesLibraries: boolean;
}

interface JavaProgram {
  readonly kind: 'program';
  readonly mainClass: string;
  readonly usesLibraries: boolean;
}

const CLASS_THAT_ROBOLECTRIC_LOADS = /<(application|provider|receiver)\b[^>]*\bandroid:name\s*=/;
const TEXT_FILE = /\.(java|xml)$/;

/** Sleeps and the time of day move onto the virtual clock, and the old support classes to AndroidX. Longer names come first. */
const REPLACEMENTS: readonly [string | RegExp, string][] = [
  [/\bThread\.sleep\(/g, 'recorder.Clock.sleep('],
  [/\b(android\.os\.)?SystemClock\.sleep\(/g, 'recorder.Clock.sleepQuietly('],
  [/\b(java\.lang\.)?System\.currentTimeMillis\(\)/g, 'recorder.WallClock.currentTimeMillis()'],
  [/\b(new (java\.util\.)?Date)\(\)/g, '$1(recorder.WallClock.currentTimeMillis())'],
  [/\b(\w+\.)*Calendar\.getInstance\(\)/g, 'recorder.WallClock.setToNow($&)'],
  [/\b((date|time|datetime|julianday|strftime)\([^)]*)'now'/gi, "$1'2026-03-09 09:30:00'"],
  ['android.support.annotation', 'androidx.annotation'],
  ['android.support.v7.app', 'androidx.appcompat.app'],
  ['android.support.v7.widget.CardView', 'androidx.cardview.widget.CardView'],
  ['android.support.v7.widget', 'androidx.appcompat.widget'],
  ['android.support.v4.app.LoaderManager', 'androidx.loader.app.LoaderManager'],
  ['android.support.v4.content.CursorLoader', 'androidx.loader.content.CursorLoader'],
  ['android.support.v4.content.Loader', 'androidx.loader.content.Loader'],
  ['android.support.v4.app.NavUtils', 'androidx.core.app.NavUtils'],
  ['android.support.v4.app', 'androidx.fragment.app'],
  ['android.support.v4.content', 'androidx.core.content'],
  ['android.support.v4.widget', 'androidx.cursoradapter.widget'],
  ['android.support.constraint', 'androidx.constraintlayout.widget'],
  ['android.support.design.widget.AppBarLayout', 'com.google.android.material.appbar.AppBarLayout'],
  ['android.support.design.widget.CoordinatorLayout', 'androidx.coordinatorlayout.widget.CoordinatorLayout'],
  ['android.support.design.widget.Snackbar', 'com.google.android.material.snackbar.Snackbar'],
  ['android.support.design.widget', 'com.google.android.material.floatingactionbutton'],
];

/** Every line keeps its number. */
export function adapted(name: string, content: string | Uint8Array): string | Uint8Array {
  if (!TEXT_FILE.test(name)) return content;
  return REPLACEMENTS.reduce((text, [from, to]) => text.replaceAll(from, to), textOf(content));
}

export function describeProject(files: ProjectFiles): Project {
  const texts = Object.entries(files)
    .filter(([name]) => TEXT_FILE.test(name))
    .map(([name, content]) => new SourceFile(name, textOf(content)));
  const sources = texts.filter((file) => file.path.endsWith('.java'));
  if (sources.length === 0) throw new Error('There is no Java file to run.');
  const usesLibraries = texts.some(({ text }) => LIBRARY_MENTION.test(text));

  const manifest = texts.find((file) => file.path === 'AndroidManifest.xml')?.text ?? defaultManifest(sources);
  if (manifest === undefined) return { kind: 'program', mainClass: mainClassOf(sources), usesLibraries };
  const packageName = /\bpackage="(.+?)"/.exec(manifest)?.[1] ?? defaultPackage(sources);
  const needsOwnJvm = CLASS_THAT_ROBOLECTRIC_LOADS.test(manifest);
  return { kind: 'app', manifest: completeManifest(manifest, packageName), packageName, needsOwnJvm, usesLibraries };
}

function textOf(content: string | Uint8Array): string {
  return Buffer.from(content).toString();
}

function mainClassOf(sources: readonly SourceFile[]): string {
  const source = sources.find(({ text }) => text.includes('static void main(')) ?? sources[0];
  return [defaultPackage([source]), path.parse(source.path).name].filter(Boolean).join('.');
}

function completeManifest(manifest: string, packageName: string): string {
  const usesSdk = `<uses-sdk android:minSdkVersion="${API_LEVEL}" android:targetSdkVersion="${API_LEVEL}"/>`;
  return manifest
    .replace(/\bpackage=".+?"|<uses-sdk[^>]*\/>/gs, '')
    .replace('<manifest', `<manifest package="${packageName}"`)
    .replace('<application', `${usesSdk}<application`);
}
