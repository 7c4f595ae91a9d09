import { catalogue, messageText, type MessageCode, type MessageValues } from './catalogue';
import { isError, type Severity } from './message';
import type { SourceFile, Span } from './source-file';
import { typographicCause } from './typography';
import { unsupportedWhole } from './unsupported';

export { isError };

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

  /** Takes over what was collected apart, but for what has been said already of a library. */
  addAll(others: readonly Diagnostic[]): void {
    const said = new Set(this.all.filter(({ code }) => code === 'not-simulated').map(({ message }) => message));
    this.all.push(...others.filter(({ message }) => !said.has(message)));
  }

  report<Code extends MessageCode>(file: SourceFile, place: Place, code: Code, ...values: MessageValues<Code>): void {
    const origin = file.originOf(place.start);
    if (origin) return this.report(origin.file, origin.place, code, ...values);
    const message = messageText(code, ...values) + typographicCause(code, file.text, place);
    const isSaidOnce = code === 'not-simulated' && unsupportedWhole(String(values[0])) !== undefined;
    if (isSaidOnce && this.all.some((earlier) => earlier.message === message)) return;
    this.all.push({
      code,
      severity: catalogue[code].severity,
      message,
      path: file.path,
      line: file.lineAt(place.point ?? place.start),
      start: place.start,
      end: place.end,
    });
  }
}
