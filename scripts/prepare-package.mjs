// npm runs `prepare` before it packs ListLab or installs it from git, and that is when the package is built.
// It also runs it after installing a checkout's own dependencies, when there is nothing to do.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const { env } = process;
const root = fs.realpathSync('.');
const isGlobal = env.npm_config_global === 'true' || env.npm_config_location === 'global';

if (isPackageWanted()) {
  if (isGlobal) undoLinkToClone();
  // The user's flags are meant for the package, not for the tools that build it.
  const toolsEnv = {
    ...env,
    npm_config_global: 'false',
    npm_config_location: 'project',
    npm_config_dry_run: 'false',
    ASTRO_TELEMETRY_DISABLED: '1',
  };
  // A shell finds the newer Node that the first command installs. Only `npm pack` may write to stdout.
  for (const command of ['node scripts/install-dependencies.mjs', 'node scripts/build-package.mjs bundle']) {
    execSync(command, { env: toolsEnv, stdio: ['ignore', 2, 2] });
  }
}

function isPackageWanted() {
  const isStartedElsewhere = fs.realpathSync(env.npm_config_local_prefix ?? '.') !== root;
  // For a git address npm first runs `npm install` in a clone, with this set, and then packs the clone.
  const isSettingUpClone = '_PACOTE_NO_PREPARE_' in env;
  return isStartedElsewhere || ['pack', 'publish', 'link'].includes(env.npm_command) || (isGlobal && !isSettingUpClone);
}

/**
 * With -g, that `npm install` inherits the flag, and turns the package's global folder into a link to the clone.
 * npm would then unpack through the link and delete the clone, leaving a command that leads nowhere.
 */
function undoLinkToClone() {
  if (!path.basename(root).startsWith('git-clone')) return;
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const folder = path.join(env.npm_config_global_prefix, modules, env.npm_package_name);
  if (!fs.existsSync(folder) || fs.realpathSync(folder) !== root) return;
  fs.unlinkSync(folder);
  fs.mkdirSync(folder);
}
