// What an edit did to a project, in a form that can be applied to a project that has moved on since.
import type { ProjectFiles } from '../../device/files';
import type { Project } from '../project';
import { commonLines, mergeText } from './merge-text';

export type Content = string | Uint8Array;

/** `before` is absent for a new file, and `after` for a deleted one. */
export interface FileChange {
  readonly path: string;
  readonly before?: Content;
  readonly after?: Content;
}

export interface Change {
  readonly id: string;
  readonly project: string;
  /** In milliseconds since 1970. A tab's changes to a project have rising times. */
  readonly time: number;
  /** It holds the whole project, which was not stored before. */
  readonly isWhole: boolean;
  /** Present if the name changed. */
  readonly name?: string;
  readonly files: readonly FileChange[];
}

export const NO_PROJECT: Project = { name: '', files: {} };

/** `crypto.randomUUID` is absent on a site that is served without TLS, as in many classrooms. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36).padStart(7, '0')).join('');
}

export function fileChanges(before: ProjectFiles, after: ProjectFiles): FileChange[] {
  const paths = new Set([...Object.keys(before), ...Object.keys(after)]);
  return [...paths]
    .map((path) => ({ path, before: contentAt(before, path), after: contentAt(after, path) }))
    .filter((change) => !isSame(change.before, change.after));
}

/** What a file that now holds `found` becomes. If it was edited meanwhile, that edit stays too. */
export function changedContent({ before, after }: FileChange, found: Content | undefined): Content | undefined {
  if (isSame(found, before) || isSame(found, after)) return after;
  if (typeof found !== 'string' || typeof after !== 'string') return after ?? found;
  return mergeText(typeof before === 'string' ? before : commonLines(found, after), found, after);
}

export function withFileChanges(files: ProjectFiles, changes: readonly FileChange[]): ProjectFiles {
  const changed = new Map(Object.entries(files));
  for (const change of changes) {
    const content = changedContent(change, changed.get(change.path));
    if (content === undefined) changed.delete(change.path);
    else changed.set(change.path, content);
  }
  return Object.fromEntries(changed);
}

export function withChange({ name, files }: Project, change: Change): Project {
  return { name: change.name ?? name, files: withFileChanges(files, change.files) };
}

/** One change that does what several did in turn. */
export function combined(changes: readonly Change[]): Change {
  const files = new Map<string, FileChange>();
  for (const change of changes.flatMap((each) => each.files)) {
    files.set(change.path, { ...(files.get(change.path) ?? change), after: change.after });
  }
  const name = changes.findLast((change) => change.name !== undefined)?.name;
  const isWhole = changes.some((change) => change.isWhole);
  return { ...changes[changes.length - 1], id: newId(), isWhole, name, files: [...files.values()] };
}

function contentAt(files: ProjectFiles, path: string): Content | undefined {
  return Object.hasOwn(files, path) ? files[path] : undefined;
}

function isSame(left: Content | undefined, right: Content | undefined): boolean {
  if (left === right) return true;
  if (typeof left !== 'object' || typeof right !== 'object') return false;
  return left.length === right.length && left.every((byte, index) => byte === right[index]);
}
