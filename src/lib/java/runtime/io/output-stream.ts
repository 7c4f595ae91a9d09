import { java, javaClass } from '../core/declare';
import { spendFuel } from '../core/machine';
import { requireNonNull } from '../core/nulls';
import { IndexOutOfBoundsException } from '../lang/exceptions';
import { JavaObject } from '../lang/object';

@javaClass('public abstract class java.io.OutputStream implements Closeable', {
  abstract: { write: 'public abstract void write(int value) throws IOException' },
  constructors: 'default',
})
export abstract class OutputStream extends JavaObject {
  abstract write(value: number): void;

  @java('public void write(byte[] bytes) throws IOException')
  writeAll(bytes: Int8Array | null): void {
    this.writeRange(bytes, 0, requireNonNull(bytes).length);
  }

  @java('public void write(byte[] bytes, int offset, int length) throws IOException')
  writeRange(bytes: Int8Array | null, offset: number, length: number): void {
    const source = requireNonNull(bytes);
    if (offset < 0 || length < 0 || offset + length > source.length) throw new IndexOutOfBoundsException();
    this.put(source.subarray(offset, offset + length));
  }

  @java('public void flush() throws IOException')
  flush(): void {}

  @java('public void close() throws IOException')
  close(): void {}

  protected put(bytes: Int8Array): void {
    spendFuel(bytes.length);
    for (const byte of bytes) this.write(byte);
  }
}
