import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { Flag, readClassFile, type Declaration, type RealClass } from './class-file';
import { isPublishedPackage } from './packages';

/** A JDK's `.jmod` file is a zip after this many bytes, with its classes under `classes/`. */
const JMOD_HEADER_BYTES = 4;

/** The classes of some jars, jmods and folders, read as they are asked for. The first of a name wins. */
export class ClassPath {
  private readonly files = new Map<string, Uint8Array>();
  private readonly classes = new Map<string, RealClass>();

  constructor(entries: readonly string[]) {
    for (const [file, bytes] of entries.flatMap(classFilesIn)) {
      if (!this.files.has(binaryNameOf(file))) this.files.set(binaryNameOf(file), bytes);
    }
  }

  get names(): string[] {
    return [...this.files.keys()].sort();
  }

  get(binaryName: string): RealClass | undefined {
    const bytes = this.files.get(binaryName);
    if (bytes && !this.classes.has(binaryName)) this.classes.set(binaryName, readClassFile(Buffer.from(bytes)));
    return this.classes.get(binaryName);
  }

  supertypesOf(real: RealClass): RealClass[] {
    return real.supertypes.flatMap((name) => this.get(name) ?? []);
  }

  /** The class, and then all of its supertypes, nearest first. */
  lineageOf(real: RealClass): RealClass[] {
    const lineage = new Set([real]);
    for (const member of lineage) this.supertypesOf(member).forEach((supertype) => lineage.add(supertype));
    return [...lineage];
  }
}

export function hasFlag({ flags }: Declaration, flag: keyof typeof Flag): boolean {
  return (flags & Flag[flag]) !== 0;
}

/** Whether code in another package can name it. */
export function isVisible(declaration: Declaration): boolean {
  return (hasFlag(declaration, 'public') || hasFlag(declaration, 'protected')) && !hasFlag(declaration, 'synthetic');
}

export function packageOf(binaryName: string): string {
  return binaryName.slice(0, binaryName.lastIndexOf('.'));
}

export function nameInPackage(binaryName: string): string {
  return binaryName.slice(binaryName.lastIndexOf('.') + 1);
}

export function simpleNameOf(binaryName: string): string {
  return binaryName.replace(/.*[.$]/, '');
}

function binaryNameOf(file: string): string {
  return file.replace(/^classes\/|\.class$/g, '').replace(/[/\\]/g, '.');
}

function isWanted(file: string): boolean {
  const isAnonymous = /\$\d|\$\$|-/.test(file);
  return file.endsWith('.class') && !isAnonymous && isPublishedPackage(packageOf(binaryNameOf(file)));
}

function classFilesIn(entry: string): [string, Uint8Array][] {
  if (statSync(entry).isDirectory()) {
    const files = readdirSync(entry, { recursive: true, encoding: 'utf8' }).filter(isWanted);
    return files.map((file) => [file, readFileSync(path.join(entry, file))]);
  }
  const archive = readFileSync(entry).subarray(entry.endsWith('.jmod') ? JMOD_HEADER_BYTES : 0);
  return Object.entries(unzipSync(archive, { filter: ({ name }) => isWanted(name) }));
}
