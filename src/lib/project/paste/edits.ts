// A project's files while something is being put into them.
import type { ProjectFiles } from '../../device/files';
import type { Span } from '../../diagnostics/source-file';
import { textAt, textsMatching } from '../project';

export interface Placement {
  readonly path: string;
  /** Only `replaced` loses a whole file's text. `merged` may replace a method or a value of the same name. */
  readonly action: 'added' | 'replaced' | 'merged';
}

export const INDENT = '    ';

export class Edits {
  private readonly actions = new Map<string, Placement['action']>();

  constructor(public files: ProjectFiles) {}

  get placements(): Placement[] {
    return Array.from(this.actions, ([path, action]) => ({ path, action }));
  }

  text(path: string): string | undefined {
    return textAt(this.files, path);
  }

  texts(pattern: RegExp): [path: string, text: string][] {
    return textsMatching(this.files, pattern);
  }

  write(path: string, text: string, action: 'replaced' | 'merged'): void {
    if (!this.actions.has(path)) this.actions.set(path, Object.hasOwn(this.files, path) ? action : 'added');
    this.files = { ...this.files, [path]: text };
  }
}

export function replaceSpan(text: string, { start, end }: Span, replacement: string): string {
  return text.slice(0, start) + replacement + text.slice(end);
}

/** Puts a piece on lines of its own, before the closing brace or tag at that offset, and one level deeper. */
export function insertBefore(text: string, offset: number, piece: string, gap = ''): string {
  const before = text.slice(0, offset).trimEnd();
  const margin = /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1))![0];
  return `${before}\n${gap}${indented(piece, margin + INDENT)}\n${margin}${text.slice(offset)}`;
}

/** A selection often begins after its first line's indentation, so that line does not count. */
export function indented(piece: string, margin: string): string {
  const [first, ...rest] = piece.trim().split('\n');
  const depthOf = (line: string): number => line.search(/\S/);
  const last = rest.at(-1) ?? '';
  const closesFirstLine = /^\s*(\}|<\/)/.test(last);
  const depth = closesFirstLine ? depthOf(last) : /^[ \t]*/.exec(piece.replace(/^\s*\n/, ''))![0].length;
  const lines = [first, ...rest.map((line) => line.slice(Math.min(depth, Math.max(depthOf(line), 0))))];
  return lines.map((line) => (line.trim() === '' ? '' : margin + line)).join('\n');
}
