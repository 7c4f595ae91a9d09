/** A stretch of a file's text, as UTF-16 offsets. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The place in a learner's file for which some generated code was written. */
export interface Origin {
  readonly file: SourceFile;
  readonly place: Span;
}

/** One text file of a project, which can turn an offset into a line. */
export class SourceFile {
  private lineStarts: number[] | undefined;

  constructor(
    /** Within the project, such as `java/com/example/MainActivity.java`. */
    readonly path: string,
    readonly text: string,
  ) {}

  /** The path's last part, as stack traces and compilers print it. */
  get name(): string {
    return baseName(this.path);
  }

  /** Only a generated file has one. */
  originOf(_offset: number): Origin | undefined {
    return undefined;
  }

  /** Counted from 1. */
  lineAt(offset: number): number {
    this.lineStarts ??= [0, ...Array.from(this.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    let low = 0;
    let high = this.lineStarts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
