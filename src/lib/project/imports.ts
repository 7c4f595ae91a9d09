// Reads and extends the imports at the top of a Java file, as text, so that it works while the file is broken.
import type { Span } from '../diagnostics/source-file';

const IMPORT = /^import[ \t]+(?!static\b)([\w$.*]+)[ \t]*;.*$/gm;
const IMPORT_BLOCK = /^import\b.*;[ \t]*$(?:\s*^import\b.*;[ \t]*$)+/m;
const PACKAGE = /^package\b.*;.*$/m;

export interface Insertion {
  readonly at: number;
  readonly text: string;
}

/** The first run of two or more imports. */
export function importBlock(source: string): Span | undefined {
  const block = IMPORT_BLOCK.exec(source);
  return block ? { start: block.index, end: block.index + block[0].length } : undefined;
}

/** Where and how to import a class, keeping the imports sorted. Nothing if it is imported already. */
export function importInsertion(source: string, className: string): Insertion | undefined {
  const line = `import ${className};`;
  const imports = [...source.matchAll(IMPORT)];
  const wildcard = className.replace(/[^.]+$/, '*');
  if (imports.some(([, name]) => name === className || name === wildcard)) return undefined;

  const previous = imports.findLast(([, name]) => name < className);
  if (previous) return { at: previous.index + previous[0].length, text: `\n${line}` };
  if (imports.length > 0) return { at: imports[0].index, text: `${line}\n` };
  const packageLine = PACKAGE.exec(source);
  if (packageLine) return { at: packageLine.index + packageLine[0].length, text: `\n\n${line}` };
  return { at: 0, text: `${line}\n\n` };
}

export function withImport(source: string, className: string): string {
  const insertion = importInsertion(source, className);
  return insertion ? source.slice(0, insertion.at) + insertion.text + source.slice(insertion.at) : source;
}
