import { javaClass } from '../core/declare';
import { AutoCloseable } from '../lang/auto-closeable';

@javaClass('public interface java.io.Closeable extends AutoCloseable', {
  abstract: { close: 'void close() throws IOException' },
})
export abstract class Closeable extends AutoCloseable {}
