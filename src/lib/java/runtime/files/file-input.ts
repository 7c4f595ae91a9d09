import { addsTo, java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import { ByteArrayInputStream, InputStream, InputStreamReader } from '../io/input-streams';
import { Scanner } from '../text/scanner';
import { disk } from './disk';
import { File } from './file';

/** It reads the file as that was when it was opened. */
@javaClass('public class java.io.FileInputStream extends InputStream')
export class FileInputStream extends InputStream {
  private content = new ByteArrayInputStream();

  static open(file: File | string | null): FileInputStream {
    const stream = new FileInputStream();
    stream.init(file);
    return stream;
  }

  @java('public FileInputStream(String name) throws FileNotFoundException')
  @java('public FileInputStream(File file) throws FileNotFoundException')
  init(source: File | string | null): void {
    const file = File.of(source);
    this.content.init(disk().openToRead(file.location, file.getPath()).copy());
  }

  read(): number {
    return this.content.read();
  }

  override available(): number {
    return this.content.available();
  }

  override take(most: number): Int8Array {
    return this.content.take(most);
  }
}

/** Every stream here is in memory already, so it only passes calls on. */
@javaClass('public class java.io.BufferedInputStream extends InputStream')
export class BufferedInputStream extends InputStream {
  protected source!: InputStream;

  @java('public BufferedInputStream(InputStream in)')
  @java('public BufferedInputStream(InputStream in, int size)')
  init(source: InputStream | null): void {
    this.source = requireNonNull(source);
  }

  override get origin(): InputStream {
    return this.source.origin;
  }

  read(): number {
    return this.source.read();
  }

  override available(): number {
    return this.source.available();
  }

  override close(): void {
    this.source.close();
  }

  override take(most: number): Int8Array {
    return this.source.take(most);
  }
}

@javaClass('public class java.io.FileReader extends InputStreamReader')
export class FileReader extends InputStreamReader {
  @java('public FileReader(String name) throws FileNotFoundException')
  @java('public FileReader(File file) throws FileNotFoundException')
  initWithFile(file: File | string | null): void {
    this.init(FileInputStream.open(file));
  }
}

@addsTo(Scanner)
export class FileScanner extends Scanner {
  @java('public Scanner(File source) throws FileNotFoundException')
  initWithFile(file: File | null): void {
    this.initWithStream(FileInputStream.open(file));
  }
}
