// The bytes are not Java's format. Each value is kept as a copy for the rest of the run, and its number is written.
import { java, javaClass } from '../core/declare';
import { perRun } from '../core/machine';
import { requireNonNull } from '../core/nulls';
import type { Reference } from '../core/values';
import { EOFException, IOException } from '../io/exceptions';
import { InputStream } from '../io/input-streams';
import { OutputStream } from '../io/output-stream';
import { serialCopy } from '../io/serial-copy';
import { throwableClass } from '../lang/throwable-class';

/** What Java begins such a stream with. */
const HEADER = 0xaced0005;
const WORD_BYTES = 4;

const keptValues = perRun((): unknown[] => []);

@throwableClass('public class java.io.StreamCorruptedException extends IOException')
export class StreamCorruptedException extends IOException {}

@javaClass('public class java.io.ObjectOutputStream extends OutputStream')
export class ObjectOutputStream extends OutputStream {
  private target!: OutputStream;

  @java('public ObjectOutputStream(OutputStream out) throws IOException')
  init(target: OutputStream | null): void {
    this.target = requireNonNull(target);
    this.writeWord(HEADER);
  }

  write(value: number): void {
    this.target.write(value);
  }

  @java('public final void writeObject(Object value) throws IOException')
  @java('public void writeUTF(String value) throws IOException')
  @java('public void writeBoolean(boolean value) throws IOException')
  @java('public void writeInt(int value) throws IOException')
  @java('public void writeLong(long value) throws IOException')
  @java('public void writeDouble(double value) throws IOException')
  writeValue(value: unknown): void {
    this.writeWord(keptValues().push(serialCopy(value)) - 1);
  }

  override flush(): void {
    this.target.flush();
  }

  override close(): void {
    this.target.close();
  }

  private writeWord(word: number): void {
    const bytes = new Int8Array(WORD_BYTES);
    new DataView(bytes.buffer).setUint32(0, word);
    this.target.writeAll(bytes);
  }
}

@javaClass('public class java.io.ObjectInputStream extends InputStream')
export class ObjectInputStream extends InputStream {
  private source!: InputStream;

  @java('public ObjectInputStream(InputStream in) throws IOException')
  init(source: InputStream | null): void {
    this.source = requireNonNull(source);
    const header = this.readWord();
    if (header === HEADER) return;
    const digits = header.toString(16).toUpperCase();
    throw new StreamCorruptedException(`invalid stream header: ${digits.padStart(WORD_BYTES * 2, '0')}`);
  }

  read(): number {
    return this.source.read();
  }

  @java('public final Object readObject() throws IOException, ClassNotFoundException')
  readObject(): Reference {
    return this.readValue('object', 'string') as Reference;
  }

  @java('public String readUTF() throws IOException')
  readUTF(): string {
    return this.readValue('string') as string;
  }

  @java('public boolean readBoolean() throws IOException')
  readBoolean(): boolean {
    return this.readValue('boolean') as boolean;
  }

  @java('public int readInt() throws IOException')
  readInt(): number {
    return this.readDouble() | 0;
  }

  @java('public long readLong() throws IOException')
  readLong(): bigint {
    return this.readValue('bigint') as bigint;
  }

  @java('public double readDouble() throws IOException')
  readDouble(): number {
    return this.readValue('number') as number;
  }

  override close(): void {
    this.source.close();
  }

  private readValue(...kinds: string[]): unknown {
    const word = this.readWord();
    const value = keptValues()[word];
    if (kinds.includes(typeof value)) return serialCopy(value);
    // A second header is what appending to such a file leaves.
    throw new StreamCorruptedException(word === HEADER ? 'invalid type code: AC' : 'unexpected data');
  }

  private readWord(): number {
    const bytes = this.source.take(WORD_BYTES);
    if (bytes.length < WORD_BYTES) throw new EOFException();
    return new DataView(bytes.buffer, bytes.byteOffset).getUint32(0);
  }
}
