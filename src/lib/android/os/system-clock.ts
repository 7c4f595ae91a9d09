import { java, javaClass } from '../../java/runtime/core/declare';
import { block, type Suspendable } from '../../java/runtime/core/suspension';
import { JavaObject } from '../../java/runtime/lang/object';
import { readClock } from '../../java/runtime/threads/clock-polling';
import { uptime } from '../system/clock';
import { trace } from '../system/trace';

const NANOS_PER_MILLI = 1_000_000n;

@javaClass('public final class android.os.SystemClock')
export class SystemClock extends JavaObject {
  @java('public static long uptimeMillis()')
  @java('public static long elapsedRealtime()')
  static uptimeMillis(): bigint {
    return BigInt(readClock());
  }

  @java('public static long elapsedRealtimeNanos()')
  static elapsedRealtimeNanos(): bigint {
    return BigInt(readClock()) * NANOS_PER_MILLI;
  }

  @java('public static void sleep(long millis)', { suspendable: sleepThroughInterrupts })
  static sleep(millis: bigint): void {
    block(sleepThroughInterrupts(millis));
  }
}

function* sleepThroughInterrupts(millis: bigint): Suspendable {
  trace({ kind: 'sleep', millis: Number(millis) });
  yield { until: uptime() + Number(millis) };
}
