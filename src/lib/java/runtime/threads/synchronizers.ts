// The classes of java.util.concurrent with which threads wait for each other.
import { java, javaClass } from '../core/declare';
import { block, type Suspendable } from '../core/suspension';
import { IllegalArgumentException, IllegalMonitorStateException } from '../lang/exceptions';
import { JavaObject } from '../lang/object';
import { Monitor } from './monitors';
import { waitInterruptibly } from './thread';
import { deadlineOf, type TimeUnit } from './time-unit';

@javaClass('public class java.util.concurrent.CountDownLatch')
export class CountDownLatch extends JavaObject {
  private count = 0;

  @java('public CountDownLatch(int count)')
  init(count: number): void {
    if (count < 0) throw new IllegalArgumentException('count < 0');
    this.count = count;
  }

  @java('public void countDown()')
  countDown(): void {
    if (this.count > 0) this.count--;
  }

  @java('public long getCount()')
  getCount(): bigint {
    return BigInt(this.count);
  }

  @java('public void await() throws InterruptedException', { suspendable: CountDownLatch.prototype.awaitZero })
  @java('public boolean await(long timeout, TimeUnit unit) throws InterruptedException', {
    suspendable: CountDownLatch.prototype.awaitZero,
  })
  await(timeout?: bigint, unit?: TimeUnit): boolean {
    return block(this.awaitZero(timeout, unit));
  }

  private *awaitZero(timeout?: bigint, unit?: TimeUnit): Suspendable<boolean> {
    yield* waitInterruptibly({ until: deadlineOf(timeout, unit), isOver: () => this.count === 0 });
    return this.count === 0;
  }
}

@javaClass('public class java.util.concurrent.Semaphore implements Serializable')
export class Semaphore extends JavaObject {
  private permits = 0;

  @java('public Semaphore(int permits)')
  @java('public Semaphore(int permits, boolean fair)')
  init(permits: number): void {
    this.permits = permits;
  }

  @java('public void acquire() throws InterruptedException', { suspendable: Semaphore.prototype.take })
  @java('public void acquire(int permits) throws InterruptedException', { suspendable: Semaphore.prototype.take })
  acquire(permits = 1): void {
    block(this.take(permits));
  }

  @java('public boolean tryAcquire()')
  @java('public boolean tryAcquire(int permits)')
  tryAcquire(permits = 1): boolean {
    if (this.permits < permits) return false;
    this.permits -= permits;
    return true;
  }

  @java('public void release()')
  @java('public void release(int permits)')
  release(permits = 1): void {
    this.permits += permits;
  }

  @java('public int availablePermits()')
  availablePermits(): number {
    return this.permits;
  }

  private *take(permits = 1): Suspendable {
    do yield* waitInterruptibly({ isOver: () => this.permits >= permits });
    while (!this.tryAcquire(permits));
  }
}

@javaClass('public interface java.util.concurrent.locks.Lock', {
  abstract: { lock: 'void lock()', tryLock: 'boolean tryLock()', unlock: 'void unlock()' },
})
export abstract class Lock extends JavaObject {
  abstract lock(): void;
  abstract tryLock(): boolean;
  abstract unlock(): void;
}

@javaClass('public class java.util.concurrent.locks.ReentrantLock implements Lock, Serializable')
export class ReentrantLock extends JavaObject {
  private readonly monitor = new Monitor();

  @java('public ReentrantLock()')
  @java('public ReentrantLock(boolean fair)')
  init(): void {}

  @java('public void lock()', { suspendable: ReentrantLock.prototype.enter })
  lock(): void {
    block(this.enter());
  }

  tryLock(): boolean {
    return this.monitor.tryEnter();
  }

  unlock(): void {
    if (!this.isHeldByCurrentThread()) throw new IllegalMonitorStateException();
    this.monitor.exit();
  }

  @java('public boolean isLocked()')
  isLocked(): boolean {
    return this.monitor.isHeld;
  }

  @java('public boolean isHeldByCurrentThread()')
  isHeldByCurrentThread(): boolean {
    return this.monitor.isHeldByCurrentThread;
  }

  private enter(): Suspendable {
    return this.monitor.enter();
  }
}
