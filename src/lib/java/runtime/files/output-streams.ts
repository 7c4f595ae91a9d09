import { java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import { Charset, StandardCharsets } from '../io/charset';
import { IOException } from '../io/exceptions';
import { OutputStream } from '../io/output-stream';
import { Bytes, disk } from './disk';
import { File } from './file';

/** How much a buffered stream or writer holds back. What is never flushed is lost, here as on a phone. */
export const BUFFER_SIZE = 8192;

@javaClass('public class java.io.ByteArrayOutputStream extends OutputStream')
export class ByteArrayOutputStream extends OutputStream {
  private bytes = new Bytes();

  @java('public ByteArrayOutputStream()')
  @java('public ByteArrayOutputStream(int size)')
  init(): void {}

  @java('public void write(int value)')
  write(value: number): void {
    this.put(Int8Array.of(value));
  }

  @java('public void write(byte[] bytes, int offset, int length)')
  override writeRange(bytes: Int8Array | null, offset: number, length: number): void {
    super.writeRange(bytes, offset, length);
  }

  @java('public byte[] toByteArray()')
  toByteArray(): Int8Array {
    return this.bytes.copy();
  }

  @java('public int size()')
  size(): number {
    return this.bytes.length;
  }

  @java('public void reset()')
  reset(): void {
    this.bytes = new Bytes();
  }

  @java('public String toString(String charsetName) throws UnsupportedEncodingException')
  toStringIn(charsetName: string | null): string {
    return Charset.forName(requireNonNull(charsetName)).decode(this.toByteArray());
  }

  override toString(): string {
    return StandardCharsets.UTF_8.decode(this.toByteArray());
  }

  protected override put(bytes: Int8Array): void {
    this.bytes.append(bytes);
  }
}

@javaClass('public class java.io.FileOutputStream extends OutputStream')
export class FileOutputStream extends OutputStream {
  /** Absent once it is closed. */
  private content: Bytes | undefined;

  static open(file: File | string | null, appends = false): FileOutputStream {
    const stream = new FileOutputStream();
    stream.init(file, appends);
    return stream;
  }

  @java('public FileOutputStream(String name) throws FileNotFoundException')
  @java('public FileOutputStream(String name, boolean append) throws FileNotFoundException')
  @java('public FileOutputStream(File file) throws FileNotFoundException')
  @java('public FileOutputStream(File file, boolean append) throws FileNotFoundException')
  init(target: File | string | null, appends = false): void {
    const file = File.of(target);
    this.content = disk().openToWrite(file.location, appends, file.getPath());
  }

  write(value: number): void {
    this.put(Int8Array.of(value));
  }

  override close(): void {
    this.content = undefined;
  }

  protected override put(bytes: Int8Array): void {
    if (!this.content) throw new IOException('Stream Closed');
    disk().claim(bytes.length);
    this.content.append(bytes);
  }
}

@javaClass('public class java.io.BufferedOutputStream extends OutputStream')
export class BufferedOutputStream extends OutputStream {
  protected target!: OutputStream;
  private held = new Bytes();

  @java('public BufferedOutputStream(OutputStream out)')
  @java('public BufferedOutputStream(OutputStream out, int size)')
  init(target: OutputStream | null): void {
    this.target = requireNonNull(target);
  }

  write(value: number): void {
    this.put(Int8Array.of(value));
  }

  override flush(): void {
    if (this.held.length > 0) this.target.writeAll(this.held.copy());
    this.held = new Bytes();
    this.target.flush();
  }

  override close(): void {
    this.flush();
    this.target.close();
  }

  protected override put(bytes: Int8Array): void {
    this.held.append(bytes);
    if (this.held.length >= BUFFER_SIZE) this.flush();
  }
}
