import { SourceFile, type Origin } from '../../diagnostics/source-file';

/** A line of Java, and the place in the learner's files that it was written for, if that is not the class's own. */
export type GeneratedLine = string | { readonly text: string; readonly origin: Origin };

/** A class that the build writes. A learner cannot open it, so its faults are shown where they come from. */
export class GeneratedFile extends SourceFile {
  private readonly lines: readonly GeneratedLine[];

  constructor(
    packageName: string,
    className: string,
    body: readonly GeneratedLine[],
    private readonly origin: Origin,
  ) {
    const lines = packageName === '' ? body : [`package ${packageName};`, ...body];
    const text = lines.map((line) => `${typeof line === 'string' ? line : line.text}\n`).join('');
    super(generatedPath(packageName, className), text);
    this.lines = lines;
  }

  override originOf(offset: number): Origin {
    const line = this.lines[this.lineAt(offset) - 1];
    return typeof line === 'object' ? line.origin : this.origin;
  }
}

export function generatedPath(packageName: string, className: string): string {
  return ['generated', ...packageName.split('.').filter(Boolean), `${className}.java`].join('/');
}
