// An Astro integration that seals the built site. It goes after all that write files, such as the search index.
import { fileURLToPath } from 'node:url';
import { seal } from '../src/hosting/seal.ts';
import { readSite, writeSite } from '../src/hosting/site.ts';

export function sealSite() {
  return {
    name: 'seal-site',
    hooks: {
      'astro:build:done': ({ dir }) => {
        const folder = fileURLToPath(dir);
        writeSite(seal(readSite(folder)), folder);
      },
    },
  };
}
