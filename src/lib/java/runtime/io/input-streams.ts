import { java, javaClass } from '../core/declare';
import { spendFuel } from '../core/machine';
import { reserveMemory } from '../core/memory';
import { requireNonNull } from '../core/nulls';
import { IndexOutOfBoundsException } from '../lang/exceptions';
import { JavaObject } from '../lang/object';
import { Charset, StandardCharsets } from './charset';
import { Reader, StringReader } from './readers';

const END = -1;
const UNSIGNED = 0xff;

@javaClass('public abstract class java.io.InputStream implements Closeable', {
  abstract: { read: 'public abstract int read() throws IOException' },
})
export abstract class InputStream extends JavaObject {
  abstract read(): number;

  /** The stream from which its bytes come in the end. */
  get origin(): InputStream {
    return this;
  }

  @java('public int read(byte[] buffer) throws IOException')
  readInto(buffer: Int8Array | null): number {
    return this.readIntoRange(buffer, 0, requireNonNull(buffer).length);
  }

  @java('public int read(byte[] buffer, int offset, int length) throws IOException')
  readIntoRange(buffer: Int8Array | null, offset: number, length: number): number {
    const target = requireNonNull(buffer);
    if (offset < 0 || length < 0 || offset + length > target.length) throw new IndexOutOfBoundsException();
    const bytes = this.take(length);
    target.set(bytes, offset);
    return bytes.length === 0 && length > 0 ? END : bytes.length;
  }

  @java('public byte[] readAllBytes() throws IOException')
  readAllBytes(): Int8Array {
    return this.take(Infinity);
  }

  @java('public int available() throws IOException')
  available(): number {
    return 0;
  }

  @java('public void close() throws IOException')
  close(): void {}

  /** The next bytes, up to that many. */
  take(most: number): Int8Array {
    const bytes: number[] = [];
    while (bytes.length < most) {
      spendFuel(1);
      const byte = this.read();
      if (byte === END) break;
      bytes.push(byte);
    }
    return Int8Array.from(bytes);
  }
}

@javaClass('public class java.io.ByteArrayInputStream extends InputStream')
export class ByteArrayInputStream extends InputStream {
  private position = 0;

  constructor(private bytes: Int8Array = new Int8Array()) {
    super();
  }

  @java('public ByteArrayInputStream(byte[] bytes)')
  init(bytes: Int8Array | null): void {
    this.bytes = requireNonNull(bytes);
  }

  @java('public int read()')
  read(): number {
    return this.position < this.bytes.length ? this.bytes[this.position++] & UNSIGNED : END;
  }

  @java('public int available()')
  override available(): number {
    return this.bytes.length - this.position;
  }

  override take(most: number): Int8Array {
    const count = Math.min(most, this.bytes.length - this.position);
    reserveMemory(count);
    this.position += count;
    return this.bytes.slice(this.position - count, this.position);
  }
}

/** Every stream here is in memory, so it decodes the whole of one at its first read. */
@javaClass('public class java.io.InputStreamReader extends Reader')
export class InputStreamReader extends Reader {
  private source!: InputStream;
  private charset!: Charset;
  private decoded: StringReader | undefined;

  @java('public InputStreamReader(InputStream in)')
  @java('public InputStreamReader(InputStream in, Charset charset)')
  init(source: InputStream | null, charset: Charset | null = StandardCharsets.UTF_8): void {
    this.source = requireNonNull(source);
    this.charset = requireNonNull(charset);
  }

  @java('public InputStreamReader(InputStream in, String charsetName) throws UnsupportedEncodingException')
  initInNamedCharset(source: InputStream | null, charsetName: string | null): void {
    this.init(source, Charset.forName(requireNonNull(charsetName)));
  }

  read(): number {
    if (!this.decoded) {
      this.decoded = new StringReader();
      this.decoded.init(this.charset.decode(this.source.readAllBytes()));
    }
    return this.decoded.read();
  }

  close(): void {
    this.decoded ??= new StringReader();
    this.decoded.close();
    this.source.close();
  }
}
