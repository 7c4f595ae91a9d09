// Usage: node scripts/run-typescript.mjs ENTRY [ARGUMENT...]
// Node cannot run decorators, so the entry is bundled first. That also starts faster than loading module by module.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const [entry] = process.argv.splice(2, 1);
const cache = fileURLToPath(new URL('../.cache', import.meta.url));
const outfile = path.join(cache, `${path.parse(entry).name}-${process.pid}.mjs`);

await build({
  entryPoints: [entry],
  outfile,
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  logLevel: 'error',
});
process.on('exit', () => fs.rmSync(outfile, { force: true }));
await import(pathToFileURL(outfile).href);
