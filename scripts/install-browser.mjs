// Makes sure that the browser tests have a Chromium: one that is already here, or else a new one.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import { findChromium } from './find-chromium.mjs';

const run = (command) => execSync(command, { stdio: 'inherit' });

if (!findChromium()) {
  console.log('Installing Chromium…');
  const canUseApt = process.getuid?.() === 0 && fs.existsSync('/etc/debian_version');
  if (canUseApt) run('apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium');
  else run('playwright install chromium');
}
