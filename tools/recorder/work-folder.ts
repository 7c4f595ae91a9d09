// A temporary folder in which tools run.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import type { ProjectFiles } from '../../src/lib/device/files';
import { filesUnder, writeFile } from './files';

export const TIMEOUT_MILLIS = 180_000;
const LARGEST_OUTPUT = 1 << 26;

/** A tool ended badly. The message is what it printed. */
export class ToolFailure extends Error {}

export class WorkFolder {
  readonly path: string;

  constructor(parent: string) {
    this.path = fs.mkdtempSync(path.join(parent, 'listlab-'));
  }

  newFolder(files: ProjectFiles): WorkFolder {
    const folder = new WorkFolder(this.path);
    for (const [name, content] of Object.entries(files)) folder.write(name, content);
    return folder;
  }

  write(name: string, content: string | Uint8Array): void {
    const file = path.join(this.path, name);
    if (!file.startsWith(this.path + path.sep)) throw new Error(`${name} lies outside the project.`);
    writeFile(file, content);
  }

  read(name: string): string {
    return fs.readFileSync(path.join(this.path, name), 'utf8');
  }

  has(name: string): boolean {
    return fs.existsSync(path.join(this.path, name));
  }

  javaFiles(): string[] {
    return filesUnder(this.path).filter((file) => file.endsWith('.java'));
  }

  /** Gives what the tool wrote to its error stream. */
  run(command: string, options: readonly string[]): Promise<string> {
    const limits = { timeout: TIMEOUT_MILLIS, maxBuffer: LARGEST_OUTPUT };
    return new Promise((resolve, reject) => {
      execFile(command, options, { cwd: this.path, ...limits }, (error, stdout, stderr) => {
        if (error) reject(new ToolFailure(stdout + (stderr || error.message)));
        else resolve(stderr);
      });
    });
  }

  remove(): void {
    fs.rmSync(this.path, { recursive: true });
  }
}
