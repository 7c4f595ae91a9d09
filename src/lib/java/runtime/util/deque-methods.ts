import type { JavaClass, Reference } from '../core/values';
import { equals } from '../lang/object';
import { elementsOf, type AbstractCollection } from './abstract-collection';
import type { Collection } from './collection';
import { DoubleEndedArray } from './double-ended-array';
import { NoSuchElementException } from './exceptions';
import { IndexIterator, type Indexed } from './index-iterator';
import type { JavaIterator } from './iterator';

/** What the two subclasses build on. */
interface StoredDeque extends Indexed<Reference> {
  initFrom(source: Collection): void;
  iterator(): JavaIterator;
}

/** Gives storage and all of Deque's methods to LinkedList and ArrayDeque, whose superclasses differ. */
export function withDequeMethods<Base extends AbstractCollection>(base: JavaClass<Base>): new () => StoredDeque & Base {
  abstract class DequeMethods extends (base as JavaClass<AbstractCollection>) {
    modCount = 0;
    private readonly store = new DoubleEndedArray<Reference>();

    initFrom(source: Collection): void {
      for (const element of elementsOf(source)) this.addLast(element);
    }

    override size(): number {
      return this.store.length;
    }

    override toArray(): Reference[] {
      return this.store.toArray();
    }

    elementAtIndex(index: number): Reference {
      return this.store.at(index);
    }

    set(index: number, element: Reference): Reference {
      const previous = this.store.at(index);
      this.store.set(index, element);
      return previous;
    }

    addAt(index: number, element: Reference): void {
      this.modCount++;
      this.store.insert(index, element);
    }

    removeAt(index: number): Reference {
      this.modCount++;
      return this.store.remove(index);
    }

    addFirst(element: Reference): void {
      this.addAt(0, element);
    }

    addLast(element: Reference): void {
      this.addAt(this.store.length, element);
    }

    offerFirst(element: Reference): boolean {
      this.addFirst(element);
      return true;
    }

    offerLast(element: Reference): boolean {
      this.addLast(element);
      return true;
    }

    removeFirst(): Reference {
      this.requireElements();
      return this.removeAt(0);
    }

    removeLast(): Reference {
      this.requireElements();
      return this.removeAt(this.store.length - 1);
    }

    pollFirst(): Reference {
      return this.store.length === 0 ? null : this.removeAt(0);
    }

    pollLast(): Reference {
      return this.store.length === 0 ? null : this.removeAt(this.store.length - 1);
    }

    getFirst(): Reference {
      this.requireElements();
      return this.peekFirst();
    }

    getLast(): Reference {
      this.requireElements();
      return this.peekLast();
    }

    peekFirst(): Reference {
      return this.store.at(0) ?? null;
    }

    peekLast(): Reference {
      return this.store.at(this.store.length - 1) ?? null;
    }

    removeFirstOccurrence(unwanted: Reference): boolean {
      return this.remove(unwanted);
    }

    removeLastOccurrence(unwanted: Reference): boolean {
      const index = this.toArray().findLastIndex((element) => equals(unwanted, element));
      if (index >= 0) this.removeAt(index);
      return index >= 0;
    }

    override add(element: Reference): boolean {
      this.addAt(this.store.length, element);
      return true;
    }

    offer(element: Reference): boolean {
      return this.add(element);
    }

    removeHead(): Reference {
      return this.removeFirst();
    }

    poll(): Reference {
      return this.pollFirst();
    }

    element(): Reference {
      return this.getFirst();
    }

    peek(): Reference {
      return this.peekFirst();
    }

    push(element: Reference): void {
      this.addFirst(element);
    }

    pop(): Reference {
      return this.removeFirst();
    }

    override iterator(): JavaIterator {
      return new ForwardIterator(this, 0);
    }

    descendingIterator(): JavaIterator {
      return new BackwardIterator(this, this.store.length);
    }

    private requireElements(): void {
      if (this.store.length === 0) throw new NoSuchElementException();
    }
  }
  return DequeMethods as unknown as new () => StoredDeque & Base;
}

/** Unlike an ArrayList's, it ends quietly when the list has shrunk behind it. */
class ForwardIterator extends IndexIterator<Reference> {
  override hasNext(): boolean {
    return this.cursor < this.list.size();
  }
}

class BackwardIterator extends IndexIterator<Reference> {
  override hasNext(): boolean {
    return this.hasPrevious();
  }

  override next(): Reference {
    return this.previous();
  }
}
