import { IllegalStateException } from '../lang/exceptions';
import { checkUnchanged } from './checks';
import { NoSuchElementException } from './exceptions';
import { ListIterator } from './iterator';

export interface Indexed<E> {
  readonly modCount: number;
  size(): number;
  /** Reads an element whose index is known to be in range. */
  elementAtIndex(index: number): E;
  set(index: number, element: E): E;
  addAt(index: number, element: E): void;
  removeAt(index: number): E;
}

const NONE = -1;

/** Goes through a list by index, and fails once the list has been changed by other means. */
export class IndexIterator<E> extends ListIterator<E> {
  private lastReturned = NONE;
  private expectedModCount: number;

  constructor(
    protected readonly list: Indexed<E>,
    protected cursor: number,
  ) {
    super();
    this.expectedModCount = list.modCount;
  }

  /** Not `<`: a list that has shrunk behind the cursor must get as far as failing in `next`. */
  hasNext(): boolean {
    return this.cursor !== this.list.size();
  }

  next(): E {
    checkUnchanged(this.list, this.expectedModCount);
    if (this.cursor >= this.list.size()) throw new NoSuchElementException();
    this.lastReturned = this.cursor++;
    return this.list.elementAtIndex(this.lastReturned);
  }

  hasPrevious(): boolean {
    return this.cursor > 0;
  }

  previous(): E {
    checkUnchanged(this.list, this.expectedModCount);
    if (this.cursor === 0) throw new NoSuchElementException();
    this.lastReturned = --this.cursor;
    return this.list.elementAtIndex(this.lastReturned);
  }

  nextIndex(): number {
    return this.cursor;
  }

  previousIndex(): number {
    return this.cursor - 1;
  }

  override remove(): void {
    this.list.removeAt(this.currentIndex());
    this.resumeAt(this.lastReturned);
  }

  set(element: E): void {
    this.list.set(this.currentIndex(), element);
  }

  add(element: E): void {
    checkUnchanged(this.list, this.expectedModCount);
    this.list.addAt(this.cursor, element);
    this.resumeAt(this.cursor + 1);
  }

  private currentIndex(): number {
    if (this.lastReturned === NONE) throw new IllegalStateException();
    checkUnchanged(this.list, this.expectedModCount);
    return this.lastReturned;
  }

  private resumeAt(index: number): void {
    this.cursor = index;
    this.lastReturned = NONE;
    this.expectedModCount = this.list.modCount;
  }
}
