// The baseline for an edit: a warm javac, with the jars that the recorder has downloaded.
import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline';
import { toolchain } from '../../tools/recorder/toolchain';
import type { Texts } from './own-app';

export function whyNoJavac() {
  if (spawnSync('javac', ['-version']).status !== 0) return 'there is no JDK on the path';
  if (!fs.existsSync(toolchain.androidJar)) return 'Android’s jar is missing; `npm run record` on any case fetches it';
  return undefined;
}

export function startJavac(folder: string) {
  const libraries = fs.readdirSync(toolchain.libraryJars).map((jar) => path.join(toolchain.libraryJars, jar));
  const jvm = spawn('java', ['tests/bench/Javac.java', toolchain.androidJar, ...libraries], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const replies = readline.createInterface({ input: jvm.stdout })[Symbol.asyncIterator]();

  return {
    /** Gives the milliseconds. */
    async compile(files: Texts) {
      const sources = Object.entries({ ...files, 'R.java': rClassOf(files) }).filter(([name]) =>
        name.endsWith('.java'),
      );
      const paths = sources.map(([name]) => path.join(folder, path.basename(name)));
      fs.mkdirSync(folder, { recursive: true });
      sources.forEach(([, text], index) => fs.writeFileSync(paths[index], text));
      jvm.stdin.write(`${paths.join('\t')}\n`);
      const { value, done } = await replies.next();
      if (done) throw new Error('javac refused the sources.');
      return Number(value);
    },
    stop: () => jvm.kill(),
  };
}

/** Only the fields that the sources use, so javac is not charged for aapt2's work. */
function rClassOf(files: Texts) {
  const text = Object.values(files).join('');
  const classes = ['id', 'layout'].map((type) => {
    const names = new Set(text.match(new RegExp(`(?<=R\\.${type}\\.)\\w+`, 'g')));
    const fields = [...names].map((name, index) => `static final int ${name} = ${index};`);
    return `static class ${type} { ${fields.join(' ')} }`;
  });
  return `package com.example; class R { ${classes.join(' ')} }`;
}
