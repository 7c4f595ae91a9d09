import { java, javaClass } from '../core/declare';
import { requireNonNull } from '../core/nulls';
import { block, type Suspendable } from '../core/suspension';
import type { Reference } from '../core/values';
import { IllegalArgumentException } from '../lang/exceptions';
import { JavaObject } from '../lang/object';
import { checkGrowth } from '../util/checks';
import type { Collection } from '../util/collection';
import { SnapshotIterator, type JavaIterator } from '../util/iterator';
import { AbstractQueue } from '../util/queue';
import { waitInterruptibly } from './thread';
import { deadlineOf, type TimeUnit } from './time-unit';

const PUT = 'void put(E element) throws InterruptedException';
const TAKE = 'E take() throws InterruptedException';
const TIMED_POLL = 'E poll(long timeout, TimeUnit unit) throws InterruptedException';

@javaClass('public interface java.util.concurrent.BlockingQueue<E> extends Queue<E>', {
  abstract: { put: PUT, take: TAKE, pollWithin: TIMED_POLL },
})
export abstract class BlockingQueue extends JavaObject {
  abstract put(element: Reference): void;
  abstract take(): Reference;
  abstract pollWithin(timeout: bigint, unit: TimeUnit): Reference;
}

/** A queue that may change while it is iterated. */
abstract class SharedQueue extends AbstractQueue {
  capacity = Infinity;
  private elements: Reference[] = [];

  override size(): number {
    return this.elements.length;
  }

  override iterator(): JavaIterator<Reference> {
    return new SnapshotIterator([...this.elements], (element) => {
      const index = this.elements.indexOf(element);
      if (index >= 0) this.elements.splice(index, 1);
    });
  }

  offer(element: Reference): boolean {
    requireNonNull(element);
    if (this.size() >= this.capacity) return false;
    checkGrowth(this.elements.push(element));
    return true;
  }

  poll(): Reference {
    return this.elements.shift() ?? null;
  }

  peek(): Reference {
    return this.elements[0] ?? null;
  }
}

@javaClass(
  'public class java.util.concurrent.ConcurrentLinkedQueue<E> extends AbstractQueue<E> implements Queue<E>, Serializable',
  { constructors: 'default' },
)
export class ConcurrentLinkedQueue extends SharedQueue {
  @java('public ConcurrentLinkedQueue(Collection<? extends E> elements)')
  initFrom(elements: Collection): void {
    this.addAll(elements);
  }
}

abstract class WaitingQueue extends SharedQueue {
  initWithCapacity(capacity: number): void {
    if (capacity <= 0) throw new IllegalArgumentException();
    this.capacity = capacity;
  }

  @java(`public ${PUT}`, { suspendable: WaitingQueue.prototype.awaitRoom })
  put(element: Reference): void {
    block(this.awaitRoom(element));
  }

  @java(`public ${TAKE}`, { suspendable: WaitingQueue.prototype.awaitElement })
  take(): Reference {
    return block(this.awaitElement());
  }

  @java(`public ${TIMED_POLL}`, { suspendable: WaitingQueue.prototype.awaitElement })
  pollWithin(timeout: bigint, unit: TimeUnit): Reference {
    return block(this.awaitElement(timeout, unit));
  }

  private *awaitRoom(element: Reference): Suspendable {
    yield* waitInterruptibly({ isOver: () => this.size() < this.capacity });
    this.offer(element);
  }

  private *awaitElement(timeout?: bigint, unit?: TimeUnit): Suspendable<Reference> {
    yield* waitInterruptibly({ until: deadlineOf(timeout, unit), isOver: () => this.size() > 0 });
    return this.poll();
  }
}

@javaClass(
  'public class java.util.concurrent.LinkedBlockingQueue<E> extends AbstractQueue<E> implements BlockingQueue<E>, Serializable',
  {
    constructors: 'default',
  },
)
export class LinkedBlockingQueue extends WaitingQueue {
  @java('public LinkedBlockingQueue(int capacity)')
  override initWithCapacity(capacity: number): void {
    super.initWithCapacity(capacity);
  }
}

@javaClass(
  'public class java.util.concurrent.ArrayBlockingQueue<E> extends AbstractQueue<E> implements BlockingQueue<E>, Serializable',
)
export class ArrayBlockingQueue extends WaitingQueue {
  @java('public ArrayBlockingQueue(int capacity)')
  override initWithCapacity(capacity: number): void {
    super.initWithCapacity(capacity);
  }
}
