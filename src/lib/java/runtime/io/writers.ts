import { java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import type { Char, Reference } from '../core/values';
import { JavaObject, stringOf } from '../lang/object';
import { StringBuffer } from '../lang/string-builder';
import type { TextBuffer } from '../lang/text-buffer';
import { withPrintMethods } from './printer';

@javaClass('public abstract class java.io.Writer implements Closeable', {
  abstract: {
    flush: 'public abstract void flush() throws IOException',
    close: 'public abstract void close() throws IOException',
  },
})
export abstract class Writer extends JavaObject {
  abstract emit(text: string): void;
  abstract flush(): void;
  abstract close(): void;

  @java('public void write(String text) throws IOException')
  write(text: string | null): void {
    this.emit(requireNonNull(text));
  }

  @java('public void write(int character) throws IOException')
  writeChar(character: Char): void {
    this.emit(String.fromCharCode(character));
  }

  @java('public Writer append(CharSequence text) throws IOException')
  append(text: Reference): this {
    this.emit(stringOf(text));
    return this;
  }
}

/** Declares again those of Writer's methods that cannot fail in memory. It must come before the class's declaration. */
function withoutCheckedExceptions({ prototype }: { prototype: object }): void {
  java('public void write(String text)')(prototype, 'write');
  java('public void write(int character)')(prototype, 'writeChar');
  java('public void flush()')(prototype, 'flush');
}

@javaClass('public class java.io.StringWriter extends Writer', { constructors: 'default' })
@withoutCheckedExceptions
export class StringWriter extends Writer {
  private readonly buffer = new StringBuffer();

  emit(text: string): void {
    this.buffer.add(text);
  }

  @java('public StringWriter append(CharSequence text)')
  override append(text: Reference): this {
    return super.append(text);
  }

  @java('public StringBuffer getBuffer()')
  getBuffer(): TextBuffer {
    return this.buffer;
  }

  // Text in memory has nothing to flush or release.
  flush(): void {}
  close(): void {}

  override toString(): string {
    return this.buffer.toString();
  }
}

export class ForwardingWriter extends Writer {
  private target!: Writer;

  init(target: Writer | null): void {
    this.target = requireNonNull(target);
  }

  emit(text: string): void {
    this.target.emit(text);
  }

  flush(): void {
    this.target.flush();
  }

  close(): void {
    this.target.close();
  }
}

export const PrintWriter = withPrintMethods('PrintWriter', ForwardingWriter);
java('public PrintWriter(Writer out)')(PrintWriter.prototype, 'init');
java('public void close()')(PrintWriter.prototype, 'close');
withoutCheckedExceptions(PrintWriter);
javaClass('public class java.io.PrintWriter extends Writer')(PrintWriter);
