// A JVM that compiles and plays one app after another. java/Server.java is the other end.
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import readline from 'node:readline';
import { HARNESS_CLASSES } from './harness';
import { classPathOption, LIBRARY_CLASS_PATH, ROBOLECTRIC_CLASS_PATH, toolchain } from './toolchain';
import { TIMEOUT_MILLIS, ToolFailure } from './work-folder';

/** `unfit` means that the run was recorded, but has left something behind that could disturb another. */
export type Reply = 'done' | 'failed' | 'unfit';

const REPLY = /^reply\t(\w+)$/;
const LONGEST_ERROR_STREAM = 100_000;

/** Robolectric reaches into these by reflection. */
const OPENED_PACKAGES = [
  'java.lang',
  'java.util',
  'java.util.concurrent',
  'java.io',
  'java.net',
  'java.security',
  'java.text',
  'jdk.internal.access',
];
const PROPERTIES = {
  'file.encoding': 'UTF-8',
  'user.timezone': 'UTC',
  'robolectric.offline': true,
  'robolectric.dependency.dir': toolchain.sdkFolder,
};

export function javaOptions(appClassPath: readonly string[]): string[] {
  const classPath = [HARNESS_CLASSES, ...LIBRARY_CLASS_PATH, ...ROBOLECTRIC_CLASS_PATH, toolchain.androidJar];
  return [
    ...['-XX:TieredStopAtLevel=1', '-XX:ReservedCodeCacheSize=256m', '-XX:+UseSerialGC', '-Xms512m'],
    '-XX:-ShowCodeDetailsInExceptionMessages',
    ...Object.entries(PROPERTIES).map(([name, value]) => `-D${name}=${value}`),
    ...OPENED_PACKAGES.map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
    ...classPathOption(...appClassPath, ...classPath),
  ];
}

export class Jvm {
  /** What it has written to its error stream since the last request began. */
  errorStream = '';
  private readonly process: ChildProcessWithoutNullStreams;
  private readonly lines: AsyncIterator<string>;
  private readonly ended: Promise<unknown>;

  constructor(folder: string, appClassPath: readonly string[] = []) {
    const options = [`-Djava.io.tmpdir=${folder}`, ...javaOptions(appClassPath), 'recorder.Server'];
    this.process = spawn('java', options, { cwd: folder });
    this.lines = readline.createInterface(this.process.stdout)[Symbol.asyncIterator]();
    this.ended = new Promise((resolve) => this.process.on('close', resolve));
    this.process.stderr.on('data', (text) => this.note(text));
    this.process.on('error', (error) => this.note(error));
    this.process.stdin.on('error', (error) => this.note(error));
  }

  async ask(...words: string[]): Promise<Reply> {
    this.errorStream = '';
    const timer = setTimeout(() => this.giveUp(), TIMEOUT_MILLIS);
    try {
      this.process.stdin.write(`${words.join('\t')}\n`);
      return await this.nextReply();
    } finally {
      clearTimeout(timer);
    }
  }

  async stop(): Promise<void> {
    this.process.kill('SIGKILL');
    await this.ended;
  }

  private async nextReply(): Promise<Reply> {
    for (let line = await this.lines.next(); !line.done; line = await this.lines.next()) {
      const reply = REPLY.exec(line.value);
      if (reply) return reply[1] as Reply;
    }
    // An app may end its own process, with System.exit.
    if ((await this.ended) === 0) return 'unfit';
    throw new ToolFailure(this.errorStream);
  }

  private giveUp(): void {
    this.errorStream = `The run did not end within ${TIMEOUT_MILLIS} ms.\n${this.errorStream}`;
    void this.stop();
  }

  private note(text: unknown): void {
    if (this.errorStream.length < LONGEST_ERROR_STREAM) this.errorStream += String(text);
  }
}
