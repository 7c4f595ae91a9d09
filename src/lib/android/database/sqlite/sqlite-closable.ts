import { java, javaClass } from '../../../java/runtime/core/declare';
import { Closeable } from '../../../java/runtime/io/closeable';
import { IllegalStateException } from '../../../java/runtime/lang/exceptions';

@javaClass('public abstract class android.database.sqlite.SQLiteClosable implements Closeable')
export abstract class SQLiteClosable extends Closeable {
  protected isClosed = false;

  @java('public void close()')
  close(): void {
    this.isClosed = true;
  }

  protected checkNotClosed(): void {
    if (this.isClosed) throw new IllegalStateException(`attempt to re-open an already-closed object: ${this}`);
  }
}
