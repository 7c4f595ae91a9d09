// The Java in java/, which runs beside an app: it plays the steps and writes the transcript.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { filesUnder } from './files';
import { classPathOption, ROBOLECTRIC_CLASS_PATH, toolchain, whenChanged } from './toolchain';

const SOURCES = 'tools/recorder/java';

/** Within the checkout, since it is built from that checkout's sources. */
export const HARNESS_CLASSES = path.resolve('.cache', 'harness');

export function ensureHarnessCompiled(): void {
  const sources = filesUnder(SOURCES);
  whenChanged(path.join(HARNESS_CLASSES, 'harness.stamp'), sources, () => {
    fs.rmSync(HARNESS_CLASSES, { recursive: true, force: true });
    const classPath = classPathOption(...ROBOLECTRIC_CLASS_PATH, toolchain.androidJar);
    const options = ['-nowarn', '-proc:none', ...classPath, '-d', HARNESS_CLASSES];
    execFileSync('javac', [...options, ...sources], { encoding: 'utf8', stdio: 'pipe' });
  });
}
