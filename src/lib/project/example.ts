import type { ProjectFiles } from '../device/files';
import type { Texts } from './saved-edits';

/** A project as a page carries it. */
export interface Example {
  readonly name: string;
  readonly texts: Texts;
  /** Base64 data addresses, by path. */
  readonly pictures: Readonly<Record<string, string>>;
}

export function projectFiles(texts: Texts, pictures: Example['pictures']): ProjectFiles {
  const decoded = Object.entries(pictures).map(([path, address]) => [path, bytesOf(address)]);
  return { ...texts, ...Object.fromEntries(decoded) };
}

/** `first-list` and `exercise/first-list` give "First list". */
export function exampleTitle(name: string): string {
  const words = name.slice(name.lastIndexOf('/') + 1).replaceAll('-', ' ');
  return words[0].toUpperCase() + words.slice(1);
}

/** Orders files as a learner wants them: the activity, other Java, layouts, other resources, the manifest. */
export function byImportance(left: string, right: string): number {
  const order = [/MainActivity\.java$/, /\.java$/, /^res\/layout/, /^res\//, /./];
  const rank = (path: string): number => order.findIndex((pattern) => pattern.test(path));
  return rank(left) - rank(right) || left.localeCompare(right, 'en');
}

function bytesOf(dataAddress: string): Uint8Array {
  return Uint8Array.from(atob(dataAddress.slice(dataAddress.indexOf(',') + 1)), (byte) => byte.charCodeAt(0));
}
