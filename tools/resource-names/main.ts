// Lists the names of Android's and the libraries' resources, their plain values, and the formats of their attributes.
// Usage: node scripts/run-typescript.mjs tools/resource-names/main.ts
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import type { PlatformNames } from '../../src/lib/resources/platform';
import { ensureDownloaded } from '../recorder/download';
import { toolchain } from '../recorder/toolchain';

const OUTPUT = 'src/lib/resources/platform/names.generated.ts';
const RESOURCE = /^ {4}resource 0x\w+ ([a-z]+)\/(\S+)( PUBLIC)?.*\n((?: {6}.*\n)*)/gm;
const SYMBOL = /^ {8}(\w+)\(0x\w+\)=(0x\w+)/gm;
/** The private resources that are most often taken for public ones. */
const TEMPTING = /^(color\/[a-z]+$|drawable\/ic_menu_|layout\/simple_)/;
const DEFAULT_VALUE = /^ {6}\(\) (#[\da-f]{8}|-?[\d.]+(?:dp|sp|px)?|true|false|@[a-z]+\/\w+)$/m;
const LARGEST_DUMP = 1 << 28;

const { aapt2, androidJar, librariesApk } = toolchain;
const names = { resources: {}, privateResources: {}, attributes: {} } satisfies PlatformNames;

function add(lists: Record<string, string>, key: string, name: string): void {
  lists[key] = key in lists ? `${lists[key]} ${name}` : name;
}

function formatIn(details: string): string {
  const symbols = [...details.matchAll(SYMBOL)].map(([, word, value]) => `${word}=${Number(value) | 0}`);
  return [/type=(\S+)/.exec(details)![1], ...symbols].join(' ');
}

/** Follows references. `details` holds each resource's part of the dump. */
function plainValueOf(name: string, details: ReadonlyMap<string, string>): string | undefined {
  const text = DEFAULT_VALUE.exec(details.get(name) ?? '')?.[1];
  return text?.startsWith('@')
    ? plainValueOf(text.slice(1), details)
    : text?.replace(/\.?0+(?=[dsp][px]$|$)(?<=\.\d+)/, '');
}

function read(archive: string, prefix: 'android:' | ''): void {
  const dump = execFileSync(aapt2, ['dump', 'resources', archive], { encoding: 'utf8', maxBuffer: LARGEST_DUMP });
  const resources = [...dump.matchAll(RESOURCE)];
  const detailsByName = new Map(resources.map(([, type, entry, , details]) => [`${type}/${entry}`, details]));
  for (const [, type, entry, publicMark, details] of resources) {
    if (prefix && !publicMark) {
      if (TEMPTING.test(`${type}/${entry}`)) add(names.privateResources, prefix + type, entry);
    } else if (type === 'attr') {
      if (details) add(names.attributes, formatIn(details), prefix + entry);
    } else if (!entry.startsWith('$')) {
      const value = plainValueOf(`${type}/${entry}`, detailsByName);
      add(names.resources, prefix + type, value === undefined ? entry : `${entry}=${value}`);
    }
  }
}

ensureDownloaded();
read(androidJar, 'android:');
read(librariesApk, '');
fs.writeFileSync(
  OUTPUT,
  `// Written by tools/resource-names.\nimport type { PlatformNames } from './index';\n\n` +
    `export const names: PlatformNames = ${JSON.stringify(names, null, 2)};\n`,
);
