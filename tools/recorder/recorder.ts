// Builds projects with aapt2 and javac, runs them on Android's framework code, and gives the transcripts.
import os from 'node:os';
import path from 'node:path';
import { masked } from '../../src/lib/device/case/compare';
import type { ProjectFiles } from '../../src/lib/device/files';
import { filesUnder } from './files';
import { HARNESS_CLASSES } from './harness';
import { javaOptions, Jvm, type Reply } from './jvm';
import { adapted, describeProject, type Project } from './project';
import { ResourceLinker } from './resource-linker';
import { toolchain } from './toolchain';
import { ToolFailure, WorkFolder } from './work-folder';

export interface RecordingOptions {
  /** What the pictures' paths begin with. Without it none are taken. */
  readonly photoPrefix?: string;
  /** Passes on the run's error stream, which has a crash's whole stack. */
  readonly isVerbose?: boolean;
}

const BUILD_ERROR = /([\w$-]+\.(?:xml|java):\d+): error: (.*)/;
/** Robolectric holds on to every app's resources. */
const MOST_RUNS_IN_A_JVM = 150;
/** A JVM keeps a second core busy with compiling and collecting. */
const CORES_FOR_A_RECORDER = 2;

/** Shares the jobs among as many recorders as the machine has room for. */
export async function withRecorders<Job>(
  jobs: readonly Job[],
  work: (job: Job, recorder: Recorder) => Promise<void>,
): Promise<void> {
  const queue = jobs.values();
  async function workThroughQueue(): Promise<void> {
    const recorder = new Recorder();
    try {
      for (const job of queue) await work(job, recorder);
    } finally {
      await recorder.close();
    }
  }
  const length = Math.ceil(os.availableParallelism() / CORES_FOR_A_RECORDER);
  await Promise.all(Array.from({ length }, workThroughQueue));
}

/** Records one project at a time. Its first run takes seconds, and later ones a fraction of that. */
export class Recorder {
  private readonly root = new WorkFolder(os.tmpdir());
  private readonly linker = new ResourceLinker(this.root);
  private jvm?: Jvm;
  private runsInJvm = 0;

  /** Builds the project once, and gives a transcript for each script of steps. */
  async record(files: ProjectFiles, scripts: readonly string[], options: RecordingOptions = {}): Promise<string[]> {
    const project = describeProject(files);
    const sources = Object.fromEntries(Object.entries(files).map(([name, content]) => [name, adapted(name, content)]));
    const folder = this.root.newFolder(sources);
    try {
      const built = await this.build(project, sources, folder).catch(buildErrorIn);
      if (typeof built === 'string') return scripts.map(() => built);
      const transcripts: string[] = [];
      for (const steps of scripts) {
        folder.write('steps', steps);
        const errorStream = await this.play(project, folder, built, options);
        if (options.isVerbose) console.error(errorStream);
        transcripts.push(masked(folder.read('transcript')));
      }
      return transcripts;
    } catch (failure) {
      await this.retireJvm();
      throw failure;
    } finally {
      folder.remove();
    }
  }

  async close(): Promise<void> {
    await this.retireJvm();
    this.root.remove();
  }

  /** Gives the folder with the resources. */
  private async build(project: Project, sources: ProjectFiles, folder: WorkFolder): Promise<WorkFolder> {
    const jvm = this.sharedJvm();
    const resources = project.kind === 'app' ? await this.linker.link(project, sources) : folder;
    const javaFiles = new Set([...folder.javaFiles(), ...resources.javaFiles()]);
    const libraries = project.usesLibraries ? [...filesUnder(toolchain.libraryJars), toolchain.libraryRClasses] : [];
    const classPath = [HARNESS_CLASSES, ...libraries, toolchain.androidJar].join(path.delimiter);
    const reply = await jvm.ask('compile', folder.path, classPath, ...javaFiles);
    if (reply !== 'done') throw new ToolFailure(folder.read('javac.txt'));
    return resources;
  }

  /** Gives the run's error stream. */
  private async play(
    project: Project,
    folder: WorkFolder,
    resources: WorkFolder,
    { photoPrefix = '' }: RecordingOptions,
  ): Promise<string> {
    const classes = path.join(folder.path, 'classes');
    if (project.kind === 'program') {
      return folder.run('java', [...javaOptions([classes]), 'recorder.Program', project.mainClass]);
    }
    const jvm = project.needsOwnJvm ? new Jvm(folder.path, [classes]) : this.sharedJvm();
    const reply = await jvm.ask('play', folder.path, resources.path, photoPrefix);
    await (jvm === this.jvm ? this.countRun(reply) : jvm.stop());
    if (reply === 'failed') throw new ToolFailure(jvm.errorStream);
    return jvm.errorStream;
  }

  private sharedJvm(): Jvm {
    return (this.jvm ??= new Jvm(this.root.path));
  }

  private async countRun(reply: Reply): Promise<void> {
    if (reply !== 'done' || ++this.runsInJvm >= MOST_RUNS_IN_A_JVM) await this.retireJvm();
  }

  private async retireJvm(): Promise<void> {
    await this.jvm?.stop();
    this.jvm = undefined;
    this.runsInJvm = 0;
  }
}

/** Gives the transcript of a project with an error in its files. Any other failure is passed on. */
function buildErrorIn(failure: unknown): string {
  const match = failure instanceof ToolFailure && BUILD_ERROR.exec(failure.message);
  if (!match) throw failure;
  const [, place, message] = match;
  return `error: ${place}: ${message}\n`;
}
