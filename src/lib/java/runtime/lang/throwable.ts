import { java, javaClass } from '../core/declare';
import type { StackFrame } from '../core/call-stack';
import { captureStack, currentMachine } from '../core/machine';
import { newThrowable } from '../core/throwing';
import { typeInfoOf } from '../core/type-info';
import { arrayOf, type ObjectArray } from '../core/values';
import { instantiate } from './late-binding';
import { JavaObject } from './object';
import { StackTraceElement } from './stack-trace-element';

interface LinePrinter {
  printlnString(line: string): void;
}

/** Not a JavaScript Error: that would cost a JavaScript stack trace, and Java must not catch our own faults. */
@javaClass('public class java.lang.Throwable implements Serializable')
export class Throwable extends JavaObject {
  /** The app's frames where it was made, innermost first. */
  frames: readonly StackFrame[] = captureStack();
  private detailMessage: string | null;
  /** Undefined until it is set, which can happen only once. */
  private knownCause: Throwable | null | undefined;
  private readonly suppressed: Throwable[] = [];

  constructor(message: string | null = null, cause?: Throwable | null) {
    super();
    this.detailMessage = message;
    this.knownCause = cause;
  }

  @java('public Throwable()')
  init(): void {}

  @java('public Throwable(String message)')
  initWithMessage(message: string | null): void {
    this.detailMessage = message;
  }

  @java('public Throwable(String message, Throwable cause)')
  initWithMessageAndCause(message: string | null, cause: Throwable | null): void {
    this.detailMessage = message;
    this.knownCause = cause;
  }

  @java('public Throwable(Throwable cause)')
  initWithCause(cause: Throwable | null): void {
    this.initWithMessageAndCause(cause && cause.toString(), cause);
  }

  @java('public String getMessage()')
  getMessage(): string | null {
    return this.detailMessage;
  }

  @java('public String getLocalizedMessage()')
  getLocalizedMessage(): string | null {
    return this.getMessage();
  }

  @java('public Throwable getCause()')
  getCause(): Throwable | null {
    return this.knownCause ?? null;
  }

  @java('public Throwable initCause(Throwable cause)')
  initCause(cause: Throwable | null): Throwable {
    if (this.knownCause !== undefined) {
      throw instantiate('java.lang.IllegalStateException', `Can't overwrite cause with ${cause ?? 'a null'}`, this);
    }
    if (cause === this) throw instantiate('java.lang.IllegalArgumentException', 'Self-causation not permitted', this);
    this.knownCause = cause;
    return this;
  }

  @java('public final void addSuppressed(Throwable exception)')
  addSuppressed(exception: Throwable | null): void {
    if (exception === null) throw newThrowable('NullPointerException', 'Cannot suppress a null exception.');
    if (exception === this) {
      throw instantiate('java.lang.IllegalArgumentException', 'Self-suppression not permitted', this);
    }
    this.suppressed.push(exception);
  }

  @java('public final Throwable[] getSuppressed()')
  getSuppressed(): ObjectArray<Throwable> {
    return arrayOf(Throwable, [...this.suppressed]);
  }

  @java('public Throwable fillInStackTrace()')
  fillInStackTrace(): Throwable {
    this.frames = captureStack();
    return this;
  }

  @java('public StackTraceElement[] getStackTrace()')
  getStackTrace(): ObjectArray<StackTraceElement> {
    const elements = this.frames.map((frame) => new StackTraceElement(frame));
    return arrayOf(StackTraceElement, elements);
  }

  @java('public void printStackTrace()')
  printStackTrace(): void {
    currentMachine().host.print('err', stackTraceText(this));
  }

  @java('public void printStackTrace(PrintStream stream)')
  printStackTraceToStream(stream: LinePrinter | null): void {
    if (stream === null) throw newThrowable('NullPointerException');
    for (const line of traceLines(this, [], new Set())) stream.printlnString(line);
  }

  @java('public void printStackTrace(PrintWriter writer)')
  printStackTraceToWriter(writer: LinePrinter | null): void {
    this.printStackTraceToStream(writer);
  }

  override toString(): string {
    const { binaryName } = typeInfoOf(this);
    const message = this.getLocalizedMessage();
    return message === null ? binaryName : `${binaryName}: ${message}`;
  }
}

/** What `printStackTrace` prints, with its last line break. */
export function stackTraceText(throwable: Throwable): string {
  return `${traceLines(throwable, [], new Set()).join('\n')}\n`;
}

function traceLines(throwable: Throwable, enclosingFrames: readonly string[], seen: Set<Throwable>): string[] {
  if (seen.has(throwable)) return [`[CIRCULAR REFERENCE: ${throwable}]`];
  seen.add(throwable);
  const frames = throwable.frames.map((frame) => `\tat ${new StackTraceElement(frame)}`);
  let shared = 0;
  while (shared < frames.length && frames.at(-1 - shared) === enclosingFrames.at(-1 - shared)) shared++;

  const lines = [`${throwable}`, ...frames.slice(0, frames.length - shared)];
  if (shared > 0) lines.push(`\t... ${shared} more`);
  const append = (other: Throwable, indent: string, caption: string): void => {
    const [heading, ...rest] = traceLines(other, frames, seen);
    lines.push(indent + caption + heading, ...rest.map((line) => indent + line));
  };
  for (const suppressed of throwable.getSuppressed()) append(suppressed, '\t', 'Suppressed: ');
  const cause = throwable.getCause();
  if (cause) append(cause, '', 'Caused by: ');
  return lines;
}
