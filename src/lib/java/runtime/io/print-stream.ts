import { java, javaClass } from '../core/declare';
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
}

const PrintStream = withPrintMethods('PrintStream', StandardStream);
java('public void flush()')(PrintStream.prototype, 'flush');
javaClass('public class java.io.PrintStream')(PrintStream);

export function standardStream(stream: 'out' | 'err'): StandardStream {
  return Object.assign(new PrintStream(), { stream });
}
