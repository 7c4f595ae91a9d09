import { java, javaClass } from '../core/declare';
import { HEAP_BYTES } from '../core/memory';
import { JavaObject } from './object';

const PROCESSORS = 4;

/** Apps size their caches and pools by it. */
@javaClass('public class java.lang.Runtime')
export class Runtime extends JavaObject {
  private static readonly only = new Runtime();

  @java('public static Runtime getRuntime()')
  static getRuntime(): Runtime {
    return Runtime.only;
  }

  @java('public long maxMemory()')
  maxMemory(): bigint {
    return BigInt(HEAP_BYTES);
  }

  @java('public int availableProcessors()')
  availableProcessors(): number {
    return PROCESSORS;
  }
}
