// Builds what the package installs: the `listlab` command as one file, with SQLite and the built site beside it.
// It then needs no dependency, and no newer Node than the user has.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { STAND_IN_BASE } from '../src/hosting/rebase.ts';

/** sql.js is CommonJS, and looks for its WebAssembly in `__dirname`. */
const BANNER = `#!/usr/bin/env node
const require = (await import('node:module')).createRequire(import.meta.url);
const __filename = require('node:url').fileURLToPath(import.meta.url);
const __dirname = require('node:path').dirname(__filename);`;

export async function bundleCommand(folder) {
  await build({
    entryPoints: ['src/cli/listlab/main.ts'],
    outfile: path.join(folder, 'listlab.mjs'),
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'esm',
    banner: { js: BANNER },
    logLevel: 'error',
  });
  const sqlite = fileURLToPath(import.meta.resolve('sql.js/dist/sql-wasm.wasm'));
  fs.copyFileSync(sqlite, path.join(folder, path.basename(sqlite)));
}

export async function buildPackage(folder) {
  const astro = await import('astro');
  fs.rmSync(folder, { recursive: true, force: true });
  await astro.build({ base: STAND_IN_BASE, outDir: path.join(folder, 'site'), logLevel: 'error' });
  await bundleCommand(folder);
}

if (import.meta.main) await buildPackage(process.argv[2]);
