import { javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import { IllegalStateException } from '../lang/exceptions';
import { JavaObject } from '../lang/object';
import { AbstractCollection } from './abstract-collection';
import { requirePresent } from './checks';
import type { Collection } from './collection';
import type { JavaIterator } from './iterator';

export interface Queue<E extends Reference = Reference> extends Collection<E> {}

@javaClass('public interface java.util.Queue<E> extends Collection<E>', {
  abstract: {
    offer: 'boolean offer(E e)',
    removeHead: 'E remove()',
    poll: 'E poll()',
    element: 'E element()',
    peek: 'E peek()',
  },
})
export abstract class Queue<E extends Reference = Reference> extends JavaObject {
  abstract offer(element: E): boolean;
  abstract removeHead(): E;
  abstract poll(): E | null;
  abstract element(): E;
  abstract peek(): E | null;
}

@javaClass('public interface java.util.Deque<E> extends Queue<E>', {
  abstract: {
    addFirst: 'void addFirst(E e)',
    addLast: 'void addLast(E e)',
    offerFirst: 'boolean offerFirst(E e)',
    offerLast: 'boolean offerLast(E e)',
    removeFirst: 'E removeFirst()',
    removeLast: 'E removeLast()',
    pollFirst: 'E pollFirst()',
    pollLast: 'E pollLast()',
    getFirst: 'E getFirst()',
    getLast: 'E getLast()',
    peekFirst: 'E peekFirst()',
    peekLast: 'E peekLast()',
    removeFirstOccurrence: 'boolean removeFirstOccurrence(Object o)',
    removeLastOccurrence: 'boolean removeLastOccurrence(Object o)',
    push: 'void push(E e)',
    pop: 'E pop()',
    descendingIterator: 'Iterator<E> descendingIterator()',
  },
})
export abstract class Deque<E extends Reference = Reference> extends Queue<E> {
  abstract addFirst(element: E): void;
  abstract addLast(element: E): void;
  abstract offerFirst(element: E): boolean;
  abstract offerLast(element: E): boolean;
  abstract removeFirst(): E;
  abstract removeLast(): E;
  abstract pollFirst(): E | null;
  abstract pollLast(): E | null;
  abstract getFirst(): E;
  abstract getLast(): E;
  abstract peekFirst(): E | null;
  abstract peekLast(): E | null;
  abstract removeFirstOccurrence(element: Reference): boolean;
  abstract removeLastOccurrence(element: Reference): boolean;
  abstract push(element: E): void;
  abstract pop(): E;
  abstract descendingIterator(): JavaIterator<E>;
}

@javaClass('public abstract class java.util.AbstractQueue<E> extends AbstractCollection<E> implements Queue<E>', {
  constructors: 'default',
})
export abstract class AbstractQueue<E extends Reference = Reference> extends AbstractCollection<E> {
  abstract offer(element: E): boolean;
  abstract poll(): E | null;
  abstract peek(): E | null;

  override add(element: E): boolean {
    if (!this.offer(element)) throw new IllegalStateException('Queue full');
    return true;
  }

  removeHead(): E {
    return requirePresent(this.poll());
  }

  element(): E {
    return requirePresent(this.peek());
  }
}
