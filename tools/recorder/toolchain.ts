// Where Android's framework, its tools and the libraries lie once they have been downloaded.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { filesUnder, writeFile } from './files';

export const API_LEVEL = 34;

/** Outside the project, so that all its checkouts share one download. */
export const CACHE = path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'), 'listlab-recorder');

export function inCache(...names: string[]): string {
  return path.join(CACHE, ...names);
}

export const toolchain = {
  aapt2: inCache('aapt2', 'aapt2'),
  androidJar: inCache('tools', 'android-all-14-robolectric-10818077.jar'),
  sdkFolder: inCache('tools'),
  robolectricJars: inCache('robolectric'),
  testJars: inCache('test-jars'),
  libraryJars: inCache('library-jars'),
  libraryRClasses: inCache('library-r'),
  libraryResources: inCache('library-res'),
  libraryIds: inCache('library-ids.txt'),
  /** An empty app that was linked with all the libraries. */
  librariesApk: inCache('libraries.apk'),
};

export const ROBOLECTRIC_CLASS_PATH = [jarsIn(toolchain.robolectricJars), jarsIn(toolchain.testJars)];
export const LIBRARY_CLASS_PATH = [jarsIn(toolchain.libraryJars), toolchain.libraryRClasses];

function jarsIn(folder: string): string {
  return path.join(folder, '*');
}

export function classPathOption(...entries: string[]): string[] {
  return ['-cp', entries.join(path.delimiter)];
}

/** For `aapt2 link`. */
export function libraryResourceOptions(): string[] {
  return filesUnder(toolchain.libraryResources).flatMap((file) => ['-R', file]);
}

/** Does the work unless the stamp shows that it has been done for the same inputs. */
export function whenChanged(stamp: string, inputs: readonly string[], work: () => void): void {
  const contents = inputs.map((file) => fs.readFileSync(file, 'utf8'));
  const digest = createHash('sha1').update(contents.join()).digest('hex');
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === digest) return;
  console.error(`Preparing the ${path.parse(stamp).name}…`);
  work();
  writeFile(stamp, digest);
}
