// The temporary folder in which one app is built and run.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { filesUnder, writeFile } from './files';

const TIMEOUT_MILLIS = 180_000;
const LARGEST_OUTPUT = 1 << 26;

/** A tool ended badly. The message is what it printed. */
export class ToolFailure extends Error {}

export class WorkFolder {
  private readonly root = fs.mkdtempSync(path.join(os.tmpdir(), 'listlab-'));

  write(name: string, content: string | Uint8Array): void {
    const file = path.join(this.root, name);
    if (!file.startsWith(this.root + path.sep)) throw new Error(`${name} lies outside the project.`);
    writeFile(file, content);
  }

  read(name: string): string {
    return fs.readFileSync(path.join(this.root, name), 'utf8');
  }

  has(name: string): boolean {
    return fs.existsSync(path.join(this.root, name));
  }

  javaFiles(): string[] {
    return filesUnder(this.root).filter((file) => file.endsWith('.java'));
  }

  /** Gives what the tool wrote to its error stream. */
  run(command: string, options: readonly string[]): Promise<string> {
    const limits = { timeout: TIMEOUT_MILLIS, maxBuffer: LARGEST_OUTPUT };
    return new Promise((resolve, reject) => {
      execFile(command, options, { cwd: this.root, ...limits }, (error, stdout, stderr) => {
        if (error) reject(new ToolFailure(stdout + (stderr || error.message)));
        else resolve(stderr);
      });
    });
  }

  remove(): void {
    fs.rmSync(this.root, { recursive: true });
  }
}
