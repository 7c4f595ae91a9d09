// Android's maps from numbers, which keep their keys in order. They differ only in their Java types.
import { java, javaClass } from '../../java/runtime/core/declare';
import type { JavaClass, Reference } from '../../java/runtime/core/values';
import { ArrayIndexOutOfBoundsException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';

abstract class SortedPairs<Key extends number | bigint, Item> extends JavaObject {
  private keys: Key[] = [];
  private items: Item[] = [];

  /** What `get` gives for a key that is not there. */
  protected abstract readonly absent: Item;

  /** The capacity is only a hint. */
  init(): void {}

  size(): number {
    return this.keys.length;
  }

  get(key: Key): Item {
    return this.getOrDefault(key, this.absent);
  }

  getOrDefault(key: Key, fallback: Item): Item {
    const index = this.indexOfKey(key);
    return index < 0 ? fallback : this.items[index];
  }

  put(key: Key, item: Item): void {
    const index = this.indexOfKey(key);
    if (index >= 0) {
      this.items[index] = item;
    } else {
      this.keys.splice(~index, 0, key);
      this.items.splice(~index, 0, item);
    }
  }

  append(key: Key, item: Item): void {
    this.put(key, item);
  }

  delete(key: Key): void {
    const index = this.indexOfKey(key);
    if (index >= 0) this.removeAt(index);
  }

  remove(key: Key): void {
    this.delete(key);
  }

  removeAt(index: number): void {
    this.keys.splice(this.checked(index), 1);
    this.items.splice(index, 1);
  }

  clear(): void {
    this.keys = [];
    this.items = [];
  }

  keyAt(index: number): Key {
    return this.keys[this.checked(index)];
  }

  valueAt(index: number): Item {
    return this.items[this.checked(index)];
  }

  setValueAt(index: number, item: Item): void {
    this.items[this.checked(index)] = item;
  }

  /** For a key that is not there, the complement of the index at which it would be. */
  indexOfKey(key: Key): number {
    let low = 0;
    let high = this.keys.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.keys[middle] < key) low = middle + 1;
      else high = middle;
    }
    return this.keys[low] === key ? low : ~low;
  }

  indexOfValue(item: Item): number {
    return this.items.indexOf(item);
  }

  override clone(): this {
    const copy = new (this.constructor as new () => this)();
    copy.keys = [...this.keys];
    copy.items = [...this.items];
    return copy;
  }

  override toString(): string {
    return `{${this.keys.map((key, index) => `${key}=${this.items[index]}`).join(', ')}}`;
  }

  private checked(index: number): number {
    if (index >= 0 && index < this.size()) return index;
    throw new ArrayIndexOutOfBoundsException(`Array index out of range: ${index}`);
  }
}

function sparseClass(type: string, key: string, item: string): (implementation: JavaClass) => void {
  const name = type.replace('<E>', '');
  const signatures = {
    init: `${name}(int initialCapacity)`,
    size: 'int size()',
    get: `${item} get(${key} key)`,
    getOrDefault: `${item} get(${key} key, ${item} valueIfKeyNotFound)`,
    put: `void put(${key} key, ${item} value)`,
    append: `void append(${key} key, ${item} value)`,
    delete: `void delete(${key} key)`,
    removeAt: 'void removeAt(int index)',
    clear: 'void clear()',
    keyAt: `${key} keyAt(int index)`,
    valueAt: `${item} valueAt(int index)`,
    setValueAt: `void setValueAt(int index, ${item} value)`,
    indexOfKey: `int indexOfKey(${key} key)`,
    indexOfValue: `int indexOfValue(${item} value)`,
    clone: `${type} clone()`,
    ...(item === 'E' && { remove: `void remove(${key} key)` }),
  };
  return (implementation) => {
    for (const [member, signature] of Object.entries(signatures)) {
      java(`public ${signature}`)(implementation.prototype, member);
    }
    javaClass(`public class android.util.${type} implements Cloneable`, { constructors: 'default' })(implementation);
  };
}

@sparseClass('SparseArray<E>', 'int', 'E')
export class SparseArray<Item = Reference> extends SortedPairs<number, Item | null> {
  protected readonly absent = null;

  @java('public boolean contains(int key)')
  contains(key: number): boolean {
    return this.indexOfKey(key) >= 0;
  }
}

@sparseClass('LongSparseArray<E>', 'long', 'E')
export class LongSparseArray<Item = Reference> extends SortedPairs<bigint, Item | null> {
  protected readonly absent = null;
}

@sparseClass('SparseBooleanArray', 'int', 'boolean')
export class SparseBooleanArray extends SortedPairs<number, boolean> {
  protected readonly absent = false;
}

@sparseClass('SparseIntArray', 'int', 'int')
export class SparseIntArray extends SortedPairs<number, number> {
  protected readonly absent = 0;
}
