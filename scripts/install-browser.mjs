// Makes sure that the browser tests have a Chromium, and a Firefox where one can be had.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import { findChromium, findFirefox, HEADLESS_SHELL } from './find-browser.mjs';

const run = (command) => execSync(command, { stdio: 'inherit' });
const installWithApt = (name) =>
  run(`apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${name}`);
const canUseApt = process.getuid?.() === 0 && fs.existsSync('/etc/debian_version');

/** For what the tests can do without. */
function tryApt(name) {
  console.log(`Installing ${name}…`);
  try {
    installWithApt(name);
  } catch {
    console.log(`${name} could not be installed.`);
  }
}

if (canUseApt && !findChromium([HEADLESS_SHELL])) tryApt(HEADLESS_SHELL);
if (canUseApt && !findFirefox()) tryApt('firefox-esr');

if (!findChromium()) {
  console.log('Installing Chromium…');
  if (canUseApt) installWithApt('chromium');
  else run('playwright install chromium');
}

if (!findFirefox())
  console.log('The Firefox test will be skipped. To run it, put Firefox on PATH or name it in FIREFOX.');
