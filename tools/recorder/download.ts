// Fetches the toolchain with Maven, and prepares the libraries so that no recording has to.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { filesUnder, writeFile } from './files';
import { API_LEVEL, CACHE, inCache, libraryResourceOptions, toolchain, whenChanged } from './toolchain';

const LISTS = 'tools/recorder/downloads';
/** In the order in which a list's line gives them. */
const COORDINATES = ['groupId', 'artifactId', 'version', 'type', 'classifier'];
const EXECUTABLE = 0o755;

/** The package in whose name the libraries' ids are written down. */
export const STAND_IN_PACKAGE = 'com.example';

export function ensureDownloaded(): void {
  const lists = ['pom.xml', 'tools.txt', 'libraries.txt'].map((name) => path.join(LISTS, name));
  whenChanged(inCache('downloads.stamp'), lists, () => {
    downloadTools();
    downloadLibraries();
  });
}

function run(command: string, ...options: string[]): void {
  execFileSync(command, options, { cwd: CACHE, encoding: 'utf8', stdio: 'pipe' });
}

function downloadTools(): void {
  writeFile(inCache('pom.xml'), fs.readFileSync(path.join(LISTS, 'pom.xml')));
  run('mvn', '-q', '-B', 'dependency:copy-dependencies', `-DoutputDirectory=${toolchain.robolectricJars}`);
  for (const archive of fetchArtifacts('tools')) {
    if (archive.endsWith('.aar')) unpackLibrary(archive, toolchain.testJars);
    if (archive.endsWith('-linux.jar')) run('unzip', '-qo', archive, '-d', path.dirname(toolchain.aapt2));
  }
  fs.chmodSync(toolchain.aapt2, EXECUTABLE);
}

function downloadLibraries(): void {
  const folders: string[] = [];
  for (const archive of fetchArtifacts('libraries')) {
    if (archive.endsWith('.aar')) folders.push(unpackLibrary(archive, toolchain.libraryJars));
    else fs.cpSync(archive, path.join(toolchain.libraryJars, path.basename(archive)));
  }
  folders.forEach(compileLibraryResources);
  linkLibraries(folders.map(packageOfLibrary));
}

/** Fetches exactly what a list names, without dependencies. */
function fetchArtifacts(list: 'tools' | 'libraries'): string[] {
  const lines = fs.readFileSync(path.join(LISTS, `${list}.txt`), 'utf8').split('\n');
  const items = lines.filter((line) => line && !line.startsWith('#')).map(artifactItem);
  const project = `<project>
    <modelVersion>4.0.0</modelVersion>
    <groupId>listlab</groupId><artifactId>${list}</artifactId><version>1</version>
    <build><plugins><plugin>
      <artifactId>maven-dependency-plugin</artifactId>
      <configuration><artifactItems>${items.join('')}</artifactItems></configuration>
    </plugin></plugins></build>
  </project>`;
  writeFile(inCache(`${list}.xml`), project);
  run('mvn', '-q', '-B', '-f', `${list}.xml`, 'dependency:copy', `-DoutputDirectory=${list}`);
  return filesUnder(inCache(list));
}

function artifactItem(line: string): string {
  const elements = line.split(':').map((value, index) => `<${COORDINATES[index]}>${value}</${COORDINATES[index]}>`);
  return `<artifactItem>${elements.join('')}</artifactItem>`;
}

/** Puts an Android archive's classes among `jars`, and gives the folder that holds the rest of it. */
function unpackLibrary(archive: string, jars: string): string {
  const { name } = path.parse(archive);
  const folder = inCache('unpacked', name);
  fs.mkdirSync(folder, { recursive: true });
  run('unzip', '-qo', archive, '-d', folder);
  fs.cpSync(path.join(folder, 'classes.jar'), path.join(jars, `${name}.jar`));
  return folder;
}

function compileLibraryResources(folder: string): void {
  const resources = path.join(folder, 'res');
  if (!fs.existsSync(resources)) return;
  fs.mkdirSync(toolchain.libraryResources, { recursive: true });
  const output = path.join(toolchain.libraryResources, `${path.basename(folder)}.zip`);
  run(toolchain.aapt2, 'compile', '--legacy', '--dir', resources, '-o', output);
}

function packageOfLibrary(folder: string): string {
  const manifest = fs.readFileSync(path.join(folder, 'AndroidManifest.xml'), 'utf8');
  return /package="(.+?)"/.exec(manifest)![1];
}

/** Fixes the libraries' resource ids, so that their R classes are compiled once and serve every app. */
function linkLibraries(packageNames: readonly string[]): void {
  const sources = inCache('library-java');
  writeFile(inCache('AndroidManifest.xml'), `<manifest package="${STAND_IN_PACKAGE}"/>`);
  run(
    toolchain.aapt2,
    ...['link', '-I', toolchain.androidJar, '--manifest', 'AndroidManifest.xml', '--min-sdk-version', `${API_LEVEL}`],
    ...['--auto-add-overlay', ...libraryResourceOptions(), '--emit-ids', toolchain.libraryIds],
    ...['--extra-packages', packageNames.join(':'), '--java', sources, '-o', toolchain.librariesApk],
  );
  fs.rmSync(path.join(sources, ...STAND_IN_PACKAGE.split('.')), { recursive: true });
  run('javac', '-nowarn', '-d', toolchain.libraryRClasses, ...filesUnder(sources));
}
