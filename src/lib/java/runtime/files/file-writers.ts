import { addsTo, java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import { Charset, StandardCharsets } from '../io/charset';
import { IOException } from '../io/exceptions';
import { OutputStream } from '../io/output-stream';
import { PrintWriter, Writer } from '../io/writers';
import type { File } from './file';
import { BUFFER_SIZE, FileOutputStream } from './output-streams';

/** Holds text back until it is flushed or closed. */
abstract class HoldingWriter extends Writer {
  protected abstract readonly target: Pick<Writer, 'flush' | 'close'>;
  private held = '';
  private isClosed = false;

  protected abstract pass(text: string): void;

  emit(text: string): void {
    if (this.isClosed) throw new IOException('Stream closed');
    this.held += text;
    if (this.held.length >= BUFFER_SIZE) this.flush();
  }

  flush(): void {
    if (this.isClosed) throw new IOException('Stream closed');
    if (this.held !== '') this.pass(this.held);
    this.held = '';
    this.target.flush();
  }

  close(): void {
    if (this.isClosed) return;
    this.flush();
    this.isClosed = true;
    this.target.close();
  }
}

@javaClass('public class java.io.OutputStreamWriter extends Writer')
export class OutputStreamWriter extends HoldingWriter {
  protected target!: OutputStream;
  private charset!: Charset;

  @java('public OutputStreamWriter(OutputStream out)')
  @java('public OutputStreamWriter(OutputStream out, Charset charset)')
  init(target: OutputStream | null, charset: Charset | null = StandardCharsets.UTF_8): void {
    this.target = requireNonNull(target);
    this.charset = requireNonNull(charset);
  }

  @java('public OutputStreamWriter(OutputStream out, String charsetName) throws UnsupportedEncodingException')
  initInNamedCharset(target: OutputStream | null, charsetName: string | null): void {
    this.init(target, Charset.forName(requireNonNull(charsetName)));
  }

  protected pass(text: string): void {
    this.target.writeAll(this.charset.encode(text));
  }
}

@javaClass('public class java.io.FileWriter extends OutputStreamWriter')
export class FileWriter extends OutputStreamWriter {
  @java('public FileWriter(String name) throws IOException')
  @java('public FileWriter(String name, boolean append) throws IOException')
  @java('public FileWriter(File file) throws IOException')
  @java('public FileWriter(File file, boolean append) throws IOException')
  initWithFile(file: File | string | null, appends = false): void {
    this.init(FileOutputStream.open(file, appends));
  }
}

@javaClass('public class java.io.BufferedWriter extends Writer')
export class BufferedWriter extends HoldingWriter {
  protected target!: Writer;

  @java('public BufferedWriter(Writer out)')
  @java('public BufferedWriter(Writer out, int size)')
  init(target: Writer | null): void {
    this.target = requireNonNull(target);
  }

  @java('public void newLine() throws IOException')
  newLine(): void {
    this.emit('\n');
  }

  protected pass(text: string): void {
    this.target.write(text);
  }
}

@addsTo(PrintWriter)
export class FilePrinter extends PrintWriter {
  @java('public PrintWriter(OutputStream out)')
  @java('public PrintWriter(String name) throws FileNotFoundException')
  @java('public PrintWriter(File file) throws FileNotFoundException')
  initWithDestination(destination: OutputStream | File | string | null): void {
    const writer = new OutputStreamWriter();
    writer.init(destination instanceof OutputStream ? destination : FileOutputStream.open(destination));
    this.init(writer);
  }
}
