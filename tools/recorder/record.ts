// Builds one project with aapt2 and javac, runs it on Android's framework code, and gives the transcript.
import fs from 'node:fs';
import { masked } from '../../src/lib/device/case/compare';
import type { ProjectFiles } from '../../src/lib/device/files';
import { STAND_IN_PACKAGE } from './download';
import { HARNESS_CLASSES } from './harness';
import { adapted, describeProject, type AndroidApp, type Project } from './project';
import {
  classPathOption,
  LIBRARY_CLASS_PATH,
  libraryResourceOptions,
  ROBOLECTRIC_CLASS_PATH,
  toolchain,
} from './toolchain';
import { ToolFailure, WorkFolder } from './work-folder';

export interface RecordingOptions {
  /** What the pictures' paths begin with. Without it none are taken. */
  readonly photoPrefix?: string;
  /** Passes on the run's error stream, which has a crash's whole stack. */
  readonly isVerbose?: boolean;
}

const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];
/** Robolectric reaches into these by reflection. */
const OPENED_PACKAGES = [
  'java.lang',
  'java.util',
  'java.io',
  'java.net',
  'java.security',
  'java.text',
  'jdk.internal.access',
];
const ROBOLECTRIC_CONFIGURATION = 'classes/com/android/tools/test_config.properties';

const AAPT2_ERROR = /([\w-]+\.xml:\d+): error: (.*)/;
const JAVAC_ERROR = /([\w$]+\.java:\d+): error: (.*)/;

export async function record(files: ProjectFiles, steps: string, options: RecordingOptions): Promise<string> {
  const project = describeProject(files);
  const folder = new WorkFolder();
  try {
    for (const [name, content] of Object.entries(files)) folder.write(name, adapted(name, content));
    folder.write('steps', steps);
    const buildError = await build(project, folder);
    if (buildError) return `error: ${buildError}\n`;
    const errorStream = await folder.run('java', javaOptions(project, options));
    if (options.isVerbose) console.error(errorStream);
    return masked(folder.read('transcript'));
  } finally {
    folder.remove();
  }
}

/** Gives the first error in the project's files, if there is one. */
async function build(project: Project, folder: WorkFolder): Promise<string | undefined> {
  const resourceError = project.kind === 'app' && (await firstError(linkResources(project, folder), AAPT2_ERROR));
  return resourceError || firstError(compileJava(project, folder), JAVAC_ERROR);
}

async function firstError(work: Promise<void>, pattern: RegExp): Promise<string | undefined> {
  try {
    await work;
    return undefined;
  } catch (failure) {
    const match = failure instanceof ToolFailure && pattern.exec(failure.message);
    if (!match) throw failure;
    const [, place, message] = match;
    return `${place}: ${message}`;
  }
}

async function linkResources(app: AndroidApp, folder: WorkFolder): Promise<void> {
  folder.write('AndroidManifest.xml', app.manifest);
  folder.write(
    ROBOLECTRIC_CONFIGURATION,
    'android_merged_manifest=AndroidManifest.xml\nandroid_resource_apk=app.apk\n',
  );
  const resources: string[] = [];
  if (app.usesLibraries) {
    const ids = fs.readFileSync(toolchain.libraryIds, 'utf8');
    folder.write('ids.txt', ids.replaceAll(`${STAND_IN_PACKAGE}:`, `${app.packageName}:`));
    resources.push('--stable-ids', 'ids.txt', ...libraryResourceOptions());
  }
  if (folder.has('res')) {
    await folder.run(toolchain.aapt2, ['compile', '--legacy', '--no-crunch', '--dir', 'res', '-o', 'res.zip']);
    resources.push('-R', 'res.zip');
  }
  await folder.run(toolchain.aapt2, [
    ...['link', '-I', toolchain.androidJar, '--manifest', 'AndroidManifest.xml', '--auto-add-overlay', ...resources],
    ...['--java', 'generated', '-o', 'app.apk'],
  ]);
}

async function compileJava(project: Project, folder: WorkFolder): Promise<void> {
  await folder.run('javac', [
    ...QUICK_START.map((option) => `-J${option}`),
    ...['-encoding', 'UTF-8', '-nowarn', '-proc:none', '-g', '-d', 'classes'],
    ...classPathOption(...classPathOf(project), toolchain.androidJar),
    ...folder.javaFiles(),
  ]);
}

function javaOptions(project: Project, { photoPrefix = '' }: RecordingOptions): string[] {
  const properties = {
    'file.encoding': 'UTF-8',
    'user.timezone': 'UTC',
    'robolectric.offline': true,
    'robolectric.dependency.dir': toolchain.sdkFolder,
    photos: photoPrefix,
  };
  return [
    ...QUICK_START,
    '-XX:-ShowCodeDetailsInExceptionMessages',
    ...Object.entries(properties).map(([name, value]) => `-D${name}=${value}`),
    ...OPENED_PACKAGES.map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
    ...classPathOption(...classPathOf(project), ...ROBOLECTRIC_CLASS_PATH, toolchain.androidJar),
    ...(project.kind === 'app'
      ? ['org.junit.runner.JUnitCore', 'recorder.App']
      : ['recorder.Program', project.mainClass]),
  ];
}

function classPathOf({ usesLibraries }: Project): string[] {
  return ['classes', HARNESS_CLASSES, ...(usesLibraries ? LIBRARY_CLASS_PATH : [])];
}
