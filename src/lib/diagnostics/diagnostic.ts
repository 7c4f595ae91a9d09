import { catalogue, messageText, type MessageCode, type MessageValues } from './catalogue';
import type { Severity } from './message';
import type { SourceFile, Span } from './source-file';

/** What to underline. Tools report the line of `point` where there is one, as javac does for a call's dot. */
export interface Place extends Span {
  readonly point?: number;
}

/** Plain data, so that it can cross from the worker to the page. */
export interface Diagnostic extends Span {
  readonly code: MessageCode;
  readonly severity: Severity;
  readonly message: string;
  readonly path: string;
  readonly line: number;
}

/** Collects the diagnostics of one build, in the order in which they are found. */
export class Diagnostics {
  readonly all: Diagnostic[] = [];

  get hasErrors(): boolean {
    return this.all.some(isError);
  }

  report<Code extends MessageCode>(file: SourceFile, place: Place, code: Code, ...values: MessageValues<Code>): void {
    this.all.push({
      code,
      severity: catalogue[code].severity,
      message: messageText(code, ...values),
      path: file.path,
      line: file.lineAt(place.point ?? place.start),
      start: place.start,
      end: place.end,
    });
  }
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error';
}
