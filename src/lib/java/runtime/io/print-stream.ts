import { java, javaClass } from '../core/declare';
import { notSimulated } from '../core/halt';
import { currentMachine, spendFuel } from '../core/machine';
import { StandardCharsets } from './charset';
import { OutputStream } from './output-stream';
import { withPrintMethods } from './printer';

const FUEL_PER_PRINT = 200;

export class StandardStream extends OutputStream {
  stream: 'out' | 'err' = 'out';

  emit(text: string): void {
    spendFuel(FUEL_PER_PRINT + text.length);
    currentMachine().host.print(this.stream, text);
  }

  write(value: number): void {
    this.put(Int8Array.of(value));
  }

  protected override put(bytes: Int8Array): void {
    this.emit(StandardCharsets.UTF_8.decode(bytes));
  }

  override close(): void {
    notSimulated('Closing a standard stream');
  }
}

const PrintStream = withPrintMethods('PrintStream', StandardStream);
java('public void write(int value)')(PrintStream.prototype, 'write');
java('public void flush()')(PrintStream.prototype, 'flush');
java('public void close()')(PrintStream.prototype, 'close');
javaClass('public class java.io.PrintStream extends OutputStream')(PrintStream);

export function standardStream(stream: 'out' | 'err'): StandardStream {
  return Object.assign(new PrintStream(), { stream });
}
