// Which names a project's files may have. Each check throws a `Refusal` in a learner's words.
import type { ProjectFiles } from '../../device/files';
import { checkCount, isSafePath, LIMITS } from '../limits';
import { Refusal } from '../refusal';

const CLASS_NAME = /^[\p{L}_$][\p{L}\d_$]*$/u;
const RESOURCE_NAME = /^[a-z][a-z\d_]*$/;
const KEYWORDS = `_ abstract assert boolean break byte case catch char class const continue default do double else enum
  extends false final finally float for goto if implements import instanceof int interface long native new null package
  private protected public return short static strictfp super switch synchronized this throw throws transient true try
  void volatile while`.split(/\s+/);

export interface ResourceFile {
  /** Such as `layout`, without qualifiers. */
  readonly type: string;
  readonly name: string;
}

export function resourceAt(path: string): ResourceFile | undefined {
  const [, type, name] = /^res\/([a-z]+)[^/]*\/([^/.]+)[^/]*$/.exec(path) ?? [];
  return name === undefined ? undefined : { type, name };
}

export function hasResource(files: ProjectFiles, { type, name }: ResourceFile): boolean {
  return Object.keys(files)
    .map(resourceAt)
    .some((other) => other?.type === type && other.name === name);
}

export function badName(message: string): Refusal {
  return new Refusal('bad-name', message);
}

export function checkClassName(name: string): void {
  if (!CLASS_NAME.test(name)) throw badName('A class’s name begins with a letter, and has no spaces or punctuation.');
  if (name === 'R') throw badName('R is the class that the build writes.');
  checkNotKeyword(name);
}

export function checkResourceName(name: string): void {
  if (!RESOURCE_NAME.test(name)) {
    throw badName('A resource’s name begins with a letter, and has only a to z, 0 to 9 and _.');
  }
  checkNotKeyword(name);
}

/** The nearest name that a resource may have: "My Photo.PNG" gives `my_photo`. */
export function resourceNameFor(fileName: string): string {
  const plain = fileName
    .replace(/\.[^.]*$/, '')
    .normalize('NFD')
    .replace(/\p{M}/gu, '');
  const name = (plain.toLowerCase().match(/[a-z\d]+/g) ?? []).join('_').slice(0, 100);
  return RESOURCE_NAME.test(name) && !KEYWORDS.includes(name) ? name : `picture${name && '_'}${name}`;
}

/** Names that differ only in case count as one, since Windows and macOS could not unpack both. */
export function checkNewPath(path: string, others: readonly string[]): void {
  if (!isSafePath(path)) throw badName('A file cannot have that name.');
  const wanted = `${path.toLowerCase()}/`;
  const clash = others.find((other) => {
    const taken = `${other.toLowerCase()}/`;
    return taken.startsWith(wanted) || wanted.startsWith(taken);
  });
  if (clash !== undefined) throw badName(`There is already ${clash}.`);
  checkCount(others.length + 1, LIMITS.projectFiles);
}

function checkNotKeyword(name: string): void {
  if (KEYWORDS.includes(name)) throw badName(`“${name}” is one of Java’s own words.`);
}
