import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { filesUnder } from '../recorder/files';
import { toolchain } from '../recorder/toolchain';

/** The parts of the JDK that Android has too. */
const JDK_MODULES = ['base', 'logging', 'prefs', 'sql', 'xml'];

/** The JDK, the libraries and Android, in that order. */
export function realClassPath(): string[] {
  const modulesFolder = path.join(javaHome(), 'jmods');
  const modules = JDK_MODULES.map((name) => path.join(modulesFolder, `java.${name}.jmod`));
  return [...modules, ...filesUnder(toolchain.libraryJars), toolchain.libraryRClasses, toolchain.androidJar];
}

function javaHome(): string {
  const { stderr } = spawnSync('java', ['-XshowSettings:properties', '-version'], { encoding: 'utf8' });
  const home = /java\.home = (.+)/.exec(stderr)?.[1];
  if (!home) throw new Error('This tool needs JDK 17 on the PATH.');
  return home;
}
