import { java, javaClass } from '../../java/runtime/core/declare';
import { perRun } from '../../java/runtime/core/machine';
import { block, callSuspendable, type Suspendable } from '../../java/runtime/core/suspension';
import { IllegalStateException, RuntimeException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import { currentThread, mainThread, type Thread } from '../../java/runtime/threads/thread';
import { uptime } from '../system/clock';
import { mainQueue } from '../system/main-thread';
import { WorkQueue } from '../system/work-queue';

const loopers = perRun(() => new Map<Thread, Looper>([[mainThread(), new Looper(mainThread(), mainQueue())]]));

@javaClass('public final class android.os.Looper')
export class Looper extends JavaObject {
  isQuitting = false;

  constructor(
    private readonly thread: Thread = currentThread(),
    readonly queue = new WorkQueue(),
  ) {
    super();
  }

  @java('public static Looper getMainLooper()')
  static getMainLooper(): Looper {
    return loopers().get(mainThread())!;
  }

  @java('public static Looper myLooper()')
  static myLooper(): Looper | null {
    return loopers().get(currentThread()) ?? null;
  }

  @java('public static void prepare()')
  static prepare(): void {
    if (Looper.myLooper()) throw new RuntimeException('Only one Looper may be created per thread');
    loopers().set(currentThread(), new Looper());
  }

  @java('public static void loop()', { suspendable: loop })
  static loop(): void {
    block(loop());
  }

  /** Makes the looper of a thread that may not have had its first turn yet. */
  static prepareFor(thread: Thread): Looper {
    const looper = loopers().get(thread) ?? new Looper(thread);
    loopers().set(thread, looper);
    return looper;
  }

  static all(): Looper[] {
    return [...loopers().values()];
  }

  @java('public Thread getThread()')
  getThread(): Thread {
    return this.thread;
  }

  @java('public boolean isCurrentThread()')
  isCurrentThread(): boolean {
    return this.thread === currentThread();
  }

  @java('public void quit()')
  quit(): void {
    this.quitAfter(-Infinity);
  }

  @java('public void quitSafely()')
  quitSafely(): void {
    this.quitAfter(uptime());
  }

  override toString(): string {
    return `Looper (${this.thread.name}, tid ${this.thread.getId()}) {${this.hashCode().toString(16)}}`;
  }

  private quitAfter(time: number): void {
    if (this.thread === mainThread()) throw new IllegalStateException('Main thread not allowed to quit.');
    this.isQuitting = true;
    this.queue.removeWhere((work) => work.when > time);
  }
}

export function* loop(): Suspendable {
  const looper = Looper.myLooper();
  if (!looper) throw new RuntimeException("No Looper; Looper.prepare() wasn't called on this thread.");
  const { queue } = looper;
  for (;;) {
    const work = queue.takeDue(uptime());
    if (work) {
      yield* callSuspendable(undefined, work.run!);
    } else if (looper.isQuitting) {
      return;
    } else {
      const until = queue.nextTime;
      yield { until, isOver: () => looper.isQuitting || queue.nextTime < until };
    }
  }
}
