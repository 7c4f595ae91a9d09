import { java, javaClass } from '../core/declare';
import type { Reference } from '../core/values';
import { ArrayIndexOutOfBoundsException } from '../lang/exceptions';
import { GrowableList } from './array-list';
import type { Collection } from './collection';
import { EmptyStackException, NoSuchElementException } from './exceptions';
import { enumerationOf, SnapshotIterator, type Enumeration } from './iterator';

@javaClass(
  'public class java.util.Vector<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable',
  { constructors: 'default' },
)
export class Vector<E extends Reference = Reference> extends GrowableList<E> {
  @java('public Vector(int initialCapacity)')
  @java('public Vector(int initialCapacity, int capacityIncrement)')
  override initWithCapacity(capacity: number): void {
    super.initWithCapacity(capacity);
  }

  @java('public Vector(Collection<? extends E> c)')
  override initFrom(source: Collection<E>): void {
    super.initFrom(source);
  }

  @java('public E elementAt(int index)')
  elementAt(index: number): E {
    if (index >= this.items.length) throw new ArrayIndexOutOfBoundsException(`${index} >= ${this.items.length}`);
    return this.get(index);
  }

  @java('public E firstElement()')
  firstElement(): E {
    if (this.isEmpty()) throw new NoSuchElementException();
    return this.items[0];
  }

  @java('public E lastElement()')
  lastElement(): E {
    if (this.isEmpty()) throw new NoSuchElementException();
    return this.items[this.items.length - 1];
  }

  @java('public void addElement(E obj)')
  addElement(element: E): void {
    super.add(element);
  }

  @java('public void insertElementAt(E obj, int index)')
  insertElementAt(element: E, index: number): void {
    this.addAt(index, element);
  }

  @java('public void setElementAt(E obj, int index)')
  setElementAt(element: E, index: number): void {
    this.set(index, element);
  }

  @java('public boolean removeElement(Object obj)')
  removeElement(element: Reference): boolean {
    return super.remove(element);
  }

  @java('public void removeElementAt(int index)')
  removeElementAt(index: number): void {
    this.removeAt(index);
  }

  @java('public void removeAllElements()')
  removeAllElements(): void {
    super.clear();
  }

  @java('public Enumeration<E> elements()')
  elements(): Enumeration<E> {
    return enumerationOf(new SnapshotIterator(this.items));
  }

  @java('public Object clone()')
  override clone(): Vector<E> {
    return new Vector(this.toArray());
  }

  protected override checkIndex(index: number): void {
    if (index < 0 || index >= this.items.length)
      throw new ArrayIndexOutOfBoundsException(`Array index out of range: ${index}`);
  }
}

@javaClass('public class java.util.Stack<E> extends Vector<E>', { constructors: 'default' })
export class Stack<E extends Reference = Reference> extends Vector<E> {
  @java('public E push(E item)')
  push(element: E): E {
    this.addElement(element);
    return element;
  }

  @java('public E pop()')
  pop(): E {
    const top = this.peek();
    this.modCount++;
    this.items.pop();
    return top;
  }

  @java('public E peek()')
  peek(): E {
    if (this.empty()) throw new EmptyStackException();
    return this.lastElement();
  }

  @java('public boolean empty()')
  empty(): boolean {
    return this.isEmpty();
  }

  @java('public int search(Object o)')
  search(wanted: Reference): number {
    const index = this.lastIndexOf(wanted);
    return index < 0 ? -1 : this.size() - index;
  }

  override clone(): Stack<E> {
    return new Stack(this.toArray());
  }
}
