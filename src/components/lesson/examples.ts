// Reads src/content/examples at build time. A lesson's author is told how to mend whatever is missing.
import { baseName } from '../../lib/diagnostics/source-file';
import type { Example } from '../../lib/project/example';
import type { Texts } from '../../lib/project/saved-edits';

const ROOT = '/src/content/examples/';
const VARIANTS = 'variants/';

const allTexts = import.meta.glob<string>('/src/content/examples/**/*.{java,xml}', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const allPictures = import.meta.glob<string>('/src/content/examples/**/*.{png,jpg,webp}', {
  query: '?inline',
  import: 'default',
  eager: true,
});

export const exampleNames = firstFolders(under(allTexts, ROOT));

export function loadExample(name: string): Example {
  if (!exampleNames.includes(name)) {
    throw new Error(
      `There is no example "${name}". Add the folder ${ROOT}${name}, or use: ${exampleNames.join(', ')}.`,
    );
  }
  const ownTexts = Object.entries(under(allTexts, `${ROOT}${name}/`)).filter(([path]) => !path.startsWith(VARIANTS));
  return { name, texts: Object.fromEntries(ownTexts), pictures: under(allPictures, `${ROOT}${name}/`) };
}

/** `first-list` gives "First list". */
export function exampleTitle(name: string): string {
  return name[0].toUpperCase() + name.slice(1).replaceAll('-', ' ');
}

export function variantNames(example: string): string[] {
  return firstFolders(under(allTexts, `${ROOT}${example}/${VARIANTS}`));
}

/** The files that a variant changes or adds. */
export function loadVariant(example: string, variant: string): Texts {
  const folder = `${ROOT}${example}/${VARIANTS}${variant}/`;
  if (!variantNames(example).includes(variant)) {
    throw new Error(`The example "${example}" has no variant "${variant}". Put the files that differ in ${folder}.`);
  }
  return under(allTexts, folder);
}

/** Finds a file by its name or its path. */
export function findFile({ name, texts }: Example, file: string): string {
  const paths = Object.keys(texts);
  const matches = paths.filter((path) => path === file || baseName(path) === file);
  if (matches.length === 1) return matches[0];
  const problem = matches.length === 0 ? 'has no file' : 'has several files called';
  throw new Error(`The example "${name}" ${problem} "${file}". Use one of: ${paths.join(', ')}.`);
}

function under(files: Texts, folder: string): Texts {
  const inside = Object.entries(files).filter(([path]) => path.startsWith(folder));
  return Object.fromEntries(inside.map(([path, content]) => [path.slice(folder.length), withPlainLineEnds(content)]));
}

/** A checkout on Windows may have CRLF, and the editor counts a line end as one character. */
function withPlainLineEnds(text: string): string {
  return text.replaceAll('\r\n', '\n');
}

function firstFolders(files: Texts): string[] {
  return [...new Set(Object.keys(files).map((path) => path.split('/')[0]))];
}
