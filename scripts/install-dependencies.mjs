// Installs the locked dependencies when any is missing or outdated, so that each npm script works on a fresh clone.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);
const readJson = (path) => JSON.parse(fs.readFileSync(new URL(path, root), 'utf8'));

function isInstalled(name, lockedPackages) {
  const folder = `node_modules/${name}`;
  if (!fs.existsSync(new URL(`${folder}/package.json`, root))) return false;
  return readJson(`${folder}/package.json`).version === lockedPackages[folder].version;
}

const { dependencies, devDependencies } = readJson('package.json');
const { packages } = readJson('package-lock.json');
const names = Object.keys({ ...dependencies, ...devDependencies });

if (!names.every((name) => isInstalled(name, packages))) {
  console.error('Installing dependencies…');
  // Its warnings are hidden: they ask for a newer Node, which is among the packages that it installs.
  // npm's output goes to stderr, because stdout may be a transcript that another program reads.
  const { status } = spawnSync('npm ci --include=dev --loglevel=error', {
    cwd: fileURLToPath(root),
    stdio: ['ignore', 2, 2],
    shell: true,
  });
  process.exitCode = status ?? 1;
}
