// Writes the course into a folder that may hold other things, such as a `.git` or a `CNAME`, and harms none of them.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { hashOf, writeSite, type Site } from '../../hosting/site';
import { readReceipt, writeReceipt, type Receipt } from './build-receipt';
import { EXIT, InputError, type ExitCode } from './exit';
import { BASE_OPTION, checkedBase, INSTALLATION, packagedSite } from './packaged-site';

const MOST_LISTED = 5;

export async function build(args: string[]): Promise<ExitCode> {
  const { values: flags, positionals } = parseArgs({ args, options: BASE_OPTION, allowPositionals: true });
  const [folder] = positionals;
  if (positionals.length !== 1 || !folder) throw new InputError('Name one folder: listlab build DIR [--base PATH]');
  const base = checkedBase(flags.base);
  checkFolder(folder);

  const site = packagedSite(base);
  const earlier = readReceipt(folder);
  checkNothingInTheWay(folder, site, earlier);
  for (const [file, hash] of earlier) {
    if (!site.has(file) && !obstacleTo(folder, file, [hash])) remove(folder, file);
  }
  writeSite(site, folder);
  writeReceipt(folder, site);
  console.log(`Wrote ${site.size} files to ${folder}, to be hosted at ${base}`);
  return EXIT.ok;
}

function checkFolder(folder: string): void {
  let existing = path.resolve(folder);
  while (!fs.existsSync(existing)) existing = path.dirname(existing);
  if (!fs.statSync(existing).isDirectory()) throw new InputError(`${existing} is a file, not a folder.`);
  if ((fs.realpathSync(existing) + path.sep).startsWith(INSTALLATION)) {
    throw new InputError(`${folder} is inside ListLab's own installation. Choose another folder.`);
  }
}

function checkNothingInTheWay(folder: string, site: Site, earlier: Receipt): void {
  const found = [...site].map(([file, content]) => obstacleTo(folder, file, [earlier.get(file), hashOf(content)]));
  const obstacles = [...new Set(found)].filter((obstacle) => obstacle !== undefined);
  if (obstacles.length === 0) return;
  const listed = obstacles.slice(0, MOST_LISTED).map((obstacle) => `  ${obstacle}`);
  if (obstacles.length > MOST_LISTED) listed.push(`  and ${obstacles.length - MOST_LISTED} more`);
  const problem = 'These are in the way, and ListLab did not write them as they now are:';
  throw new InputError([problem, ...listed, 'Nothing was changed. Move them, or choose another folder.'].join('\n'));
}

/** What would be harmed by writing the file: other content in its place, or a link or a file on the way to it. */
function obstacleTo(folder: string, file: string, ownHashes: readonly (string | undefined)[]): string | undefined {
  const target = path.join(folder, file);
  let reached = folder;
  for (const name of file.split('/')) {
    reached = path.join(reached, name);
    const stats = fs.lstatSync(reached, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (reached === target ? !stats.isFile() : !stats.isDirectory()) return reached;
  }
  return ownHashes.includes(hashOf(fs.readFileSync(target))) ? undefined : target;
}

/** Takes along the folders that this leaves empty. */
function remove(folder: string, file: string): void {
  if (!fs.existsSync(path.join(folder, file))) return;
  fs.rmSync(path.join(folder, file));
  for (let parent = path.dirname(file); parent !== '.'; parent = path.dirname(parent)) {
    if (fs.readdirSync(path.join(folder, parent)).length > 0) return;
    fs.rmdirSync(path.join(folder, parent));
  }
}
