import { java, javaClass } from '../core/declare';
import { notSimulated } from '../core/halt';
import { currentMachine, spendFuel } from '../core/machine';
import { JavaObject } from '../lang/object';
import { withPrintMethods } from './printer';

const FUEL_PER_PRINT = 200;

export class StandardStream extends JavaObject {
  stream: 'out' | 'err' = 'out';

  emit(text: string): void {
    spendFuel(FUEL_PER_PRINT + text.length);
    currentMachine().host.print(this.stream, text);
  }

  /** Nothing is ever held back. */
  flush(): void {}

  close(): void {
    notSimulated('Closing a standard stream');
  }
}

const PrintStream = withPrintMethods('PrintStream', StandardStream);
java('public void flush()')(PrintStream.prototype, 'flush');
java('public void close()')(PrintStream.prototype, 'close');
javaClass('public class java.io.PrintStream implements Closeable')(PrintStream);

export function standardStream(stream: 'out' | 'err'): StandardStream {
  return Object.assign(new PrintStream(), { stream });
}
