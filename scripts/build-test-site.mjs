// Builds the site for the browser tests the way that an installed package does, so that they try that too.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { buildPackage } from './build-package.mjs';

const BUNDLE = '.cache/package/bundle';
const SITE = '.cache/site/listlab';

await buildPackage(BUNDLE);
fs.rmSync(SITE, { recursive: true, force: true });
execFileSync(process.execPath, [`${BUNDLE}/listlab.mjs`, 'build', SITE, '--base', '/listlab/'], { stdio: 'inherit' });
