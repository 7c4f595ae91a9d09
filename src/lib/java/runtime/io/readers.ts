import { java, javaClass } from '../core/declare';
import { spendFuel } from '../core/machine';
import { requireNonNull } from '../core/nulls';
import { JavaObject } from '../lang/object';
import { IOException } from './exceptions';

const END = -1;

@javaClass('public abstract class java.io.Reader implements Closeable', {
  abstract: {
    read: 'public int read() throws IOException',
    close: 'public abstract void close() throws IOException',
  },
})
export abstract class Reader extends JavaObject {
  abstract read(): number;
  abstract close(): void;

  @java('public int read(char[] buffer) throws IOException')
  readInto(buffer: Uint16Array | null): number {
    const target = requireNonNull(buffer);
    for (let count = 0; count < target.length; count++) {
      spendFuel(1);
      const code = this.read();
      if (code === END) return count === 0 ? END : count;
      target[count] = code;
    }
    return target.length;
  }
}

@javaClass('public class java.io.StringReader extends Reader')
export class StringReader extends Reader {
  /** Null once it is closed. */
  private text: string | null = null;
  private position = 0;

  @java('public StringReader(String text)')
  init(text: string | null): void {
    this.text = requireNonNull(text);
  }

  read(): number {
    if (this.text === null) throw new IOException('Stream closed');
    return this.position < this.text.length ? this.text.charCodeAt(this.position++) : END;
  }

  @java('public void close()')
  close(): void {
    this.text = null;
  }
}

@javaClass('public class java.io.BufferedReader extends Reader')
export class BufferedReader extends Reader {
  private source!: Reader;
  private endedLineAtReturn = false;

  @java('public BufferedReader(Reader in)')
  @java('public BufferedReader(Reader in, int size)')
  init(source: Reader | null): void {
    this.source = requireNonNull(source);
  }

  read(): number {
    const character = this.source.read();
    const finishesLineBreak = this.endedLineAtReturn && String.fromCharCode(character) === '\n';
    this.endedLineAtReturn = false;
    return finishesLineBreak ? this.source.read() : character;
  }

  @java('public String readLine() throws IOException')
  readLine(): string | null {
    let line = '';
    for (let code = this.read(); code !== END; code = this.read()) {
      const character = String.fromCharCode(code);
      this.endedLineAtReturn = character === '\r';
      if (character === '\n' || character === '\r') return line;
      line += character;
    }
    return line === '' ? null : line;
  }

  close(): void {
    this.source.close();
  }
}
