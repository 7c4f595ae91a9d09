import fs from 'node:fs';
import path from 'node:path';

const NAMES = ['firefox-esr', 'firefox'];

/** The browser that FIREFOX names, or one on PATH. */
export function findFirefox() {
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => NAMES.map((name) => path.join(folder, name)));
  return process.env.FIREFOX ?? onPath.find((file) => fs.existsSync(file));
}
