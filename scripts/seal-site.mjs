// An Astro integration that adds the service worker and seals the site. It goes after all others that write files.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { WORKER_FILE } from '../src/hosting/offline/protocol.ts';
import { seal } from '../src/hosting/seal.ts';
import { readSite, writeSite } from '../src/hosting/site.ts';

const WORKER_SOURCE = fileURLToPath(new URL('../src/hosting/offline/service-worker.ts', import.meta.url));

export function sealSite() {
  return {
    name: 'seal-site',
    hooks: {
      'astro:build:done': async ({ dir }) => {
        const folder = fileURLToPath(dir);
        const outfile = path.join(folder, WORKER_FILE);
        await build({ entryPoints: [WORKER_SOURCE], outfile, bundle: true, minify: true, target: 'es2022' });
        writeSite(seal(readSite(folder)), folder);
      },
    },
  };
}
